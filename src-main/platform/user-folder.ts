import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

function applicationDataFolder(): string {
  if (process.platform === 'win32') return process.env.APPDATA ?? join(homedir(), 'AppData', 'Roaming');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return process.env.XDG_CONFIG_HOME || join(homedir(), '.config');
}

/** Where the window keeps its settings, worked out as Electron does, for the command line that has no Electron. */
export const windowPreferencesPath = (): string =>
  resolve(process.env.SEABRANCH_USER_DATA || join(applicationDataFolder(), 'Seabranch'), 'preferences.json');
