// The next-best networks that really differ: in topology, in stations, or in the side on which a cable passes an island.
import type { Result } from '../../domain/result/result';
import {
  cablesCostOf,
  finishFinely,
  roughRanking,
  type CostedTree,
  type Solution,
  type SolveRequest,
} from '../best-tree';
import { resultOf } from '../bill/result';
import { otherSidesOf } from '../search/other-sides';
import { searchTrees } from '../search/strategy';
import { signatureOf, type Tree } from '../network/tree';
import type { PreparedScenario } from '../prepared-scenario';
import { withDifferences } from './differences';
import { coincide, routesDiffer } from './really-differ';

/** How much dearer than the best the search looks, as a share of its cables' cost, until it has found enough. */
const WIDENING_SHARES = [0.03, 0.12, 0.5, Infinity];
/** A route round the far side of something is sought up to this much dearer. */
const MOST_DETOUR_SHARE = 2;

function otherTopologies(
  prepared: PreparedScenario,
  best: Solution,
  { pins, units, exhaustive, progress }: SolveRequest,
  wanted: number,
): CostedTree[] {
  const { terminals, finisher } = best;
  let found: CostedTree[] = [];
  let count = 2 * wanted + 8;
  for (let step = 0; step < WIDENING_SHARES.length && !pins.topology?.length;) {
    const range = progress.part(1 - 0.5 ** step, 1 - 0.5 ** (step + 1));
    const extraCost = WIDENING_SHARES[step] * cablesCostOf(best) || 0;
    const { trees } = searchTrees(prepared, {
      terminals,
      units,
      finisher,
      count,
      extraCost,
      exhaustive,
      progress: range.part(0, 0.6),
    });
    found = [];
    for (const each of roughRanking(finisher, trees, range.part(0.6, 1))) {
      const isKnown = ({ tree }: CostedTree): boolean =>
        signatureOf(tree) === signatureOf(each.tree) || coincide(prepared.fine.surface, tree, each.tree);
      if (found.length <= wanted && each.cost < Infinity && ![best, ...found].some(isKnown)) found.push(each);
    }
    if (found.length >= wanted) break;
    if (trees.length >= count && count < 16 * (wanted + 8)) count *= 2;
    else step++;
  }
  return found;
}

function rerouted(
  prepared: PreparedScenario,
  { finisher }: Solution,
  tree: Tree,
  count: number,
  extraCost: number,
): CostedTree[] {
  return tree.links.flatMap((link) =>
    otherSidesOf(prepared.fine, link, {
      count,
      extraCost,
      differ: (a, b) => routesDiffer(prepared.fine.surface, a, b),
    }).flatMap((route) => {
      const links = tree.links.map((other) => (other === link ? { ...link, via: route.slice(1, -1) } : other));
      return roughRanking(finisher, [{ nodes: tree.nodes, links }]);
    }),
  );
}

/** The best network's result, with up to `wanted` others, cheapest first. */
export function withAlternatives(
  prepared: PreparedScenario,
  best: Solution,
  request: SolveRequest,
  wanted: number,
): Result {
  const { pins, progress } = request;
  const { cellKm } = prepared.fine.surface.mesh;
  let waiting = otherTopologies(prepared, best, { ...request, progress: progress.part(0, 0.6) }, wanted);
  const accepted: CostedTree[] = [best];
  while (accepted.length <= wanted) {
    progress.report('Looking for alternatives', 0.6 + (0.4 * accepted.length) / (wanted + 1));
    const last = accepted[accepted.length - 1];
    const left = wanted + 1 - accepted.length;
    // Twice the room, since units that slide after a cable is moved win some of the cost back.
    const room = Math.min(
      MOST_DETOUR_SHARE * cablesCostOf(best),
      2 * ((waiting[left - 1]?.cost ?? Infinity) - last.cost),
    );
    waiting = [...waiting, ...rerouted(prepared, best, last.tree, left, Math.max(0, room))]
      .filter(
        ({ tree, cost }) =>
          cost < Infinity && !accepted.some((known) => coincide(prepared.fine.surface, known.tree, tree)),
      )
      .sort((a, b) => a.cost - b.cost);
    const next = waiting.shift();
    if (!next) break;
    accepted.push(finishFinely(best.finisher, next.tree));
  }
  const [first, ...others] = accepted
    .sort((a, b) => a.cost - b.cost)
    .map((each) => resultOf(prepared, { ...best, ...each }, pins));
  return {
    ...first,
    alternatives: withDifferences(first, others, cellKm),
  };
}
