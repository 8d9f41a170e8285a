/** "Zone 3": the stem with the first number, from the length of the list on, that is not yet taken. */
export function unusedName(stem: string, taken: readonly { name?: string }[] = []): string {
  const names = new Set(taken.map(({ name }) => name));
  let number = taken.length + 1;
  while (names.has(`${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}

/** The name itself, or "Marseille 2" where it is taken. */
export function freeName(name: string, taken: readonly { name?: string }[]): string {
  const names = new Set(taken.map((item) => item.name));
  let number = 2;
  while (names.has(`${name} ${number}`)) number++;
  return names.has(name) ? `${name} ${number}` : name;
}
