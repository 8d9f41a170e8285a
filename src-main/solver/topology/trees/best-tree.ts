// The cheapest network under some pins and unit prices: searched on the mesh, ranked by its whole bill and, where the
// laying limits are enforced, laid within them.
import { NoNetworkError } from '../../../domain/errors';
import type { ProgressRange } from '../../../domain/progress-range';
import { breachesOfPlaceCost, isNewUnit, isPin, type Terminal } from '../../pricing';
import { unlessLimitsFail, type Finisher } from '../../shaping';
import { BREACH_ALLOWANCE, FINE_TIE_SHARE, FINISHING_ALLOWANCE } from '../allowances';
import { CrampedError, type PreparedScenario } from '../prepared-scenario';
import { cablesCostOf, type CostedGraph, type Solution, type SolveRequest } from '../solution';
import { bestLaid } from './best-laid';
import { lowerBoundOf } from './lower-bound';
import { Ranking, RUNNERS_UP_WORK, type Contender } from './ranking';
import { searchTrees, type Found, type SearchRequest } from './strategy';

/** The winner of one search. */
interface Winner extends CostedGraph {
  ranking: Ranking;
  /** The winner before it was finished finely, or laid. */
  contender: Contender;
  /** Whether no other network can have a lower bill, given that the search itself was exact. */
  isProven: boolean;
  /** No network's bill is lower. It is -Infinity where the search was not exact. */
  leastCost: number;
}

export interface TreeSolution extends Winner, Solution {
  terminals: Terminal[];
}

/** How many near-ties are finished roughly, and how many of those finely. */
const ROUGH_RIVALS = 12;
const FINE_RIVALS = 3;
/** Fine finishing moves units once more, which can be worth up to a repeater, and up to about this share. */
const TRIMMING_TIE_SHARE = 0.004;
/** How many networks are listed at most in case one of them needs fewer repeaters. */
const REPEATER_RIVALS = 600;
/** A comparison claims no proof, and the cheapest few on the mesh hold nearly all that is to be gained. */
const COMPARISON_RIVALS = 40;

/** Typical shares of the time, for the progress bar. */
const SEARCH_SHARE = 0.35;
const SEARCH_SHARE_WITH_LAYING = 0.12;
const WITH_UNITS_SHARE = 0.75;
const BEFORE_LAYING_SHARE = 0.3;

/** The cheapest, with those that are tied with it. */
function leadersOf(ranking: Ranking, repeaterCost: number, progress: ProgressRange, budget?: number): Contender[] {
  const leaders: Contender[] = [];
  const tieOf = (cablesCost: number): number =>
    FINE_TIE_SHARE * cablesCost + Math.min(repeaterCost, TRIMMING_TIE_SHARE * cablesCost);
  const limit = (): number => (leaders.length ? leaders[0].cost + tieOf(cablesCostOf(leaders[0])) : Infinity);
  for (const contender of ranking.inOrder(limit, progress, budget)) if (leaders.push(contender) === FINE_RIVALS) break;
  return leaders;
}

function billedWinner(
  prepared: PreparedScenario,
  search: SearchRequest,
  found: Found,
  progress: ProgressRange,
  only: SolveRequest['only'],
): Winner {
  // Laying moves every route again, so only a bound needs them finished finely first.
  const isFine = only !== 'comparison' || !prepared.model.limits;
  const ranking = new Ranking(prepared, search, found);
  const repeaterCost = (isFine && prepared.scenario.repeaters?.cost) || 0;
  let leaders = leadersOf(ranking, repeaterCost, progress.part(0, 0.3));
  const hasRepeaters = prepared.scenario.repeaters !== undefined;
  // Near-ties on the mesh are all listed already, and rounding must not ask for them again.
  const couldBeBeaten = (): boolean => leaders[0].cost - 1e-6 * cablesCostOf(leaders[0]) > ranking.unbilledCost;
  if (hasRepeaters && couldBeBeaten()) {
    const [rivals, budget] =
      only === 'comparison' ? [COMPARISON_RIVALS, RUNNERS_UP_WORK / 4] : [REPEATER_RIVALS, RUNNERS_UP_WORK];
    ranking.listBelow(leaders[0].cost, rivals, progress.part(0.3, 0.5, 'Counting repeaters'));
    leaders = leadersOf(ranking, repeaterCost, progress.part(0.5, 0.7, 'Counting repeaters'), budget);
  }
  progress.report('Smoothing the routes', 0.7);
  const [best] = leaders
    .map((contender) => ({ ...(isFine ? ranking.finishFinely(contender) : contender), contender }))
    .sort((a, b) => a.cost - b.cost);
  if (best.cost === Infinity) throw new Error('A route was found, but could not be finished clear of every barrier.');
  const isListed = !hasRepeaters || !couldBeBeaten();
  const doubtful = found.listing && isFine ? ranking.leastDoubtfulCost : Infinity;
  const isProven = isListed && doubtful > best.cost - FINE_TIE_SHARE * cablesCostOf(best);
  const leastCost = Math.min(doubtful, found.listing && isListed ? best.cost : ranking.unbilledCost);
  return { ...best, ranking, isProven, leastCost: leastCost - FINISHING_ALLOWANCE * cablesCostOf(best) };
}

/** The search's winner is the best under limits that are looser than the real ones, so it bounds every laid network. */
function laidWinner(unlaid: Winner, progress: ProgressRange, only: SolveRequest['only']): Winner {
  const { ranking, contender, graph } = unlaid;
  const { model } = ranking.finisher.prices;
  const laid = bestLaid(ranking, contender, progress, only !== 'comparison');
  const breaches = breachesOfPlaceCost(model, graph);
  return {
    ...laid,
    ranking,
    isProven:
      only !== 'comparison' && unlaid.isProven && laid.cost <= unlaid.cost + FINE_TIE_SHARE * cablesCostOf(unlaid),
    leastCost: unlaid.leastCost - BREACH_ALLOWANCE * breaches,
  };
}

function winnerOf(
  prepared: PreparedScenario,
  search: SearchRequest,
  found: Found,
  progress: ProgressRange,
  { only, onGraph }: Pick<SolveRequest, 'only' | 'onGraph'>,
): Winner {
  if (!prepared.model.limits) return billedWinner(prepared, search, found, progress, only);
  const unlaid = billedWinner(prepared, search, found, progress.part(0, BEFORE_LAYING_SHARE), only);
  onGraph?.(unlaid.graph);
  return laidWinner(unlaid, progress.part(BEFORE_LAYING_SHARE, 1), only);
}

function whyImpossible(
  { scenario, model }: PreparedScenario,
  { pins }: SolveRequest,
  terminals: readonly Terminal[],
): NoNetworkError {
  if (pins.topology?.length || terminals.some(isPin)) {
    const message =
      'No network can keep all of these pins. A pinned unit needs three cables, and the waypoints must name segments that can exist together. Release some pins.';
    return new NoNetworkError([{ path: ['pins'], message }]);
  }
  const message = scenario.extend
    ? `These regions cannot all be joined to "${scenario.extend.name}": it has too few spare branches, and no unit may stand within their reach.`
    : `Stations may take only ${scenario.maxCablesPerStation} cable(s) each, and no branching unit may stand anywhere that they can reach. Relax the rules for units, or let stations take more cables.`;
  const depths = !model.otherLines.isEmpty && model.limits?.minSeparationDepths;
  const limit = depths
    ? ` A unit must also keep ${depths} water depths from other lines (checks.minSeparationDepths).`
    : '';
  return new NoNetworkError([{ path: ['branchingUnits'], message: message + limit }]);
}

function bestWithoutUnits(
  prepared: PreparedScenario,
  finisher: Finisher,
  { pins, progress }: SolveRequest,
): Winner | undefined {
  const { regions, maxCablesPerStation, extend } = prepared.scenario;
  if (pins.topology?.length || pins.units?.length || pins.waypoints?.length) return undefined;
  if (extend ? !prepared.placement.existing?.choices.length : maxCablesPerStation === 1 && regions.length > 2)
    return undefined;
  const range = progress.part(WITH_UNITS_SHARE, 1, 'Finding the best network without units');
  const search = {
    terminals: prepared.terminalsFor(pins, undefined),
    finisher,
    count: FINE_RIVALS,
    progress: range.part(0, 0.2),
  };
  const found = searchTrees(prepared, search);
  return found.trees.length
    ? unlessLimitsFail(() => winnerOf(prepared, search, found, range.part(0.2, 1), { only: 'comparison' }))
    : undefined;
}

export function bestTree(prepared: PreparedScenario, request: SolveRequest): TreeSolution {
  const { pins, units, exhaustive, only, progress } = request;
  const terminals = prepared.terminalsFor(pins, units);
  const finisher = prepared.finisherFor(units);
  const searchShare = prepared.model.limits ? SEARCH_SHARE_WITH_LAYING : SEARCH_SHARE;
  const search = {
    terminals,
    units,
    finisher,
    topology: pins.topology,
    count: ROUGH_RIVALS,
    exhaustive,
    progress: progress.part(0, searchShare),
  };
  const found = searchTrees(prepared, search);
  if (!found.trees.length) throw whyImpossible(prepared, request, terminals);
  const [first] = found.trees;
  if (prepared.isCramped(prepared.plan.canWiden ? finisher.rough(first) : first)) throw new CrampedError();
  const best = winnerOf(prepared, search, found, progress.part(searchShare, WITH_UNITS_SHARE), request);
  request.onGraph?.(best.graph);
  const solution: TreeSolution = {
    ...best,
    optimality: found.optimality === 'exact' && !best.isProven ? 'refined' : found.optimality,
    level: found.level,
    safeBound: () => lowerBoundOf(found.level, finisher.prices, terminals),
    terminals,
    finisher,
    withoutUnits: best.graph.nodes.some(isNewUnit) ? undefined : best,
  };
  request.onFinished?.(solution);
  // An exact search has already weighed the networks without units, and a search by parts starts from one.
  const isNeedless = only === 'comparison' || (only === 'network' && found.optimality === 'exact');
  if (solution.withoutUnits || isNeedless) return solution;
  const withoutUnits = bestWithoutUnits(prepared, finisher, request);
  const { graph, cost, contender } = withoutUnits && withoutUnits.cost <= best.cost ? withoutUnits : best;
  return { ...solution, graph, cost, contender, withoutUnits };
}
