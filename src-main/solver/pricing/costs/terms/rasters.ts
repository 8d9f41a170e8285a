import type { HazardRaster } from '../../../../domain/scenario/scenario';
import type { GridCursor } from '../../ground/grid-cursor';
import { meanOf, peakOf, type Piece } from '../piece';
import type { CostTerm, TermMaker } from '../term';

function raster({ name, weight = 0, forbiddenAbove = Infinity }: HazardRaster, cursor: GridCursor): CostTerm {
  const valueAt = (piece: Piece, share: number): number => cursor.value(piece.lonAt(share), piece.latAt(share));
  /** Missing values count as nothing. */
  const measure = (piece: Piece, of: typeof meanOf): number | undefined =>
    cursor.moveTo(piece.lonAt(0.5), piece.latAt(0.5))
      ? of(valueAt(piece, 0), valueAt(piece, 0.5), valueAt(piece, 1))
      : undefined;
  const rateOn = (piece: Piece): number => weight * Math.max(0, measure(piece, meanOf) ?? 0);
  return {
    line: 'hazards',
    rateOn,
    bars: (piece) => forbiddenAbove < Infinity && (measure(piece, peakOf) ?? -Infinity) > forbiddenAbove,
    whyBarred: () => [`above the forbidden level of "${name}"`],
    over: ({ box }) => (cursor.survey(box).most > Math.min(weight ? 0 : Infinity, forbiddenAbove) ? 'mixed' : 'plain'),
    explain: (place) => [{ label: name, perKm: rateOn(place) }],
  };
}

/** Hazards given as grids. */
export const rasters: TermMaker = ({ scenario, rasters: cursors }) =>
  scenario.hazardRasters?.map((each, i) => raster(each, cursors[i]));
