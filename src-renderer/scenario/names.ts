/** "Zone 3": the stem with the first number, from the length of the list on, that is not yet taken. */
export function unusedName(stem: string, taken: readonly { name?: string }[] = []): string {
  const names = new Set(taken.map(({ name }) => name));
  let number = taken.length + 1;
  while (names.has(`${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}
