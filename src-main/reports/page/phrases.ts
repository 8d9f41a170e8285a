export type Price = (amount: number) => string;

export const clauses = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join('; ');

export const ifSet = <Value>(value: Value | undefined, phrase: (value: Value) => string): string | false =>
  value !== undefined && phrase(value);
