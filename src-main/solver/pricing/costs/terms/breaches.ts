// The price of breaking a soft laying limit. Whether a kilometre does so depends on its heading, on the crossings that
// it leads to and on the other segments, so the bill has it measured by `limits/breach-meter.ts`. The search charges only what
// no heading can avoid: shallows, water near the shore, and ground too steep both along and across. Its costs are therefore a lower bound.
import { enforcedLimitsOf } from '../../../../domain/scenario/check-limits';
import { Shores } from '../../ground/shore-distance';
import { riseOf, SlopeMeter } from '../../ground/slopes';
import { SHORE_M, type DepthBand } from '../depth-bands';
import type { Piece } from '../piece';
import type { Block, CostTerm, TermMaker } from '../term';

/** Slopes measured on other headings differ a little from those east and north, and one of them may just pass. */
const STEEP_MARGIN = 1.1;

/** Of a figure that changes evenly between two values. */
const shareAboveZero = (from: number, to: number): number =>
  from > 0 === to > 0 ? Number(from > 0) : Math.max(from, to) / Math.abs(from - to);

export const breaches: TermMaker = ({ scenario, estimates }) => {
  const limits = enforcedLimitsOf(scenario);
  if (!limits) return undefined;
  const { breachPerKm, minDepthM, minShoreDistanceKm = 0 } = limits;
  const inBill: CostTerm = { line: 'breaches', billed: ({ breachKm }) => breachKm * breachPerKm };
  if (!estimates.chargesBreaches || !breachPerKm) return inBill;

  // The squares of the rises along and across any heading add up to the square of the steepest.
  const hopelessRise = STEEP_MARGIN * Math.hypot(riseOf(limits.maxSlopeDeg), riseOf(limits.maxSideSlopeDeg));
  const meter = new SlopeMeter();
  const isShallow = (band: DepthBand): boolean => !band.onLand && band.bottomM >= -minDepthM - SHORE_M;
  function isTooSteep(piece: Piece): boolean {
    // A kilometre is charged once, and the shallows are charged already.
    if (piece.isLead || Math.max(piece.fromM, piece.midM, piece.toM) > -minDepthM) return false;
    if (piece.isSurelyGentlerThan(hopelessRise) || piece.riseAt(0.5) <= hopelessRise) return false;
    meter.measure(piece.ground!.grid, piece.lonAt(0.5), piece.latAt(0.5), piece.kmPerLon, piece.kmPerLat, 1, 0);
    return meter.along * meter.along + meter.across * meter.across > hopelessRise * hopelessRise;
  }
  const shores = new Shores(minShoreDistanceKm);
  /** The share of a piece that is too near the shore, and neither land nor shallows. */
  function shareNearShore(piece: Piece): number {
    if (!minShoreDistanceKm || piece.isLead) return 0;
    const shore = shores.of(piece.ground!.grid);
    const near = shareAboveZero(
      minShoreDistanceKm - shore.kmAt(piece.fromLon, piece.fromLat),
      minShoreDistanceKm - shore.kmAt(piece.toLon, piece.toLat),
    );
    return near && Math.max(0, near - shareAboveZero(piece.fromM + minDepthM, piece.toM + minDepthM));
  }
  const isNearShore = ({ box, cursor }: Block): boolean =>
    minShoreDistanceKm > 0 && !shores.of(cursor.grid).isClearOf(box);
  return {
    ...inBill,
    rateIn: (band) => (isShallow(band) ? breachPerKm : 0),
    rateOn: (piece) => breachPerKm * (isTooSteep(piece) ? 1 : shareNearShore(piece)),
    over: (block) => (block.steepestRise > hopelessRise || isNearShore(block) ? 'mixed' : 'plain'),
    explain: (place) => [
      { label: `Shallower than the least depth of ${minDepthM} m`, perKm: isShallow(place.band) ? breachPerKm : 0 },
      { label: 'Too steep for the laying limits on any heading', perKm: isTooSteep(place) ? breachPerKm : 0 },
      {
        label: `Within ${minShoreDistanceKm} km of the shore`,
        perKm: isTooSteep(place) ? 0 : breachPerKm * shareNearShore(place),
      },
    ],
  };
};
