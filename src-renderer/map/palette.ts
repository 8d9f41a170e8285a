import { LAND_COLOURS, rgbOf, SEA_COLOURS } from '@domain/drawing/relief-colours';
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
    zone: '#7d5500',
    forbidden: '#a02c6e',
    hazard: '#b8578d',
    existing: '#33404a',
    problem: '#c4340e',
    outline: '#0b4f80',
    graticule: 'rgba(20, 45, 70, 0.17)',
    shore: '#5d6e78',
    contour: '#24557d',
    sea: SEA_COLOURS,
    land: LAND_COLOURS,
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

/** Viridis, from cheap to dear: even in lightness, so it reads in grey too. */
export const VALUE_COLOURS = ['#fde725', '#7ad151', '#22a884', '#2a788e', '#414487', '#440154'];

export const withAlpha = (hex: string, alpha: number): string => `rgba(${rgbOf(hex).join(', ')}, ${alpha})`;
