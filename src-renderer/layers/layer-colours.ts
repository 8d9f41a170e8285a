import type { Layer } from '@domain/scenario/scenario';

/** Of middling lightness, so that each shows in both themes, and none is the network's orange. */
export const LAYER_COLOURS = {
  Violet: '#8a5cd6',
  Green: '#2e9447',
  Pink: '#d6458f',
  Teal: '#0f98a3',
  Olive: '#94861a',
  Blue: '#3478e5',
  Brown: '#a86b4c',
  Grey: '#77828c',
};

const COLOURS = Object.values(LAYER_COLOURS);

export const colourOf = ({ colour }: Layer, index: number): string => colour ?? COLOURS[index % COLOURS.length];

export function unusedColour(layers: readonly Layer[]): string {
  const used = layers.map(colourOf);
  return COLOURS.find((colour) => !used.includes(colour)) ?? COLOURS[layers.length % COLOURS.length];
}
