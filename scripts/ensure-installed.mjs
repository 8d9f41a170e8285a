// Lets `npm test`, `npm start` and `npm run demo` work alone on a fresh clone.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

/** npm writes the second last of all, so an install that was cut short lacks it. */
const SIGNS_OF_AN_INSTALL = ['electron-vite', '.package-lock.json'];

if (!SIGNS_OF_AN_INSTALL.every((name) => existsSync(new URL(`../node_modules/${name}`, import.meta.url)))) {
  console.error('Installing dependencies (first run only)...');
  await import('./mend-lockfile.mjs');
  // The level is given because `npm run --silent` hands its own down, which would hide why an install failed.
  const command = 'npm ci --include=dev --loglevel=error';
  const { status, signal, error } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) {
    const ending = error?.message ?? signal ?? `status ${status}`;
    console.error(`\nThe dependencies could not be installed: \`${command}\` ended with ${ending}.`);
    process.exit(status ?? 1);
  }
}
