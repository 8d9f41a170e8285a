// Adds to a job's outcome what crossing land could do for it.
import { isDeepStrictEqual } from 'node:util';
import { nearestTown } from '../atlas/towns';
import { NoNetworkError, type Problem } from '../domain/errors';
import type { Jobs, Planning, Preflight } from '../domain/jobs';
import { shortcutsWarning } from '../domain/result/land-crossings';
import type { Result, Shortcut } from '../domain/result/result';
import { findProblems } from '../domain/scenario/problems';
import { solve } from '../solver/solve';
import { foreseeShortcuts, preflight, shortcutsOf, withNeededCrossing, type CrossingNamer } from '../solver/studies';
import type { JobContext, Offer } from '../solver/topology';

const SOLVING_SHARE = 0.93;

const nameCrossing: CrossingNamer = (...ends) => {
  const [first, second] = new Set(ends.flatMap((end) => nearestTown(end)?.name ?? []));
  if (second) return `Overland, ${first} to ${second}`;
  return first ? `Overland near ${first}` : 'Overland';
};

const looking = (context: JobContext, fromShare = 0): JobContext => ({
  ...context,
  progress: context.progress.part(fromShare, 1, 'Looking for a way over land'),
});

const explained = (problems: Problem[], planning: Planning, context: JobContext): Problem[] =>
  withNeededCrossing(problems, planning, looking(context, SOLVING_SHARE), nameCrossing);

export const shortcutsOfNetwork = (
  planning: Planning,
  { network }: Jobs['shortcutsOf']['input'],
  context: JobContext,
): Shortcut[] => shortcutsOf(planning, network, looking(context), nameCrossing);

/** The result has `shortcuts`, and a warning, where crossing land would save much. */
export function solveWithShortcuts(planning: Planning, job: Jobs['solve']['input'], context: JobContext): Result {
  let begun: { network: Result; offer?: Offer<'shortcutsOf'> } | undefined;
  return solve(planning, job, context, {
    begin(network) {
      begun?.offer?.withdraw();
      begun = { network, offer: context.offer?.<'shortcutsOf'>({ kind: 'shortcutsOf', network }) };
    },
    addTo(result, rest) {
      const findHere = (): Shortcut[] => shortcutsOfNetwork(planning, { network: result }, rest);
      // The best network without units may have taken the first one's place.
      const offer = isDeepStrictEqual(begun?.network.cables, result.cables) ? begun?.offer : undefined;
      if (!offer) begun?.offer?.withdraw();
      const shortcuts = offer ? offer.outcome(looking(rest).progress, findHere) : findHere();
      if (!shortcuts.length) return result;
      const warning = shortcutsWarning(shortcuts, result.currency, planning.scenario);
      return { ...result, shortcuts, warnings: [warning, ...result.warnings] };
    },
  });
}

export const shortcutsAhead = (planning: Planning, _job: object, context: JobContext): Shortcut[] =>
  findProblems(planning.scenario).length ? [] : foreseeShortcuts(planning, context, nameCrossing);

export function preflightWithCrossing(planning: Planning, _job: object, context: JobContext): Preflight {
  const found = preflight(planning, context);
  return { ...found, problems: explained(found.problems, planning, context) };
}

export const failureWithCrossing = ({ problems }: NoNetworkError, planning: Planning, context: JobContext): Error =>
  new NoNetworkError(explained(problems, planning, context));
