import { InputError } from '../domain/errors';
import type { Job, JobKind, JobOutput, Planning } from '../domain/jobs';
import { findProblems } from '../domain/scenario/problems';
import { routeDocuments } from '../reports/documents';
import { priceRoute } from '../solver/studies/given-route';
import { costField, costSurface, explainPrice } from '../solver/studies/overlays';
import { preflight } from '../solver/studies/preflight';
import { roomToMove } from '../solver/studies/room-to-move';
import { stationChoices } from '../solver/studies/station-choices';
import { sweep } from '../solver/studies/sweep';
import { OverBudgetError } from '../solver/kernels/engine';
import { solve } from '../solver/solve';
import type { JobContext } from '../solver/prepared-scenario';

type Performer<Kind extends JobKind> = (planning: Planning, job: Job<Kind>, context: JobContext) => JobOutput<Kind>;

const solvable =
  <Kind extends JobKind>(performer: Performer<Kind>): Performer<Kind> =>
  (planning, job, context) => {
    const problems = findProblems(planning.scenario);
    if (problems.length) throw new InputError(problems);
    return performer(planning, job, context);
  };

const PERFORMERS: { [Kind in JobKind]: Performer<Kind> } = {
  solve: solvable<'solve'>(solve),
  sweep: solvable<'sweep'>(sweep),
  stationChoices: solvable<'stationChoices'>(stationChoices),
  roomToMove: solvable<'roomToMove'>(roomToMove),
  preflight: (planning, _job, context) => preflight(planning, context),
  priceRoute: (planning, { route }) => priceRoute(planning, route),
  documents: (planning, { result }, { progress }) => {
    progress.report('Listing and checking the route');
    return routeDocuments(planning, result);
  },
  costField: (planning, { from }, context) => costField(planning, from, context),
  costSurface: (planning, _job, context) => costSurface(planning, context),
  explainPrice: (planning, { at }) => explainPrice(planning, at),
};

/** Does a job on the calling thread. */
export function perform<Kind extends JobKind>(
  job: Job<Kind>,
  planning: Planning,
  context: JobContext,
): JobOutput<Kind> {
  const plannedBytes = context.engine.memoryBytes;
  try {
    return PERFORMERS[job.kind](planning, job, context);
  } catch (error) {
    if (!(error instanceof OverBudgetError)) throw error;
    // The system gave less than the job had planned on, so it plans again for what it has.
    if (context.engine.memoryBytes < plannedBytes) return perform(job, planning, context);
    throw new InputError([
      {
        path: ['grid', 'cellKm'],
        message: 'This does not fit in memory. Use larger cells or a smaller planning area.',
      },
    ]);
  }
}
