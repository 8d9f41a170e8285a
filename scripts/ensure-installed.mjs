// Lets `npm test`, `npm start` and `npm run demo` work alone on a fresh clone.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (!existsSync(new URL('../node_modules/electron-vite', import.meta.url))) {
  console.error('Installing dependencies (first run only)...');
  const { status } = spawnSync('npm ci --include=dev', { shell: true, stdio: ['ignore', 2, 2] });
  process.exit(status ?? 1);
}
