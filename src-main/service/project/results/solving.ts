import { placesOf } from '../../../bathymetry/load-layer';
import { CancelledError, InputError } from '../../../domain/errors';
import { isSearch, needsResult, type Job, type JobKind, type JobOutput, type Preflight } from '../../../domain/jobs';
import type { Result } from '../../../domain/result/result';
import { findProblems } from '../../../domain/scenario/problems';
import type { Scenario } from '../../../domain/scenario/scenario';
import type { GivenRoute } from '../../../domain/studies';
import { runJob } from '../../../workers/run-job';
import type { StudyRequest, JobRequest, JobTarget, StoredResult } from '../../api';
import { placesOfJob } from '../../job-places';
import type { Watch } from '../jobs/running-jobs';
import type { Project } from '../project';
import { digestOf } from './digests';
import { inputsAmong, withoutLayers, type Inputs, type Provenance } from './plannings';
import { provenanceOfResult, readResult, setStudy, storeResult } from './results';

export function provenanceOfScenario(project: Project, scenarioId: number): Provenance {
  const scenario = project.scenario(scenarioId);
  return { ...inputsAmong(project.sources, scenario), scenarioId, inputsDigest: project.inputsDigest(scenario) };
}

async function run<Kind extends JobKind>(
  project: Project,
  inputs: Inputs,
  job: Job<Kind>,
  watch: Watch,
): Promise<JobOutput<Kind>> {
  const problems = isSearch(job.kind) ? findProblems(inputs.scenario) : [];
  if (problems.length) throw new InputError(problems);
  const fieldCache = isSearch(job.kind) ? project.fields : undefined;
  const needed = job.kind === 'documents' ? inputs : withoutLayers(inputs);
  try {
    return await runJob(job, project.plannings.load(needed, watch, placesOfJob(job as Job)), { ...watch, fieldCache });
  } finally {
    // Later, so that the caller does not wait for the disk.
    if (fieldCache) setImmediate(() => project.flushFields());
  }
}

async function preflight(
  project: Project,
  scenario: Scenario,
  inputsOf: () => Inputs,
  watch: Watch,
): Promise<Preflight> {
  try {
    const inputs = inputsOf();
    // With nowhere to plan yet there is nothing to look at, and the whole world would be loaded for it.
    const isUnplaced = !placesOf(scenario).length && !scenario.grid?.bounds;
    if (isUnplaced) return { problems: findProblems(scenario), warnings: [] };
    return await run<'preflight'>(project, inputs, { kind: 'preflight' }, watch);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { problems: [...error.problems, ...findProblems(scenario)], warnings: [] };
  }
}

export function runOnTarget<Kind extends JobKind>(
  project: Project,
  target: JobTarget,
  request: JobRequest<Kind>,
  watch: Watch,
): Promise<JobOutput<Kind>> {
  const stored = 'resultId' in target ? readResult(project, target.resultId) : undefined;
  const scenarioId = 'scenarioId' in target ? target.scenarioId : stored!.scenarioId;
  const inputsOf = (): Inputs =>
    stored ? provenanceOfResult(project, stored) : provenanceOfScenario(project, scenarioId);
  if (request.kind === 'preflight') {
    const scenario = stored?.scenario ?? project.scenario(scenarioId);
    return preflight(project, scenario, inputsOf, watch) as Promise<JobOutput<Kind>>;
  }
  if (!needsResult(request.kind)) return run(project, inputsOf(), request as Job<Kind>, watch);
  if (!stored) throw new Error(`The job "${request.kind}" needs a stored result.`);
  return run(project, inputsOf(), { ...request, result: stored.result } as unknown as Job<Kind>, watch);
}

const UNFINISHED =
  'This solve was stopped once its network was found, so it has no comparisons, and no shortcut over land was looked for. Solve again to have them.';

/** With `onStored`, the network is stored as soon as it is finished, and its comparisons are added when they are. */
export async function solve(
  project: Project,
  scenarioId: number,
  exhaustive: boolean | undefined,
  watch: Watch,
  onStored?: (stored: StoredResult) => void,
): Promise<StoredResult> {
  project.file.requireWritable();
  const from = provenanceOfScenario(project, scenarioId);
  let kept: { id: number; result: Result } | undefined;

  function keep(result: Result): StoredResult {
    // A comparison may turn out cheaper. It is then a result of its own, since the first may be in use already.
    const id = kept && digestOf(kept.result.cables) === digestOf(result.cables) ? kept.id : undefined;
    const isDeleted = id !== undefined && !project.results.some((each) => each.id === id);
    if (isDeleted) throw new CancelledError();
    if (id !== undefined) project.store(() => project.resultTable.setPart(id, 'result', result));
    kept = { id: id ?? storeResult(project, from, result, 'solve'), result };
    return readResult(project, kept.id);
  }

  function onNetwork(result: Result): void {
    try {
      onStored?.(keep(result));
    } catch {
      // The finished result will fail to be stored in the same way, and the caller is told then.
    }
  }

  const result = await run<'solve'>(project, from, { kind: 'solve', exhaustive }, { ...watch, onNetwork }).catch(
    (error: unknown) => {
      if (kept) onNetwork({ ...kept.result, warnings: [UNFINISHED, ...kept.result.warnings] });
      throw error;
    },
  );
  return keep(result);
}

export async function priceRoute(
  project: Project,
  scenarioId: number,
  route: GivenRoute,
  watch: Watch,
): Promise<StoredResult> {
  project.file.requireWritable();
  const from = provenanceOfScenario(project, scenarioId);
  const result = await run<'priceRoute'>(project, from, { kind: 'priceRoute', route }, watch);
  return readResult(project, storeResult(project, from, result, 'route', route.name.slice(0, 500) || 'Route'));
}

function comparisonWith(project: Project, own: number, resultId: number) {
  const { name, result, scenarioId, scenario } = readResult(project, resultId);
  return { resultId, result, name: scenarioId === project.result(own).scenarioId ? name : `${scenario.name}: ${name}` };
}

export async function runStudy(
  project: Project,
  resultId: number,
  request: StudyRequest,
  watch: Watch,
): Promise<StoredResult> {
  project.file.requireWritable();
  const target = { resultId };
  switch (request.kind) {
    case 'comparison':
      return setStudy(project, resultId, 'comparison', comparisonWith(project, resultId, request.resultId));
    case 'alternatives': {
      const found = await runOnTarget<'solve'>(project, target, { kind: 'solve', alternatives: request.count }, watch);
      return setStudy(project, resultId, 'alternatives', found.alternatives ?? []);
    }
    default:
      return setStudy(
        project,
        resultId,
        request.kind,
        await runOnTarget<typeof request.kind>(project, target, request, watch),
      );
  }
}
