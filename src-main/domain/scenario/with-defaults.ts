/** A field that is there but undefined takes its default too. */
export const withDefaults = <Fields extends object>(defaults: Fields, given: Partial<Fields>): Fields => ({
  ...defaults,
  ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
});
