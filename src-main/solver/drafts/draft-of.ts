import { wrapLon, type LonLat } from '../../domain/geo/geodesy';
import type { Draft } from '../../domain/result/draft';
import { networkOf } from '../bill/network';
import { withLeads, type Prices } from '../finish/tree-cost';
import type { Tree } from '../network/tree';

export function draftOf(prices: Prices, tree: Tree): Draft {
  const { nodes, cost } = networkOf(prices, tree, {});
  return {
    routes: tree.links.map((link) => withLeads(link).map(([lon, lat]): LonLat => [wrapLon(lon), lat])),
    units: nodes.filter(({ kind }) => kind === 'branchingUnit').map(({ lon, lat }): LonLat => [lon, lat]),
    total: cost.total,
  };
}
