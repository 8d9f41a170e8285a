import type { Result } from '../../domain/result/result';
import { objectiveOf } from '../../domain/result/topology';
import type { Pins, Scenario, Station } from '../../domain/scenario/scenario';
import { formatKm } from '../../domain/text/format';
import { baselineOf, lengthKmOf, linksAt, networkOf, resultFrom, routeOf, type GraphNode } from '../pricing';
import type { PreparedScenario } from './prepared-scenario';
import { landingWarnings } from './sites/landfall';
import type { Solution } from './solution';
import { separates } from './trees/pinned-trees';

const STUB_KM = 0.05;

const candidateAt = ({ regions }: Scenario, { terminal, site }: GraphNode): Station | undefined =>
  regions.find(({ name }) => name === terminal?.name)?.stations?.find(({ name }) => name === site!.choice.name);

function warningsOf(
  { plan, placement, fine, scenario, model }: PreparedScenario,
  { optimality, level, graph }: Solution,
): string[] {
  const [fineKm, searchedKm] = [fine, level].map(({ surface }) => formatKm(surface.mesh.cellKm));
  const crowded = graph.links
    .filter((link) => !(link.from.terminal && link.to.terminal) && lengthKmOf(routeOf(link)) < STUB_KM)
    .flatMap(({ from, to }) => [from, to]);
  const atFullStations = crowded.filter(({ terminal }) => terminal?.kind === 'region');
  const atSpareBranches = crowded.filter(({ site }) => site?.choice.kind === 'spareBranch');
  const strayWaypoints = graph.nodes.filter(
    (node) => node.terminal?.side && !separates(graph, linksAt(graph, node)[0], node.terminal.side),
  );
  return [
    ...(graph.links.length ? [] : ['The lines that exist already give this protection, so there is nothing to build.']),
    ...placement.unreachable.map(({ message }) => `${message} It was left out.`),
    ...(plan.coarsenedFromKm
      ? [
          `The data's own cells of ${formatKm(plan.coarsenedFromKm)} would not fit in memory, so the network was solved on cells of ${fineKm} and then refined.`,
        ]
      : []),
    ...(optimality === 'refined' && level !== fine && !scenario.protection
      ? [
          `An exact search on cells of ${fineKm} would not fit in time or memory, so topologies were compared on cells of ${searchedKm} and the best were refined.`,
        ]
      : []),
    ...graph.nodes.flatMap((node) => landingWarnings(model, node, candidateAt(scenario, node))),
    ...atFullStations.map(
      ({ site }) =>
        `A branching unit stands right at "${site!.choice.name}", which can take no more cables. A least depth for units would move it offshore.`,
    ),
    ...atSpareBranches.map(
      ({ site }) =>
        `A branching unit stands right at "${site!.choice.name}", so that several cables can share that branch. A small zone with no units around it would keep them apart.`,
    ),
    ...strayWaypoints.map(
      ({ terminal }) =>
        `${terminal!.name} names a segment that this network does not have, so the nearest segment passes it instead.`,
    ),
  ];
}

export function resultOf(prepared: PreparedScenario, solution: Solution, pins: Pins): Result {
  const { prices } = solution.finisher;
  const network = networkOf(prices, solution.graph, pins);
  const optimality = solution.optimality === 'exact' && prepared.plan.coarsenedFromKm ? 'refined' : solution.optimality;
  const result = resultFrom(
    prepared.model,
    network,
    prepared.fine.surface.mesh.shape,
    optimality,
    warningsOf(prepared, solution),
  );
  const { withoutUnits } = solution;
  if (withoutUnits)
    result.withoutUnits = baselineOf(
      withoutUnits.graph === solution.graph ? network : networkOf(prices, withoutUnits.graph, pins),
    );
  if (optimality !== 'exact') {
    // The search's own bound holds for its mesh, which is no bound where that is coarser than the data.
    const searched = prepared.plan.coarsenedFromKm ? -Infinity : solution.leastCost;
    result.lowerBound = Math.max(searched, solution.safeBound());
    result.gap = 1 - result.lowerBound / objectiveOf(network) || 0;
  }
  return result;
}
