import { app, Menu, type MenuItemConstructorOptions as Item } from 'electron';
import type { Api, Command, Settings, Theme } from '../service/api';
import { showManual } from './manual-window';
import { DEV_SERVER } from './pages';

/** All that the menus show. */
export interface MenuState {
  project: { writable: boolean; hasResult: boolean; undo: string | null; redo: string | null } | null;
  recent: { path: string; name: string }[];
  settings: Settings;
}

export interface MenuActions {
  api: Api;
  command(name: Command): void;
  /** Runs work that the window did not ask for, and tells it of a failure. */
  attempt(work: () => unknown): void;
  saveCopy(how: 'saveCopy' | 'saveCopyToSend'): Promise<void>;
  about(): Promise<void>;
}

const isMac = process.platform === 'darwin';
const separator: Item = { type: 'separator' };
const THEMES: Record<Theme, string> = { system: 'As the &System', light: '&Light', dark: '&Dark' };

/** In a label, a single "&" would mark a shortcut letter. */
const literal = (text: string): string => text.replaceAll('&', '&&');

function template({ project, recent, settings }: MenuState, actions: MenuActions): Item[] {
  const { api, attempt } = actions;
  const open = !!project;
  const writable = !!project?.writable;
  const solved = !!project?.hasResult;
  const action = (id: string, label: string, enabled: boolean, work: () => unknown, accelerator?: string): Item => ({
    id,
    label,
    enabled,
    accelerator,
    click: () => attempt(work),
  });
  const command = (name: Command, label: string, enabled: boolean, accelerator?: string): Item =>
    action(name, label, enabled, () => actions.command(name), accelerator);
  const step = (verb: string, label?: string | null): string => (label ? `${verb} ${literal(label)}` : verb);

  const file: Item[] = [
    action('newProject', '&New Project…', true, () => api.newProject(), 'CmdOrCtrl+N'),
    action('openProject', '&Open Project…', true, () => api.openProject(), 'CmdOrCtrl+O'),
    {
      id: 'recent',
      label: 'Open &Recent',
      enabled: recent.length > 0,
      submenu: recent.map(({ path, name }, i) =>
        action(`recent${i}`, literal(name), true, () => api.openProject(path)),
      ),
    },
    action('saveCopy', '&Save a Copy…', open, () => actions.saveCopy('saveCopy'), 'CmdOrCtrl+Shift+S'),
    action('saveCopyToSend', 'Save a Copy to Sen&d…', open, () => actions.saveCopy('saveCopyToSend')),
    action('closeProject', '&Close Project', open, () => api.closeProject(), 'CmdOrCtrl+W'),
    separator,
    {
      label: '&Import',
      enabled: writable,
      submenu: [
        command('importBathymetry', '&Bathymetry…', writable, 'CmdOrCtrl+I'),
        command('importStations', '&Stations…', writable, 'CmdOrCtrl+Shift+L'),
        command('importLayer', '&Layer…', writable),
        command('importHazardRaster', '&Hazard Raster…', writable),
        command('importRoute', '&Route to Price…', writable),
        command('importScenario', 'S&cenario…', writable),
      ],
    },
    command('exportScenario', 'Export Scen&ario…', open),
    command('exportResult', '&Export Result…', solved, 'CmdOrCtrl+E'),
    separator,
    command('previewReport', 'Pre&view Report', solved, 'CmdOrCtrl+R'),
    command('savePdf', 'Save Report as PD&F…', solved, 'CmdOrCtrl+Shift+P'),
    command('print', '&Print Report…', solved, 'CmdOrCtrl+P'),
    separator,
    command('projectSettings', 'Se&ttings…', open, 'CmdOrCtrl+,'),
    ...(isMac ? [] : [separator, { role: 'quit', accelerator: 'Ctrl+Q' } satisfies Item]),
  ];
  // Undo and Redo are never disabled, since they also serve the text field that has the focus.
  const edit: Item[] = [
    command('undo', step('&Undo', project?.undo), true, 'CmdOrCtrl+Z'),
    command('redo', step('&Redo', project?.redo), true, 'CmdOrCtrl+Shift+Z'),
    { ...command('redo', 'Redo', true, 'CmdOrCtrl+Y'), id: undefined, visible: false },
    separator,
    ...(['cut', 'copy', 'paste', 'selectAll'] as const).map((role) => ({ role })),
  ];
  const scenario: Item[] = [
    command('solve', '&Solve', writable, 'CmdOrCtrl+Enter'),
    command('cancel', '&Cancel', open, 'CmdOrCtrl+.'),
    separator,
    command('newScenario', '&New Scenario', writable, 'CmdOrCtrl+Shift+N'),
    command('duplicateScenario', '&Duplicate Scenario', writable, 'CmdOrCtrl+D'),
    command('renameScenario', '&Rename Scenario…', writable, 'F2'),
    command('deleteScenario', 'De&lete Scenario', writable),
  ];
  const themes = (Object.keys(THEMES) as Theme[]).map((theme): Item => ({
    ...action(`${theme}Theme`, THEMES[theme], true, () => api.changeSettings({ theme })),
    type: 'radio',
    checked: settings.theme === theme,
  }));
  const view: Item[] = [
    command('zoomIn', 'Zoom &In', open, 'CmdOrCtrl+='),
    command('zoomOut', 'Zoom &Out', open, 'CmdOrCtrl+-'),
    command('zoomToFit', 'Zoom to &Fit', open, 'CmdOrCtrl+0'),
    command('measure', '&Measure', open, 'CmdOrCtrl+Shift+M'),
    separator,
    { label: '&Theme', submenu: themes },
    { role: 'togglefullscreen' },
    ...(DEV_SERVER ? [{ role: 'toggleDevTools' } satisfies Item] : []),
  ];
  return [
    ...(isMac ? [{ role: 'appMenu' } satisfies Item] : []),
    { label: '&File', submenu: file },
    { label: '&Edit', submenu: edit },
    { label: '&Scenario', submenu: scenario },
    { label: '&View', submenu: view },
    ...(isMac ? [{ role: 'windowMenu' } satisfies Item] : []),
    {
      label: '&Help',
      role: 'help',
      submenu: [
        action('manual', 'Seabranch &Manual', true, showManual, 'F1'),
        action('about', `&About ${app.name}`, true, actions.about),
      ],
    },
  ];
}

/** Returns a function that shows a state, and rebuilds the menus only when it differs from the last. */
export function menuShower(actions: MenuActions): (state: MenuState) => void {
  let shown = '';
  return (state) => {
    const next = JSON.stringify(state);
    if (next !== shown) Menu.setApplicationMenu(Menu.buildFromTemplate(template(state, actions)));
    shown = next;
  };
}
