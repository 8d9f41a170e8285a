import { checkLimitsOf } from '../domain/check-limits';
import type { Planning } from '../domain/jobs';
import type { Result } from '../domain/result';
import type { RouteDocuments } from '../domain/route-documents';

/** The route position lists, profiles and checks of a result. */
export function routeDocuments(planning: Planning, result: Result): RouteDocuments {
  const toleranceKm = planning.scenario.routeList?.toleranceKm ?? result.grid.cellKm / 2;
  return { toleranceKm, limits: checkLimitsOf(planning.scenario), segments: [], findings: [] };
}
