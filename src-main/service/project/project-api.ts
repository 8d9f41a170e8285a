import type { Draft } from '../../domain/result/draft';
import { readScenarioFile } from '../../imports/scenario-file';
import type { ProjectApi, ProjectState, StoredResult } from '../api';
import { parseEditJson } from '../window-link';
import { stepFor } from './editing/edits';
import { exportFormats, reportHtml } from './exchange/exporting';
import { importGrid, importScenario } from './exchange/importing';
import { runStudy, priceRoute, provenanceOfScenario, runOnTarget, solve } from './results/solving';
import { elevationAt, elevationWindows, sourceWindow } from './grids/map-data';
import { summaryOfSource, type Project } from './project';
import { adopt, readResult, setStudy } from './results/results';
import { revisionCalls } from './revisions/revision-calls';
import { runFileJob } from './jobs/run-file-job';
import type { Workspace } from './workspace';

export function createProjectApi(workspace: Workspace): ProjectApi {
  const { jobs, listeners } = workspace;
  const tell = (message: string): void => listeners.notice({ kind: 'info', message });

  function change(work: (project: Project) => void): ProjectState {
    work(workspace.project);
    return workspace.project.state();
  }

  async function changeCache(work: (project: Project) => Promise<void>): Promise<ProjectState> {
    const { project } = workspace;
    await work(project);
    project.onChange();
    return project.state();
  }

  function readable(path: string): string {
    workspace.current?.refuseOwnFile(path);
    return path;
  }

  const readableSource = (from: { path: string } | { text: string }) =>
    'path' in from ? { path: readable(from.path) } : from;

  return {
    projectState: () => workspace.state(),
    edit: (edit) => change((project) => project.commit(() => stepFor(project, edit))),
    editJson(json) {
      const { project } = workspace;
      const edit = parseEditJson(json);
      project.commit(() => stepFor(project, edit));
    },
    undo: () => change((project) => project.undo()),
    redo: () => change((project) => project.redo()),
    openScenario: (id) => change((project) => project.openScenario(id)),
    openResult: (id) => workspace.project.openResult(id),
    setCacheLimit: (bytes) => changeCache(({ fields }) => fields.setLimit(Math.round(bytes))),
    clearCache: () => changeCache(({ fields }) => fields.clear()),
    cancel: (job) => jobs.cancel(job),

    purposesOfFile: (path, job = '') => jobs.run(job, (watch) => runFileJob('purposesOfFile', readable(path), watch)),
    inspectGrid: (job, request) =>
      jobs.run(job, (watch) => runFileJob('previewGrid', { ...request, path: readable(request.path) }, watch)),
    importGrid: (job, request) =>
      jobs.run(job, async (watch) => summaryOfSource(await importGrid(workspace.project, request, watch))),
    importScenario: (job, path) =>
      jobs.run(job, async (watch) => {
        const { project } = workspace;
        await importScenario(project, { scenario: await readScenarioFile(readable(path), tell), path }, watch);
        return project.state();
      }),
    previewStationList: (from, options, job = '') =>
      jobs.run(job, (watch) => runFileJob('readStationList', { from: readableSource(from), options }, watch)),
    previewLayer: (path, options, job = '') =>
      jobs.run(job, (watch) => runFileJob('previewLayer', { path: readable(path), options }, watch)),
    previewClassRaster: (job, path, area) =>
      jobs.run(job, (watch) => runFileJob('readClassRaster', { path: readable(path), area }, watch)),
    previewRoute: (from, options, job = '') =>
      jobs.run(job, (watch) => runFileJob('previewRoute', { from: readableSource(from), options }, watch)),

    elevationWindows: (...args) => elevationWindows(workspace.current, ...args),
    sourceWindow: (id, ...args) => sourceWindow(workspace.project.grids, workspace.project.source(id).id, ...args),
    elevationAt: (at) => elevationAt(workspace.project, at),

    runJob: (job, target, request) => jobs.run(job, (watch) => runOnTarget(workspace.project, target, request, watch)),
    solve: (job, id, options) =>
      jobs.run(job, (watch) => {
        const onDraft = listeners.draft && ((draft: Draft): void => listeners.draft!({ job, draft }));
        const onStored = (stored: StoredResult): void => listeners.network?.({ job, stored });
        return solve(workspace.project, id, options?.exhaustive, { ...watch, onDraft }, onStored);
      }),
    draftNetwork: async (id, dragged) =>
      workspace.project.drafting.ask(provenanceOfScenario(workspace.project, id), dragged),
    priceRoute: (job, id, route) => jobs.run(job, (watch) => priceRoute(workspace.project, id, route, watch)),
    ...revisionCalls(workspace),
    readResult: (id) => readResult(workspace.project, id),
    runStudy: (job, id, request) => jobs.run(job, (watch) => runStudy(workspace.project, id, request, watch)),
    removeStudy: (id, kind) => setStudy(workspace.project, id, kind, undefined),
    adopt: (...args) => adopt(workspace.project, ...args),

    reportHtml: (job, id, paper, parts) =>
      jobs.run(job, (watch) => reportHtml(workspace.project, id, { ...parts, paper }, watch)),
    exportFormats: (id) => exportFormats(workspace.project, id),
  };
}
