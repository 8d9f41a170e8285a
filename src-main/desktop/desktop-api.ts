import { app, nativeTheme, shell } from 'electron';
import { join } from 'node:path';
import type { DesktopApi, ProjectState, Settings, StartScreen } from '../service/api';
import type { Preferences } from '../service/preferences';
import { describeExamples } from '../service/project/example-projects';
import { exportAll, exportFormat, exportPdf, exportResult, printable } from '../service/project/exchange/exporting';
import { PROJECT_EXTENSION } from '../service/project/file-names';
import { takeFromWorldGrid, worldGridOf } from '../service/project/grids/world-grid';
import type { Project } from '../service/project/project';
import { exportScenario } from '../service/project/exchange/scenario-export';
import type { Workspace } from '../service/project/workspace';
import type { Dialogs } from './dialogs';
import { pdfOf, print } from './printing';

export interface Desktop {
  workspace: Workspace;
  preferences: Preferences;
  dialogs: Dialogs;
}

export const settingsOf = (preferences: Preferences): Settings => ({
  theme: preferences.values.theme ?? 'system',
  worldGrid: worldGridOf(preferences),
  paper: preferences.values.paper ?? (['US', 'CA', 'MX'].includes(app.getLocaleCountryCode()) ? 'Letter' : 'A4'),
});

export function createDesktopApi({ workspace, preferences, dialogs }: Desktop): DesktopApi {
  const { jobs } = workspace;

  async function startScreen(): Promise<StartScreen> {
    const [examples] = await Promise.all([describeExamples(), preferences.checkRecent()]);
    return { recent: preferences.recent, examples };
  }

  function opened(state: ProjectState): ProjectState {
    preferences.noteRecent(state.path);
    app.addRecentDocument(state.path);
    return state;
  }

  /** Asks where, then writes. The project is the one that was open before the dialog. */
  async function save(
    title: string,
    name: string,
    write: (project: Project, path: string) => Promise<void>,
  ): Promise<string | null> {
    const { project } = workspace;
    const path = await dialogs.chooseTarget(title, name);
    if (!path) return null;
    project.refuseOwnFile(path);
    await write(project, path);
    return path;
  }

  return {
    startScreen,
    settings: () => settingsOf(preferences),
    changeSettings(change) {
      if (change.theme) nativeTheme.themeSource = change.theme;
      preferences.change(change);
      return settingsOf(preferences);
    },
    takeFromWorldGrid: (job) => jobs.run(job, (watch) => takeFromWorldGrid(workspace.project, preferences, watch)),

    async newProject() {
      const path = await dialogs.chooseTarget('New Project', `New project${PROJECT_EXTENSION}`);
      return path ? opened(await workspace.create(path)) : null;
    },
    async openProject(given) {
      const path = given ?? (await dialogs.chooseFiles('project'))[0];
      return path ? opened(await workspace.openOnceFound(path)) : null;
    },
    openExample: async (job, id) =>
      opened(await workspace.openExample(job, id, join(app.getPath('userData'), 'Examples'))),
    closeProject: () => workspace.close(),
    forgetRecent(path) {
      preferences.forgetRecent(path);
      return startScreen();
    },
    saveCopy: () =>
      save('Save a Copy', `${workspace.project.name} copy${PROJECT_EXTENSION}`, ({ file }, path) =>
        file.saveCopy(path),
      ),
    saveCopyToSend: () =>
      save('Save a Copy to Send', `${workspace.project.name} to send${PROJECT_EXTENSION}`, ({ file }, path) =>
        file.saveCopy(path, { withoutFields: true }),
      ),

    chooseFiles: (kind) => dialogs.chooseFiles(kind),
    exportScenario: (job, id) =>
      save('Export Scenario', `${workspace.project.scenario(id).name}.json`, (project, path) =>
        jobs.run(job, (watch) => exportScenario(project, id, path, watch)),
      ),
    exportResult: (job, id, formatId, dxfCrs) =>
      save('Export', exportFormat(workspace.project, id, formatId).fileName, (project, path) =>
        jobs.run(job, (watch) => exportResult(project, id, formatId, path, watch, { dxfCrs })),
      ),
    async exportAll(job, id, dxfCrs) {
      const { project } = workspace;
      const folder = await dialogs.chooseFolder('Export into a Folder');
      return folder && jobs.run(job, (watch) => exportAll(project, id, folder, watch, { dxfCrs }));
    },
    reportPdf: async (job, id, paper, parts) =>
      pdfOf(await jobs.run(job, (watch) => printable(workspace.project, id, { ...parts, paper }, watch))),
    savePdf(job, id, paper, parts) {
      const name = exportFormat(workspace.project, id, 'report').fileName.replace(/html$/, 'pdf');
      return save('Save Report as PDF', name, (project, path) =>
        jobs.run(job, (watch) => exportPdf(project, id, { ...parts, paper }, pdfOf, path, watch)),
      );
    },
    print: async (job, id, paper, parts) =>
      print(await jobs.run(job, (watch) => printable(workspace.project, id, { ...parts, paper }, watch))),
    showInFolder: (path) => shell.showItemInFolder(path),
  };
}
