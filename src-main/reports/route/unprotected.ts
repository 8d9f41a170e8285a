import { partsOf } from '../../domain/geo/geometry';
import { Cuts } from '../../domain/resilience/cuts';
import { straightKm } from '../../domain/resilience/line-ends';
import { describeOutcome, protectionBreaches } from '../../domain/resilience/wording';
import type { NetworkNode, Result } from '../../domain/result/result';
import { indexAt, pathKps } from '../../domain/route/profile';
import type { Finding } from '../../domain/route/route-documents';
import { joiningLinesOf } from '../../domain/scenario/protection';
import type { Scenario } from '../../domain/scenario/scenario';
import { atNode, type Whereabouts } from './unjoined';

/** A joining line has no KPs, so it is listed at the node that is nearest its start. */
function whereaboutsOf(id: string, scenario: Scenario, result: Result): Whereabouts {
  const cable = result.cables.find((each) => each.id === id);
  if (cable) {
    const kps = pathKps(cable);
    const middle = indexAt(kps, cable.routeKm / 2, (kp) => kp);
    const [lon, lat] = cable.path[middle];
    return { cableId: id, kp: kps[middle], fromKp: 0, toKp: cable.routeKm, at: [lon, lat] };
  }
  const line = joiningLinesOf(scenario).find((each) => each.id === id);
  const farKm = (node: NetworkNode): number =>
    line ? straightKm([node.lon, node.lat], partsOf(line.geometry)[0][0]) : Number(node.id !== id);
  return atNode(
    result,
    result.nodes.reduce((a, b) => (farKm(b) < farKm(a) ? b : a)),
  );
}

/** One for each part whose loss would break the protection asked for. Regions that are never joined have their own check. */
export function unprotectedFindings(scenario: Scenario, result: Result): Finding[] {
  if (!scenario.protection || !result.cables.length) return [];
  const cuts = new Cuts(scenario, result);
  return (protectionBreaches(scenario, result) ?? []).map((id) => ({
    check: 'unprotected',
    ...whereaboutsOf(id, scenario, result),
    message: `Protection does not survive the loss of “${cuts.namesOf([id])[0]}”. ${describeOutcome(cuts.outcomeOf([id]))}`,
    severity: 'warning',
  }));
}
