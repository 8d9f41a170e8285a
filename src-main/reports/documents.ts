import type { Planning } from '../domain/jobs';
import { Memo } from '../domain/memo';
import type { Result } from '../domain/result/result';
import { endsOf, firstRepeaterNumber } from '../domain/route/diagram';
import type { ProfileSample, RouteDocuments } from '../domain/route/route-documents';
import { uncheckedOf } from '../domain/route/unchecked';
import { checkLimitsOf } from '../domain/scenario/check-limits';
import { breachesOf, CostModel, kmBeyondCables } from '../solver/pricing';
import { listAreas } from './listings/areas';
import { listCrossings } from './listings/crossings';
import { listWaters } from './listings/waters';
import { checkSegment, type SegmentChecks } from './route/checks';
import { profileOf } from './route/profile';
import { listRoute, type Listing } from './route/route-list';
import { unjoinedFindings } from './route/unjoined';
import { unprotectedFindings } from './route/unprotected';

/** The default is the greatest of these within half a cell, since the path itself is known no better. */
const TOLERANCES_KM = [1, 0.5, 0.2, 0.1, 0.05, 0.02];

const listings = new Memo<Listing & { profile: ProfileSample[] }>();
const checks = new Memo<SegmentChecks>();

/** The route position lists, profiles, checks and listings of a result. A caller that has the planning's model may lend it. */
export function routeDocuments(
  planning: Planning,
  result: Result,
  model: CostModel = new CostModel(planning),
): RouteDocuments {
  const { scenario } = planning;
  const limits = checkLimitsOf(scenario);
  const breaches = breachesOf(model, limits, result.nodes, result.cables);
  const toleranceKm =
    scenario.routeList?.toleranceKm ?? TOLERANCES_KM.find((km) => km <= result.grid.cellKm / 2) ?? 0.01;

  const areas = listAreas(result.cables, scenario);
  const documents: RouteDocuments = {
    toleranceKm,
    limits,
    segments: [],
    findings: [],
    waysOut: [],
    unchecked: uncheckedOf(scenario, limits),
    areas,
    crossings: listCrossings(result.cables, scenario),
    waters: listWaters(result, areas, scenario),
  };
  const gaps = [...unjoinedFindings(scenario, result), ...unprotectedFindings(scenario, result)];
  const beyond = kmBeyondCables(result);
  for (const [i, cable] of result.cables.entries()) {
    const ends = endsOf(result, cable);
    const firstRepeater = cable.repeaters.length ? firstRepeaterNumber(result, cable) : 1;
    // Only a line that has to be straightened is priced again, for which it needs the cable beyond its ends.
    const inputs = [model, ...ends, firstRepeater, ...(cable.positions ? [] : [toleranceKm, ...beyond[i]])];
    const listed = listings.of(cable, inputs, () => ({
      profile: profileOf(model.seabed, cable),
      ...listRoute(model, { cable, ends, beyond: beyond[i], firstRepeater }, toleranceKm),
    }));
    documents.segments.push({
      cableId: cable.id,
      name: cable.name,
      routeList: listed.routeList,
      profile: listed.profile,
    });
    // A segment's breaches are measured again whenever one that it could cross or crowd has changed.
    const { findings, waysOut } = checks.of(cable, [listed, breaches[i]], () =>
      checkSegment({ model, limits, result, cable, ends, ...listed, breaches: breaches[i].parts }),
    );
    const ownGaps = gaps.filter(({ cableId }) => cableId === cable.id);
    documents.findings.push(...[...ownGaps, ...findings].sort((a, b) => a.kp - b.kp));
    documents.waysOut.push(...waysOut);
  }
  return documents;
}
