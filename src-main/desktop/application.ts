import { app, dialog, nativeTheme } from 'electron';
import { join } from 'node:path';
import { CancelledError, toPlainError } from '../domain/errors';
import type { Api, ProjectState } from '../service/api';
import { BOUNDARY_CAVEAT, EPSG_CREDIT, PLACES_CREDIT, TERRITORIAL_SEAS_CREDIT } from '../domain/atlas';
import { atlasApi } from '../service/atlas-api';
import { Preferences } from '../service/preferences';
import { createProjectApi } from '../service/project/project-api';
import { Workspace } from '../service/project/workspace';
import { StateWriter } from '../service/window-link';
import { createDesktopApi, settingsOf } from './desktop-api';
import { Dialogs } from './dialogs';
import { answerCalls, senderTo } from './ipc';
import { createMainWindow } from './main-window';
import { menuShower } from './menu';
import { APP_ORIGIN } from './pages';

const ABOUT = [
  'Plans the cheapest trunk-and-branch submarine cable network on real bathymetry, offline.',
  'Bundled relief: ETOPO5, NOAA. Coast and borders: Natural Earth. Not for navigation.',
  `${PLACES_CREDIT}. ${TERRITORIAL_SEAS_CREDIT}. ${BOUNDARY_CAVEAT}`,
  `${EPSG_CREDIT}.`,
  `MIT licence. GDAL and PROJ come as gdal3.js, under the LGPL 2.1, and can be replaced. Electron ${process.versions.electron}.`,
].join('\n\n');

/** Opens the window, and returns a function that brings it to the front, with a project if one is named. */
export function startApplication(firstProject?: string): (project?: string) => void {
  const preferences = new Preferences(
    join(app.getPath('userData'), 'preferences.json'),
    () => {
      send('settings', settingsOf(preferences));
      showChrome(workspace.state());
    },
    tellOfFailure,
  );
  nativeTheme.themeSource = settingsOf(preferences).theme;
  const window = createMainWindow(preferences);
  const send = senderTo(window.webContents);
  const dialogs = new Dialogs(window, preferences);
  const stateWriter = new StateWriter();
  const workspace = new Workspace({
    project(state) {
      send('project', stateWriter.json(state));
      showChrome(state);
    },
    progress: (progress) => send('progress', progress),
    draft: (draft) => send('draft', draft),
    network: (network) => send('network', network),
    notice: (notice) => send('notice', notice),
  });
  const api: Api = {
    ...createProjectApi(workspace),
    ...atlasApi,
    ...createDesktopApi({ workspace, preferences, dialogs }),
    projectState() {
      stateWriter.forget();
      return workspace.state();
    },
  };

  function tellOfFailure(message: string): void {
    // The window's size is saved as it closes.
    if (window.isDestroyed()) dialog.showErrorBox('Seabranch', message);
    else void loaded.then(() => send('notice', { kind: 'error', message }));
  }

  async function attempt(work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      await loaded;
      if (!(error instanceof CancelledError)) send('notice', { kind: 'error', message: toPlainError(error).message });
    }
  }

  const showMenu = menuShower({
    api,
    attempt,
    command: (name) => send('command', name),
    async saveCopy(how) {
      const path = await api[how]();
      if (path) send('notice', { kind: 'info', message: `Saved a copy as "${path}".` });
    },
    about: () => dialogs.tell(`Seabranch ${app.getVersion()}`, ABOUT),
  });

  function showChrome(state: ProjectState | null): void {
    if (window.isDestroyed()) return;
    window.setTitle(state ? `${state.name}${state.readOnly ? ' (read-only)' : ''} – Seabranch` : 'Seabranch');
    window.setRepresentedFilename(state?.path ?? '');
    showMenu({
      project: state && {
        writable: !state.readOnly,
        hasResult: state.results.some(({ scenarioId }) => scenarioId === state.openScenarioId),
        undo: state.undo,
        redo: state.redo,
      },
      recent: preferences.recent,
      settings: settingsOf(preferences),
    });
  }

  window.webContents.on('render-process-gone', async (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    workspace.jobs.cancelAll();
    const message = `The window stopped (${reason}). Every edit was saved.`;
    if (await dialogs.confirm(message, 'Reopen the Window')) window.reload();
    else app.quit();
  });
  window.on('focus', () => void preferences.checkRecent());
  window.on('closed', () => {
    workspace.close();
    // A hidden window that is printing must not keep the application running.
    app.quit();
  });
  app.once('will-quit', (event) => {
    event.preventDefault();
    void preferences.saved.then(() => app.exit());
  });

  answerCalls(window.webContents, api);
  showChrome(null);
  const loaded = window.loadURL(`${APP_ORIGIN}index.html`).catch((error) => console.error(error));
  if (firstProject) void attempt(() => api.openProject(firstProject));

  return (project) => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
    if (project) void attempt(() => api.openProject(project));
  };
}
