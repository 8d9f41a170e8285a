// Runs the demo in a fresh clone of the last commit, with no Python and no compiler. It needs the npm registry.
// Name cases to try only those, such as "npm-10-no-node-package".
import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bareMachine, root } from './support/bare-machine.mjs';

const NO_NODE_BINARY = { NODE_OPTIONS: `--require "${join(root, 'test/install/support/no-node-binary.cjs')}"` };

/** With no `install`, the demo installs for itself. */
const CASES = {
  'npm-10': { npm: 10, install: 'install' },
  'npm-11': { npm: 11 },
  'npm-10-no-node-package': { npm: 10, env: NO_NODE_BINARY },
  'npm-11-no-node-package': { npm: 11, install: 'ci', env: NO_NODE_BINARY },
};

const scratch = mkdtempSync(join(tmpdir(), 'seabranch clone é-'));
try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CASES)) {
    const { npm, install, env } = CASES[name];
    const run = bareMachine(scratch, npm, env);
    const clone = join(scratch, name);
    run(scratch, 'git', 'clone', '--quiet', root, clone);
    if (install) run(clone, 'npm', install, '--loglevel=error');
    assert.match(run(clone, 'npm', 'run', 'demo'), /Total/);
    assert(existsSync(join(clone, 'demo-output', 'report.html')), 'the demo wrote no report');
    assert(!existsSync(join(clone, 'node_modules', 'better-sqlite3', 'build')), 'node-gyp was run');
    assert.equal(existsSync(join(clone, 'node_modules', 'node')), !env);
    assert.match(run(clone, 'git', 'grep', '--count', '"gypfile": false', 'package-lock.json'), /:1$/m);
    const [npmVersion, nodeVersion] = ['npm', 'node'].map((program) => run(clone, program, '--version').trim());
    console.log(`ok  ${name}: the demo ran with npm ${npmVersion} and Node ${nodeVersion}`);
    rmSync(clone, { recursive: true });
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
