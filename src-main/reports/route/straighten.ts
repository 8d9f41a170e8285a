import {
  kmPerDegreeLat,
  kmPerDegreeLon,
  lonNear,
  RADIANS_PER_DEGREE,
  stepKm,
  wrapLon,
  type LonLat,
} from '../../domain/geo/geodesy';
import { densifyRhumb, isometricLatitude } from '../../domain/geo/rhumb';
import { cornersOfLandfall } from '../../domain/route/landfalls';
import { nearestShare, priceCable, type CostModel } from '../../solver/pricing';

/** About a centimetre. Corners are rounded before they are judged, so that the written list is the one judged. */
export const COORDINATE_DECIMALS = 7;

/**
 * A path that hugs a coast or a zone cannot be cut short on the inside, so a corner may also stand beside the path.
 * These are shares of the tolerance, to starboard.
 */
const SIDESTEPS = [0.01, 0.06, 0.18, 0.5].flatMap((share) => [share, -share]);
/** It does so only where that makes the leg this many times as long. */
const LEAST_SIDESTEP_GAIN = 1.5;

/** A short leg is allowed as much difference as one with this share of the whole segment. */
const LEAST_SHARE = 0.02;

/** Where two legs meet. */
export interface Corner {
  at: LonLat;
  /** The vertex of the path that it stands for. */
  vertex: number;
}

/** Money, money with risk, and length: none may change noticeably. */
type Measures = [cost: number, objective: number, lengthKm: number];

/** How freely a cable may lie along a line. */
const BARRED = 0;
const LEAD_ONLY = 1;
const CLEAR = 2;

/** The point that lies `km` to starboard of `at`, for one who heads from `from` to `to`. */
export function abeam(at: LonLat, from: LonLat, to: LonLat, km: number): LonLat {
  const kx = kmPerDegreeLon(at[1]);
  const ky = kmPerDegreeLat(at[1]);
  const heading = Math.atan2(lonNear(to[0] - from[0], 0) * kx, (to[1] - from[1]) * ky);
  return [wrapLon(at[0] + (km * Math.cos(heading)) / kx), at[1] - (km * Math.sin(heading)) / ky];
}

/** Replaces a path by few rhumb lines that keep near it, stay as clear as it does and cost what it does. */
export class Straightener {
  /** From the start of the path to each vertex. */
  private readonly sums: Measures[] = [[0, 0, 0]];
  /** Of the stretch that leaves each vertex. */
  private readonly clearances: number[] = [];
  private readonly northings: number[];
  /** Waypoints and the corners of landfalls. */
  private readonly fixedPlaces: LonLat[];

  constructor(
    private readonly model: CostModel,
    private readonly path: readonly LonLat[],
    private readonly toleranceKm: number,
  ) {
    const { pins, regions } = model.scenario;
    const landfalls = regions.flatMap(({ stations = [] }) => stations.flatMap(({ landfall }) => landfall ?? []));
    this.fixedPlaces = [
      ...(pins?.waypoints ?? []).map(({ lon, lat }): LonLat => [lon, lat]),
      ...landfalls.flatMap(cornersOfLandfall),
    ];
    this.northings = path.map(([, lat]) => isometricLatitude(lat));
    for (let i = 1; i < path.length; i++) {
      const step = [path[i - 1], path[i]];
      this.sums.push(this.measure(step).map((value, k) => value + this.sums[i - 1][k]) as Measures);
      this.clearances.push([CLEAR, LEAD_ONLY, BARRED].find((clearance) => this.keeps(clearance, step))!);
    }
  }

  /** `allowance` is the share by which a leg's cost or length may differ from that of the stretch it replaces. */
  corners(allowance: number): Corner[] {
    const { path, clearances } = this;
    const corners: Corner[] = [{ at: path[0], vertex: 0 }];
    // A lead, or a given route's passage through a forbidden place, keeps its ends, as a waypoint keeps its place.
    for (let end = 1; end < path.length; end++) {
      if (clearances[end] === clearances[end - 1] && !this.isFixed(path[end])) continue;
      const first = corners.length;
      while (corners.at(-1)!.vertex < end) corners.push(this.next(corners.at(-1)!, end, allowance));
      for (let i = corners.length - 2; i >= first; i--) this.settle(corners, i, allowance);
    }
    return corners;
  }

  /** The greatest distance between a leg and the path, and the vertex at which it falls. */
  offset(from: Corner, to: Corner): { km: number; vertex: number } {
    // On Mercator's projection a rhumb line is straight.
    const eastOf = (lon: number): number => lonNear(lon - from.at[0], 0) * RADIANS_PER_DEGREE;
    const leg = { x1: 0, y1: isometricLatitude(from.at[1]), x2: eastOf(to.at[0]), y2: isometricLatitude(to.at[1]) };
    const worst = { km: 0, vertex: from.vertex };
    for (let i = from.vertex; i <= to.vertex; i++) {
      const x = eastOf(this.path[i][0]);
      const y = this.northings[i];
      const share = nearestShare(leg, x, y, 1, 1);
      const radians = Math.hypot(x - share * leg.x2, y - leg.y1 - share * (leg.y2 - leg.y1));
      const km = (radians / RADIANS_PER_DEGREE) * kmPerDegreeLon(this.path[i][1]);
      if (km > worst.km) [worst.km, worst.vertex] = [km, i];
    }
    return worst;
  }

  private isFixed(at: LonLat): boolean {
    return this.fixedPlaces.some((place) => stepKm(at, place) < 0.001);
  }

  /** The end of the longest leg that fits, or else the path's own next vertex. */
  private next(from: Corner, end: number, allowance: number): Corner {
    const onPath = (vertex: number): Corner => ({ at: this.path[vertex], vertex });
    const plain = this.farthest(from, end, 0, allowance) ?? onPath(from.vertex + 1);
    if (plain.vertex === end || this.checker(from, onPath(plain.vertex + 1), allowance) !== 'obstructed') return plain;
    const worthwhile = from.vertex + LEAST_SIDESTEP_GAIN * (plain.vertex - from.vertex);
    const sidestep = SIDESTEPS.flatMap((share) => this.farthest(from, end, share, allowance) ?? [])
      .filter(({ vertex }) => vertex >= Math.min(worthwhile, end))
      .sort((a, b) => b.vertex - a.vertex)
      // A corner beside the path is of use only if some leg leads from it back to the path.
      .find((corner) => corner.vertex === end || this.farthest(corner, end, 0, allowance));
    return sidestep ?? plain;
  }

  /** Doubles the leg until it has failed a few times running, and then bisects. */
  private farthest(from: Corner, end: number, sidestep: number, allowance: number): Corner | undefined {
    let best: Corner | undefined;
    let failed = end + 1;
    const reached = (): number => (best ?? from).vertex;
    const tries = (vertex: number): boolean => {
      const corner = vertex === end ? { at: this.path[end], vertex } : this.beside(vertex, sidestep);
      const fits = this.fits(from, corner, allowance);
      if (fits) best = corner;
      else failed = Math.min(failed, vertex);
      return fits;
    };
    for (let reach = 1, misses = 0; misses < (best ? 2 : 6) && from.vertex + reach / 2 < end; reach *= 2) {
      if (tries(Math.min(end, from.vertex + reach))) [failed, misses] = [end + 1, 0];
      else misses++;
    }
    while (failed - reached() > 1) tries((failed + reached()) >> 1);
    return best;
  }

  private beside(vertex: number, sidestep: number): Corner {
    const { path } = this;
    const at = abeam(path[vertex], path[vertex - 1], path[vertex + 1], sidestep * this.toleranceKm);
    return { at: at.map((degrees) => Number(degrees.toFixed(COORDINATE_DECIMALS))) as LonLat, vertex };
  }

  /** The longest leg overshoots a bend. This drops its corner if it can, or else moves it to the bend itself. */
  private settle(corners: Corner[], i: number, allowance: number): void {
    const from = corners[i - 1];
    const to = corners[i + 1];
    if (this.fits(from, to, allowance)) return void corners.splice(i, 1);
    const { vertex } = this.offset(from, to);
    if (vertex === from.vertex || vertex === to.vertex) return;
    const bend = this.beside(vertex, 0);
    if (this.fits(from, bend, allowance) && this.fits(bend, to, allowance)) corners[i] = bend;
  }

  private fits(from: Corner, to: Corner, allowance: number): boolean {
    return this.checker(from, to, allowance) === 'fits';
  }

  /** A leg is obstructed where it meets something that the path goes round: a barrier, or dearer ground. */
  private checker(from: Corner, to: Corner, allowance: number): 'fits' | 'strays' | 'obstructed' {
    if (this.offset(from, to).km > this.toleranceKm) return 'strays';
    const points = densifyRhumb([from.at, to.at]);
    if (!this.keeps(this.clearances[from.vertex], points)) return 'obstructed';
    const whole = this.sums.at(-1)!;
    const excesses = this.measure(points).map((value, k) => {
      const replaced = this.sums[to.vertex][k] - this.sums[from.vertex][k];
      return (value - replaced) / Math.max(replaced, LEAST_SHARE * whole[k]) || 0;
    });
    if (excesses[1] > allowance) return 'obstructed';
    return excesses.every((excess) => Math.abs(excess) <= allowance) ? 'fits' : 'strays';
  }

  private keeps(clearance: number, points: readonly LonLat[]): boolean {
    const cost = clearance === CLEAR ? 'stretchCost' : 'leadCost';
    return clearance === BARRED || points.every((to, i) => !i || this.model[cost](...points[i - 1], ...to) < Infinity);
  }

  /** Repeaters are left out, as only a whole segment has a count of them. */
  private measure(points: readonly LonLat[]): Measures {
    const { cost, costItems, risk, lengthKm } = priceCable(this.model, points);
    return [cost - costItems.repeaters, cost - costItems.repeaters + risk.total, lengthKm];
  }
}
