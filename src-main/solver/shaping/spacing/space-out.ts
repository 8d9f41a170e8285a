// Parts the segments that back each other up. Each crowded one finds its best route with the others' surroundings priced,
// and the one that gains most goes first. That leaves all the giving way to one of a pair, on the side that happened to be
// free. So each pair is then routed afresh in both orders, and with each going half of the way.
import { sumOf } from '../../../domain/sum';
import {
  cablesCost,
  clustersIn,
  copyGraph,
  graphOfLinks,
  isFree,
  linksAt,
  segmentsOf,
  type Graph,
} from '../../pricing';
import { pulledTaut } from '../trimming/pull-taut';
import type { Spacing } from './spacing';

const MOST_ROUNDS = 4;
/** Of the cables' cost: a smaller gain is not worth another round, nor a smaller stake a pair's turn. */
const WORTHWHILE_SHARE = 0.0005;
const MOST_PAIR_MARCHES = 90;

const worthwhileIn = (spacing: Spacing, graph: Graph): number =>
  WORTHWHILE_SHARE * cablesCost(spacing.finisher.prices.model, graph);

/** The graph with one segment, and any end of it that has slid, as another has it. */
function withSegmentOf(graph: Graph, other: Graph, id: number): Graph {
  const merged = copyGraph(graph);
  for (const { id: linkId, from, to, via } of segmentsOf(other).find((segment) => segment.id === id)!.links) {
    const link = Object.assign(
      merged.links.find((each) => each.id === linkId)!,
      { via },
    );
    if (linksAt(merged, link.from).length === 1) Object.assign(link.from, from);
    if (linksAt(merged, link.to).length === 1) Object.assign(link.to, to);
  }
  return merged;
}

export function withFreeNodesSlid(spacing: Spacing, start: Graph, ids?: readonly number[]): Graph {
  const ends = segmentsOf(start).flatMap(({ id, from, to }) => (!ids || ids.includes(id) ? [from, to] : []));
  return [...new Set(ends.filter(isFree))].reduce(
    (graph, node) => spacing.cheaper(graph, spacing.withNodeSlid(graph, start.nodes.indexOf(node))),
    start,
  );
}

export function spacedOut(spacing: Spacing, start: Graph, rounds = MOST_ROUNDS): Graph {
  const worthwhile = worthwhileIn(spacing, start);
  let graph = start;
  for (let round = 0; round < rounds; round++) {
    const before = spacing.costOf(graph);
    const proposals = [...spacing.sharedIn(graph).keys()]
      .map((id) => ({ id, proposed: spacing.rerouted(graph, id) }))
      .map((proposal) => ({ ...proposal, cost: spacing.costOf(proposal.proposed) }))
      .sort((a, b) => a.cost - b.cost);
    for (const { id, proposed } of proposals) graph = spacing.cheaper(graph, withSegmentOf(graph, proposed, id));
    graph = withFreeNodesSlid(spacing, graph, [...spacing.sharedIn(graph).keys()]);
    if (before - spacing.costOf(graph) < worthwhile) break;
  }
  return graph;
}

/** Both ways of parting two segments in which the first is routed as if the second were not there. */
function withPairRouted(spacing: Spacing, graph: Graph, first: number, second: number): Graph {
  const firstAlone = spacing.rerouted(graph, first, { id: String(second), share: 0 });
  const whole = spacing.rerouted(firstAlone, second);
  const half = spacing.rerouted(spacing.rerouted(firstAlone, second, { id: String(first), share: 0.5 }), first);
  const best = spacing.cheaper(whole, half);
  const last = best === whole ? first : second;
  return spacing.sharedIn(best).has(last) ? spacing.cheaper(best, spacing.rerouted(best, last)) : best;
}

/** From a graph that has been spaced out, and the same before that. */
export function withPairsImproved(spacing: Spacing, spaced: Graph, unspaced: Graph): Graph {
  const { model } = spacing.finisher.prices;
  const worthwhile = worthwhileIn(spacing, unspaced);
  const leastCosts = new Map(segmentsOf(unspaced).map(({ id, links }) => [id, cablesCost(model, graphOfLinks(links))]));
  const pairs = new Map<string, number[]>();
  for (const [id, stretches] of [...spacing.sharedIn(unspaced), ...spacing.sharedIn(spaced)]) {
    for (const other of stretches
      .map((stretch) => Number(stretch.with))
      .filter((each) => leastCosts.has(each) && each !== id))
      pairs.set([id, other].sort().join(), [id, other]);
  }
  let graph = spaced;
  const stakeOf = (ids: number[]): number =>
    sumOf(ids, (id) => spacing.segmentCosts(graph).get(id)! - leastCosts.get(id)!);
  const mostMarches = spacing.marches + MOST_PAIR_MARCHES;
  for (const [a, b] of [...pairs.values()].sort((one, other) => stakeOf(other) - stakeOf(one))) {
    if (spacing.marches > mostMarches) break;
    if (stakeOf([a, b]) > worthwhile) graph = spacing.cheaper(graph, withPairRouted(spacing, graph, a, b));
    if (stakeOf([a, b]) > worthwhile) graph = spacing.cheaper(graph, withPairRouted(spacing, graph, b, a));
  }
  const moved = [...leastCosts.keys()].filter((id) => stakeOf([id]) > worthwhile);
  return withFreeNodesSlid(spacing, graph === spaced ? graph : spacedOut(spacing, graph, 1), moved);
}

/** With repeaters saved where that pays and, if `isFine`, finished down to the detail of the data. */
export function finishedApart(spacing: Spacing, start: Graph, isFine: boolean): Graph {
  let graph = start;
  for (const { id } of segmentsOf(start)) {
    const finisher = spacing.finisherOf(graph, id);
    if (isFine) graph = spacing.cheaper(graph, finisher.segmentAlone(graph, id, 'fine'));
    if (!finisher.prices.model.scenario.repeaters) continue;
    const cluster = clustersIn(graph).find(({ links }) => links.some((link) => link.id === id))!;
    const pulled = pulledTaut(spacing.level, finisher, cluster, id);
    if (pulled) graph = spacing.cheaper(graph, withSegmentOf(graph, pulled.graph, id));
  }
  return graph;
}
