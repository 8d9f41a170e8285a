// npm runs this before it packs Seabranch, or installs it from a folder or from git.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, lstatSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import './mend-lockfile.mjs';

const { npm_command: command, npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: preparingGitClone } = process.env;

function build() {
  const env = { ...process.env, npm_config_global: 'false', npm_config_location: 'project', npm_config_dry_run: '' };
  // Standard output is kept for npm: `npm pack` prints the tarball's name there.
  const { status } = spawnSync('npm run --silent build', { shell: true, stdio: ['ignore', 2, 2], env });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * To prepare a git clone for `npm install -g`, npm runs `npm install` in it, which inherits -g. That replaces the folder
 * being installed, dependencies and all, with a link to the clone, and the clone is then deleted.
 */
function folderLinkedByMistake() {
  if (!preparingGitClone || !prefix) return undefined;
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'seabranch');
  const isLink = lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink && existsSync(folder) && realpathSync(folder) === realpathSync('.') ? folder : undefined;
}

function restoreDependencies(folder) {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  for (const [path, { dev }] of Object.entries(packages)) {
    if (path && !dev && existsSync(path)) cpSync(path, join(folder, path), { recursive: true, verbatimSymlinks: true });
  }
}

const folder = folderLinkedByMistake();
if (folder) {
  unlinkSync(folder);
  mkdirSync(folder);
  build();
  restoreDependencies(folder);
} else if (command !== 'ci') build(); // The build itself runs `npm ci` on a fresh clone.
