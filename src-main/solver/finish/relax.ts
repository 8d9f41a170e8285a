// One step of finishing: every vertex and free node may move a little, and dynamic programming over the tree picks
// the best combination. Moving together lets a whole cable, or a unit with its cables, slide past what would hold each alone.
import { kmPerDegreeLat, kmPerDegreeLon, lonNear, type LonLat } from '../../domain/geo/geodesy';
import { linksAt, type Link, type Tree, type TreeNode } from '../network/tree';
import { MOST_PLACES, Strand } from './strand';
import { nodeCost, type Prices } from './tree-cost';

/** Stands in for Infinity, so that a path that rounding has pushed into a barrier can find its way out. */
const BARRIER_KM = 1e5;
const NODE_DIRECTIONS = MOST_PLACES - 1;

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

export interface Step {
  km: number;
  /** Turns the pattern, so that successive steps try other directions. */
  angle: number;
  skew: number;
  /** What is known of each cable from earlier steps of this size. */
  strands: Map<Link, Strand>;
}

/** The tree's links must run outwards, each after the one that leads to it. Returns the gain, and whether a node moved. */
export function relax(
  prices: Prices,
  tree: Tree,
  { km, angle, skew, strands }: Step,
): { gain: number; nodeMoved: boolean } {
  const { model } = prices;
  const perKm = model.usualPerKm;
  const barrier = BARRIER_KM * perKm;
  const reluctance = RELUCTANCE * km * perKm;
  const places = new Map(tree.nodes.map((node) => [node, placesFor(node, km, angle)]));
  let before = 0;
  const costs = new Map(
    tree.nodes.map((node) => {
      const cables = linksAt(tree, node).length;
      const usual = nodeCost(prices, node, cables);
      const own = places.get(node)!.map((place, i) => {
        // Only differences count, so a large price costs no precision and its size changes nothing.
        const cost = (i ? nodeCost(prices, place, cables) : usual) - (usual < Infinity ? usual : prices.units.least);
        return (cost < Infinity ? cost : barrier) + (i ? reluctance : 0);
      });
      before += own[0];
      return [node, own];
    }),
  );

  const offer = { km, skew, barrier, reluctance };
  const offeredTo = (node: TreeNode): LonLat[] => places.get(node)!.map(({ at }) => at);
  for (const link of tree.links.toReversed()) {
    const { from, to } = link;
    if (!strands.has(link)) strands.set(link, new Strand(model, link));
    const strand = strands.get(link)!;
    const onward = strand.plan(offeredTo(from), offeredTo(to), costs.get(to)!, offer);
    before += strand.cost;
    costs.set(
      from,
      costs.get(from)!.map((cost, place) => cost + onward[place]),
    );
  }

  const chosen = new Map<TreeNode, number>();
  let after = 0;
  for (const link of tree.links) {
    if (!chosen.has(link.from)) {
      const own = costs.get(link.from)!;
      chosen.set(link.from, own.indexOf(Math.min(...own)));
      after += Math.min(...own);
    }
    chosen.set(link.to, strands.get(link)!.follow(chosen.get(link.from)!));
  }
  for (const [node, pick] of chosen) Object.assign(node, places.get(node)![pick]);
  return { gain: before - after, nodeMoved: [...chosen.values()].some(Boolean) };
}
