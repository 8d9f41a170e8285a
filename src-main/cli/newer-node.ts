import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** better-sqlite3 crashes any Node with an older Node-API, which includes Node 20. */
const SQLITE_NODE_API = 10;
const HANDED_OVER = 'SEABRANCH_HANDED_OVER';

export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export const canRunSqlite = (): boolean => Number(process.versions.napi) >= SQLITE_NODE_API;

function bundledNode(): string | undefined {
  try {
    const manifest = createRequire(__filename).resolve('node/package.json');
    const binary = join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).bin.node);
    return [binary, `${binary}.exe`].find((path) => existsSync(path));
  } catch {
    return undefined;
  }
}

/** Runs this same command in the Node that was installed with Seabranch, and ends as that one ends. */
export function handOverToNewerNode(): Promise<never> {
  const node = process.env[HANDED_OVER] ? undefined : bundledNode();
  if (!node) {
    throw new Error(
      `Project files need Node 22.14 or newer. This is Node ${process.versions.node}, and the copy that comes with Seabranch is missing: there is none for this system, or install scripts were turned off. Use a newer Node, or install Seabranch again without --ignore-scripts.`,
    );
  }
  const child = spawn(node, process.argv.slice(1), { stdio: 'inherit', env: { ...process.env, [HANDED_OVER]: '1' } });
  for (const signal of STOP_SIGNALS) process.on(signal, () => child.kill(signal));
  return new Promise((_, reject) => {
    child.on('error', reject);
    child.on('exit', (status, signal) => {
      if (signal) reject(new Error(`Seabranch was stopped by ${signal}.`));
      else process.exit(status);
    });
  });
}
