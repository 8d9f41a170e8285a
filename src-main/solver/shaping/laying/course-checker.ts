// What a course costs, breaches included, and where it breaks a hard limit. Every step of laying is held to this.
import { boxAround, RADIANS_PER_DEGREE, stepKm, type LonLat } from '../../../domain/geo/geodesy';
import { rhumbStretches } from '../../../domain/geo/rhumb';
import { Memo } from '../../../domain/memo';
import type { LayingLimits } from '../../../domain/scenario/check-limits';
import { sumOf } from '../../../domain/sum';
import {
  approachesFromJoin,
  approachTo,
  BreachMeter,
  crossingsAlong,
  crossingShare,
  DEEPEST_SEA_KM,
  ownCrossingShare,
  routeCost,
  SHORE_M,
  type Breach,
  type Corridor,
  type CostModel,
  type LineCrossing,
  type Neighbour,
  type Surroundings,
} from '../../pricing';
import { bearingOf, turnBetween, type Course } from './course';

/** The rest of the network, as one segment sees it. */
export interface Setting {
  neighbours: Neighbour[];
  /** Where it joins a cable that is being extended. */
  joins: LonLat[];
  /** Round the segments and lines that back it up. */
  corridor?: Corridor;
}

/** The same with the approaches of one course to the lines that it crosses. */
export type CourseSetting = Setting & Surroundings;

export interface Fault {
  kind: 'turn' | 'shortLeg' | 'crossingAngle' | 'ownCrossing' | 'loop' | 'barrier';
  /** Along the course. */
  fromKm: number;
  toKm: number;
  at: LonLat;
  /** The line or segment that it crosses. */
  subject?: string;
}

export interface Assessment {
  cost: number;
  faults: Fault[];
}

export const isBetter = (a: Assessment, b: Assessment): boolean =>
  a.faults.length === b.faults.length ? a.cost < b.cost : a.faults.length < b.faults.length;

/** Hard limits are kept by a little more than they ask, so that they still hold in a list with rounded coordinates. */
const ANGLE_MARGIN_DEG = 0.04;
const LEG_MARGIN = 1.001;
/** With no limit on legs, a turn could be made in steps too short to list. */
const SHORTEST_LEG_KM = 0.025;
/** As square as a crossing can be asked to be. */
export const SQUARE_DEG = 89.96;
/** How much further apart than the limit our own segments are kept. */
const OWN_MARGIN = 0.02;
/** An alter course must save this much cable, and this share of a cell more. It is no part of the bill. */
const ALTER_COURSE_KM = 0.02;
const ALTER_COURSE_CELLS = 0.03;
/** A leg that cannot be priced counts as this many times the usual price. */
const BARRED_RATIO = 3;
/** Pricing a leg over one cell takes about as long as this many steps of the search. */
const WORK_PER_CELL = 4;

const FEW_POINTS = 3;

interface Leg {
  points: LonLat[];
  /** Its cost, with no breaches. */
  ground: number;
}

/** Steps taken so far. Budgets count these, not seconds, so that a result is the same on every machine. */
export interface Effort {
  work: number;
  /** For a network that the result can do without: the most work that may go on uncrossing its segments. */
  patience?: number;
}

export class CourseChecker {
  /** In radians. */
  readonly mostTurn: number;
  readonly leastLegKm: number;
  readonly leastCrossingDeg: number;
  private readonly breachMeter: BreachMeter;
  /** No segment that is further off can be crowded. */
  private readonly neighbourReachKm: number;
  private readonly legs = new Memo<Leg>();

  /** The model must charge nothing for breaches, which the meter measures here. */
  constructor(
    readonly model: CostModel,
    readonly limits: LayingLimits,
    readonly effort: Effort,
  ) {
    const { maxAlterCourseDeg, minLegKm, minCrossingAngleDeg } = limits;
    // Even with a limit of none, a straight leg may be cut in two.
    this.mostTurn = Math.max(1e-4, maxAlterCourseDeg - ANGLE_MARGIN_DEG) * RADIANS_PER_DEGREE;
    this.leastLegKm = Math.max(SHORTEST_LEG_KM, LEG_MARGIN * minLegKm);
    this.leastCrossingDeg = minCrossingAngleDeg && Math.min(SQUARE_DEG, minCrossingAngleDeg + ANGLE_MARGIN_DEG);
    this.neighbourReachKm = 1.2 * limits.minSeparationDepths * DEEPEST_SEA_KM;
    this.breachMeter = new BreachMeter(model.seabed, model.otherLines, limits, OWN_MARGIN);
  }

  /** The data's cell along a course, at its finest. */
  cellKmOf({ positions }: Course): number {
    const kms = positions.map((at) => this.model.seabed.cellKmAt(...at)).filter((km) => km > 0);
    return kms.reduce((least, km) => Math.min(least, km), kms[0] ?? 1);
  }

  alterCoursePrice(course: Course): number {
    return (ALTER_COURSE_KM + ALTER_COURSE_CELLS * this.cellKmOf(course)) * this.model.usualPerKm;
  }

  settingFor({ positions }: Course, setting: Setting): CourseSetting {
    const { otherLines } = this.model;
    const leastDeg = this.limits.minCrossingAngleDeg;
    const crossings = otherLines.isEmpty ? [] : crossingsAlong(otherLines, rhumbStretches(positions), setting.joins);
    const approaches = [
      ...crossings.map((crossing) => approachTo(crossing, leastDeg)),
      ...setting.joins.flatMap((at) => approachesFromJoin(otherLines, at, leastDeg)),
    ];
    return { ...setting, approaches };
  }

  /** On land a cable is not laid from a ship, and may turn as it likes. */
  mayTurn(at: LonLat, bearing: number, next: number): boolean {
    return turnBetween(bearing, next) <= this.mostTurn || this.isOnLand(at);
  }

  /** `isAtEnd`: it is the segment's first or last leg. */
  isLongEnough(from: LonLat, to: LonLat, isAtEnd: boolean): boolean {
    const km = stepKm(from, to);
    if (km >= this.leastLegKm) return true;
    return km >= SHORTEST_LEG_KM && (isAtEnd || this.isOnLand(from) || this.isOnLand(to));
  }

  /** Infinity for a leg that meets a barrier or makes a crossing that it may not. */
  legCost(from: LonLat, to: LonLat, wholeSetting: CourseSetting): number {
    if (!this.model.isInArea(to)) return Infinity;
    const points = rhumbStretches([from, to]);
    this.countWork(points);
    const ground = routeCost(this.model, points);
    if (ground === Infinity) return Infinity;
    const courseSetting = this.nearLeg(points, wholeSetting);
    const crossings = crossingsAlong(this.model.otherLines, points, courseSetting.joins);
    if (crossings.some((crossing) => !this.isSquareEnough(crossing)) || this.ownCrossingOf(points, courseSetting))
      return Infinity;
    const approaches = crossings.length
      ? [
          ...courseSetting.approaches,
          ...crossings.map((crossing) => approachTo(crossing, this.limits.minCrossingAngleDeg)),
        ]
      : courseSetting.approaches;
    return (
      ground +
      this.breachCost(points, { neighbours: courseSetting.neighbours, approaches }) +
      corridorCost(points, courseSetting)
    );
  }

  /** The cost includes the price of each alter course. */
  assess(course: Course, setting: Setting): Assessment {
    const { positions, before, after } = course;
    const wholeSetting = this.settingFor(course, setting);
    const faults: Fault[] = [];
    const last = positions.length - 1;
    let cost = (last - 1) * this.alterCoursePrice(course);
    let bearing = before && bearingOf(before, positions[0]);
    let km = 0;
    for (let i = 0; i < last; i++) {
      const from = positions[i];
      const to = positions[i + 1];
      const toKm = km + stepKm(from, to);
      const add = (kind: Fault['kind'], at: LonLat, subject?: string): void =>
        void faults.push({ kind, at, subject, fromKm: km + stepKm(from, at), toKm: km + stepKm(from, at) });
      const next = bearingOf(from, to);
      if (bearing !== undefined && !this.mayTurn(from, bearing, next)) add('turn', from);
      const isOnlyLeg = last === 1 && !before && !after;
      const isAtEnd = (i === 0 && !before) || (i === last - 1 && !after);
      if (!isOnlyLeg && !this.isLongEnough(from, to, isAtEnd)) add('shortLeg', from);

      const { points, ground } = this.legBetween(from, to);
      const courseSetting = this.nearLeg(points, wholeSetting);
      if (ground === Infinity) faults.push(this.barrierOn(points, km));
      for (const crossing of crossingsAlong(this.model.otherLines, points, courseSetting.joins))
        if (!this.isSquareEnough(crossing)) add('crossingAngle', crossing.at, crossing.line.name);
      const own = this.ownCrossingOf(points, courseSetting);
      if (own) add('ownCrossing', own.at, own.name);
      const looped = loopBackFrom(positions, i);
      if (looped) faults.push({ kind: 'loop', at: from, fromKm: km - looped, toKm });
      cost += ground < Infinity ? ground : BARRED_RATIO * this.model.usualPerKm * (toKm - km);
      cost += this.breachCost(points, courseSetting) + corridorCost(points, courseSetting);
      bearing = next;
      km = toKm;
    }
    if (after && !this.mayTurn(positions[last], bearing!, bearingOf(positions[last], after)))
      faults.push({ kind: 'turn', at: positions[last], fromKm: km, toKm: km });
    return { cost, faults };
  }

  /** Where a course breaks a soft limit, by distance along it. */
  breachesOf(course: Course, setting: Setting): { limit: Breach['limit']; fromKm: number; toKm: number }[] {
    const courseSetting = this.settingFor(course, setting);
    const points = rhumbStretches(course.positions);
    const found: ReturnType<CourseChecker['breachesOf']> = [];
    let startKm = 0;
    for (let i = 1; i < points.length; i++) {
      const km = stepKm(points[i - 1], points[i]);
      this.breachMeter.measure(points[i - 1], points[i], courseSetting, ({ limit, fromShare, toShare }) =>
        found.push({ limit, fromKm: startKm + fromShare * km, toKm: startKm + toShare * km }),
      );
      startKm += km;
    }
    return found;
  }

  /** A course is assessed whole after each change to a part, so most of its legs are known. */
  private legBetween(from: LonLat, to: LonLat): Leg {
    const leg = this.legs.of(from, [to], () => {
      const points = rhumbStretches([from, to]);
      return { points, ground: routeCost(this.model, points) };
    });
    this.countWork(leg.points);
    return leg;
  }

  /** Without what lies clear of all of a long leg, so that each of its stretches need not ask. */
  private nearLeg(points: readonly LonLat[], setting: CourseSetting): CourseSetting {
    const { neighbours, corridor } = setting;
    if (points.length <= FEW_POINTS || !(neighbours.length || corridor)) return setting;
    const last = points[points.length - 1];
    const reach = boxAround(points[0], last, this.neighbourReachKm);
    return {
      joins: setting.joins,
      approaches: setting.approaches,
      neighbours: neighbours.filter(({ edges }) => !edges.isClearOf(reach)),
      corridor: corridor?.isClearOf(boxAround(points[0], last, 0)) ? undefined : corridor,
    };
  }

  private countWork(points: readonly LonLat[]): void {
    const [first] = points;
    this.effort.work +=
      WORK_PER_CELL * (1 + stepKm(first, points[points.length - 1]) / (this.model.seabed.cellKmAt(...first) || 1));
  }

  /** Crowding one of our own segments puts that segment in breach as well, so it counts twice. */
  private breachCost(points: readonly LonLat[], surroundings: Surroundings): number {
    const { breachMeter, limits } = this;
    let km = 0;
    for (let i = 1; i < points.length && limits.breachPerKm; i++) {
      breachMeter.measure(points[i - 1], points[i], surroundings);
      km += breachMeter.breachKm + breachMeter.crowdedKm;
    }
    return km * limits.breachPerKm;
  }

  private isSquareEnough({ angleDeg, overallAngleDeg }: LineCrossing): boolean {
    return angleDeg >= this.leastCrossingDeg && (overallAngleDeg >= this.leastCrossingDeg || angleDeg >= SQUARE_DEG);
  }

  private ownCrossingOf(points: readonly LonLat[], { neighbours }: Setting): { at: LonLat; name: string } | undefined {
    for (const neighbour of neighbours) {
      for (let i = 1; i < points.length; i++) {
        const [lon, lat] = points[i - 1];
        const share = ownCrossingShare(points[i - 1], points[i], neighbour);
        if (share < 0) continue;
        const at: LonLat = [lon + share * (points[i][0] - lon), lat + share * (points[i][1] - lat)];
        if (!this.isOnLand(at)) return { at, name: neighbour.name };
      }
    }
    return undefined;
  }

  private barrierOn(points: readonly LonLat[], startKm: number): Fault {
    const barred = points.slice(1).flatMap((to, i) => (routeCost(this.model, [points[i], to]) === Infinity ? i : []));
    const at = points[barred[0]];
    const kmTo = (point: LonLat): number => startKm + stepKm(points[0], point);
    return { kind: 'barrier', at, fromKm: kmTo(at), toKm: kmTo(points[barred.at(-1)! + 1]) };
  }

  private isOnLand([lon, lat]: LonLat): boolean {
    return this.model.seabed.elevationAt(lon, lat) > SHORE_M;
  }
}

const corridorCost = (points: readonly LonLat[], { corridor }: Setting): number =>
  corridor ? sumOf(points.slice(1), (to, i) => corridor.costAlong(points[i], to)) : 0;

/** How far back along the course a leg crosses an earlier one; 0 where it crosses none. */
function loopBackFrom(positions: readonly LonLat[], leg: number): number {
  const [lon1, lat1] = positions[leg];
  const [lon2, lat2] = positions[leg + 1];
  for (let i = leg - 2; i >= 0; i--) {
    const earlier = { x1: positions[i][0], y1: positions[i][1], x2: positions[i + 1][0], y2: positions[i + 1][1] };
    if (crossingShare(earlier, lon1, lat1, lon2, lat2) < 0) continue;
    return positions.slice(i + 1, leg + 1).reduce((km, to, j) => km + stepKm(positions[i + j], to), 0);
  }
  return 0;
}
