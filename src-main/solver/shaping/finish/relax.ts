// One step of finishing: every vertex and free node may move a little, and dynamic programming over the graph picks
// the best combination. Moving together lets a whole cable, or a unit with its cables, slide past what would hold each alone.
// A link that closes a cycle would tie the choices at its two ends together, so one end of it stays put, each in its turn.
import { kmPerDegreeLat, kmPerDegreeLon, lonNear, type LonLat } from '../../../domain/geo/geodesy';
import { linksAt, nodeCost, type Graph, type GraphNode, type Link, type Prices } from '../../pricing';
import { MOST_PLACES, RelaxingLink } from './relaxing-link';

/** Stands in for Infinity, so that a path that rounding has pushed into a barrier can find its way out. */
const BARRIER_KM = 1e5;
const NODE_DIRECTIONS = MOST_PLACES - 1;

/** A move must gain this share of a step's cost, so that nothing wanders on a tie. */
const RELUCTANCE = 1e-7;

function moved([lon, lat]: LonLat, eastKm: number, northKm: number): LonLat {
  return [lon + eastKm / kmPerDegreeLon(lat), lat + northKm / kmPerDegreeLat(lat)];
}

/** Staying put comes first. */
function placesFor(node: GraphNode, stepKm: number, angle: number): GraphNode[] {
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

/** Of links that run outwards. */
function closingLinksOf({ links }: Graph): Set<Link> {
  const met = new Set<GraphNode>();
  const closing = new Set<Link>();
  for (const link of links) {
    met.add(link.from);
    if (met.has(link.to)) closing.add(link);
    met.add(link.to);
  }
  return closing;
}

export interface Step {
  km: number;
  /** Turns the pattern, so that successive steps try other directions. */
  angle: number;
  skew: number;
  isOdd: boolean;
  /** What is known of each cable from earlier steps of this size. */
  relaxing: Map<Link, RelaxingLink>;
}

/** The graph's links must run outwards, each after the one that leads to it. Returns the gain, and whether a node moved. */
export function relax(
  prices: Prices,
  graph: Graph,
  { km, angle, skew, isOdd, relaxing }: Step,
): { gain: number; nodeMoved: boolean } {
  const { model } = prices;
  const perKm = model.usualPerKm;
  const barrier = BARRIER_KM * perKm;
  const reluctance = RELUCTANCE * km * perKm;
  const closing = closingLinksOf(graph);
  const held = new Set([...closing].map((link) => (isOdd ? link.from : link.to)));
  const places = new Map(
    graph.nodes.map((node) => [node, held.has(node) ? [{ ...node }] : placesFor(node, km, angle)]),
  );
  let before = 0;
  const costs = new Map(
    graph.nodes.map((node) => {
      const cables = linksAt(graph, node).length;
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

  const rules = { km, skew, barrier, reluctance };
  const offeredTo = (node: GraphNode): LonLat[] => places.get(node)!.map(({ at }) => at);
  const addCosts = (node: GraphNode, more: number[]): void =>
    void costs.set(
      node,
      costs.get(node)!.map((cost, place) => cost + more[place]),
    );
  const resting = new Set(isOdd ? closing : []);
  for (const link of resting) {
    const last = link.via.at(-1) ?? link.from.at;
    const lastStretches = offeredTo(link.to).map((at) => Math.min(barrier, model.stretchCost(...last, ...at)));
    before += lastStretches[0];
    addCosts(link.to, lastStretches);
    relaxing.delete(link);
  }
  const moving = graph.links.filter((link) => !resting.has(link));
  for (const link of moving.toReversed()) {
    const { from, to } = link;
    if (!relaxing.has(link)) relaxing.set(link, new RelaxingLink(model, link));
    const relaxingLink = relaxing.get(link)!;
    addCosts(from, relaxingLink.plan(offeredTo(from), offeredTo(to), closing.has(link) ? [0] : costs.get(to)!, rules));
    before += relaxingLink.cost;
  }

  const chosen = new Map<GraphNode, number>();
  let after = 0;
  for (const link of moving) {
    if (!chosen.has(link.from)) {
      const own = costs.get(link.from)!;
      chosen.set(link.from, own.indexOf(Math.min(...own)));
      after += Math.min(...own);
    }
    chosen.set(link.to, relaxing.get(link)!.follow(chosen.get(link.from)!));
  }
  for (const [node, pick] of chosen) Object.assign(node, places.get(node)![pick]);
  return { gain: before - after, nodeMoved: [...chosen.values()].some(Boolean) };
}
