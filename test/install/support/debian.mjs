// What is asked of the .deb once it is installed. It needs gio (libglib2.0-bin), xwininfo (x11-utils) and readelf.
import { expect } from '@playwright/test';
import { execFileSync, spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { basename } from 'node:path';

const PACKAGE = 'seabranch';

const output = (command, ...args) => execFileSync(command, args, { encoding: 'utf8', maxBuffer: Infinity });
const apt = (...args) => output('apt-get', '-o', 'DPkg::Lock::Timeout=300', '-y', '-qq', ...args);

export const isInstalled = () => spawnSync('dpkg', ['--status', PACKAGE]).status === 0;
export const install = (deb) => apt('install', '--no-install-recommends', deb);
export const uninstall = () => apt('purge', PACKAGE);

function packageThatHas(library) {
  // Debian lists some libraries under /lib, which is a link to /usr/lib.
  const real = realpathSync(library);
  const { stdout } = spawnSync('dpkg', ['--search', real, real.replace(/^\/usr/, '')], { encoding: 'utf8' });
  return stdout.split(':')[0];
}

/** Every library that a shipped binary links to must be shipped too, or come from a package that the .deb names. */
export function expectLibrariesDeclared() {
  const files = output('dpkg', '--listfiles', PACKAGE).split('\n');
  const isBinary = new RegExp(`(/seabranch-desktop|/chrome[-_][a-z_]+|\\.so[.\\d]*|/linux-${process.arch}\\.node)$`);
  const binaries = files.filter((file) => file.startsWith('/opt/') && isBinary.test(file));
  const needed = new Set(output('readelf', '--dynamic', ...binaries).match(/(?<=Shared library: \[)[^\]]+/g));
  expect(needed).toContain('libgtk-3.so.0');
  for (const file of files) needed.delete(basename(file));

  const known = output('/sbin/ldconfig', '--print-cache').split('\n');
  const declared = output('dpkg-query', '--show', '--showformat=${Depends}', PACKAGE).split(/[\s,|]+/);
  const undeclared = [...needed].filter((name) => {
    const path = known.find((line) => line.trim().startsWith(`${name} `))?.split(' => ')[1];
    return !path || !declared.includes(packageThatHas(path));
  });
  expect(undeclared).toEqual([]);
}

/** A shell script that opens its first argument as a file manager does, and then prints the windows' titles for ever. */
export const OPEN_BY_ASSOCIATION = 'gio open "$1" && while sleep 0.5; do xwininfo -root -tree >&2; done';
