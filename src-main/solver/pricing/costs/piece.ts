import { NO_EFFECT, type Effect } from '../ground/features';
import type { GridCursor } from '../ground/grid-cursor';
import type { DepthBand } from './depth-bands';

/** The greatest value on 0..1 of the parabola through three values at 0, 0.5 and 1. */
export function peakOf(start: number, middle: number, end: number): number {
  const bend = 2 * (start + end) - 4 * middle;
  const rise = end - start - bend;
  return rise > 0 && rise < -2 * bend ? start - (rise * rise) / (4 * bend) : Math.max(start, end);
}

/** The mean of that parabola, which is Simpson's rule. */
export const meanOf = (start: number, middle: number, end: number): number => (start + 4 * middle + end) / 6;

/** While a parabola's bend times its slope, both squared, is under this, one root is right to a part in 10^8. */
const NEARLY_STRAIGHT = 6e-8;

function simpsonKm(squaredRouteKm: number, climbM: number, bendM: number): number {
  const first = (climbM - bendM) * 0.001;
  const middle = climbM * 0.001;
  const last = (climbM + bendM) * 0.001;
  const ends = Math.sqrt(squaredRouteKm + first * first) + Math.sqrt(squaredRouteKm + last * last);
  return (ends + 4 * Math.sqrt(squaredRouteKm + middle * middle)) * (1 / 6);
}

/** The length of such a parabola over a level way. `bendM` is its square term. */
export function arcKm(squaredRouteKm: number, climbM: number, bendM: number): number {
  const squaredClimb = climbM * climbM * 1e-6;
  const squaredBend = bendM * bendM * 1e-6;
  return squaredBend * (squaredClimb + squaredBend) < NEARLY_STRAIGHT * squaredRouteKm * squaredRouteKm
    ? Math.sqrt(squaredRouteKm + squaredClimb + squaredBend * (1 / 3))
    : simpsonKm(squaredRouteKm, climbM, bendM);
}

/**
 * A straight part of a line that lies in one cell of every grid, or a single place. A bilinear surface is a parabola
 * along such a part, so its start, middle and end say all about it. One object is filled again for each piece.
 */
export class Piece {
  fromLon = NaN;
  fromLat = NaN;
  toLon = NaN;
  toLat = NaN;
  /** Elevations; NaN where there is no data. */
  fromM = NaN;
  midM = NaN;
  toM = NaN;
  routeKm = NaN;
  lengthKm = NaN;
  /** The heading, as a unit vector. At a single place both are 0, and a term gives its rate on the cheapest heading. */
  east = NaN;
  north = NaN;
  kmPerLon = NaN;
  kmPerLat = NaN;
  /** Part of a station's lead to the sea. */
  isLead = false;
  /** It touches land that cables avoid. */
  isAshore = false;
  effect: Effect = NO_EFFECT;
  /** The bathymetry, standing on this piece's cell. */
  ground: GridCursor | undefined = undefined;

  constructor(public band: DepthBand) {}

  lonAt(share: number): number {
    return this.fromLon + share * (this.toLon - this.fromLon);
  }

  latAt(share: number): number {
    return this.fromLat + share * (this.toLat - this.fromLat);
  }

  elevationAt(share: number): number {
    const bend = 2 * (this.fromM + this.toM) - 4 * this.midM;
    return this.fromM + share * (this.toM - this.fromM - bend * (1 - share));
  }

  /** Metres of rise for each metre east. */
  riseEastAt(share: number): number {
    return this.ground!.perDegreeEast(this.latAt(share)) / (1000 * this.kmPerLon);
  }

  riseNorthAt(share: number): number {
    return this.ground!.perDegreeNorth(this.lonAt(share)) / (1000 * this.kmPerLat);
  }

  /** In the steepest direction. Along a piece it is greatest at one of the ends. */
  riseAt(share: number): number {
    const east = this.riseEastAt(share);
    const north = this.riseNorthAt(share);
    return Math.sqrt(east * east + north * north);
  }

  /** A quick test that errs towards no. */
  isSurelyGentlerThan(rise: number): boolean {
    return this.ground!.isGentlerThan(rise, this.kmPerLon, this.kmPerLat);
  }

  /** The shares between which the steepest rise is at most `rise`; the first is the greater where there are none. */
  sharesGentlerThan(rise: number): [from: number, to: number] {
    const east = this.riseEastAt(0);
    const north = this.riseNorthAt(0);
    const moreEast = this.riseEastAt(1) - east;
    const moreNorth = this.riseNorthAt(1) - north;
    // The gradient changes evenly, so its squared size is a quadratic in the share.
    const square = moreEast * moreEast + moreNorth * moreNorth;
    const excess = east * east + north * north - rise * rise;
    if (square < 1e-18) return excess <= 0 ? [0, 1] : [1, 0];
    const middle = -(east * moreEast + north * moreNorth) / square;
    const half = Math.sqrt(middle * middle - excess / square);
    return half >= 0 ? [middle - half, middle + half] : [1, 0];
  }
}
