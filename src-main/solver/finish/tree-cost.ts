import type { LonLat } from '../../domain/geo/geodesy';
import type { CostModel } from '../costs/cost-model';
import { sumOf } from '../../domain/sum';
import { stationInland } from '../network/segments';
import { cablesPrice } from '../network/terminal';
import { linksAt, routeOf, type Link, type Tree, type TreeNode } from '../network/tree';
import { repeatersCostOf } from '../repeaters/measured';
import type { UnitPrices } from '../costs/unit-prices';

/** The prices that a tree is judged by. */
export interface Prices {
  model: CostModel;
  units: UnitPrices;
}

export function nodeCost({ units }: Prices, { at, terminal, site }: TreeNode, cables: number): number {
  if (!terminal) return units.at(...at) + units.forBranches(cables);
  return (
    (site!.choice.pricedAsUnit ? units.at(...at, terminal.kind === 'existing' ? 'joining' : 'fixed') : site!.price) +
    cablesPrice(terminal, cables)
  );
}

export function routeCost(model: CostModel, route: readonly LonLat[]): number {
  let cost = 0;
  for (let i = 1; i < route.length; i++)
    cost += model.stretchCost(route[i - 1][0], route[i - 1][1], route[i][0], route[i][1]);
  return cost;
}

/** From station to station, with the lead of each that is on land. */
export const withLeads = (link: Link): LonLat[] => [
  ...stationInland(link.from),
  ...routeOf(link),
  ...stationInland(link.to),
];

const nodesCost = (prices: Prices, tree: Tree): number =>
  sumOf(tree.nodes, (node) => nodeCost(prices, node, linksAt(tree, node).length));

export const leadCost = (model: CostModel, node: TreeNode): number =>
  sumOf(stationInland(node), (station) => model.leadCost(...station, ...node.at));

/** With their leads. Repeaters count only as far as the model estimates them. */
export const cablesCost = (model: CostModel, tree: Tree): number =>
  sumOf(tree.links, (link) => leadCost(model, link.from) + leadCost(model, link.to) + routeCost(model, routeOf(link)));

/** The part of that which is for breaches that no heading avoids. */
export const breachesOfPlaceCost = (model: CostModel, tree: Tree): number =>
  cablesCost(model, tree) - cablesCost(model.with({ chargesBreaches: false }), tree);

/** Cost plus risk at the model's rates; Infinity for a tree that breaks a rule. */
export const searchCost = (prices: Prices, tree: Tree): number =>
  nodesCost(prices, tree) + cablesCost(prices.model, tree);

/** The same with repeaters counted one by one, under a model that charges nothing in their place. */
export const billedCost = (prices: Prices, tree: Tree): number =>
  searchCost(prices, tree) + repeatersCostOf(prices.model, tree);
