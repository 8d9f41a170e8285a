import { kmPerDegreeLat, kmPerDegreeLon, RADIANS_PER_DEGREE, type Bounds } from '../../../domain/geo/geodesy';
import type { BathymetryLayer, GridShape } from '../../../domain/geo/grid';
import { GridCursor, NO_CELLS, type CellSurvey } from './grid-cursor';

/** Half a cell, and a little for tiles whose headers round their corners. */
const TILE_RIM_CELLS = 0.505;

export const cellKmOf = ({ stepLat, south, rows }: GridShape): number =>
  stepLat * kmPerDegreeLat(south + (stepLat * (rows - 1)) / 2);

/** The spacing of the depths themselves, which may be wider than that of the samples. */
export const measuredCellKmOf = (layer: BathymetryLayer): number =>
  (cellKmOf(layer) * (layer.measuredStepLat ?? layer.stepLat)) / layer.stepLat;

export const slopeDegOf = (risePerMetre: number): number => Math.atan(risePerMetre) / RADIANS_PER_DEGREE;

/** The mosaic of all bathymetry: at each place, the finest layer that has data there. */
export class Seabed {
  /** Finest first. */
  readonly cursors: GridCursor<BathymetryLayer>[];

  constructor(layers: readonly BathymetryLayer[]) {
    const cellArea = ({ stepLon, stepLat, sourceStepLat, measuredStepLat }: BathymetryLayer): number =>
      (stepLon / stepLat) * (measuredStepLat ?? sourceStepLat ?? stepLat) ** 2;
    this.cursors = [...layers]
      .sort((a, b) => cellArea(a) - cellArea(b) || Number(!a.measuredStepLat) - Number(!b.measuredStepLat))
      .map((layer) => new GridCursor(layer, layers.length > 1 ? TILE_RIM_CELLS : undefined));
  }

  /** The winning layer's cursor, standing on this place. */
  cursorAt(lon: number, lat: number): GridCursor<BathymetryLayer> | undefined {
    const { cursors } = this;
    for (let i = 0; i < cursors.length; i++) if (cursors[i].moveTo(lon, lat)) return cursors[i];
    return undefined;
  }

  /** Metres, up positive; NaN where there is no data. */
  elevationAt(lon: number, lat: number): number {
    const cursor = this.cursorAt(lon, lat);
    return cursor ? cursor.value(lon, lat) : NaN;
  }

  /** Metres of rise for each metre east and north. */
  gradientAt(lon: number, lat: number): [east: number, north: number] {
    const cursor = this.cursorAt(lon, lat);
    if (!cursor) return [NaN, NaN];
    return [
      cursor.perDegreeEast(lat) / kmPerDegreeLon(lat) / 1000,
      cursor.perDegreeNorth(lon) / kmPerDegreeLat(lat) / 1000,
    ];
  }

  /** In the steepest direction. */
  slopeDegAt(lon: number, lat: number): number {
    return slopeDegOf(Math.hypot(...this.gradientAt(lon, lat)));
  }

  /** The north-south spacing of the data here. */
  cellKmAt(lon: number, lat: number): number {
    const layer = this.cursorAt(lon, lat)?.grid;
    return (layer?.measuredStepLat ?? layer?.stepLat ?? NaN) * kmPerDegreeLat(lat);
  }

  /** What lies under a box. Where layers meet inside it, `gaps` is set and the range covers them all. */
  survey(box: Bounds, withRises = true): CellSurvey {
    let found: CellSurvey | undefined;
    for (const cursor of this.cursors) {
      const layer = cursor.survey(box, withRises);
      if (layer.least === Infinity) continue;
      found ??= layer;
      found.least = Math.min(found.least, layer.least);
      found.most = Math.max(found.most, layer.most);
      if (!layer.gaps) break;
    }
    return found ?? NO_CELLS;
  }
}
