import type { LonLat } from '../../domain/geo/geodesy';
import type { CostModel } from '../costs/cost-model';
import { sumOf } from '../../domain/sum';
import { priceCable } from '../bill/pricing';
import { kmBeyondEach, repeaterDistancesKm, type EndKind } from '../costs/repeaters';
import { cablesPrice } from '../network/terminal';
import { linksAt, routeOf, withoutWaypoints, type Link, type Tree, type TreeNode } from '../network/tree';
import type { UnitPrices } from '../costs/unit-prices';

/** The prices that a tree is judged by. */
export interface Prices {
  model: CostModel;
  units: UnitPrices;
}

export function nodeCost({ units }: Prices, { at, terminal, site }: TreeNode, cables: number): number {
  if (!terminal) return units.at(...at) + units.forBranches(cables);
  return (
    (site!.choice.pricedAsUnit ? units.at(...at, terminal.kind === 'existing') : site!.price) +
    cablesPrice(terminal, cables)
  );
}

export const routeCost = (model: CostModel, route: readonly LonLat[]): number =>
  route.reduce(
    (sum, point, i) => (i ? sum + model.stretchCost(route[i - 1][0], route[i - 1][1], point[0], point[1]) : 0),
    0,
  );

/** From station to station, with the lead of each that is on land. */
export function withLeads(link: Link): LonLat[] {
  const lead = ({ site }: TreeNode): LonLat[] => (site && site.at !== site.landing ? [site.at] : []);
  return [...lead(link.from), ...routeOf(link), ...lead(link.to)];
}

const nodesCost = (prices: Prices, tree: Tree): number =>
  sumOf(tree.nodes, (node) => nodeCost(prices, node, linksAt(tree, node).length));

/** Cost plus risk as the search counts them, with repeaters spread evenly; Infinity for a tree that breaks a rule. */
export function searchCost(prices: Prices, tree: Tree): number {
  const leads = ({ from, to }: Link): number => (from.site?.leadCost ?? 0) + (to.site?.leadCost ?? 0);
  return nodesCost(prices, tree) + sumOf(tree.links, (link) => leads(link) + routeCost(prices.model, routeOf(link)));
}

function endKindOf({ terminal, site }: TreeNode): EndKind {
  if (terminal?.kind === 'existing') return site!.choice.kind === 'station' ? 'station' : 'existingCable';
  return terminal && terminal.kind !== 'pinnedUnit' ? 'station' : 'unit';
}

/** The same with repeaters counted one by one, as in the bill. */
export function billedCost(prices: Prices, tree: Tree): number {
  const averaged = searchCost(prices, tree);
  const { scenario } = prices.model;
  if (!scenario.repeaters || averaged === Infinity) return averaged;
  const segments = withoutWaypoints(tree).links.map((link) => ({
    ...link,
    ...priceCable(prices.model, withLeads(link)),
  }));
  const repeaters = kmBeyondEach(segments, endKindOf).flatMap((beyond, i) =>
    repeaterDistancesKm(scenario, segments[i].cableKm, beyond),
  );
  const cablesCost = sumOf(segments, ({ cost, costItems, risk }) => cost - costItems.repeaters + risk.total);
  return nodesCost(prices, tree) + cablesCost + repeaters.length * scenario.repeaters.cost;
}
