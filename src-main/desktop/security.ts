import { app, session, type WebPreferences } from 'electron';
import { DEV_SERVER, SCHEME } from './pages';

export const SANDBOXED: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  webviewTag: false,
  spellcheck: false,
};

const LOCAL_SCHEMES = [`${SCHEME}:`, 'data:', 'blob:', 'devtools:'];
/** Hot reloading talks to its server over a web socket. */
const DEV_ORIGINS = DEV_SERVER ? [`${DEV_SERVER}/`, `${DEV_SERVER.replace(/^http/, 'ws')}/`] : [];

/** Must be called before the application is ready. */
export function confineWindows(): void {
  for (const name of ['disable-background-networking', 'disable-component-update', 'no-proxy-server']) {
    app.commandLine.appendSwitch(name);
  }
  app.on('web-contents-created', (_event, contents) => {
    // Hot reloading falls back on loading the same page again.
    contents.on('will-navigate', (event, url) => (DEV_SERVER && url === contents.getURL()) || event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
  app.on('session-created', (created) => {
    // The spell checker would download dictionaries.
    created.setSpellCheckerEnabled(false);
    created.setSpellCheckerLanguages([]);
  });
}

export function cutOffNetwork(): void {
  const { defaultSession } = session;
  const isAllowed = (permission: string): boolean => permission === 'clipboard-sanitized-write';
  defaultSession.setPermissionCheckHandler((_contents, permission) => isAllowed(permission));
  defaultSession.setPermissionRequestHandler((_contents, permission, answer) => answer(isAllowed(permission)));
  defaultSession.on('will-download', (event) => event.preventDefault());
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: ![...LOCAL_SCHEMES, ...DEV_ORIGINS].some((start) => url.startsWith(start)) }),
  );
}
