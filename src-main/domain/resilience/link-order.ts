import { linksAtPoints, otherEnd, type Link } from './blocks';

const MOST_STARTS = 40;
/** About how many times more cases there are for each further point that is open. */
const GROWTH = 4;

/** Takes next whichever neighbour leaves the fewest points open: met, but with links still to come. */
function orderFrom(start: number, at: ReadonlyMap<number, Link[]>): { links: Link[]; work: number } {
  const waiting = new Map([[start, at.get(start)!.length]]);
  const links: Link[] = [];
  let open = [start];
  let work = 0;
  const linksBack = (point: number): Link[] => at.get(point)!.filter((link) => waiting.has(otherEnd(link, point)));

  function openedBy(point: number): number {
    const met = linksBack(point).map((link) => otherEnd(link, point));
    const closed = open.filter((other) => waiting.get(other) === met.filter((each) => each === other).length);
    return Number(met.length < at.get(point)!.length) - closed.length;
  }

  while (open.length) {
    const neighbours = open
      .flatMap((point) => at.get(point)!.map((link) => otherEnd(link, point)))
      .filter((point) => !waiting.has(point));
    const changes = neighbours.map(openedBy);
    const next = neighbours[changes.indexOf(Math.min(...changes))];
    const back = linksBack(next);
    waiting.set(next, at.get(next)!.length);
    for (const end of back.flatMap(({ ends }) => ends)) waiting.set(end, waiting.get(end)! - 1);
    links.push(...back);
    open = [...open, next].filter((point) => waiting.get(point));
    work += GROWTH ** open.length;
  }
  return { links, work };
}

/** The links of one block, in an order that keeps few points open at a time. */
export function narrowOrder(block: readonly Link[]): Link[] {
  const at = linksAtPoints(block);
  const stride = Math.ceil(at.size / MOST_STARTS);
  return [...at.keys()]
    .filter((_, i) => i % stride === 0)
    .map((start) => orderFrom(start, at))
    .reduce((best, order) => (order.work < best.work ? order : best)).links;
}
