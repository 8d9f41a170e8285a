import { depthScaleFor } from '../../domain/drawing/depth-scale';
import {
  colourTable,
  LAND_COLOURS,
  LAND_HEIGHTS_M,
  rgbOf,
  SEA_COLOURS,
  SEA_DEPTHS_M,
} from '../../domain/drawing/relief-colours';
import type { BathymetryLayer } from '../../domain/geo/grid';
import { cellKmOf, Seabed } from '../../solver/pricing';
import type { MapFrame } from './map-frame';
import { encodePng } from './png';

export const NO_DATA_COLOUR = '#e3e6e8';
const SHORE_COLOUR = rgbOf('#5d6e78');

/** About 190 dots an inch on paper. */
const PIXELS_PER_UNIT = 2;
const SHADES = 1024;
/** Slopes are drawn so that one this many times the mean is in deep shade. */
const SHADE_AT_MEANS = 3.5;

export interface Relief {
  /** A PNG, as a data address. */
  image: string;
  /** The depth at each of `SEA_COLOURS`. */
  depthsM: number[];
  hasLand: boolean;
  hasGaps: boolean;
}

/** At the middle of each pixel, row by row from the top. */
export function sampleElevations(frame: MapFrame, seabed: Seabed, width: number, height: number): Float32Array {
  const elevationsM = new Float32Array(width * height);
  for (let y = 0; y < height; y++) {
    const lat = frame.latAt(((y + 0.5) / height) * frame.height);
    for (let x = 0; x < width; x++)
      elevationsM[y * width + x] = seabed.elevationAt(frame.lonAt(((x + 0.5) / width) * frame.width), lat);
  }
  return elevationsM;
}

/** How far each pixel faces a light in the north-west, in metres of rise over `reach` pixels each way. */
function facings(elevationsM: Float32Array, width: number, height: number, reach: number): Float32Array {
  const facing = new Float32Array(width * height);
  for (let y = 0; y < height; y++) {
    const above = Math.max(0, y - reach) * width;
    const below = Math.min(height - 1, y + reach) * width;
    for (let x = 0, row = y * width; x < width; x++) {
      const eastward = elevationsM[row + Math.min(width - 1, x + reach)] - elevationsM[row + Math.max(0, x - reach)];
      facing[row + x] = eastward + elevationsM[below + x] - elevationsM[above + x] || 0;
    }
  }
  return facing;
}

/** How far a pixel moves towards white in full light, towards black in full shade, and towards the shore's ink. */
const MIX = { lit: 0.45, shadedSea: 0.39, shadedLand: 0.22, shore: 0.8 };
const WIDEST_SLOPE_PIXELS = 24;
/** On cells larger than this, shade would show only their facets. */
const WIDEST_SHADED_CELL_PIXELS = 100;

/** Depth as colour and slope as shade, with the shore inked. */
export function shadeRelief(
  frame: MapFrame,
  bathymetry: readonly BathymetryLayer[],
  pixelsPerUnit = PIXELS_PER_UNIT,
): Relief {
  const [width, height] = [frame.width, frame.height].map((units) => Math.max(2, Math.round(units * pixelsPerUnit)));
  const elevationsM = sampleElevations(frame, new Seabed(bathymetry), width, height);
  // Slopes taken across a whole cell hide the facets of coarse data.
  const cellPixels =
    Math.min(...bathymetry.map(cellKmOf)) * frame.unitsPerKm(frame.latAt(frame.height / 2)) * pixelsPerUnit;
  const facing = facings(
    elevationsM,
    width,
    height,
    Math.max(1, Math.min(WIDEST_SLOPE_PIXELS, Math.round(cellPixels / 2))),
  );

  let deepestM = 0;
  let hasLand = false;
  let gaps = 0;
  const sea = { pixels: 0, relief: 0 };
  const land = { pixels: 0, relief: 0 };
  for (let i = 0; i < elevationsM.length; i++) {
    const elevationM = elevationsM[i];
    if (Number.isNaN(elevationM)) gaps++;
    else if (elevationM > 0) hasLand = true;
    else if (-elevationM > deepestM) deepestM = -elevationM;
    const ground = elevationM > 0 ? land : sea;
    ground.pixels += facing[i] ? 1 : 0;
    ground.relief += Math.abs(facing[i]);
  }
  const scale = depthScaleFor(deepestM);
  const depthsM = SEA_DEPTHS_M.map((depthM) => depthM * scale);
  const [seaLook, landLook] = (
    [
      [sea, SEA_COLOURS, depthsM, MIX.shadedSea],
      [land, LAND_COLOURS, LAND_HEIGHTS_M, MIX.shadedLand],
    ] as const
  ).map(([{ pixels, relief }, colours, stopsM, darkest]) => ({
    shades: colourTable(colours, stopsM, SHADES),
    shadesPerM: (SHADES - 1) / stopsM.at(-1)!,
    fullShadeM: (SHADE_AT_MEANS * relief) / pixels || 1,
    darkest,
  }));

  const rgb = new Uint8ClampedArray(3 * width * height);
  const noData = rgbOf(NO_DATA_COLOUR);
  for (let i = 0; i < elevationsM.length; i++) {
    const elevationM = elevationsM[i];
    if (Number.isNaN(elevationM)) {
      rgb.set(noData, 3 * i);
      continue;
    }
    const { shades, shadesPerM, fullShadeM, darkest } = elevationM > 0 ? landLook : seaLook;
    const shade = 3 * Math.min(SHADES - 1, Math.round(Math.abs(elevationM) * shadesPerM));
    const lit = cellPixels > WIDEST_SHADED_CELL_PIXELS ? 0 : facing[i] / (fullShadeM + Math.abs(facing[i]));
    const x = i % width;
    const wetSides =
      elevationM > 0
        ? +(x > 0 && elevationsM[i - 1] <= 0) +
          +(x < width - 1 && elevationsM[i + 1] <= 0) +
          +(elevationsM[i - width] <= 0) +
          +(elevationsM[i + width] <= 0)
        : 0;
    for (let c = 0; c < 3; c++) {
      const colour = shades[shade + c];
      const shaded = colour + (lit > 0 ? MIX.lit * lit * (255 - colour) : darkest * lit * colour);
      rgb[3 * i + c] = wetSides ? shaded + MIX.shore * (SHORE_COLOUR[c] - shaded) : shaded;
    }
  }
  // A missing row at a file's edge needs no place in the legend.
  const hasGaps = gaps > 4 * width;
  return {
    image: `data:image/png;base64,${encodePng(rgb, width, height).toString('base64')}`,
    depthsM,
    hasLand,
    hasGaps,
  };
}
