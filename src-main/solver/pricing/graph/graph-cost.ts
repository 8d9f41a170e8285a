import type { LonLat } from '../../../domain/geo/geodesy';
import { Memo } from '../../../domain/memo';
import { sumOf } from '../../../domain/sum';
import type { CostModel } from '../costs/cost-model';
import type { UnitPrices } from '../costs/unit-prices';
import { repeatersCostOf } from '../repeaters/measured';
import { linksAt, routeOf, type Graph, type GraphNode, type Link } from './graph';
import { RouteMemo } from './route-memo';
import { betweenLeads } from './segments';
import { cablesPrice } from './terminal';

/** The prices that a graph is judged by. */
export interface Prices {
  model: CostModel;
  units: UnitPrices;
}

export function nodeCost({ units }: Prices, { at, terminal, site }: GraphNode, cables: number): number {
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
export const withLeads = (link: Link): LonLat[] => betweenLeads(link.from, routeOf(link), link.to);

export const nodesCost = (prices: Prices, graph: Graph): number =>
  sumOf(graph.nodes, (node) => nodeCost(prices, node, linksAt(graph, node).length));

/** Paid by each cable that ends at a node. */
export const leadCost = ({ site }: GraphNode): number => site?.leadCost ?? 0;

const routeCosts = new Memo<RouteMemo>();

/** With their leads. Repeaters count only as far as the model estimates them. */
export function cablesCost(model: CostModel, graph: Graph): number {
  const known = routeCosts.of(model, [], () => new RouteMemo((route) => routeCost(model, route)));
  return sumOf(graph.links, (link) => leadCost(link.from) + leadCost(link.to) + known.of(routeOf(link)));
}

/** The part of that which is for breaches that no heading avoids. */
export const breachesOfPlaceCost = (model: CostModel, graph: Graph): number =>
  cablesCost(model, graph) - cablesCost(model.with({ chargesBreaches: false }), graph);

/** Cost plus risk at the model's rates; Infinity for a graph that breaks a rule. */
export const searchCost = (prices: Prices, graph: Graph): number =>
  nodesCost(prices, graph) + cablesCost(prices.model, graph);

/** The same with repeaters counted one by one, under a model that charges nothing in their place. */
export const billedCost = (prices: Prices, graph: Graph): number =>
  searchCost(prices, graph) + repeatersCostOf(prices.model, graph);
