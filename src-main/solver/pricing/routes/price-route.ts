// Prices a route as it stands, under the same model as the optimum.
import { InputError } from '../../../domain/errors';
import { boundsAround, boundsContain, stepKm, wrapLon, type LonLat } from '../../../domain/geo/geodesy';
import type { GridShape } from '../../../domain/geo/grid';
import { Memo } from '../../../domain/memo';
import type { Network, NetworkNode, Result } from '../../../domain/result/result';
import type { EditableRoute, RouteNode, RouteSegment } from '../../../domain/route/editable-route';
import { gapsOf } from '../../../domain/route/gaps';
import type { MeasuredCable } from '../bill/measure';
import { measureSegment, networkAlong, type SegmentLine } from '../bill/network-along';
import { resultFrom } from '../bill/result';
import type { CostModel } from '../costs/cost-model';
import { lengthKmOf } from '../graph/graph';
import { shapeWithCell } from '../ground/areas';
import { cellKmOf } from '../ground/seabed';
import { layingWarnings } from './laying-warnings';
import { NodeIdentities } from './node-identities';
import { describePlace, typingHint } from './station-faults';

/** A lead is still that lead while its shore point is within this of where it was. */
const SAME_LEAD_KM = 0.001;
const MOST_LEAD_POINTS = 10;

const lines = new Memo<SegmentLine>();
const measures = new Memo<MeasuredCable>();

const measureOnce = (model: CostModel, line: SegmentLine): MeasuredCable =>
  measures.of(line, [model], () => measureSegment(model, line));

function lineOf({ name, from, to, points, isTrack }: RouteSegment): SegmentLine {
  const places = points.map(({ at }) => at);
  if (isTrack) return { name, from, to, route: places };
  return {
    name,
    from,
    to,
    positions: places,
    legs: points.map(({ leg }) => leg),
    notes: points.map(({ note }) => note),
  };
}

/** The points of each segment at a node, running away from it. A loop counts twice. */
const branchesAt = ({ segments }: EditableRoute, { id }: RouteNode): LonLat[][] =>
  segments.flatMap(({ from, to, points }) => [
    ...(from === id ? [points.map(({ at }) => at)] : []),
    ...(to === id ? [points.map(({ at }) => at).reverse()] : []),
  ]);

function keptLead({ at, leadKm }: RouteNode, branches: LonLat[][]): Pick<NetworkNode, 'leadKm'> {
  const isLeadLong = (km: number): boolean => Math.abs(km - leadKm!) < SAME_LEAD_KM;
  // A lead by way of a landfall has corners.
  const hasShorePoint = (points: LonLat[]): boolean =>
    points.some(
      (point, i) =>
        isLeadLong(stepKm(at, point)) || (i < MOST_LEAD_POINTS && isLeadLong(lengthKmOf(points.slice(0, i + 1)))),
    );
  return leadKm && branches.every(hasShorePoint) ? { leadKm } : {};
}

function requireData(model: CostModel, points: readonly (readonly number[])[], subject: string): LonLat[] {
  const { seabed } = model;
  const blank = points
    .filter(([lon, lat]) => Number.isNaN(seabed.elevationAt(lon, lat)))
    .map(([lon, lat]): LonLat => [lon, lat]);
  const outside = blank.find((point) => !seabed.cursors.some(({ bounds }) => boundsContain(bounds, point)));
  if (!outside) return blank;
  throw new InputError(
    `${subject} leaves the bathymetry at ${describePlace(outside)}. ${typingHint(model, outside)} Otherwise add bathymetry that covers it.`,
  );
}

/** A result names the grid that it was worked out on: here, the data's own around the route. */
function gridAround({ seabed }: CostModel, points: LonLat[]): GridShape {
  const [west, south, east, north] = boundsAround(points);
  const data = seabed.cursorAt(...points[0])?.grid ?? seabed.cursors[0].grid;
  const { stepLon, stepLat } = data;
  return shapeWithCell([west - stepLon, south - stepLat, east + stepLon, north + stepLat], cellKmOf(data));
}

function gapWarnings({ scenario }: CostModel, network: Network): string[] {
  const gaps = gapsOf(scenario, network);
  return [
    ...gaps.flatMap(({ missed }) => missed).map((name) => `The route does not land in region "${name}".`),
    ...gaps.filter(({ missed }) => !missed.length).map(({ message }) => message),
  ];
}

/** `name` is for messages. */
export function priceEditable(model: CostModel, route: EditableRoute, name?: string): Result {
  const subject = name === undefined ? 'The route' : `The route "${name}"`;
  const points = route.segments.flatMap((segment) => segment.points.map(({ at }) => at));
  requireData(model, points, subject);

  const identities = new NodeIdentities(model, route.nodes);
  const nodes = route.nodes.map((node): NetworkNode => {
    const [lon, lat] = node.at;
    const branches = branchesAt(route, node);
    const identity = identities.of(node, branches.length);
    const elevationM = model.seabed.elevationAt(lon, lat) || 0;
    const lead = identity.kind === 'station' && keptLead(node, branches);
    return { id: node.id, ...identity, ...lead, lon: wrapLon(lon), lat, elevationM };
  });
  const network = networkAlong(
    model,
    nodes,
    route.segments.map((segment) => lines.of(segment, [], () => lineOf(segment))),
    measureOnce,
  );

  const [blank] = network.cables.flatMap(({ path }) => requireData(model, path, subject));
  const warnings = [
    ...identities.warnings,
    ...gapWarnings(model, network),
    ...layingWarnings(model.scenario, network),
    ...(blank ? [`The bathymetry has no data at ${describePlace(blank)}; the last known depth stands in for it.`] : []),
  ];
  return resultFrom(model, network, gridAround(model, points), 'given', warnings);
}
