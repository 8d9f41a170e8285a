import { wrapLon, type LonLat } from '../../../domain/geo/geodesy';
import type { Draft } from '../../../domain/result/draft';
import { networkOf, withLeads, type Graph, type Prices } from '../../pricing';

export function draftOf(prices: Prices, graph: Graph): Draft {
  const { nodes, cost } = networkOf(prices, graph, {});
  return {
    routes: graph.links.map((link) => withLeads(link).map(([lon, lat]): LonLat => [wrapLon(lon), lat])),
    units: nodes.filter(({ kind }) => kind === 'branchingUnit').map(({ lon, lat }): LonLat => [lon, lat]),
    total: cost.total,
  };
}
