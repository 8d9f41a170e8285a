/**
 * Stand-ins for the report's cable colours that would be lost in the dark theme.
 * Merely lightening those leaves them one grey to an eye that confuses red and green.
 */
const STAND_INS: Record<string, string | undefined> = {
  '#7b1e5a': '#c070f0',
  '#00805f': '#8af5d2',
  '#f0b400': '#f5c518',
  '#d55e00': '#d9601a',
  '#4a3aa8': '#5c9dff',
  '#6b7680': '#dfe6ec',
  '#4d3b2a': '#8d8478',
};

export const inDarkTheme = (colour: string): string => STAND_INS[colour] ?? colour;
