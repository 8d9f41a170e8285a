// A network while it is being laid: its nodes, and a course for each segment.
import { stepKm, type LonLat } from '../../domain/geo/geodesy';
import { rhumbStretches } from '../../domain/geo/rhumb';
import { sumOf } from '../../domain/sum';
import { cableKmAlong } from '../bill/measure';
import type { UnitPrices } from '../costs/unit-prices';
import { leadCost, nodeCost } from '../finish/tree-cost';
import type { EdgeIndex } from '../ground/edge-index';
import type { Edge } from '../ground/plane-geometry';
import { edgesAlong } from '../limits/surroundings';
import { isWaypoint, routeAlong, segmentsOf, stationInland } from '../network/segments';
import { copyTree, type Link, type Tree, type TreeNode } from '../network/tree';
import { repeatersOn } from '../repeaters/measured';
import { withinLongestLeg, type Course } from './course';
import type { Judge, Setting, Verdict } from './judge';

export interface LaidSegment {
  from: TreeNode;
  to: TreeNode;
  course: Course;
}

const nameOf = ({ site, name }: TreeNode): string =>
  site ? `"${site.choice.name}"` : name ? `"${name}"` : 'a branching unit';

export const describeSegment = ({ from, to }: LaidSegment): string =>
  `the segment from ${nameOf(from)} to ${nameOf(to)}`;

export class Layout {
  readonly nodes: TreeNode[];
  readonly segments: LaidSegment[];
  /** Until this is set, each segment is laid as if it were alone. */
  mindsNeighbours = false;
  private readonly edges = new WeakMap<Course, EdgeIndex<Edge>>();
  private readonly cableKms = new WeakMap<Course, number>();

  constructor(
    readonly judge: Judge,
    readonly units: UnitPrices,
    original: Tree,
  ) {
    const tree = copyTree(original);
    const waypoints = new Set(tree.nodes.filter(isWaypoint).map(({ at }) => at));
    this.nodes = tree.nodes;
    this.segments = segmentsOf(tree).map((segment) => {
      const positions = withoutRepeats(routeAlong(segment), waypoints);
      const course = { positions, waypoints };
      return { from: segment.from, to: segment.to, course: original.isLaid ? course : withinLongestLeg(course) };
    });
  }

  segmentsAt(node: TreeNode): LaidSegment[] {
    return this.segments.filter(({ from, to }) => from === node || to === node);
  }

  settingOf(segment: LaidSegment): Setting {
    const ends = [segment.from, segment.to];
    const others = this.mindsNeighbours ? this.segments.filter((other) => other !== segment) : [];
    return {
      joins: ends.flatMap(({ terminal, site }) => (terminal?.kind === 'existing' ? [site!.at] : [])),
      neighbours: others.map((other) => ({
        name: describeSegment(other),
        edges: this.edgesOf(other.course),
        // Nodes that stand at one place are as good as one.
        shared: ends
          .filter((end) => [other.from, other.to].some((theirs) => stepKm(theirs.at, end.at) < SAME_PLACE_KM))
          .map((end) => ({
            at: stationInland(end)[0] ?? end.at,
            leadKm: sumOf(stationInland(end), (at) => stepKm(at, end.at)),
          })),
      })),
    };
  }

  assess(segment: LaidSegment): Verdict {
    return this.judge.assess(segment.course, this.settingOf(segment));
  }

  repeatersCost(): number {
    const { scenario } = this.judge.model;
    if (!scenario.repeaters) return 0;
    return (
      scenario.repeaters.cost *
      repeatersOn(
        scenario,
        this.segments.map((each) => ({ ...each, cableKm: this.cableKmOf(each) })),
      )
    );
  }

  cableKmOf({ from, to, course }: LaidSegment): number {
    if (!this.cableKms.has(course)) {
      const positions = [...stationInland(from), ...course.positions, ...stationInland(to)];
      this.cableKms.set(course, cableKmAlong(this.judge.model, rhumbStretches(positions)));
    }
    return this.cableKms.get(course)!;
  }

  /** Of a node with its segments, and all the repeaters. Infinity where a hard limit is broken, or beyond `limit`. */
  costAround(node: TreeNode, limit = Infinity): number {
    const { model } = this.judge;
    const segments = this.segmentsAt(node);
    let cost = nodeCost({ model, units: this.units }, node, segments.length) + segments.length * leadCost(model, node);
    for (const segment of segments) {
      if (cost >= limit) return Infinity;
      const verdict = this.assess(segment);
      cost += verdict.faults.length ? Infinity : verdict.cost;
    }
    return cost < limit ? cost + this.repeatersCost() : Infinity;
  }

  /** Makes a change to a node and its segments, and takes it back unless `isKept` says otherwise. */
  attempt(node: TreeNode, change: () => void, isKept: () => boolean): boolean {
    const { at, site } = node;
    const segments = this.segmentsAt(node);
    const courses = segments.map(({ course }) => course);
    change();
    if (isKept()) return true;
    Object.assign(node, { at, site });
    for (const [i, segment] of segments.entries()) segment.course = courses[i];
    return false;
  }

  toTree(): Tree {
    const waypoints = new Map(this.nodes.filter(isWaypoint).map((node) => [node.at, node]));
    const links = this.segments.flatMap(({ from, to, course }) => {
      const own: Link[] = [{ from, to, via: [] }];
      for (const at of course.positions.slice(1, -1)) {
        const waypoint = waypoints.get(at);
        if (waypoint) {
          own.at(-1)!.to = waypoint;
          own.push({ from: waypoint, to, via: [] });
        } else own.at(-1)!.via.push(at);
      }
      return own;
    });
    return { nodes: this.nodes, links, isLaid: true };
  }

  private edgesOf(course: Course): EdgeIndex<Edge> {
    if (!this.edges.has(course)) this.edges.set(course, edgesAlong(rhumbStretches(course.positions)));
    return this.edges.get(course)!;
  }
}

const SAME_PLACE_KM = 0.001;

/** A leg of no length has no bearing. */
function withoutRepeats(route: readonly LonLat[], waypoints: ReadonlySet<LonLat>): LonLat[] {
  const last = route.length - 1;
  const mustStay = (i: number): boolean => i === 0 || i === last || waypoints.has(route[i]);
  const isAt = (i: number, other: number): boolean => stepKm(route[i], route[other]) < SAME_PLACE_KM;
  return route.filter((_, i) => mustStay(i) || !(isAt(i, i - 1) || (mustStay(i + 1) && isAt(i, i + 1))));
}
