// The steepest slope of the seabed, whatever the heading. Land that cables avoid has none: a lead follows the ground.
import type { Scenario } from '../../../../domain/scenario/scenario';
import { formatNumber } from '../../../../domain/text/format';
import { slopeDegOf } from '../../ground/seabed';
import { riseOf } from '../../ground/slopes';
import { meanOf, type Piece } from '../piece';
import type { CostTerm, TermMaker } from '../term';

type Penalty = NonNullable<NonNullable<Scenario['terrain']>['slopePenalty']>;

function slopePenalty({ fromDeg, perKmPerDeg }: Penalty): CostTerm {
  const freeRise = riseOf(fromDeg);
  const excessDeg = (rise: number): number => (rise > freeRise ? slopeDegOf(rise) - fromDeg : 0);
  function rateOn(piece: Piece): number {
    if (piece.isAshore || piece.isSurelyGentlerThan(freeRise)) return 0;
    const atStart = excessDeg(piece.riseAt(0));
    const atEnd = excessDeg(piece.riseAt(1));
    return atStart || atEnd ? perKmPerDeg * meanOf(atStart, excessDeg(piece.riseAt(0.5)), atEnd) : 0;
  }
  return {
    line: 'slope',
    rateOn,
    over: ({ steepestRise }) => (steepestRise > freeRise ? 'mixed' : 'plain'),
    explain: (place) => [
      { label: `Slope of ${formatNumber(slopeDegOf(place.riseAt(0)), 1)} degrees`, perKm: rateOn(place) },
    ],
  };
}

function greatestSlope(maxSlopeDeg: number): CostTerm {
  const mostRise = riseOf(maxSlopeDeg);
  return {
    bars: (piece) => !piece.isAshore && !piece.isLead && Math.max(piece.riseAt(0), piece.riseAt(1)) > mostRise,
    whyBarred: () => [`steeper than the greatest slope of ${maxSlopeDeg} degrees`],
    over: ({ steepestRise }) => (steepestRise > mostRise ? 'mixed' : 'plain'),
  };
}

export const slope: TermMaker = ({ scenario: { terrain = {} } }) => [
  ...(terrain.slopePenalty ? [slopePenalty(terrain.slopePenalty)] : []),
  ...(terrain.maxSlopeDeg === undefined ? [] : [greatestSlope(terrain.maxSlopeDeg)]),
];
