import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { createInterface } from 'node:readline';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { STEP_DEG, writeGrid } from './fixtures';
import { buildScript, plannedProject, withSqlite } from './support';

const KILLS = 100;
const ACTIVITIES = ['edit', 'import', 'solve'];
const GRID_SIZE = 520;

/** Kills the script `delayMs` after it starts work or, given no delay, once it has finished. */
async function runAndKill(args, delayMs) {
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const confirmed = {};
  let startedAt;
  createInterface({ input: child.stdout }).on('line', (line) => {
    const news = JSON.parse(line);
    Object.assign(confirmed, news);
    if (news.started) startedAt = performance.now();
    if (news.started && delayMs !== undefined) setTimeout(() => child.kill('SIGKILL'), delayMs);
    if (news.finished && delayMs === undefined) child.kill('SIGKILL');
  });
  expect((await once(child, 'close'))[1]).toBe('SIGKILL');
  return { ...confirmed, tookMs: performance.now() - startedAt };
}

it(`reopens whole, with every confirmed edit, after ${KILLS} kills at random moments`, async () => {
  const { api, workspace, change, folder, path } = await plannedProject();
  api.edit({ kind: 'duplicateScenario', id: 1 });
  change({ description: '0' });
  workspace.close();
  const valueAt = (column, row) => -1000 - ((column * row) % 997);
  const grid = writeGrid(folder, 'large.asc', { west: 20, size: GRID_SIZE, valueAt });
  const script = await buildScript('victim-script');
  const [solved, seen] = [new Map(), { midCommit: 0, unfinished: new Set(), finished: new Set() }];
  let lastEdit = 0;

  function checkEdits({ scenarios }, confirmed) {
    const { description, zones } = scenarios[1].scenario;
    // The kill may fall between a commit and the word of it.
    expect(Number(description) - (confirmed.edit ?? lastEdit)).toBeOneOf([0, 1]);
    lastEdit = Number(description);
    if (lastEdit) expect(zones[0].geometry.coordinates[0].every(([, mark]) => mark === lastEdit / 1e6)).toBe(true);
  }

  async function checkImport({ sources: [, imported, ...more], scenarios }, confirmed) {
    expect(more).toEqual([]);
    if (confirmed.source) expect(imported.id).toBe(confirmed.source);
    expect(scenarios[1].scenario.bathymetry).toEqual(imported ? ['sea.asc', 'large.asc'] : ['sea.asc']);
    if (!imported) return;
    const { values } = await api.sourceWindow(imported.id, imported.bounds, STEP_DEG);
    expect(values).toHaveLength(GRID_SIZE ** 2);
    expect(values.every((value, i) => value === valueAt(i % GRID_SIZE, Math.floor(i / GRID_SIZE)))).toBe(true);
    api.edit({ kind: 'deleteSource', id: imported.id });
  }

  function checkResults({ results }, confirmed) {
    if (confirmed.result) solved.set(confirmed.result, confirmed.cost);
    expect(results.map(({ id }) => id)).toEqual(expect.arrayContaining([...solved.keys()]));
    // Every solve is of the same scenario, whichever fields the kills left it.
    for (const { id } of results) expect(api.readResult(id).result.cost.total).toBe([...solved.values()][0]);
  }

  async function round(activity, delayMs, clearCache) {
    const confirmed = await runAndKill([script, path, activity, grid], delayMs);
    if (statSync(`${path}-journal`, { throwIfNoEntry: false })?.size) seen.midCommit++;
    if (delayMs !== undefined) seen[confirmed.finished ? 'finished' : 'unfinished'].add(activity);
    const state = workspace.open(path);
    checkEdits(state, confirmed);
    await checkImport(state, confirmed);
    checkResults(state, confirmed);
    if (clearCache) await api.clearCache();
    workspace.close();
    withSqlite(path, (db) => {
      expect(db.pragma('integrity_check', { simple: true })).toBe('ok');
      expect(db.pragma('foreign_key_check')).toEqual([]);
      expect(db.prepare('SELECT DISTINCT source_id FROM tiles').pluck().all()).toEqual([1]);
    });
    return confirmed;
  }

  // The moments are spread over how long each activity last took on this machine, and a little beyond.
  const spanMs = { edit: 40, import: (await round('import')).tookMs, solve: (await round('solve')).tookMs };
  const draws = fc.sample(fc.noBias(fc.tuple(fc.nat(1000), fc.boolean())), { seed: 3, numRuns: KILLS });
  for (const [i, [moment, clearCache]] of draws.entries()) {
    const activity = ACTIVITIES[i % ACTIVITIES.length];
    const { finished } = await round(activity, (spanMs[activity] * 1.2 * moment) / 1000, clearCache);
    if (activity !== 'edit') spanMs[activity] *= finished ? 0.85 : 1.05;
  }
  expect([...seen.unfinished]).toEqual(expect.arrayContaining(['import', 'solve']));
  expect([...seen.finished]).toEqual(expect.arrayContaining(ACTIVITIES));
  expect(seen.midCommit).toBeGreaterThan(0);
}, 900_000);
