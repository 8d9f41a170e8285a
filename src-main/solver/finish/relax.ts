// One step of finishing: every vertex and free node may move a little, and dynamic programming over the tree picks
// the best combination. Moving together lets a whole cable, or a unit with its cables, slide past what would hold each alone.
import { boundsContain, kmPerDegreeLat, kmPerDegreeLon, lonNear, type LonLat } from '../../domain/geo/geodesy';
import { linksAt, type Link, type Tree, type TreeNode } from '../network/tree';
import { nodeCost, type Prices } from './tree-cost';

/** Stands in for Infinity, so that a path that rounding has pushed into a barrier can find its way out. */
const BARRIER_KM = 1e5;
const NODE_DIRECTIONS = 6;

/** A move must gain this share of a step's cost, so that nothing wanders on a tie. */
const RELUCTANCE = 1e-7;

function moved([lon, lat]: LonLat, eastKm: number, northKm: number): LonLat {
  return [lon + eastKm / kmPerDegreeLon(lat), lat + northKm / kmPerDegreeLat(lat)];
}

/** Staying put comes first. */
function placesFor(node: TreeNode, stepKm: number, angle: number): TreeNode[] {
  const siteNear = node.site?.choice.siteNear;
  const places = [{ ...node }];
  for (let i = 0; i < NODE_DIRECTIONS && (!node.terminal || siteNear); i++) {
    const heading = angle + (2 * Math.PI * i) / NODE_DIRECTIONS;
    const at = moved(node.at, stepKm * Math.cos(heading), stepKm * Math.sin(heading));
    const site = siteNear?.(at);
    if (site) places.push({ ...node, site, at: [lonNear(site.landing[0], at[0]), site.landing[1]] });
    else if (!siteNear) places.push({ ...node, at });
  }
  return places;
}

/** To either side of the path, turned by `skew` so that a vertex can also slide into a corner. */
function sidesOf(before: LonLat, point: LonLat, after: LonLat, stepKm: number, skew: number): LonLat[] {
  const kx = kmPerDegreeLon(point[1]);
  const ky = kmPerDegreeLat(point[1]);
  const heading = Math.atan2((after[1] - before[1]) * ky, (after[0] - before[0]) * kx) + Math.PI / 2 + skew;
  const dLon = (stepKm * Math.cos(heading)) / kx;
  const dLat = (stepKm * Math.sin(heading)) / ky;
  return [point, [point[0] + dLon, point[1] + dLat], [point[0] - dLon, point[1] - dLat]];
}

export interface Step {
  km: number;
  /** Turns the pattern, so that successive steps try other directions. */
  angle: number;
  skew: number;
  /** Links that stayed put at this step size. Their vertices are held, and those that now stay put are added. */
  resting: Set<Link>;
}

/** The tree's links must run outwards, each after the one that leads to it. Returns the gain, and whether a node moved. */
export function relax(
  prices: Prices,
  tree: Tree,
  { km, angle, skew, resting }: Step,
): { gain: number; nodeMoved: boolean } {
  const { model } = prices;
  const perKm = model.usualPerKm;
  const barrier = BARRIER_KM * perKm;
  const reluctance = RELUCTANCE * km * perKm;
  const places = new Map(tree.nodes.map((node) => [node, placesFor(node, km, angle)]));
  const { area } = model;
  let before = 0;
  const costs = new Map(
    tree.nodes.map((node) => {
      const cables = linksAt(tree, node).length;
      const usual = nodeCost(prices, node, cables);
      const own = places.get(node)!.map((place, i) => {
        // Only differences count, so a large price costs no precision and its size changes nothing.
        const cost = nodeCost(prices, place, cables) - (usual < Infinity ? usual : prices.units.least);
        return (cost < Infinity ? cost : barrier) + (i ? reluctance : 0);
      });
      before += own[0];
      return [node, own];
    }),
  );

  const plans = [...tree.links].reverse().map((link) => {
    const { from, to, via } = link;
    const isResting = resting.has(link);
    const inner = via.map((point, i) =>
      isResting ? [point] : sidesOf(via[i - 1] ?? from.at, point, via[i + 1] ?? to.at, km, skew),
    );
    const stops = [places.get(from)!.map(({ at }) => at), ...inner, places.get(to)!.map(({ at }) => at)];
    const picks: number[][] = [];
    let ahead = costs.get(to)!;
    for (let i = stops.length - 2; i >= 0; i--) {
      const here = stops[i];
      const next = stops[i + 1];
      const isInner = i > 0 && i < stops.length - 2;
      const totals: number[] = [];
      picks[i] = here.map(() => 0);
      if (isResting && isInner) continue;
      for (let a = 0; a < here.length; a++) {
        totals[a] = Infinity;
        for (let b = 0; b < next.length; b++) {
          // Neighbours that move to opposite sides only make a zigzag.
          if (isInner && a && b && a !== b) continue;
          const stretch = model.stretchCost(here[a][0], here[a][1], next[b][0], next[b][1]);
          const cost = stretch < Infinity ? stretch : barrier;
          if (!a && !b) before += cost;
          if (cost + ahead[b] < totals[a]) [totals[a], picks[i][a]] = [cost + ahead[b], b];
        }
        if (a && i) totals[a] += reluctance;
        if (a && area && !boundsContain(area, here[a])) totals[a] = Infinity;
      }
      ahead = totals;
    }
    costs.set(
      from,
      costs.get(from)!.map((cost, a) => cost + ahead[a]),
    );
    return { link, stops, picks };
  });

  const chosen = new Map<TreeNode, number>();
  let after = 0;
  for (const { link, stops, picks } of plans.reverse()) {
    if (!chosen.has(link.from)) {
      const own = costs.get(link.from)!;
      chosen.set(link.from, own.indexOf(Math.min(...own)));
      after += Math.min(...own);
    }
    let pick = chosen.get(link.from)!;
    let stayed = !pick;
    for (let i = 0; i < picks.length; i++) {
      pick = picks[i][pick];
      stayed &&= !pick;
      if (i < link.via.length) link.via[i] = stops[i + 1][pick];
    }
    chosen.set(link.to, pick);
    if (stayed) resting.add(link);
    else resting.delete(link);
  }
  for (const [node, pick] of chosen) Object.assign(node, places.get(node)![pick]);
  return { gain: before - after, nodeMoved: [...chosen.values()].some(Boolean) };
}
