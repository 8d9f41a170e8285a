// The cheapest protected network under some pins and unit prices, finished and, where the limits are enforced, laid.
import { NoNetworkError } from '../../../domain/errors';
import type { ProgressRange } from '../../../domain/progress-range';
import { objectiveOf } from '../../../domain/result/topology';
import { joiningLinesOf } from '../../../domain/scenario/protection';
import type { Pins } from '../../../domain/scenario/scenario';
import { breachesOfPlaceCost, isNewUnit, networkOf, type Graph } from '../../pricing';
import { finishedApart, layGraph, LimitError, withPairsImproved } from '../../shaping';
import { BREACH_ALLOWANCE, FINE_TIE_SHARE, FINISHING_ALLOWANCE } from '../allowances';
import { CrampedError, type PreparedScenario } from '../prepared-scenario';
import { cablesCostOf, type CostedGraph, type Solution, type SolveRequest } from '../solution';
import { lowerBoundOf } from '../trees/lower-bound';
import type { SearchRequest } from '../trees/strategy';
import { searchProtected, type FoundProtected } from './protected-search';
import type { ProtectedRequest, Spaced, Thoroughness } from './request';

const THOROUGH: Thoroughness = { mostNetworks: 10, mostIdle: 5, mostSolves: 4000, unitRounds: 4, isExact: true };
/** Beyond this many regions, finishing every segment that the programme asks about would take too long. */
const MOST_EXACT_REGIONS = 24;
const FOR_MANY: Thoroughness = { mostNetworks: 4, mostIdle: 2, mostSolves: 1200, unitRounds: 3, isExact: false };
const QUICK: Thoroughness = { mostNetworks: 1, mostIdle: 1, mostSolves: 60, unitRounds: 0, isExact: false };

/** A rival is improved as well if it is this near the best, as a share of the cables' cost. */
const NEAR_SHARE = 0.01;
/** Networks that may fail to be laid before the limits are taken to be beyond keeping. */
const MOST_FAILURES = 3;

export interface ProtectedSolution extends Solution {
  /** As many as were wanted and found, each finished, cheapest first. */
  others: CostedGraph[];
}

function whyImpossible({ scenario }: PreparedScenario, pins: Pins): NoNetworkError {
  if (pins.topology?.length || pins.units?.length) {
    const message =
      'No protected network can keep all of these pins. A pinned unit needs three cables, and a kept topology must itself survive any one loss. Release some pins.';
    return new NoNetworkError([{ path: ['pins'], message }]);
  }
  const cause = scenario.maxCablesPerStation
    ? `Stations may take only ${scenario.maxCablesPerStation} cable(s) each (maxCablesPerStation); let them take more`
    : 'A region with two landings needs two candidates that a cable can reach; add some';
  const message = `No network was found in which the protected regions survive any one loss. ${cause}, or protect fewer regions.`;
  return new NoNetworkError([{ path: ['protection'], message }]);
}

function improved(network: Spaced): Spaced {
  const { spacing, unspaced } = network;
  const graph = withPairsImproved(spacing, network.graph, unspaced);
  return { ...network, graph, cost: spacing.costOf(graph) };
}

/** Throws a `LimitError`. */
function finished({ graph: rough, spacing }: Spaced, progress: ProgressRange): CostedGraph {
  const { prices } = spacing.finisher;
  const isLaid = prices.model.limits && rough.links.length;
  progress.report('Smoothing the routes');
  const apart = finishedApart(spacing, rough, !isLaid);
  const graph = isLaid
    ? layGraph(spacing.finisher, { work: 0 }, apart, (share) => progress.report('Laying within the limits', share))
    : apart;
  return { graph, cost: isLaid ? objectiveOf(networkOf(prices, graph, {})) : spacing.costOf(graph) };
}

/** The first so many that can be laid. Throws the first's `LimitError` where none can. */
function firstFinished(networks: readonly Spaced[], count: number, progress: ProgressRange): CostedGraph[] {
  const done: CostedGraph[] = [];
  const failures: LimitError[] = [];
  for (const [i, network] of networks.entries()) {
    if (done.length === count || failures.length === MOST_FAILURES) break;
    try {
      done.push(finished(network, progress.part(Math.min(1, i / count), Math.min(1, (i + 1) / count))));
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      failures.push(error);
    }
  }
  if (!done.length) throw failures[0];
  return done.sort((a, b) => a.cost - b.cost);
}

const thoroughnessFor = ({ scenario }: PreparedScenario, { exhaustive }: SolveRequest): Thoroughness =>
  exhaustive
    ? { ...THOROUGH, mostSolves: Infinity }
    : scenario.regions.length > MOST_EXACT_REGIONS
      ? FOR_MANY
      : THOROUGH;

/** Kept apart, but neither finely finished nor laid. Throws a `NoNetworkError`. */
export function spacedProtected(
  prepared: PreparedScenario,
  request: SolveRequest,
  more: Pick<ProtectedRequest, 'wanted' | 'protection'> = {},
): FoundProtected {
  const { pins, units, progress } = request;
  const finisher = prepared.finisherFor(units);
  const thoroughness = thoroughnessFor(prepared, request);
  const found = searchProtected(prepared, { ...more, pins, finisher, thoroughness, progress: progress.part(0, 0.7) });
  const [first] = found.networks;
  if (!first) throw whyImpossible(prepared, pins);
  if (prepared.isCramped(first.unspaced)) throw new CrampedError();
  request.onGraph?.(first.graph);
  progress.report('Keeping the segments apart', 0.7);
  const isNear = ({ cost }: Spaced, i: number): boolean =>
    i < 2 && cost <= first.cost + NEAR_SHARE * cablesCostOf(first);
  const networks = found.networks.map((network, i) =>
    i < (more.wanted ?? 1) || isNear(network, i) ? improved(network) : network,
  );
  return { ...found, networks: networks.sort((a, b) => a.cost - b.cost) };
}

export function bestProtected(prepared: PreparedScenario, request: SolveRequest, wantedOthers = 0): ProtectedSolution {
  const { units, only, progress } = request;
  const searchShare = prepared.model.limits ? 0.4 : 0.85;
  const found = spacedProtected(
    prepared,
    { ...request, progress: progress.part(0, searchShare) },
    { wanted: wantedOthers + 1 },
  );
  const [best, ...others] = firstFinished(found.networks, wantedOthers + 1, progress.part(searchShare, 1));
  request.onGraph?.(best.graph);

  const { level, isComplete, networks } = found;
  const finisher = prepared.finisherFor(units);
  const floor = only === 'comparison' ? 0 : found.leastCost();
  const breaches = prepared.model.limits ? breachesOfPlaceCost(finisher.prices.model, networks[0].unspaced) : 0;
  const isExact = level === prepared.fine && best.cost <= floor + FINE_TIE_SHARE * cablesCostOf(best);
  const leastCost =
    Math.min(floor, networks[0].cost) - FINISHING_ALLOWANCE * cablesCostOf(best) - BREACH_ALLOWANCE * breaches;
  const terminals = prepared.placement.regions;
  // Unless stations or lines join it over land, a protected network holds a tree.
  const holdsTree = !joiningLinesOf(prepared.scenario).length && !prepared.scenario.protection!.dualLanding?.length;
  const solution: ProtectedSolution = {
    ...{ ...best, others, level, finisher, leastCost },
    optimality: isExact ? 'exact' : isComplete ? 'refined' : 'heuristic',
    safeBound: () => (holdsTree ? lowerBoundOf(level, finisher.prices, terminals) : 0),
    withoutUnits: best.graph.nodes.some(isNewUnit) ? undefined : best,
  };
  request.onFinished?.(solution);
  return solution;
}

/** One network from little work, roughly finished. Undefined where the rules allow none. */
export function quickProtected(prepared: PreparedScenario, { finisher, progress }: SearchRequest): Graph | undefined {
  const pins = prepared.scenario.pins ?? {};
  return searchProtected(prepared, { pins, finisher, progress, thoroughness: QUICK }).networks[0]?.graph;
}
