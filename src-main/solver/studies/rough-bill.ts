import type { Planning } from '../../domain/jobs';
import type { Network } from '../../domain/result/result';
import { breachesOfPlaceCost, CostModel, networkOf, withoutLimits, type Graph, type Prices } from '../pricing';

/** The bill would charge a network that was never laid for breaches that laying mends, so only those of place are added. */
export function billedRoughly(planning: Planning, prices: Prices, graph: Graph): Network {
  const { scenario } = planning;
  const pins = scenario.pins ?? {};
  const model = new CostModel({ ...planning, scenario: withoutLimits(scenario) });
  const network = networkOf({ ...prices, model }, graph, pins);
  if (!prices.model.limits) return network;
  const breaches = breachesOfPlaceCost(prices.model, graph);
  return { ...network, risk: { ...network.risk, breaches, total: network.risk.total + breaches } };
}
