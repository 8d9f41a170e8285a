import Sqlite from 'better-sqlite3';
import { createHash } from 'node:crypto';
import { chmodSync, copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { onTestFinished } from 'vitest';
import { startService, triangle, writeGrid } from './fixtures';

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'seabranch câble '));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function service() {
  const started = startService();
  onTestFinished(() => started.workspace.close());
  return started;
}

export async function newProject() {
  const folder = temporaryFolder();
  const path = join(folder, 'Study.seabranch');
  const started = service();
  await started.workspace.create(path);
  const reopen = () => {
    started.workspace.close();
    return started.workspace.open(path);
  };
  return { ...started, folder, path, reopen };
}

/** With a grid, and a scenario that is ready to solve. */
export async function plannedProject() {
  const project = await newProject();
  project.api.edit({ kind: 'setScenario', id: 1, scenario: triangle(), label: 'Plan' });
  await project.importGrid(writeGrid(project.folder, 'sea.asc'));
  return project;
}

/** A copy of one of this folder's projects, each saved by an earlier release. */
export function openSample(name) {
  const path = join(temporaryFolder(), 'old.seabranch');
  copyFileSync(join(import.meta.dirname, `${name}.seabranch`), path);
  chmodSync(path, 0o644);
  const { workspace, api } = service();
  return { api, workspace, path, state: workspace.open(path) };
}

export const digestOfFile = (path) => createHash('sha256').update(readFileSync(path)).digest('hex');

/** Looks into a closed project, or tampers with it, as another program would. */
export function withSqlite(path, work) {
  const db = new Sqlite(path, { fileMustExist: true });
  try {
    return work(db);
  } finally {
    db.close();
  }
}

export const countRows = (path, table) =>
  withSqlite(path, (db) => db.prepare(`SELECT count(*) FROM ${table}`).pluck().get());

/** Builds a script of this folder for plain Node. It lies in `out/`, from where it finds the workers and SQLite. */
export async function buildScript(name) {
  const outDir = resolve('out', 'test', name);
  await build({
    configFile: false,
    logLevel: 'silent',
    ssr: { noExternal: true, external: ['better-sqlite3', 'h5wasm', 'highs'] },
    build: {
      ssr: join(import.meta.dirname, `${name}.ts`),
      outDir,
      rolldownOptions: { output: { format: 'cjs', entryFileNames: 'script.js', chunkFileNames: '[name].js' } },
    },
  });
  return join(outDir, 'script.js');
}
