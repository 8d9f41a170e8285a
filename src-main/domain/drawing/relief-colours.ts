/** The sea and the land on a light map, at `SEA_DEPTHS_M` and `LAND_HEIGHTS_M`. */
export const SEA_COLOURS = ['#e4f2f7', '#c9e4f1', '#aad1e8', '#8bbadc', '#6c9fcb', '#5282b4', '#3c6296'];
export const LAND_COLOURS = ['#efece2', '#e4dece', '#d6cdb9', '#f3f1ec'];
export const SEA_DEPTHS_M = [0, 200, 1000, 2500, 4000, 6000, 9000];
export const LAND_HEIGHTS_M = [0, 600, 2000, 5000];

export const rgbOf = (hex: string): number[] => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

/** Red, green and blue for `count` even steps from the first stop to the last. */
export function colourTable(colours: string[], stops: number[], count: number): Uint8Array {
  const table = new Uint8Array(3 * count);
  const rgb = colours.map(rgbOf);
  for (let i = 0, stop = 0; i < count; i++) {
    const value = stops[0] + ((stops[stops.length - 1] - stops[0]) * i) / (count - 1);
    while (stop < stops.length - 2 && value > stops[stop + 1]) stop++;
    const share = (value - stops[stop]) / (stops[stop + 1] - stops[stop]);
    for (let c = 0; c < 3; c++) table[3 * i + c] = Math.round(rgb[stop][c] + share * (rgb[stop + 1][c] - rgb[stop][c]));
  }
  return table;
}
