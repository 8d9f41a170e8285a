// Labels are placed for each view. Only as many as could be read are handed to the map, however large the layer.
import type { Bounds } from '@domain/geo/geodesy';
import { containsCoordinate, getCenter } from 'ol/extent';
import LineString from 'ol/geom/LineString';
import Point from 'ol/geom/Point';
import { indexOf, type DrawnFeatures, type Part } from './drawn-features';

/** The view is cut into this many cells across and down, and each gets at most one label. */
const CELLS = { across: 12, down: 24 };

export interface Label {
  text: string;
  at: number[];
  besidePoint: boolean;
}

function placeOf(part: Part, view: Bounds): number[] {
  if (part instanceof Point) return part.getCoordinates();
  const centre = getCenter(view);
  if (part instanceof LineString) {
    const seen = part.getCoordinates().filter((at) => containsCoordinate(view, at));
    if (seen.length < 2) return part.getClosestPoint(centre);
    const middle = seen.length >> 1;
    return part.getClosestPoint([0, 1].map((axis) => (seen[middle - 1][axis] + seen[middle][axis]) / 2));
  }
  const inside = part.getFlatInteriorPoint().slice(0, 2);
  if (containsCoordinate(view, inside)) return inside;
  return part.intersectsCoordinate(centre) ? centre : part.getClosestPoint(centre);
}

/** At most one for each feature. */
export function labelsIn(drawn: DrawnFeatures, view: Bounds, textFor: (index: number) => string): Label[] {
  const [west, south, east, north] = view;
  const byCell = new Map<number, Label>();
  const labelled = new Set<number>();
  for (const feature of drawn.partsIn(view)) {
    const index = indexOf(feature);
    if (labelled.has(index)) continue;
    const part = feature.getGeometry()!;
    const at = placeOf(part, view);
    const column = Math.floor(((at[0] - west) / (east - west)) * CELLS.across);
    const cell = column + CELLS.across * Math.floor(((at[1] - south) / (north - south)) * CELLS.down);
    const text = !byCell.has(cell) && textFor(index);
    if (!text) continue;
    byCell.set(cell, { text, at, besidePoint: part instanceof Point });
    labelled.add(index);
  }
  return [...byCell.values()];
}
