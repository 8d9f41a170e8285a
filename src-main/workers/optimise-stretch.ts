import { InputError, NoNetworkError, UserError } from '../domain/errors';
import type { LonLat } from '../domain/geo/geodesy';
import type { Jobs, Planning } from '../domain/jobs';
import type { Result } from '../domain/result/result';
import { objectiveOf } from '../domain/result/topology';
import { endsOf } from '../domain/route/diagram';
import { leadEndsOf } from '../domain/route/editing/leads';
import { reroute } from '../domain/route/editing/legs';
import { landfallOf } from '../domain/route/landfalls';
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

/** A landfall is the engineer's own design, so the stretch begins where it ends. */
function beyondLandfalls({ scenario }: Planning, present: Result, input: Jobs['reroute']['input']): [number, number] {
  const { route, segment, first, last } = input;
  const cable = present.cables[segment];
  if (!cable) return [first, last];
  const [atStart, atEnd] = endsOf(present, cable).map((node) => landfallOf(scenario, node));
  const [firstAtSea, lastAtSea] = leadEndsOf(route, segment);
  return [atStart ? Math.max(first, firstAtSea) : first, atEnd ? Math.min(last, lastAtSea) : last];
}

/**
 * The search sees only the stretch, and not the count of repeaters on the whole span. So the whole bill has the last
 * word: unless a fault is mended, a route that it finds no cheaper is not offered.
 */
export function optimiseStretch(planning: Planning, input: Jobs['reroute']['input'], context: JobContext): LonLat[] {
  const { route, segment } = input;
  const model = new CostModel(planning);
  const present = priceEditable(model, route);
  const [first, last] = beyondLandfalls(planning, present, input);
  const unchanged = (): LonLat[] => route.segments[segment].points.map(({ at }) => at);
  if (first >= last && input.first < input.last) return unchanged();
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
  return isBetter ? positions : unchanged();
}
