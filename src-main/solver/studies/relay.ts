// Re-routes one stretch of a route that is being edited, and leaves the rest alone.
import { InputError } from '../../domain/errors';
import { lonNear, wrapLon, type LonLat } from '../../domain/geo/geodesy';
import { unwrapLine } from '../../domain/geo/geometry';
import type { Planning } from '../../domain/jobs';
import type { Cable, Network } from '../../domain/result/result';
import { DEFAULT_CHECK_LIMITS, type LayingLimits } from '../../domain/scenario/check-limits';
import { protectionOf } from '../../domain/scenario/protection';
import type { Scenario } from '../../domain/scenario/scenario';
import { routeBetween } from '../fields';
import {
  Backups,
  edgesAlong,
  LAYING_MARGIN,
  leadOf,
  pointsOf,
  routeAlong,
  routeCost,
  ROUTING_MARGIN,
  segmentsOf,
  spacedRoutesOf,
  type Corridor,
} from '../pricing';
import {
  CourseChecker,
  isBetter,
  keptClear,
  laidAlone,
  limitError,
  withinLongestLeg,
  type Course,
  type Setting,
} from '../shaping';
import { Ranking, searchTrees, withPrepared, type JobContext, type PreparedScenario } from '../topology';

/** Where no limits are enforced, a route is still made of legs, but they may do anything. */
const NO_LIMITS: LayingLimits = {
  ...DEFAULT_CHECK_LIMITS,
  maxAlterCourseDeg: 180,
  minCrossingAngleDeg: 0,
  breachPerKm: 0,
};

/** The same prices and limits, with nothing to join but two places. */
function between(scenario: Scenario, ends: readonly LonLat[]): Scenario {
  const { pins, extend, maxCablesPerStation, protection, ...rest } = scenario;
  const regions = ends.map(([lon, lat], i) => {
    const name = i ? 'The second position' : 'The first position';
    return { name, stations: [{ name, lon: wrapLon(lon), lat, cost: 0 }] };
  });
  const extended = extend ? [{ name: extend.name, geometry: extend.geometry }] : [];
  return { ...rest, regions, repeaters: undefined, existingLines: [...(scenario.existingLines ?? []), ...extended] };
}

function outOfCorridor(prepared: PreparedScenario, route: LonLat[], corridor: Corridor): LonLat[] {
  const { surface } = prepared.fine;
  const ends = [route[0], route.at(-1)!];
  const marched = routeBetween(surface, ends, surface.mesh.allTiles, corridor);
  const finisher = prepared.finisherFor(prepared.units).keepingOutOf(corridor);
  return marched ? [ends[0], ...finisher.roughRoute(marched).via, ends[1]] : route;
}

function corridorOf(scenario: Scenario, network: Network, cable: Cable, margin: number): Corridor | undefined {
  const routes = spacedRoutesOf(network.nodes, network.cables);
  const own = routes[network.cables.indexOf(cable)];
  return Backups.of(scenario, network)?.corridorOf(own, routes, { margin, roomKm: cable.routeKm });
}

/** From landing to landing, with whether each end needs a lead. */
function cheapestRoute(
  prepared: PreparedScenario,
  { progress }: JobContext,
  corridor?: Corridor,
): { route: LonLat[]; hasLead: boolean[] } {
  const { units, scenario } = prepared;
  const search = {
    terminals: prepared.terminalsFor({}, units),
    units,
    finisher: prepared.finisherFor(units),
    count: 1,
    progress,
  };
  const found = searchTrees(prepared, search);
  const [contender] = new Ranking(prepared, search, found).inOrder();
  const [segment] = segmentsOf(contender.clusters[0].sided);
  const route = corridor ? outOfCorridor(prepared, routeAlong(segment), corridor) : routeAlong(segment);
  const hasLead = [segment.from, segment.to].map((end) => leadOf(end).length > 0);
  const isForward = segment.from.terminal!.name === scenario.regions[0].name;
  return isForward ? { route, hasLead } : { route: route.reverse(), hasLead: hasLead.reverse() };
}

function settingOf({ nodes, cables }: Network, cable: Cable): Setting {
  const ends = nodes.filter(({ id }) => id === cable.from || id === cable.to);
  return {
    joins: ends.flatMap(({ joins, lon, lat }): LonLat[] => (joins ? [[lon, lat]] : [])),
    neighbours: cables
      .filter((other) => other !== cable)
      .map((other) => ({
        name: other.name,
        edges: edgesAlong(pointsOf(other)),
        shared: ends
          .filter(({ id }) => id === other.from || id === other.to)
          .map(({ lon, lat, leadKm = 0 }) => ({ at: [lon, lat], leadKm })),
      })),
  };
}

/**
 * The segment's positions with those between two of them replaced by the cheapest legs under the scenario's prices and,
 * where they are enforced, its limits. They are unchanged where the legs that are there cannot be bettered.
 */
export function relayBetween(
  planning: Planning,
  context: JobContext,
  network: Network,
  cableId: string,
  fromIndex: number,
  toIndex: number,
): LonLat[] {
  const cable = network.cables.find(({ id }) => id === cableId);
  const positions = cable?.positions;
  if (!cable || !positions?.[fromIndex] || !positions[toIndex] || fromIndex >= toIndex)
    throw new InputError('Choose two different positions of one segment to optimise between.');
  const ends = [positions[fromIndex], positions[toIndex]];
  const scenario = between(planning.scenario, ends);

  const options = { roomKm: 2 * (protectionOf(planning.scenario)?.separationKm ?? 0) };
  const inner = withPrepared(
    { ...planning, scenario },
    { ...context, cache: undefined },
    (prepared) => {
      const model = prepared.model.with({ repeatersPerKm: 0, chargesBreaches: false });
      const checker = new CourseChecker(model, model.limits ?? NO_LIMITS, { work: 0 });
      const [routing, corridor] = [ROUTING_MARGIN, LAYING_MARGIN].map((margin) =>
        corridorOf(planning.scenario, network, cable, margin),
      );
      const setting = { ...(model.limits ? settingOf(network, cable) : { neighbours: [], joins: [] }), corridor };
      const { route, hasLead } = cheapestRoute(
        prepared,
        { ...context, progress: context.progress.part(0, 0.5) },
        routing,
      );
      context.progress.report('Laying within the limits', 0.5);
      // A turn at the shore is free, and so is one from a leg on land.
      const beyond = (end: number, index: number): LonLat | undefined => {
        const next = hasLead[end] ? undefined : positions[index];
        const isAtSea = next && routeCost(model, [ends[end], next]) < Infinity;
        return isAtSea ? [lonNear(next[0], route[0][0]), next[1]] : undefined;
      };
      const bounds = { waypoints: new Set<LonLat>(), before: beyond(0, fromIndex - 1), after: beyond(1, toIndex + 1) };
      const alone = laidAlone(checker, withinLongestLeg({ ...bounds, positions: route }), {
        ...setting,
        neighbours: [],
      });
      const laid = keptClear(checker, alone, setting);
      const assessment = checker.assess(laid, setting);
      const present: Course = {
        ...bounds,
        positions: unwrapLine(positions.slice(fromIndex, toIndex + 1), route[0][0]),
      };
      const presentAssessment = checker.assess(present, setting);
      if (!presentAssessment.faults.length && !isBetter(assessment, presentAssessment))
        return positions.slice(fromIndex + 1, toIndex);
      if (assessment.faults.length)
        throw limitError(checker.limits, assessment.faults[0], `that stretch of ${cable.name}`);
      return laid.positions
        .slice(hasLead[0] ? 0 : 1, hasLead[1] ? undefined : -1)
        .map(([lon, lat]): LonLat => [wrapLon(lon), lat]);
    },
    options,
  );
  return [...positions.slice(0, fromIndex + 1), ...inner, ...positions.slice(toIndex)];
}
