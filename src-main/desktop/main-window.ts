import { BrowserWindow, Menu, nativeTheme, screen } from 'electron';
import { join } from 'node:path';
import { packageRoot, resourcePath } from '../platform/app-paths';
import type { Preferences } from '../service/preferences';
import { SANDBOXED } from './security';

const FIRST_SIZE = { width: 1440, height: 900, maximised: false };

const LEAST_SIZE = { width: 1024, height: 600 };

function offerTextMenu(window: BrowserWindow): void {
  window.webContents.on('context-menu', (_event, { isEditable, selectionText }) => {
    const roles = isEditable ? (['cut', 'copy', 'paste', 'selectAll'] as const) : (['copy'] as const);
    if (isEditable || selectionText) Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup({ window });
  });
}

export function createMainWindow(preferences: Preferences): BrowserWindow {
  const { width, height, maximised } = preferences.values.window ?? FIRST_SIZE;
  const room = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    title: 'Seabranch',
    icon: resourcePath('icon.png'),
    width: Math.min(width, room.width),
    height: Math.min(height, room.height),
    minWidth: Math.min(LEAST_SIZE.width, room.width),
    minHeight: Math.min(LEAST_SIZE.height, room.height),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14191f' : '#ffffff',
    webPreferences: { ...SANDBOXED, preload: join(packageRoot, 'out', 'preload', 'preload.js') },
  });
  if (maximised) window.maximize();
  offerTextMenu(window);
  window.on('page-title-updated', (event) => event.preventDefault());
  window.on('close', () => {
    const { width, height } = window.getNormalBounds();
    preferences.change({ window: { width, height, maximised: window.isMaximized() } });
  });
  return window;
}
