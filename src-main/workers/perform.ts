import { InputError, NoNetworkError } from '../domain/errors';
import { isSearch, type Job, type JobKind, type JobOutput, type Planning } from '../domain/jobs';
import { findProblems } from '../domain/scenario/problems';
import { isStudy, type StudyKind } from '../domain/studies';
import { routeDocuments } from '../reports/documents';
import { OverBudgetError } from '../solver/fields';
import { priceRoute, withinReach } from '../solver/pricing';
import { baseline, costField, costSurface, explainPrice, performerOfStudy } from '../solver/studies';
import type { JobContext } from '../solver/topology';
import { withForeignSeas } from './foreign-seas';
import {
  failureWithCrossing,
  preflightWithCrossing,
  shortcutsAhead,
  shortcutsOfNetwork,
  solveWithShortcuts,
} from './land-advice';
import { optimiseStretch } from './optimise-stretch';

type Performer<Kind extends JobKind> = (planning: Planning, job: Job<Kind>, context: JobContext) => JobOutput<Kind>;

const PERFORMERS: { [Kind in Exclude<JobKind, StudyKind>]: Performer<Kind> } = {
  solve: solveWithShortcuts,
  baseline,
  shortcuts: shortcutsAhead,
  shortcutsOf: shortcutsOfNetwork,
  preflight: preflightWithCrossing,
  priceRoute: (planning, { route }) => priceRoute(planning, route),
  reroute: optimiseStretch,
  documents: (planning, { result }, { progress }) => {
    progress.report('Listing and checking the route');
    return routeDocuments(planning, result);
  },
  costField: (planning, { from }, context) => costField(planning, from, context),
  costSurface: (planning, _job, context) => costSurface(planning, context),
  explainPrice: (planning, { at }) => explainPrice(planning, at),
};

/** These lay no mesh, and may be asked about any place. */
const PRICING_JOBS: JobKind[] = ['priceRoute', 'documents', 'explainPrice'];

function performerOf<Kind extends JobKind>(kind: JobKind): Performer<Kind> {
  return (isStudy(kind) ? performerOfStudy(kind) : PERFORMERS[kind]) as Performer<Kind>;
}

/** Does a job on the calling thread. */
export function perform<Kind extends JobKind>(job: Job<Kind>, whole: Planning, context: JobContext): JobOutput<Kind> {
  const plannedBytes = context.engine.memoryBytes;
  const problems = isSearch(job.kind) ? findProblems(whole.scenario) : [];
  if (problems.length) throw new InputError(problems);
  const planning = withForeignSeas(PRICING_JOBS.includes(job.kind) ? whole : withinReach(whole));
  try {
    return performerOf<Kind>(job.kind)(planning, job, context);
  } catch (error) {
    if (error instanceof NoNetworkError) throw failureWithCrossing(error, planning, context);
    if (!(error instanceof OverBudgetError)) throw error;
    // The system gave less than the job had planned on, so it plans again for what it has.
    if (context.engine.memoryBytes < plannedBytes) return perform(job, whole, context);
    throw new InputError([
      {
        path: ['grid', 'cellKm'],
        message: 'This does not fit in memory. Use larger cells or a smaller planning area.',
      },
    ]);
  }
}
