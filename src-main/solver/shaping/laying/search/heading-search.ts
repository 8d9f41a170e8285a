// A* over place and heading. A way is extended by going straight on, or by turning within the limit and then running a
// whole leg, so every way keeps the limits on turns and legs by construction. Ways end at exact places, on exact headings.
// To keep their number finite, only the first to leave a bin on a given heading may do so.
//
// Near another line, a move on a heading that could cross it pays nothing for the time being. If the way then turns
// aside without crossing, it pays what was deferred. Otherwise a zigzag beside a line would be free.
import FlatQueue from 'flatqueue';
import { RADIANS_PER_DEGREE } from '../../../../domain/geo/geodesy';
import { turnBetween } from '../course';
import type { CourseChecker } from '../course-checker';
import { Guide } from './guide';
import type { Point } from './plane';
import type { Raster } from './raster';
import { COST, COVERED_KM, DEFERRED_COST, HEADING, STAGE, Ways, X, Y } from './ways';
import { binAt } from './window';

/** An end of the search. With no heading, it is the end of a segment, whose leg may be short and on any heading. */
export interface Anchor {
  at: Point;
  /** Of the leg that the route continues, or is continued by. */
  heading?: number;
}

export interface RouteWanted {
  start: Anchor;
  waypoints: Point[];
  end: Anchor;
  /** Nothing dearer is of use. */
  limit: number;
  /** Otherwise a way never turns through the heading that points straight back, which rules out loops. */
  mayTurnAbout: boolean;
}

/** Turns are made in steps of about this, and never under the least. */
const TURN_STEP_DEG = 5;
const LEAST_HEADING_BIN_DEG = 2;
/** A straight move must leave its bin. */
const STEP_BINS = 1.5;
/** Where legs may be much shorter than a move, several turns in a row are made at once, up to this in all. */
const MOST_FAN = Math.PI / 2;
/** A way is joined straight to its goal from this many of its longest moves away. */
const JOINING_MOVES = 3;
/** The search's limits are a hair tighter than the judge's, for rounding. */
const MARGIN = 1e-4;
/** A sharper turn cannot be on the way to a crossing that the last move was heading for. */
const ASIDE = Math.PI / 4;

const TURNED = 1;
const WENT_STRAIGHT = 2;

export class HeadingSearch {
  private readonly mostTurn: number;
  private readonly turnStep: number;
  /** Steps in one alter course, and in a fan of them. */
  private readonly stepsInTurn: number;
  private readonly stepsInFan: number;
  private readonly headingBins: number;
  private readonly leastLeg: number;
  private readonly straightMove: number;
  private readonly turningMove: number;
  private readonly mustCrossSquarely: boolean;
  private goals: Point[] = [];
  private ways = new Ways();
  private queue = new FlatQueue<number>();
  /** By stage: for each bin and heading, how it has been left. */
  private left: Uint8Array[] = [];
  /** By stage: for each bin, the headings on which it has been left by a turn. */
  private turnedCounts: Uint16Array[] = [];
  private estimate: (x: number, y: number, stage: number) => number = () => 0;
  private limit = Infinity;
  private mostHeading = Infinity;

  constructor(
    private readonly raster: Raster,
    private readonly checker: CourseChecker,
  ) {
    const { binSize, leastScale } = raster.window;
    this.mostTurn = Math.min(Math.PI / 2, checker.mostTurn) * (1 - MARGIN);
    this.stepsInTurn = Math.ceil(this.mostTurn / (TURN_STEP_DEG * RADIANS_PER_DEGREE));
    this.turnStep = this.mostTurn / this.stepsInTurn;
    this.headingBins =
      Math.ceil((2 * Math.PI) / Math.max(this.turnStep, LEAST_HEADING_BIN_DEG * RADIANS_PER_DEGREE)) | 0;
    this.leastLeg = (checker.leastLegKm / leastScale) * (1 + MARGIN);
    this.straightMove = STEP_BINS * binSize;
    this.turningMove = Math.max(this.straightMove, this.leastLeg);
    const turnsInFan = Math.min(1 + Math.floor(this.straightMove / this.leastLeg), Math.ceil(MOST_FAN / this.mostTurn));
    this.stepsInFan = turnsInFan * this.stepsInTurn;
    this.mustCrossSquarely = checker.leastCrossingDeg > 90 - TURN_STEP_DEG;
  }

  /** For each stage from one waypoint to the next, its alter courses. Undefined where there is no route. */
  route({ start, waypoints, end, limit, mayTurnAbout }: RouteWanted): Point[][] | undefined {
    const goals = (this.goals = [...waypoints, end.at]);
    const guides = goals.map((goal) => new Guide(this.raster, goal, limit));
    const rests = goals.map(() => 0);
    for (let stage = goals.length - 2; stage >= 0; stage--)
      rests[stage] = rests[stage + 1] + guides[stage + 1].at(...goals[stage]);
    this.estimate = (x, y, stage) => guides[stage].at(x, y) + rests[stage];
    this.limit = limit;
    this.mostHeading = mayTurnAbout || waypoints.length ? Infinity : Math.PI;
    this.begin(start);

    const { ways, queue } = this;
    const reach = JOINING_MOVES * this.turningMove;
    for (let isStart = true; queue.length; isStart = false) {
      const way = queue.pop()!;
      const stage = ways.get(way, STAGE);
      if (stage === goals.length) return ways.turnsOf(way);
      const toX = goals[stage][0] - ways.get(way, X);
      const toY = goals[stage][1] - ways.get(way, Y);
      if (isStart || toX * toX + toY * toY <= reach * reach)
        this.join(way, goals[stage], stage === goals.length - 1 ? end : undefined);
      this.extend(way);
    }
    return undefined;
  }

  /** The least cost of a way into each bin. */
  flood(start: Anchor, limit: number): Float64Array {
    const { window } = this.raster;
    const costs = new Float64Array(window.columns * window.rows).fill(Infinity);
    this.estimate = () => 0;
    this.limit = limit;
    this.begin(start);
    for (const { ways, queue } = this; queue.length;) {
      const way = queue.pop()!;
      const bin = binAt(window, ways.get(way, X), ways.get(way, Y));
      costs[bin] = Math.min(costs[bin], ways.get(way, COST) + ways.get(way, DEFERRED_COST));
      this.extend(way);
    }
    return costs;
  }

  private begin({ at, heading = NaN }: Anchor): void {
    this.ways = new Ways();
    this.queue = new FlatQueue();
    this.left = [];
    this.turnedCounts = [];
    // What lies behind the start is not known, so it is taken to be a crossing, with its approach.
    this.queue.push(
      this.ways.add({ x: at[0], y: at[1], heading, cost: 0, deferredCost: 0, coveredKm: NaN, parent: -1, stage: 0 }),
      0,
    );
  }

  private extend(way: number): void {
    const { ways, headingBins, turnStep, stepsInTurn, raster } = this;
    const { window } = raster;
    const x = ways.get(way, X);
    const y = ways.get(way, Y);
    const heading = ways.get(way, HEADING);
    const stage = ways.get(way, STAGE);
    const bin = binAt(window, x, y);
    if (bin < 0) return;
    if (Number.isNaN(heading)) {
      for (let i = 0; i < headingBins; i++)
        this.offer(this.moved(way, (2 * Math.PI * (i + 0.5)) / headingBins - Math.PI, this.straightMove, stage));
      return;
    }
    const left = (this.left[stage] ??= new Uint8Array(window.columns * window.rows * headingBins));
    const turnedCounts = (this.turnedCounts[stage] ??= new Uint16Array(window.columns * window.rows));
    const perRadian = headingBins / (2 * Math.PI);
    const mayLeave = (next: number, how: number): boolean => {
      if (Math.abs(next) > this.mostHeading) return false;
      const turns = (Math.round(next * perRadian) | 0) % headingBins;
      const state = bin * headingBins + (turns < 0 ? turns + headingBins : turns);
      if (left[state] & how) return false;
      left[state] |= how;
      if (how === TURNED) turnedCounts[bin]++;
      return true;
    };
    // A leg that begins at an anchor must be whole even if it goes straight on, since the anchor is a position.
    const isOneLength = this.turningMove === this.straightMove;
    const mustRunWhole = isOneLength || ways.isAnchor(way);
    if (mayLeave(heading, mustRunWhole ? TURNED : WENT_STRAIGHT))
      this.offer(this.moved(way, heading, mustRunWhole ? this.turningMove : this.straightMove, stage));
    for (let side = -1; side <= 1 && turnedCounts[bin] < headingBins; side += 2) {
      let from = way;
      let turned = 0;
      for (let steps = 1; steps <= this.stepsInFan && from >= 0; steps++) {
        const next = heading + side * steps * turnStep;
        if (!mayLeave(next, TURNED)) continue;
        for (; steps - turned > stepsInTurn && from >= 0; turned += stepsInTurn)
          from = this.moved(from, heading + side * (turned + stepsInTurn) * turnStep, this.leastLeg, stage);
        if (from >= 0 && !this.isDeadEnd(from, next, stage))
          this.offer(this.moved(from, next, this.turningMove, stage));
      }
    }
    if (this.mustCrossSquarely) this.turnSquare(way, heading, stage);
  }

  /** Whether a turn would end in a bin that has been left on every heading, and too far from the goal to be joined to it. */
  private isDeadEnd(way: number, heading: number, stage: number): boolean {
    const { ways, turningMove } = this;
    const goal = this.goals[stage];
    if (!goal || turningMove !== this.straightMove || this.mustCrossSquarely) return false;
    const x = ways.get(way, X) + turningMove * Math.cos(heading);
    const y = ways.get(way, Y) + turningMove * Math.sin(heading);
    if (this.turnedCounts[stage][binAt(this.raster.window, x, y)] !== this.headingBins) return false;
    return (goal[0] - x) ** 2 + (goal[1] - y) ** 2 > (JOINING_MOVES * turningMove) ** 2;
  }

  /** Where a crossing must be squarer than the steps of a turn can make it. */
  private turnSquare(way: number, heading: number, stage: number): void {
    const { ways, turningMove } = this;
    const x = ways.get(way, X) + (turningMove / 2) * Math.cos(heading);
    const y = ways.get(way, Y) + (turningMove / 2) * Math.sin(heading);
    const square = this.raster.obstacles.squareHeadingAt(x, y);
    if (square === undefined) return;
    const turn = square - heading - Math.PI * Math.round((square - heading) / Math.PI);
    if (Math.abs(turn) <= this.turnStep) this.offer(this.moved(way, heading + turn, 2 * turningMove, stage));
  }

  /** One last leg, straight to a goal. `end` is given for the last goal. */
  private join(way: number, [goalX, goalY]: Point, end?: Anchor): void {
    const { ways, mostTurn } = this;
    const toX = goalX - ways.get(way, X);
    const toY = goalY - ways.get(way, Y);
    const length = Math.hypot(toX, toY);
    const heading = Math.atan2(toY, toX);
    const mayBeShort = end && end.heading === undefined;
    if (length < (mayBeShort ? Math.min(this.leastLeg, this.straightMove) : this.leastLeg)) return;
    if (turnBetween(ways.get(way, HEADING), heading) > mostTurn) return;
    if (end?.heading !== undefined && turnBetween(heading, end.heading) > mostTurn) return;
    const joined = this.moved(way, heading, length, ways.get(way, STAGE) + 1);
    if (joined < 0) return;
    if (end) this.queue.push(joined, ways.get(joined, COST));
    else this.offer(joined);
  }

  private offer(way: number): void {
    if (way < 0) return;
    const { ways } = this;
    const total = ways.get(way, COST) + this.estimate(ways.get(way, X), ways.get(way, Y), ways.get(way, STAGE));
    if (total <= this.limit && total < Infinity) this.queue.push(way, total);
    else ways.dropLast();
  }

  /** The way that continues another by one straight move, or -1 where that may not be made. */
  private moved(way: number, heading: number, length: number, stage: number): number {
    const { ways, raster } = this;
    const x = ways.get(way, X);
    const y = ways.get(way, Y);
    const dx = Math.cos(heading);
    const dy = Math.sin(heading);
    let cost = ways.get(way, COST) + raster.moveCost(x, y, dx, dy, length);
    this.checker.effort.work++;
    if (cost === Infinity) return -1;
    let deferredCost = ways.get(way, DEFERRED_COST);
    let coveredKm = ways.get(way, COVERED_KM);
    if (Number.isNaN(coveredKm)) coveredKm = raster.waivedIfCrossing ? raster.approachKm : 0;
    coveredKm -= length;
    if (raster.crossings) {
      deferredCost = 0;
      coveredKm = raster.approachKm;
    } else if (!raster.waivedIfCrossing || Math.abs(heading - ways.get(way, HEADING)) > ASIDE) {
      cost += deferredCost;
      deferredCost = raster.waivedIfCrossing;
      coveredKm = 0;
    } else if (coveredKm < 0) {
      const mostDeferred = raster.approachKm * this.checker.limits.breachPerKm;
      deferredCost += raster.waivedIfCrossing;
      cost += Math.max(0, deferredCost - mostDeferred);
      deferredCost = Math.min(deferredCost, mostDeferred);
    }
    return ways.add({
      x: x + dx * length,
      y: y + dy * length,
      heading,
      cost,
      deferredCost,
      coveredKm,
      parent: way,
      stage,
    });
  }
}
