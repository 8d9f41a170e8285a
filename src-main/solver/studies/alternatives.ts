// The next-best networks that really differ: in topology, in stations, or in the side on which a cable passes an island.
import type { ProgressRange } from '../../domain/progress-range';
import type { Result } from '../../domain/result/result';
import { otherSidesOf } from '../fields';
import type { Graph } from '../pricing';
import { unlessLimitsFail } from '../shaping';
import {
  bestProtected,
  bestTree,
  cablesCostOf,
  laidContender,
  resultOf,
  searchTrees,
  signatureOf,
  type Contender,
  type CostedGraph,
  type PreparedScenario,
  type Solution,
  type SolveRequest,
  type TreeSolution,
} from '../topology';
import { withDifferences } from './differences';
import { coincide, routesDiffer } from './really-differ';

/** How much dearer than the best the search looks, as a share of its cables' cost, until it has found enough. */
const WIDENING_SHARES = [0.03, 0.12, 0.5, Infinity];
/** A route round the far side of something is sought up to this much dearer. */
const MOST_DETOUR_SHARE = 2;

/** How many networks are listed at most in case one of them needs fewer repeaters than those found. */
const REPEATER_RIVALS = 600;

/** Under laying limits a network may fail, or be laid just as another is. So many are tried for each that is wanted. */
const MOST_TRIES = 3;

function otherTopologies(
  prepared: PreparedScenario,
  best: TreeSolution,
  { pins, units, exhaustive, progress }: SolveRequest,
  wanted: number,
): Contender[] {
  if (pins.topology?.length) return [];
  const { terminals, finisher, ranking } = best;
  function cheapestOthers(range: ProgressRange): Contender[] {
    const found: Contender[] = [];
    for (const each of ranking.inOrder(() => Number.MAX_VALUE, range)) {
      const isKnown = ({ graph }: CostedGraph): boolean =>
        signatureOf(graph) === signatureOf(each.graph) || coincide(prepared.fine.surface, graph, each.graph);
      if (![prepared.model.limits ? best.contender : best, ...found].some(isKnown) && found.push(each) > wanted) break;
    }
    return found;
  }

  let found: Contender[] = [];
  let count = 2 * wanted + 8;
  for (let step = 0; step < WIDENING_SHARES.length && found.length < wanted;) {
    const range = progress.part(0.8 * (1 - 0.5 ** step), 0.8 * (1 - 0.5 ** (step + 1)));
    const extraCost = WIDENING_SHARES[step] * cablesCostOf(best) || 0;
    const search = { terminals, units, finisher, count, extraCost, exhaustive, progress: range.part(0, 0.6) };
    const { trees } = searchTrees(prepared, search);
    ranking.enter(trees);
    found = cheapestOthers(range.part(0.6, 1));
    if (trees.length >= count && count < 16 * (wanted + 8)) count *= 2;
    else step++;
  }
  if (!prepared.scenario.repeaters || found.length < wanted) return found;
  ranking.listBelow(found[wanted - 1].cost, REPEATER_RIVALS, progress.part(0.8, 0.9));
  return cheapestOthers(progress.part(0.9, 1));
}

function rerouted(
  prepared: PreparedScenario,
  { ranking }: TreeSolution,
  graph: Graph,
  count: number,
  extraCost: number,
): Contender[] {
  return graph.links.flatMap((link) =>
    otherSidesOf(prepared.fine, link, {
      count,
      extraCost,
      differ: (a, b) => routesDiffer(prepared.fine.surface, a, b),
    }).map((route) => {
      const links = graph.links.map((other) => (other === link ? { ...link, via: route.slice(1, -1) } : other));
      return ranking.contenderOf({ nodes: graph.nodes, links });
    }),
  );
}

function treesWithOthers(
  prepared: PreparedScenario,
  best: TreeSolution,
  request: SolveRequest,
  wanted: number,
): CostedGraph[] {
  const { progress } = request;
  let waiting = otherTopologies(prepared, best, { ...request, progress: progress.part(0, 0.6) }, wanted);
  const { surface } = prepared.fine;
  const accepted: CostedGraph[] = [best];
  // Detours are sought among routes that are not yet laid, since those are what the mesh can improve on.
  const explored: CostedGraph[] = [prepared.model.limits ? best.contender : best];
  while (accepted.length <= wanted && explored.length <= MOST_TRIES * (wanted + 1)) {
    const range = progress.part(
      0.6 + (0.4 * accepted.length) / (wanted + 1),
      0.6 + (0.4 * (accepted.length + 1)) / (wanted + 1),
    );
    range.report('Looking for alternatives');
    const last = explored[explored.length - 1];
    const left = wanted + 1 - accepted.length;
    // Twice the room, since units that slide after a cable is moved win some of the cost back.
    const room = Math.min(
      MOST_DETOUR_SHARE * cablesCostOf(best),
      2 * ((waiting[left - 1]?.cost ?? Infinity) - last.cost),
    );
    waiting = [...waiting, ...rerouted(prepared, best, last.graph, left, Math.max(0, room))]
      .filter(({ graph, cost }) => cost < Infinity && !explored.some((known) => coincide(surface, known.graph, graph)))
      .sort((a, b) => a.cost - b.cost);
    const next = waiting.shift();
    if (!next) break;
    if (!prepared.model.limits) {
      accepted.push(best.ranking.finishFinely(next));
      explored.push(accepted.at(-1)!);
      continue;
    }
    explored.push(next);
    const laid = unlessLimitsFail(() => laidContender(best.finisher, next, range));
    if (laid && !accepted.some((known) => coincide(surface, known.graph, laid.graph))) accepted.push(laid);
  }
  return accepted.sort((a, b) => a.cost - b.cost);
}

function bestWithOthers(prepared: PreparedScenario, request: SolveRequest, wanted: number): [Solution, CostedGraph[]] {
  if (prepared.scenario.protection) {
    const best = bestProtected(prepared, request, wanted);
    return [best, [best, ...best.others]];
  }
  const { progress } = request;
  const best = bestTree(prepared, { ...request, progress: progress.part(0, 1 / 3) });
  const looking = progress.part(1 / 3, 1, 'Looking for alternatives');
  return [best, treesWithOthers(prepared, best, { ...request, progress: looking }, wanted)];
}

/** The best network's result, with up to `wanted` others, cheapest first. */
export function resultWithAlternatives(prepared: PreparedScenario, request: SolveRequest, wanted: number): Result {
  const [best, all] = bestWithOthers(prepared, request, wanted);
  const [first, ...others] = all.map(({ graph, cost }) => resultOf(prepared, { ...best, graph, cost }, request.pins));
  return { ...first, alternatives: withDifferences(first, others, prepared.fine.surface.mesh.cellKm) };
}
