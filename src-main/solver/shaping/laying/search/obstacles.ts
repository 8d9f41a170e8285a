// The lines in a window that a move may cross only squarely, and our own segments, which it may not cross at all.
import { RADIANS_PER_DEGREE } from '../../../../domain/geo/geodesy';
import { crossingShare, JOINED_WITHIN_KM, type Edge } from '../../../pricing';
import type { CourseChecker, Setting } from '../course-checker';
import { binAt, type Window } from './window';

/** On the window's plane. */
interface Obstacle extends Edge {
  /** Infinity for one of our own. */
  cost: number;
  /** Its directions as unit vectors: here, and from end to end. */
  directions: [x: number, y: number][];
  /** The last move that was tested against it. */
  testedBy: number;
}

/** An edge is not quite straight on the plane, so the search crosses this much more squarely than it must. */
const MARGIN_DEG = 0.5;
/** Touching a line this near the start of a move from a shared node is no crossing, in kilometres. */
const AT_NODE_KM = 0.004;

export class Obstacles {
  /** Of the move last tested. */
  crossings = 0;
  private readonly byBin: (Obstacle[] | undefined)[];
  private readonly mostCosine: number;
  /** Places at which any line may be touched, with how near. */
  private readonly meetings: [x: number, y: number, within: number][];
  private moves = 0;

  constructor(
    private readonly window: Window,
    { model, leastCrossingDeg }: CourseChecker,
    { neighbours, joins }: Setting,
  ) {
    const { plane, bounds } = window;
    const marginDeg = leastCrossingDeg && Math.min(MARGIN_DEG, (90 - leastCrossingDeg) / 4);
    this.mostCosine = leastCrossingDeg ? Math.cos((leastCrossingDeg + marginDeg) * RADIANS_PER_DEGREE) : Infinity;
    this.byBin = new Array(window.columns * window.rows).fill(undefined);
    this.meetings = [
      ...joins.map((at): [number, number, number] => [...plane.pointOf(at), 0.8 * JOINED_WITHIN_KM]),
      ...neighbours.flatMap(({ shared }) =>
        shared.map(({ at, leadKm }): [number, number, number] => [...plane.pointOf(at), leadKm + AT_NODE_KM]),
      ),
    ];
    for (const edge of model.otherLines.within(bounds)) {
      // Where a crossing must be all but square, it cannot also be square to the line's overall direction.
      const overall = marginDeg < MARGIN_DEG ? undefined : plane.headingOfBearing(edge.bearingDeg);
      this.add(edge, model.crossingCost(edge.line), overall);
    }
    for (const { edges } of neighbours) for (const edge of edges.within(bounds)) this.add(edge, Infinity);
  }

  hasAnyIn(bin: number): boolean {
    return this.byBin[bin] !== undefined;
  }

  /** The heading that is square to a line beside a point, if there is one. */
  squareHeadingAt(x: number, y: number): number | undefined {
    const line = this.byBin[binAt(this.window, x, y)]?.find(({ cost }) => cost < Infinity);
    return line && Math.atan2(line.directions[0][1], line.directions[0][0]) + Math.PI / 2;
  }

  /** The price of a move's crossings; Infinity if it may not make one of them. */
  costOf(x: number, y: number, dx: number, dy: number, length: number): number {
    const { window } = this;
    const move = ++this.moves;
    const samples = Math.ceil(length / window.binSize);
    let cost = 0;
    this.crossings = 0;
    for (let i = 0; i < samples; i++) {
      const out = (length * (i + 0.5)) / samples;
      const near = this.byBin[binAt(window, x + dx * out, y + dy * out)];
      for (let j = 0; near && j < near.length; j++) {
        const obstacle = near[j];
        if (obstacle.testedBy === move) continue;
        obstacle.testedBy = move;
        const share = crossingShare(obstacle, x, y, x + dx * length, y + dy * length);
        if (share < 0 || this.isMeeting(x + dx * length * share, y + dy * length * share)) continue;
        cost += obstacle.cost;
        if (cost === Infinity) return Infinity;
        for (const direction of obstacle.directions)
          if (Math.abs(direction[0] * dx + direction[1] * dy) > this.mostCosine) return Infinity;
        this.crossings++;
      }
    }
    return cost;
  }

  private isMeeting(x: number, y: number): boolean {
    for (const meeting of this.meetings)
      if ((x - meeting[0]) ** 2 + (y - meeting[1]) ** 2 <= meeting[2] ** 2) return true;
    return false;
  }

  /** In short parts, each of which is entered in the bins beside it. */
  private add(edge: Edge, cost: number, overallHeading?: number): void {
    const { window } = this;
    const { plane, binSize } = window;
    const pointAt = (share: number): [number, number] =>
      plane.pointOf([edge.x1 + share * (edge.x2 - edge.x1), edge.y1 + share * (edge.y2 - edge.y1)]);
    const [startX, startY] = pointAt(0);
    const [endX, endY] = pointAt(1);
    const parts = Math.ceil(Math.hypot(endX - startX, endY - startY) / (4 * binSize));
    for (let part = 0; part < parts; part++) {
      const [x1, y1] = pointAt(part / parts);
      const [x2, y2] = pointAt((part + 1) / parts);
      const length = Math.hypot(x2 - x1, y2 - y1);
      const directions: Obstacle['directions'] = [[(x2 - x1) / length, (y2 - y1) / length]];
      if (overallHeading !== undefined) directions.push([Math.cos(overallHeading), Math.sin(overallHeading)]);
      const obstacle = { x1, y1, x2, y2, cost, directions, testedBy: 0 };
      const steps = Math.ceil((2 * length) / binSize);
      for (let step = 0; step <= steps; step++) {
        for (let beside = 0; beside < 9; beside++) {
          const x = x1 + ((x2 - x1) * step) / steps + ((beside % 3) - 1) * binSize;
          const y = y1 + ((y2 - y1) * step) / steps + (Math.floor(beside / 3) - 1) * binSize;
          const bin = binAt(window, x, y);
          if (bin >= 0 && this.byBin[bin]?.at(-1) !== obstacle) (this.byBin[bin] ??= []).push(obstacle);
        }
      }
    }
  }
}
