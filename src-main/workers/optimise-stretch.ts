import { InputError, NoNetworkError, UserError } from '../domain/errors';
import type { LonLat } from '../domain/geo/geodesy';
import type { Jobs, Planning } from '../domain/jobs';
import type { Result } from '../domain/result/result';
import { objectiveOf } from '../domain/result/topology';
import { reroute } from '../domain/route/editing/legs';
import { routeDocuments } from '../reports/documents';
import { CostModel, priceEditable } from '../solver/pricing';
import { relayBetween } from '../solver/studies';
import type { JobContext } from '../solver/topology';

/** The search takes the two positions for stations of a scenario that the user has never seen. */
function inOwnWords(error: unknown): unknown {
  if (!(error instanceof UserError)) return error;
  const text = error.problems
    .map(({ message }) => message.replace(/Station "([^"]*)" of region "\1"/g, '$1'))
    .join(' ');
  return error instanceof NoNetworkError ? new NoNetworkError(text) : new InputError(text);
}

/**
 * The search sees only the stretch, and not the count of repeaters on the whole span. So the whole bill has the last
 * word: unless a fault is mended, a route that it finds no cheaper is not offered.
 */
export function optimiseStretch(planning: Planning, input: Jobs['reroute']['input'], context: JobContext): LonLat[] {
  const { route, segment, first, last } = input;
  const model = new CostModel(planning);
  const present = priceEditable(model, route);
  let positions: LonLat[];
  try {
    positions = relayBetween(planning, context, present, present.cables[segment]?.id, first, last);
  } catch (error) {
    throw inOwnWords(error);
  }
  const found = priceEditable(model, reroute(route, segment, [first, last], positions));
  const faultsOf = (result: Result): number =>
    routeDocuments(planning, result, model).findings.filter(({ severity }) => severity === 'error').length;
  const isBetter = objectiveOf(found) < objectiveOf(present) || faultsOf(found) < faultsOf(present);
  return isBetter ? positions : route.segments[segment].points.map(({ at }) => at);
}
