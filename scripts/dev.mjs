// `npm run dev`: opens the window on the sources. It follows each change to them, and restarts for those in src-main/.
import { join } from 'node:path';
import { requireElectron, root } from './require-electron.mjs';

process.env.ELECTRON_EXEC_PATH ??= requireElectron();
// Keeps the settings and recent projects of an installed Seabranch out of harm's way.
process.env.SEABRANCH_USER_DATA ??= join(root, 'node_modules', '.cache', 'dev-user-data');
// Some editors' terminals set this, which would start Electron as a plain Node.
delete process.env.ELECTRON_RUN_AS_NODE;
process.env.ELECTRON_CLI_ARGS = JSON.stringify(process.argv.slice(2));

const { createServer } = await import('electron-vite');
await createServer({ root, build: { watch: {} } }, {});
