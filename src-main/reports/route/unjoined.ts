import type { NetworkNode, Result } from '../../domain/result/result';
import { gapsOf } from '../../domain/route/gaps';
import type { Finding } from '../../domain/route/route-documents';
import type { Scenario } from '../../domain/scenario/scenario';

export type Whereabouts = Pick<Finding, 'cableId' | 'kp' | 'fromKp' | 'toKp' | 'at'>;

/** At the end of a segment that meets the node. */
export function atNode({ cables }: Result, node: NetworkNode): Whereabouts {
  const cable = cables.find(({ from, to }) => from === node.id || to === node.id) ?? cables[0];
  const kp = cable.to === node.id ? cable.routeKm : 0;
  return { cableId: cable.id, kp, fromKp: kp, toKp: kp, at: [node.lon, node.lat] };
}

/** These concern the whole network. */
export const unjoinedFindings = (scenario: Scenario, result: Result): Finding[] =>
  gapsOf(scenario, result).map(({ node, message }) => ({
    check: 'unjoined',
    ...atNode(result, node),
    message,
    severity: 'warning',
  }));
