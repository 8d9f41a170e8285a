// A position that is written twice, in two styles, and differently: one was edited or mistyped. The list's KP shows which.
import { RhumbLine } from '../../domain/geo/rhumb';
import type { LonLat } from '../../domain/geo/geodesy';
import { disagreementError } from '../places/place-columns';
import { AGREEMENT_DEG } from '../places/repeats';
import type { Layout } from '../tables/layout';
import { numberIn } from '../tables/numbers';
import type { ListedPosition } from './listed-rows';

/** Our own export. Both its styles were right when it was written, so one that no longer fits was changed on purpose. */
const OWN_TITLES = ['Latitude', 'Longitude', 'Latitude (deg min)', 'Longitude (deg min)'];
const FIT = { ownKm: 0.006, otherKm: 0.1 };

export function settleRepeatedPlaces(
  positions: ListedPosition[],
  layout: Layout,
  kpColumn: number | undefined,
  notes: { problems: string[]; warnings: string[] },
): void {
  const isOwn = OWN_TITLES.every((title) => layout.titles.includes(title));
  const kpOf = ({ row }: ListedPosition): number => numberIn(row.cells[kpColumn ?? -1], layout.decimalMark);
  const versionsOf = ({ at, disagreement }: ListedPosition): LonLat[] =>
    disagreement ? [at, disagreement.other] : [at];
  const settled = positions.map((position, i) => {
    const { at, row, disagreement } = position;
    if (!disagreement) return at;
    const neighbours = [positions[i - 1], positions[i + 1]].filter(
      (other) => other && Number.isFinite(kpOf(other) - kpOf(position)),
    );
    const fitsBeside = (place: LonLat, other: ListedPosition): boolean =>
      versionsOf(other).some(
        (there) =>
          Math.abs(new RhumbLine(place, there).distanceKm - Math.abs(kpOf(other) - kpOf(position))) <=
          (isOwn ? FIT.ownKm : FIT.otherKm),
      );
    const [firstFits, otherFits] = versionsOf(position).map(
      (place) => neighbours.filter((other) => fitsBeside(place, other)).length,
    );
    const isDecided = firstFits !== otherFits;
    if (!isOwn && !isDecided && disagreement.degrees > AGREEMENT_DEG) {
      notes.problems.push(`${row.label}: ${disagreementError(disagreement).message}`);
      return at;
    }
    const takesOther = isDecided && (isOwn ? firstFits > otherFits : otherFits > firstFits);
    const [first, other] = disagreement.titles;
    const reason = isDecided ? (isOwn ? ', as the one that was changed' : ", as it fits the list's KP") : '';
    notes.warnings.push(
      `${row.label}: "${first}" and "${other}" differ. "${takesOther ? other : first}" was taken${reason}.`,
    );
    return takesOther ? disagreement.other : at;
  });
  settled.forEach((at, i) => (positions[i].at = at));
}
