import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../..', import.meta.url));

/** The last few are for git's own scripts. */
const PROGRAMS = ['node', 'git', 'sh', 'basename', 'sed', 'uname'];

// As in the user's own shell: the system's Node, and nothing that `npm run` has added.
const ownEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|NODE$|INIT_CWD$)/.test(name)),
);
const ownFolders = ownEnv.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
const find = (program) => ownFolders.map((folder) => join(folder, program)).find((path) => existsSync(path));

const runnerIn =
  (env) =>
  (cwd, command, ...args) =>
    execFileSync(command, args, {
      cwd,
      env,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      stdio: ['ignore', 'pipe', 'inherit'],
    });

/** Gives a function that runs commands with only Node, the given major version of npm, git and a shell to be found. */
export function bareMachine(scratch, npmVersion, moreEnv = {}) {
  const home = join(scratch, `npm ${npmVersion}`);
  const bin = join(home, 'bin');
  if (!existsSync(bin)) {
    mkdirSync(bin, { recursive: true });
    const run = runnerIn({ ...ownEnv, PATH: ownFolders.join(delimiter) });
    run(home, 'npm', 'install', '--prefix', home, '--loglevel=error', `npm@${npmVersion}`);
    symlinkSync(join(home, 'node_modules', 'npm', 'bin', 'npm-cli.js'), join(bin, 'npm'));
    for (const program of PROGRAMS) symlinkSync(find(program), join(bin, program));
  }
  return runnerIn({ ...ownEnv, PATH: bin, ...moreEnv });
}
