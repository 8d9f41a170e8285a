// A network while it is being laid: its nodes, and a course for each segment.
import { stepKm, type LonLat } from '../../../domain/geo/geodesy';
import { rhumbStretches } from '../../../domain/geo/rhumb';
import {
  Backups,
  between,
  betweenLeads,
  cableKmAlong,
  copyGraph,
  edgesAlong,
  isWaypoint,
  LAYING_MARGIN,
  leadCost,
  leadKmOf,
  leadOf,
  lengthKmOf,
  newLink,
  nodeCost,
  ownCrossingShare,
  repeatersOn,
  routeAlong,
  segmentsOf,
  spacedRouteOf,
  wiringOf,
  type Corridor,
  type Edge,
  type EdgeIndex,
  type Graph,
  type GraphNode,
  type Link,
  type Neighbour,
  type SpacedRoute,
  type UnitPrices,
} from '../../pricing';
import { reversed, withinLongestLeg, type Course } from './course';
import type { Assessment, CourseChecker, Setting } from './course-checker';

export interface LaidSegment {
  id: number;
  from: GraphNode;
  to: GraphNode;
  course: Course;
}

const nameOf = ({ site, name }: GraphNode): string =>
  site ? `"${site.choice.name}"` : name ? `"${name}"` : 'a branching unit';

export const describeSegment = ({ from, to }: LaidSegment): string =>
  `the segment from ${nameOf(from)} to ${nameOf(to)}`;

export const leaving = (segment: LaidSegment, node: GraphNode): Course =>
  segment.from === node ? segment.course : reversed(segment.course);

export function setLeaving(segment: LaidSegment, node: GraphNode, course: Course): void {
  segment.course = segment.from === node ? course : reversed(course);
}

export class Layout {
  readonly nodes: GraphNode[];
  readonly segments: LaidSegment[];
  /** Until this is set, each segment is laid as if it were alone. */
  mindsNeighbours = false;
  private readonly edges = new WeakMap<Course, EdgeIndex<Edge>>();
  private readonly backups?: Backups;
  private readonly points = new WeakMap<Course, LonLat[]>();
  private readonly cableKms = new WeakMap<Course, number>();

  constructor(
    readonly checker: CourseChecker,
    readonly units: UnitPrices,
    original: Graph,
  ) {
    const graph = copyGraph(original);
    const waypoints = new Set(graph.nodes.filter(isWaypoint).map(({ at }) => at));
    this.nodes = graph.nodes;
    this.segments = segmentsOf(graph).map((segment) => {
      const positions = withoutRepeats(routeAlong(segment), waypoints);
      const [before, after] = [segment.from, segment.to].map((end) =>
        end.site?.holdsBearing ? leadOf(end).at(-1) : undefined,
      );
      const course = { positions, waypoints, before, after };
      return {
        id: segment.id,
        from: segment.from,
        to: segment.to,
        course: original.isLaid ? course : withinLongestLeg(course),
      };
    });
    this.backups = Backups.of(checker.model.scenario, wiringOf(this.nodes, this.segments));
  }

  segmentsAt(node: GraphNode): LaidSegment[] {
    return this.segments.filter(({ from, to }) => from === node || to === node);
  }

  settingOf(segment: LaidSegment): Setting {
    const ends = [segment.from, segment.to];
    const others = this.mindsNeighbours ? this.segments.filter((other) => other !== segment) : [];
    return {
      corridor: this.corridorOf(segment),
      joins: ends.flatMap(({ terminal, site }) => (terminal?.kind === 'existing' ? [site!.at] : [])),
      neighbours: others.map((other) => this.neighbourOf(segment, other)),
    };
  }

  neighbourOf({ from, to }: LaidSegment, other: LaidSegment): Neighbour {
    return {
      name: describeSegment(other),
      edges: this.edgesOf(other.course),
      // Nodes that stand at one place are as good as one.
      shared: [from, to]
        .filter((end) => [other.from, other.to].some((theirs) => stepKm(theirs.at, end.at) < SAME_PLACE_KM))
        .map((end) => ({ at: leadOf(end)[0] ?? end.at, leadKm: leadKmOf(end) })),
    };
  }

  assess(segment: LaidSegment): Assessment {
    return this.checker.assess(segment.course, this.settingOf(segment));
  }

  /** The places at which one segment crosses another, in order along it. */
  crossingsOf(segment: LaidSegment, other: LaidSegment): LonLat[] {
    const neighbour = this.neighbourOf(segment, other);
    const points = rhumbStretches(segment.course.positions);
    return points.slice(1).flatMap((to, i) => {
      const share = ownCrossingShare(points[i], to, neighbour);
      return share < 0 ? [] : [between(points[i], to, share)];
    });
  }

  sharesCorridor(segment: LaidSegment): boolean {
    const routes = this.backups ? this.routes() : [];
    return Boolean(this.backups?.sharedOn(routes[this.segments.indexOf(segment)], routes).length);
  }

  repeatersCost(): number {
    const { scenario } = this.checker.model;
    if (!scenario.repeaters) return 0;
    return (
      scenario.repeaters.cost *
      repeatersOn(
        scenario,
        this.segments.map((each) => ({ ...each, cableKm: this.cableKmOf(each) })),
      )
    );
  }

  cableKmOf(segment: LaidSegment): number {
    const { course } = segment;
    if (!this.cableKms.has(course)) this.cableKms.set(course, cableKmAlong(this.checker.model, this.pointsOf(segment)));
    return this.cableKms.get(course)!;
  }

  /** Of a node with its segments, and all the repeaters. Infinity where a hard limit is broken, or beyond `limit`. */
  costAround(node: GraphNode, limit = Infinity): number {
    const { model } = this.checker;
    const segments = this.segmentsAt(node);
    let cost = nodeCost({ model, units: this.units }, node, segments.length) + segments.length * leadCost(node);
    for (const segment of segments) {
      if (cost >= limit) return Infinity;
      const assessment = this.assess(segment);
      cost += assessment.faults.length ? Infinity : assessment.cost;
    }
    return cost < limit ? cost + this.repeatersCost() : Infinity;
  }

  /** Makes a change to a node and its segments, and takes it back unless `isKept` says otherwise. */
  attempt(node: GraphNode, change: () => void, isKept: () => boolean): boolean {
    const { at, site } = node;
    const segments = this.segmentsAt(node);
    const courses = segments.map(({ course }) => course);
    change();
    if (isKept()) return true;
    Object.assign(node, { at, site });
    for (const [i, segment] of segments.entries()) segment.course = courses[i];
    return false;
  }

  toGraph(): Graph {
    const waypoints = new Map(this.nodes.filter(isWaypoint).map((node) => [node.at, node]));
    const links = this.segments.flatMap(({ id, from, to, course }) => {
      const own: Link[] = [{ id, from, to, via: [] }];
      for (const at of course.positions.slice(1, -1)) {
        const waypoint = waypoints.get(at);
        if (waypoint) {
          own.at(-1)!.to = waypoint;
          own.push(newLink(waypoint, to));
        } else own.at(-1)!.via.push(at);
      }
      return own;
    });
    return { nodes: this.nodes, links, isLaid: true };
  }

  private pointsOf({ from, to, course }: LaidSegment): LonLat[] {
    if (!this.points.has(course)) this.points.set(course, rhumbStretches(betweenLeads(from, course.positions, to)));
    return this.points.get(course)!;
  }

  private routes(): SpacedRoute[] {
    return this.segments.map((each) => spacedRouteOf(this.nodes, each, this.pointsOf(each)));
  }

  private corridorOf(segment: LaidSegment): Corridor | undefined {
    if (!this.backups) return undefined;
    const routes = this.routes();
    const route = routes[this.segments.indexOf(segment)];
    return this.backups.corridorOf(route, routes, { margin: LAYING_MARGIN, roomKm: lengthKmOf(route.points) / 2 });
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
