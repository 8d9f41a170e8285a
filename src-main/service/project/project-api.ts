import { readScenarioFile } from '../../imports/scenario-file';
import type { ProjectApi, ProjectState } from '../api';
import { parseEditJson } from '../api-arguments';
import { stepFor } from './edits';
import { exportFormats, reportHtml } from './exporting';
import { importGrid, importScenario } from './importing';
import { analyse, priceRoute, runOnTarget, solve } from './jobs';
import { elevationAt, elevationWindows, sourceWindow } from './map-data';
import { summaryOfSource, type Project } from './project';
import { adopt, readResult, setAnalysis } from './results';
import { runChore } from './run-chore';
import type { Workspace } from './workspace';

export function createProjectApi(workspace: Workspace): ProjectApi {
  const { tasks, listeners } = workspace;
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

  return {
    projectState: () => workspace.state(),
    edit: (edit) => change((project) => project.commit(() => stepFor(project, edit))),
    editJson(json) {
      const [{ project }, edit] = [workspace, parseEditJson(json)];
      project.commit(() => stepFor(project, edit));
    },
    undo: () => change((project) => project.undo()),
    redo: () => change((project) => project.redo()),
    openScenario: (id) => change((project) => project.openScenario(id)),
    setCacheLimit: (bytes) => changeCache(({ fields }) => fields.setLimit(Math.round(bytes))),
    clearCache: () => changeCache(({ fields }) => fields.clear()),
    cancel: (task) => tasks.cancel(task),

    purposesOfFile: async (path) => runChore('purposesOfFile', readable(path)),
    inspectGrid: (task, request) =>
      tasks.run(task, (watch) => runChore('glanceAtGrid', { ...request, path: readable(request.path) }, watch)),
    importGrid: (task, request) =>
      tasks.run(task, async (watch) => summaryOfSource(await importGrid(workspace.project, request, watch))),
    importScenario: (task, path) =>
      tasks.run(task, async (watch) => {
        const { project } = workspace;
        await importScenario(project, { scenario: await readScenarioFile(readable(path), tell), path }, watch);
        return project.state();
      }),
    previewStationList: async (from, options) =>
      runChore('readStationList', { from: 'path' in from ? { path: readable(from.path) } : from, options }),
    readLayer: async (path) => runChore('readLayer', readable(path)),
    async readRoute(path) {
      const { route, warnings } = await runChore('readRoute', readable(path));
      warnings.forEach(tell);
      return route;
    },

    elevationWindows: (...args) => elevationWindows(workspace.current, ...args),
    sourceWindow: (id, ...args) => sourceWindow(workspace.project.grids, workspace.project.source(id).id, ...args),
    elevationAt: (at) => elevationAt(workspace.project, at),

    runJob: (task, target, job) => tasks.run(task, (watch) => runOnTarget(workspace.project, target, job, watch)),
    solve: (task, id, options) => tasks.run(task, (watch) => solve(workspace.project, id, options?.exhaustive, watch)),
    priceRoute: (task, id, route) => tasks.run(task, (watch) => priceRoute(workspace.project, id, route, watch)),
    readResult: (id) => readResult(workspace.project, id),
    analyse: (task, id, request) => tasks.run(task, (watch) => analyse(workspace.project, id, request, watch)),
    removeAnalysis: (id, kind) => setAnalysis(workspace.project, id, kind, undefined),
    adopt: (...args) => adopt(workspace.project, ...args),

    reportHtml: (task, id, paper, routeLists) =>
      tasks.run(task, (watch) => reportHtml(workspace.project, id, { paper, routeLists }, watch)),
    exportFormats: (id) => exportFormats(workspace.project, id),
  };
}
