import { BrowserWindow, nativeTheme } from 'electron';
import { resourcePath } from '../platform/app-paths';
import { MANUAL_ORIGIN } from './pages';
import { SANDBOXED } from './security';

const FIRST_PAGE = 'docs/first-project.md';

let window: BrowserWindow | undefined;

/** In a window of its own, so that it can be followed while working. */
export async function showManual(): Promise<void> {
  if (window && !window.isDestroyed()) {
    if (window.isMinimized()) window.restore();
    return window.focus();
  }
  window = new BrowserWindow({
    title: 'Seabranch manual',
    icon: resourcePath('icon.png'),
    width: 1080,
    height: 800,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14191f' : '#ffffff',
    autoHideMenuBar: true,
    webPreferences: SANDBOXED,
  });
  const { webContents } = window;
  // No page may navigate by itself, so its links are followed for it.
  webContents.on('will-navigate', (_event, url) => {
    // A load fails only where a later click overtakes it.
    if (url.startsWith(MANUAL_ORIGIN)) webContents.loadURL(url).catch(() => undefined);
  });
  // The application's menu would take this key, and close the project.
  webContents.on('before-input-event', (event, { key, control, meta }) => {
    if (key.toLowerCase() !== 'w' || !(control || meta)) return;
    event.preventDefault();
    window?.close();
  });
  await window.loadURL(MANUAL_ORIGIN + FIRST_PAGE);
}
