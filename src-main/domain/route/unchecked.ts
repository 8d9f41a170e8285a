import type { CheckLimits, Scenario } from '../scenario/scenario';
import { listOf } from '../text/format';
import { CHECK_LABELS, LIMIT_OF_CHECK, type CheckKind, type RouteDocuments, type Unchecked } from './route-documents';
import { waysOutGround } from './ways-out';

const NEEDING_OTHER_LINES: CheckKind[] = ['crossingAngle', 'separation', 'unitSeparation', 'repeaterSeparation'];

/** The checks that have nothing to check against, and so can neither pass nor fail. */
export function uncheckedOf(
  { existingLines, extend, repeaters }: Scenario,
  limits: Required<CheckLimits>,
): Unchecked[] {
  const hasOtherLines = Boolean(existingLines?.length || extend);
  const unchecked = (Object.entries(LIMIT_OF_CHECK) as [CheckKind, keyof CheckLimits][]).flatMap(([check, field]) => {
    // Zero turns a least value off; as a greatest value it is merely strict.
    if (field.startsWith('min') && !limits[field]) return [{ check, reason: 'no limit is set' }];
    if (NEEDING_OTHER_LINES.includes(check) && !hasOtherLines)
      return [{ check, reason: 'the scenario has no existing lines' }];
    return [];
  });
  // Its limit is with the repeaters, and not among the others.
  return repeaters?.minDepthM ? unchecked : [...unchecked, { check: 'repeaterDepth', reason: 'no limit is set' }];
}

/** "Not checked, as no limit is set: shallow water and short leg." Empty where all was checked. */
export const describeUnchecked = (unchecked: readonly Unchecked[]): string =>
  [...new Set(unchecked.map(({ reason }) => reason))]
    .map((reason) => {
      const checks = unchecked.filter((other) => other.reason === reason);
      return `Not checked, as ${reason}: ${listOf(checks.map(({ check }) => CHECK_LABELS[check].toLowerCase()))}.`;
    })
    .join(' ');

/** For a route with no findings. */
export function passedText({ unchecked, waysOut }: Pick<RouteDocuments, 'unchecked' | 'waysOut'>): string {
  const subject = waysOut.length ? `Beyond the ${waysOutGround(waysOut)} at its landings, the route` : 'The route';
  return `${subject} passes every check${unchecked.length ? ' that could be made' : ''}`;
}
