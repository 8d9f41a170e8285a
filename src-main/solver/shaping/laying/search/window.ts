import { boundsAround, boxAround, lonNear, type Bounds, type LonLat } from '../../../../domain/geo/geodesy';
import type { CostModel } from '../../../pricing';
import type { Plane } from './plane';

/** A rectangle of a plane, divided into square bins. The search keeps one way into each bin for each heading. */
export interface Window {
  plane: Plane;
  left: number;
  bottom: number;
  binSize: number;
  columns: number;
  rows: number;
  /** Holds all of it. */
  bounds: Bounds;
  /** Kilometres for each unit of the plane, where that is least. */
  leastScale: number;
}

export interface WindowSize {
  marginKm: number;
  /** About how many open bins it should have. */
  bins: number;
  leastBinKm: number;
}

const SAMPLES_ACROSS = 24;
/** However little of it is open, it has no more than this many times the bins wanted. */
const MOST_BINS_RATIO = 4;

/** Around some places. */
export function windowAround(model: CostModel, plane: Plane, places: readonly LonLat[], size: WindowSize): Window {
  const points = places.map((place) => plane.pointOf(place));
  const [xs, ys] = [0, 1].map((axis) => Float64Array.from(points, (point) => point[axis]).sort());
  const left = xs[0] - size.marginKm / 2;
  const bottom = ys[0] - size.marginKm;
  const width = xs.at(-1)! + size.marginKm / 2 - left;
  const height = ys.at(-1)! + size.marginKm - bottom;

  const samples = Array.from({ length: (SAMPLES_ACROSS + 1) ** 2 }, (_, i) =>
    plane.placeOf(
      left + (width * (i % (SAMPLES_ACROSS + 1))) / SAMPLES_ACROSS,
      bottom + (height * Math.floor(i / (SAMPLES_ACROSS + 1))) / SAMPLES_ACROSS,
    ),
  );
  const openShare = samples.filter((place) => model.openPlaceAt(...place)).length / samples.length;
  const binSize = Math.max(
    size.leastBinKm,
    Math.sqrt((width * height * Math.max(openShare, 1 / MOST_BINS_RATIO)) / size.bins),
  );
  const [west, south, east, north] = boundsAround(samples);
  const shift = lonNear(west, samples[0][0]) - west;
  const bounds = boxAround([west + shift, south], [east + shift, north], 3 * binSize);
  return {
    plane,
    left,
    bottom,
    binSize,
    columns: Math.ceil(width / binSize) + 1,
    rows: Math.ceil(height / binSize) + 1,
    bounds,
    leastScale: Math.min(plane.kmPerUnitAt(bounds[1]), plane.kmPerUnitAt(bounds[3])),
  };
}

/** -1 outside. */
export function binAt({ left, bottom, binSize, columns, rows }: Window, x: number, y: number): number {
  const column = (x - left) / binSize;
  const row = (y - bottom) / binSize;
  return column >= 0 && row >= 0 && column < columns && row < rows ? (row | 0) * columns + (column | 0) : -1;
}

export const middleOfBin = ({ left, bottom, binSize, columns }: Window, bin: number): [x: number, y: number] => [
  left + ((bin % columns) + 0.5) * binSize,
  bottom + (Math.floor(bin / columns) + 0.5) * binSize,
];
