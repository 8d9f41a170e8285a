import { contours } from 'd3-contour';
import { contourIntervalFor, depthRangeOf } from '../../domain/drawing/depth-scale';
import type { BathymetryLayer } from '../../domain/geo/grid';
import { formatNumber } from '../../domain/text/format';
import { Seabed } from '../../solver/pricing';
import { svg, type Markup } from '../markup';
import type { MapFrame } from './map-frame';
import type { PlaceName } from './map-labels';
import type { Layer } from './map-layers';
import { pathData, type Xy } from './pen';
import { sampleElevations } from './relief';

const UNITS_PER_SAMPLE = 2.5;
/** Where the interval is wider than these, they are drawn too, since they are where armour and burial are decided. */
const INSHORE_DEPTHS_M = [20, 50, 100, 200];
const MOST_INSHORE_CONTOURS = 2;
/** In vertices of a contour, which are about a sample apart. */
const LEAST_DRAWN = 10;
const LEAST_LABELLED = 24;
const LABEL_TRIED_EVERY = 12;
/** In units: the room between two labels of one depth. */
const LABEL_SPACING = 190;
const FONT_SIZE = 7.5;

const pen = (d: string): Markup =>
  svg`<path d="${d}" fill="none" stroke="#24557d" stroke-opacity="0.5" stroke-width="0.5" stroke-linejoin="round"/>`;

function depthsToDraw([shallowestM, deepestM]: [number, number]): number[] {
  const intervalM = contourIntervalFor(shallowestM, deepestM);
  const even = Array.from({ length: Math.floor(deepestM / intervalM) }, (_, i) => (i + 1) * intervalM);
  const inshore = INSHORE_DEPTHS_M.filter((depthM) => depthM < intervalM).slice(-MOST_INSHORE_CONTOURS);
  return [...inshore, ...even].filter((depthM) => depthM > shallowestM);
}

/** Each run of a ring's vertices that passes the test. */
function runsOf(ring: number[][], isTrue: (vertex: number[]) => boolean): number[][][] {
  const runs: number[][][] = [[]];
  for (const vertex of ring) {
    if (isTrue(vertex)) runs.at(-1)!.push(vertex);
    else if (runs.at(-1)!.length) runs.push([]);
  }
  return runs;
}

/** Depth contours that suit what the chart shows, and the places where their depths could be written. */
export function depthContours(
  frame: MapFrame,
  bathymetry: readonly BathymetryLayer[],
): { layers: Layer[]; names: PlaceName[] } {
  const [width, height] = [frame.width, frame.height].map((units) => Math.round(units / UNITS_PER_SAMPLE));
  const elevationsM = sampleElevations(frame, new Seabed(bathymetry), width, height);
  const range = depthRangeOf(elevationsM);
  const tracer = contours().size([width, height]);
  const values = Array.from(elevationsM);
  // The tracer closes its rings along the edges of the chart and of the data, where there is no contour.
  const isKnown = (x: number, y: number): boolean =>
    x >= 0 && x < width && Number.isFinite(values[Math.floor(y) * width + Math.floor(x)]);
  const isInside = ([x, y]: number[]): boolean => isKnown(x - 0.6, y - 0.6) && isKnown(x + 0.6, y + 0.6);

  const lines = (range ? depthsToDraw(range) : []).flatMap((depthM) =>
    tracer
      .contour(values, -depthM)
      .coordinates.flat()
      .flatMap((ring) => runsOf(ring, isInside))
      .filter((run) => run.length >= LEAST_DRAWN)
      .map((run) => ({
        depthM,
        points: run.map(([x, y]): Xy => [(x * frame.width) / width, (y * frame.height) / height]),
      })),
  );
  const names = lines
    .filter(({ points }) => points.length >= LEAST_LABELLED)
    .flatMap(({ depthM, points }) =>
      points
        .filter((_, i) => i % LABEL_TRIED_EVERY === LABEL_TRIED_EVERY - 1)
        .map((at): PlaceName => ({
          text: formatNumber(depthM),
          at,
          fontSize: FONT_SIZE,
          className: 'contour',
          sides: [[0, 0]],
          background: 'area',
          spacing: LABEL_SPACING,
        })),
    );
  const drawn = pen(lines.map(({ points }) => pathData(points)).join(''));
  return {
    layers: lines.length ? [{ name: 'Depth contour (m)', drawn, swatch: pen('M-9 2Q-4-4 0 0T9-2') }] : [],
    names,
  };
}
