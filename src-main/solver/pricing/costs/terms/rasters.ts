import type { HazardRaster } from '../../../../domain/scenario/scenario';
import type { GridCursor } from '../../ground/grid-cursor';
import { meanOf, peakOf, type Piece } from '../piece';
import type { CostTerm, TermMaker } from '../term';

/** The mean or the peak of a raster along a piece. Undefined where it has no values, which count as nothing. */
export function valueOver(cursor: GridCursor, piece: Piece, of: typeof meanOf): number | undefined {
  const valueAt = (share: number): number => cursor.value(piece.lonAt(share), piece.latAt(share));
  return cursor.moveTo(piece.lonAt(0.5), piece.latAt(0.5)) ? of(valueAt(0), valueAt(0.5), valueAt(1)) : undefined;
}

function raster({ name, weight = 0, forbiddenAbove = Infinity }: HazardRaster, cursor: GridCursor): CostTerm {
  const rateOn = (piece: Piece): number => weight * Math.max(0, valueOver(cursor, piece, meanOf) ?? 0);
  return {
    line: 'hazards',
    rateOn,
    bars: (piece) => forbiddenAbove < Infinity && (valueOver(cursor, piece, peakOf) ?? -Infinity) > forbiddenAbove,
    whyBarred: () => [`above the forbidden level of "${name}"`],
    over: ({ box }) => (cursor.survey(box).most > Math.min(weight ? 0 : Infinity, forbiddenAbove) ? 'mixed' : 'plain'),
    explain: (place) => [{ label: name, perKm: rateOn(place) }],
  };
}

/** Hazards given as grids. */
export const rasters: TermMaker = ({ scenario, rasters: cursors }) =>
  scenario.hazardRasters?.map((each, i) => raster(each, cursors[i]));
