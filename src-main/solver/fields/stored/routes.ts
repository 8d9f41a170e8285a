import type { LonLat } from '../../../domain/geo/geodesy';
import { routeOf, type Graph, type Link } from '../../pricing';
import { bytesOfNumbers, numbersOfBytes, type StoredWork } from './stored-work';

const geometryOf = (graph: Graph): number[] =>
  graph.links.flatMap((link) => [
    graph.nodes.indexOf(link.from),
    Number(!link.from.terminal),
    graph.nodes.indexOf(link.to),
    Number(!link.to.terminal),
    link.via.length,
    ...routeOf(link).flat(),
  ]);

function restore(graph: Graph, numbers: Float64Array): void {
  let next = 0;
  const point = (): LonLat => [numbers[next++], numbers[next++]];
  for (const link of graph.links) {
    const count = numbers[next + 4];
    next += 5;
    const from = point();
    const via = Array.from({ length: count }, point);
    const to = point();
    link.via = via;
    if (!link.from.terminal) link.from.at = from;
    if (!link.to.terminal) link.to.at = to;
  }
}

/** Moves a graph's units and routes as `finish` does, from the store if it has been done before. */
export function finishOrRecall(
  storedWork: StoredWork | undefined,
  stage: string,
  graph: Graph,
  finish: () => void,
): void {
  // A sliding landing depends on its coast, which is no part of the key.
  const usable = graph.nodes.some(({ site }) => site?.choice.siteNear) ? undefined : storedWork;
  const key = usable ? geometryOf(graph) : [];
  const stored = usable?.get(stage, key);
  if (stored) return restore(graph, numbersOfBytes(stored));
  finish();
  usable?.put(stage, key, bytesOfNumbers(geometryOf(graph)));
}

/** The vertices that `choose` gives a link, which may be its own, from the store if it has been asked before. */
export function rerouteOrRecall(storedWork: StoredWork | undefined, link: Link, choose: () => LonLat[]): LonLat[] {
  const key = routeOf(link).flat();
  const stored = storedWork?.get('side', key);
  if (stored) {
    const [isOwn, ...numbers] = numbersOfBytes(stored);
    return isOwn
      ? link.via
      : Array.from({ length: numbers.length / 2 }, (_, i) => [numbers[2 * i], numbers[2 * i + 1]]);
  }
  const via = choose();
  storedWork?.put('side', key, bytesOfNumbers(via === link.via ? [1] : [0, ...via.flat()]));
  return via;
}
