import { shallowRef } from 'vue';

/** The text of the dialog that matches a list of names, while it is open. */
export const nameListText = shallowRef<string>();

/** A list with coordinates has a number with decimals, or two numbers, on some line. Names have at most a list's numbering. */
export const hasNoCoordinates = (text: string): boolean =>
  !/\d[.,°]\d|\d\D{1,3}\d/.test(text.replace(/[\r\n]/g, '    '));
