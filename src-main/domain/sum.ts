export function sumOf<Item>(items: readonly Item[], value: (item: Item, index: number) => number): number {
  let sum = 0;
  for (let i = 0; i < items.length; i++) sum += value(items[i], i);
  return sum;
}
