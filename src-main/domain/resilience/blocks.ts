/** Between two points, by their numbers. It is down for a share of the time, whatever becomes of the others. */
export interface Link {
  ends: [number, number];
  down: number;
}

export const otherEnd = ({ ends }: Link, point: number): number => (ends[0] === point ? ends[1] : ends[0]);

export function linksAtPoints(links: readonly Link[]): Map<number, Link[]> {
  const at = new Map<number, Link[]>();
  for (const link of links) for (const end of link.ends) at.set(end, [...(at.get(end) ?? []), link]);
  return at;
}

/** The parts that meet only at single points: each ring with its chords, and each link on no ring. By Hopcroft and Tarjan. */
export function blocksOf(links: readonly Link[]): Link[][] {
  const at = linksAtPoints(links);
  const depths = new Map<number, number>();
  const open: Link[] = [];
  const blocks: Link[][] = [];

  /** Gives the least depth that anything beyond the point has a link to. */
  function visit(point: number, depth: number, arrival?: Link): number {
    depths.set(point, depth);
    let least = depth;
    for (const link of at.get(point)!) {
      const next = otherEnd(link, point);
      const known = depths.get(next);
      if (link === arrival || (known !== undefined && known > depth)) continue;
      const first = open.push(link) - 1;
      const reach = known ?? visit(next, depth + 1, link);
      if (reach >= depth) blocks.push(open.splice(first));
      least = Math.min(least, reach);
    }
    return least;
  }

  for (const point of at.keys()) if (!depths.has(point)) visit(point, 0);
  return blocks;
}
