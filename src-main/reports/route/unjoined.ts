import type { Result } from '../../domain/result/result';
import { gapsOf } from '../../domain/route/gaps';
import type { Finding } from '../../domain/route/route-documents';
import type { Scenario } from '../../domain/scenario/scenario';

/** These concern the whole network. Each is listed at the end of a segment that meets its node. */
export const unjoinedFindings = (scenario: Scenario, result: Result): Finding[] =>
  gapsOf(scenario, result).map(({ node, message }) => {
    const cable = result.cables.find(({ from, to }) => from === node.id || to === node.id) ?? result.cables[0];
    const kp = cable.to === node.id ? cable.routeKm : 0;
    return {
      check: 'unjoined',
      cableId: cable.id,
      kp,
      fromKp: kp,
      toKp: kp,
      message,
      at: [node.lon, node.lat],
      severity: 'warning',
    };
  });
