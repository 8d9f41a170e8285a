// Adds to a job's outcome what crossing land could do for it.
import { nearestTown } from '../atlas/towns';
import { NoNetworkError, type Problem } from '../domain/errors';
import type { Jobs, Planning, Preflight } from '../domain/jobs';
import type { Result, Shortcut } from '../domain/result/result';
import { findProblems } from '../domain/scenario/problems';
import { solve } from '../solver/solve';
import { foreseeShortcuts, preflight, withNeededCrossing, withShortcuts, type CrossingNamer } from '../solver/studies';
import type { JobContext } from '../solver/topology';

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

export const solveWithShortcuts = (planning: Planning, job: Jobs['solve']['input'], context: JobContext): Result =>
  solve(planning, job, context, (result, rest) => withShortcuts(planning, result, looking(rest), nameCrossing));

export const shortcutsAhead = (planning: Planning, _job: object, context: JobContext): Shortcut[] =>
  findProblems(planning.scenario).length ? [] : foreseeShortcuts(planning, context, nameCrossing);

export function preflightWithCrossing(planning: Planning, _job: object, context: JobContext): Preflight {
  const found = preflight(planning, context);
  return { ...found, problems: explained(found.problems, planning, context) };
}

export const failureWithCrossing = ({ problems }: NoNetworkError, planning: Planning, context: JobContext): Error =>
  new NoNetworkError(explained(problems, planning, context));
