// Makes revisions of a route, and saves each edit of one as a step of undo.
import { InputError } from '../../../domain/errors';
import type { Result } from '../../../domain/result/result';
import { editableOf, type EditableRoute } from '../../../domain/route/editable-route';
import { firstFree } from '../../../domain/route/editing/segments';
import type { PricedRoute } from '../../../domain/route/revision';
import { shareUnchanged } from '../../../domain/scenario/share-unchanged';
import type { StoredResult } from '../../api';
import type { RevisionSource } from '../../revision-api';
import { throwIfCancelled, type Watch } from '../jobs/running-jobs';
import type { Project } from '../project';
import type { Provenance } from '../results/plannings';
import { headingOf, readResult, setStudy } from '../results/results';
import { provenanceOfScenario, runOnTarget } from '../results/solving';
import { readRevision, writeRevision, type RevisionState } from './revision-state';

/** Steps of undo share with it every segment that they did not change. */
const lastSaved = new WeakMap<Project, RevisionState['parts']>();

function todaysInputs(project: Project, id: number): Provenance {
  const { origin, scenarioId, name } = project.result(id);
  if (origin !== 'revision')
    throw new InputError(`"${name}" is no revision. Choose "Edit this route" to make one of it.`);
  return provenanceOfScenario(project, scenarioId);
}

const resultIn = (json: string): Result => (JSON.parse(json) as PricedRoute).result;

function stateOf(from: Provenance, result: Result, editedAt = new Date().toISOString()): RevisionState {
  // A result is always shown with today's layers, which may be large.
  const { layers: _todays, ...scenario } = from.scenario;
  const heading = { ...headingOf(result, 'revision', from.inputsDigest), editedAt };
  return { heading, sourceIds: from.sourceIds, parts: { result, scenario } };
}

/**
 * Sets the optimum of today's inputs beside a revision, unless the user has chosen something else.
 * One of earlier inputs would mislead beside new prices, and goes. Gives the revision if that changed it.
 */
function setBesideOptimum(project: Project, id: number): StoredResult | undefined {
  const stored = readResult(project, id);
  const { comparison } = stored.studies;
  const solves = project.results
    .filter(({ origin, scenarioId }) => origin === 'solve' && scenarioId === stored.scenarioId)
    .map((record) => project.summaryOfResult(record));
  const isOutdated = solves.some((solve) => solve.id === comparison?.resultId && solve.stale);
  const optimum = solves.find(({ stale }) => !stale);
  if (comparison ? !isOutdated : !optimum) return undefined;
  const beside = optimum && {
    resultId: optimum.id,
    name: optimum.name,
    result: readResult(project, optimum.id).result,
  };
  return setStudy(project, id, 'comparison', beside);
}

async function routeOfResult(project: Project, resultId: number, watch: Watch): Promise<EditableRoute> {
  const { result } = readResult(project, resultId);
  if (!result.cables.length) throw new InputError('This result has no segment to edit.');
  if (result.cables.every(({ positions }) => positions)) return editableOf(result);
  return editableOf(result, await runOnTarget<'documents'>(project, { resultId }, { kind: 'documents' }, watch));
}

export async function createRevision(project: Project, source: RevisionSource, watch: Watch): Promise<StoredResult> {
  project.file.requireWritable();
  const isDrawn = 'route' in source;
  const { scenarioId } = isDrawn ? source : project.result(source.resultId);
  const route = isDrawn ? source.route : await routeOfResult(project, source.resultId, watch);
  const from = provenanceOfScenario(project, scenarioId);
  const state = stateOf(from, resultIn(await project.pricing.ask(from, { route })));
  throwIfCancelled(watch);
  const taken = project.results.filter((each) => each.scenarioId === scenarioId).map(({ name }) => name);
  const name = firstFree('Revision ', taken);
  let id = 0;
  project.commit(() => {
    id = project.resultTable.add(scenarioId, name, state.heading, state.sourceIds);
    writeRevision(project.resultTable, id, state);
    const label = isDrawn ? 'Draw route' : 'Make revision';
    return { label, scenarioId, changes: [{ table: 'results', id, before: null, after: name }] };
  });
  return setBesideOptimum(project, id) ?? readResult(project, id);
}

export const previewRevision = (project: Project, id: number, route: EditableRoute, since?: string): Promise<string> =>
  project.pricing.ask(todaysInputs(project, id), { route, since });

export async function editRevision(project: Project, id: number, route: EditableRoute, label: string): Promise<string> {
  project.file.requireWritable();
  const from = todaysInputs(project, id);
  const json = await project.pricing.ask(from, { route });
  // It may have been deleted meanwhile.
  project.result(id);
  project.commit(() => {
    const before = readRevision(project.resultTable, id);
    const after = stateOf(from, resultIn(json));
    before.parts = shareUnchanged(lastSaved.get(project) ?? after.parts, before.parts);
    after.parts.result = shareUnchanged(before.parts.result, after.parts.result);
    lastSaved.set(project, after.parts);
    const isSame = after.parts.result === before.parts.result;
    return { label, scenarioId: from.scenarioId, changes: isSame ? [] : [{ table: 'revisions', id, before, after }] };
  });
  return json;
}

/** Under the scenario as it is now. No position moves, so there is nothing to undo. */
async function reprice(project: Project, id: number, from: Provenance): Promise<void> {
  const { result, editedAt } = readResult(project, id);
  const json = await project.pricing.ask(from, { route: editableOf(result) });
  // An edit or an undo meanwhile has the last word.
  if (project.result(id).editedAt !== editedAt) return;
  project.store(() => writeRevision(project.resultTable, id, stateOf(from, resultIn(json), editedAt)));
}

/** Gives nothing where it was up to date. */
export async function refreshRevision(project: Project, id: number): Promise<StoredResult | null> {
  project.file.requireWritable();
  const from = todaysInputs(project, id);
  const { stale } = project.summaryOfResult(project.result(id));
  if (stale) await reprice(project, id, from);
  return setBesideOptimum(project, id) ?? (stale ? readResult(project, id) : null);
}
