// The faults of the cables that exist and join regions. Nothing is known of their burial, so each counts as unburied.
import { Memo } from '../../../domain/memo';
import { coursesOf } from '../../../domain/resilience/line-ends';
import { joiningLinesOf, type JoiningLine } from '../../../domain/scenario/protection';
import type { CostModel } from '../costs/cost-model';
import { bandIndexAt } from '../costs/depth-bands';
import type { Piece } from '../costs/piece';
import type { Counted } from '../costs/term';

export interface LineFaults {
  id: string;
  name: string;
  faultsPerYear: number;
  /** Of its length, with no bathymetry under it. */
  unsoundedKm: number;
}

/** Where there is no data the last known depth at sea holds, so a line that leaves the data over land still has faults. */
function measure(model: CostModel, { rateIn, rateOn }: Counted, { id, name, geometry }: JoiningLine): LineFaults {
  const { seabed, bands } = model;
  const courses = coursesOf(geometry);
  const firstAtSea = courses.flat().find(([lon, lat]) => seabed.elevationAt(lon, lat) < 0);
  const faults = { id, name, faultsPerYear: 0, unsoundedKm: 0 };
  let lastM = firstAtSea ? seabed.elevationAt(...firstAtSea) : 0;
  const tally = {
    part(piece: Piece, _fromShare: number, _toShare: number, ofPiece: number): void {
      const km = ofPiece * piece.lengthKm;
      if (!piece.ground) faults.unsoundedKm += km;
      else if (piece.toM <= 0) lastM = piece.toM;
      piece.band = { ...(piece.ground ? piece.band : bands[bandIndexAt(bands, lastM)]), buried: false };
      faults.faultsPerYear += km * (rateIn!(piece.band, piece.effect) + (piece.ground && rateOn ? rateOn(piece) : 0));
    },
  };
  for (const course of courses) for (let i = 1; i < course.length; i++) model.measure(course[i - 1], course[i], tally);
  return faults;
}

/** A route that is being edited is priced at every frame, under one model. */
const known = new Memo<LineFaults[]>();

/** Empty where the scenario has no faults. */
export function lineFaultsOf(model: CostModel): LineFaults[] {
  const counts = model.terms.find((term) => term.counts?.quantity === 'faultsPerYear')?.counts;
  if (!counts) return [];
  return known.of(model, [], () => joiningLinesOf(model.scenario).map((line) => measure(model, counts, line)));
}
