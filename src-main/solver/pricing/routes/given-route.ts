// Prices a route that the user brings: its lines are joined into a network, which is priced as an edited one is.
import type { Planning } from '../../../domain/jobs';
import type { Result } from '../../../domain/result/result';
import { segmentsAt, type EditableRoute, type RouteSegment } from '../../../domain/route/editable-route';
import { reduceRoute } from '../../../domain/route/editing/reduce';
import { firstFree, reversed } from '../../../domain/route/editing/segments';
import type { GivenRoute } from '../../../domain/route/given-route';
import { CostModel } from '../costs/cost-model';
import { listedPoints, requireKnownTypes } from './listed-points';
import { NodeIdentities } from './node-identities';
import { priceEditable } from './price-route';
import { joinLines, type Line } from './route-lines';

/** Where more cables meet than one node may take, the rest go through further units at the same place. */
function withFurtherUnits(model: CostModel, route: EditableRoute): EditableRoute {
  const identities = new NodeIdentities(model, route.nodes);
  const nodes = [...route.nodes];
  const segments = route.segments.map((segment) => ({ ...segment }));
  for (const node of nodes) {
    const meeting = segmentsAt({ nodes, segments }, node.id);
    const landing = identities.landingAt(node, meeting.length);
    const mostAtLanding = landing?.joins ? 1 : (model.scenario.maxCablesPerStation ?? Infinity);
    const most = landing ? mostAtLanding : identities.units.maxBranches;
    if (meeting.length <= most) continue;
    // Each cable into an existing station pays for its own place there.
    const isOwnPlace = landing?.joins === 'station';
    const { at } = node;
    const id = firstFree(
      'n',
      nodes.map((each) => each.id),
    );
    for (const segment of meeting.slice(isOwnPlace ? most : most - 1))
      segment[segment.from === node.id ? 'from' : 'to'] = id;
    nodes.push({ id, at, ...(!isOwnPlace && { isUnit: true }) });
    if (!isOwnPlace)
      segments.push({ name: '', from: node.id, to: id, points: [{ at }, { at }], isTrack: meeting[0].isTrack });
  }
  return { nodes, segments };
}

/** A drawing may have a segment in several pieces. Those of a list are segments in their own right. */
function withTracksJoined(model: CostModel, route: EditableRoute): EditableRoute {
  const identities = new NodeIdentities(model, route.nodes);
  return route.nodes.reduce((joined, node) => {
    const [first, second, third] = segmentsAt(joined, node.id);
    if (!first.isTrack || !second?.isTrack || third || identities.landingAt(node, 2)) return joined;
    if ([first, second].some(({ from, to }) => from === to)) return joined;
    const endsHere = first.to === node.id;
    const other = (second.from === node.id) === endsHere ? second : reversed(second);
    const [head, tail] = endsHere ? [first, other] : [other, first];
    const whole = { ...head, to: tail.to, points: [...head.points, ...tail.points.slice(1)] };
    return {
      nodes: joined.nodes.filter((each) => each !== node),
      segments: joined.segments.filter((each) => each !== second).map((each) => (each === first ? whole : each)),
    };
  }, route);
}

function withOwnNames(segments: readonly RouteSegment[]): RouteSegment[] {
  const taken = segments.map(({ name }) => name);
  const partsOf = (name: string): number => segments.filter((segment) => segment.name === name).length;
  return segments.map((segment, i) => {
    const { name } = segment;
    if (name && partsOf(name) === 1) return segment;
    taken[i] = firstFree(name ? `${name}, part ` : 'Segment ', taken);
    return { ...segment, name: taken[i] };
  });
}

export function priceRoute(planning: Planning, given: GivenRoute): Result {
  const model = new CostModel(planning);
  const { scenario } = model;
  requireKnownTypes(scenario, given);
  const lines = given.lines.map((line): Line =>
    line.positions
      ? { name: line.name ?? '', points: listedPoints(scenario, line) }
      : { name: '', points: line.points.map((at) => ({ at })), isTrack: true },
  );
  const identities = new NodeIdentities(model, []);
  // Asked of two cables, since a loose end always counts as some landing.
  const meeting = joinLines(given, lines, ({ id, at }) => identities.landingAt({ id, at }, 2) !== undefined);
  const joined = withFurtherUnits(model, withTracksJoined(model, meeting));
  const named = { ...joined, segments: withOwnNames(joined.segments) };
  const route = given.toleranceKm ? reduceRoute(named, given.toleranceKm) : named;
  return { ...priceEditable(model, route, given.name), name: given.name };
}
