import { computed } from 'vue';
import { theme } from '../settings/preferences';

// Hues follow Okabe and Ito's set, which stays distinct under every common colour blindness.
// Nothing on the map is told apart by hue alone: each kind has its own shape, dash or hatching too.
const PALETTES = {
  light: {
    ink: '#14212b',
    halo: '#ffffff',
    selection: '#f0b400',
    network: '#d55e00',
    comparison: '#5b2a86',
    coast: '#007a59',
    zone: '#9a6a00',
    forbidden: '#a02c6e',
    hazard: '#b8578d',
    existing: '#33404a',
    problem: '#c4340e',
    outline: '#0b4f80',
    graticule: 'rgba(20, 45, 70, 0.17)',
    shore: '#5d6e78',
    contour: '#24557d',
    sea: ['#e4f2f7', '#c9e4f1', '#aad1e8', '#8bbadc', '#6c9fcb', '#5282b4', '#3c6296'],
    land: ['#efece2', '#e4dece', '#d6cdb9', '#f3f1ec'],
  },
  dark: {
    ink: '#f2f6f9',
    halo: '#0d161e',
    selection: '#f0e442',
    network: '#ff9a3d',
    comparison: '#cfb0ff',
    coast: '#3ad6a8',
    zone: '#e6c24d',
    forbidden: '#f08cc3',
    hazard: '#e3a6c8',
    existing: '#c9d3db',
    problem: '#ff8663',
    outline: '#8fcdf5',
    graticule: 'rgba(200, 225, 245, 0.14)',
    shore: '#8fa0ac',
    contour: '#9cc8ea',
    sea: ['#35657f', '#2b5673', '#224765', '#1a3855', '#132a44', '#0d1e34', '#081323'],
    land: ['#363a3b', '#3f4140', '#4b4b47', '#63625e'],
  },
};

/** The colours of the map in the present theme. */
export const palette = computed(() => PALETTES[theme.value]);
export type Palette = typeof palette.value;

/** Where the colours of `sea` and `land` stand. */
export const SEA_DEPTHS_M = [0, 200, 1000, 2500, 4000, 6000, 9000];
export const LAND_HEIGHTS_M = [0, 600, 2000, 5000];

/** Viridis, from cheap to dear: even in lightness, so it reads in grey too. */
export const VALUE_COLOURS = ['#fde725', '#7ad151', '#22a884', '#2a788e', '#414487', '#440154'];

export const rgbOf = (hex: string): number[] => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

export const withAlpha = (hex: string, alpha: number): string => `rgba(${rgbOf(hex).join(', ')}, ${alpha})`;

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
