// Boxes of the sea, and grids over them.
import { kmPerDegreeLat, kmPerDegreeLon, lonNear, MAX_LATITUDE, type Bounds } from '../../../domain/geo/geodesy';
import { sampleBounds, type GridShape } from '../../../domain/geo/grid';
import type { CostModel } from '../costs/cost-model';

/** A layer's bounds, written near a longitude; centred on it where the layer circles the world. */
export function layerBounds(layer: GridShape, centreLon: number): Bounds {
  const [west, south, east, north] = sampleBounds(layer);
  if (east - west >= 360 - 1e-6) return [centreLon - 180, south, centreLon + 180, north];
  const shift = lonNear((west + east) / 2, centreLon) - (west + east) / 2;
  return [west + shift, south, east + shift, north];
}

export function dataBoundsNear(model: CostModel, centreLon: number): Bounds {
  const all = model.seabed.cursors.map(({ grid }) => layerBounds(grid, centreLon));
  const union = all.reduce((a, b): Bounds => [
    Math.min(a[0], b[0]),
    Math.min(a[1], b[1]),
    Math.max(a[2], b[2]),
    Math.max(a[3], b[3]),
  ]);
  const [west, east] = union[2] - union[0] > 360 ? [centreLon - 180, centreLon + 180] : [union[0], union[2]];
  return [west, Math.max(union[1], -MAX_LATITUDE), east, Math.min(union[3], MAX_LATITUDE)];
}

export function sidesKm([west, south, east, north]: Bounds): [number, number] {
  return [(east - west) * kmPerDegreeLon((south + north) / 2), (north - south) * kmPerDegreeLat((south + north) / 2)];
}

/** Square cells that span the area exactly. */
export function shapeWithCell(area: Bounds, cellKm: number): GridShape {
  const [columns, rows] = sidesKm(area).map((km) => Math.max(1, Math.round(km / cellKm)) + 1);
  return {
    west: area[0],
    south: area[1],
    stepLon: (area[2] - area[0]) / (columns - 1),
    stepLat: (area[3] - area[1]) / (rows - 1),
    columns,
    rows,
  };
}

export function describeBounds([west, south, east, north]: Bounds): string {
  const degrees = (value: number): string => String(Number(value.toFixed(3)));
  const lons =
    east - west >= 360 - 1e-6
      ? 'every longitude'
      : `longitude ${degrees(lonNear(west, 0))} to ${degrees(lonNear(east, 0))}`;
  return `${lons} and latitude ${degrees(south)} to ${degrees(north)}`;
}

export function cellHeightKm(shape: GridShape): number {
  const [, south, , north] = sampleBounds(shape);
  return shape.stepLat * kmPerDegreeLat((south + north) / 2);
}
