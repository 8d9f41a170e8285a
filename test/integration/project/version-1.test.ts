import { chmodSync, copyFileSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { resultSchema } from '../../../src-main/domain/result/result';
import { parseScenario } from '../../../src-main/domain/scenario/parse';
import { openDatabase } from '../../../src-main/store/connection';
import { MIGRATIONS } from '../../../src-main/store/migrate';
import { depthAt, STEP_DEG, triangle } from './fixtures';
import { digestOfFile, service, temporaryFolder, withSqlite } from './support';

function copyOfSample() {
  const folder = temporaryFolder();
  const path = join(folder, 'old.seabranch');
  copyFileSync(join(import.meta.dirname, 'version-1.seabranch'), path);
  chmodSync(path, 0o644);
  return { folder, path, ...service() };
}

describe.each([
  ['that can be written', 0o644, null],
  ['that is read-only', 0o444, expect.stringMatching('is read-only')],
])('a version 1 project %s', (_, mode, readOnly) => {
  function openCopy() {
    const { path, workspace, api } = copyOfSample();
    chmodSync(path, mode);
    return { api, state: workspace.open(path) };
  }

  it('has its scenarios and settings', () => {
    const { state } = openCopy();
    expect(state).toMatchObject({ openScenarioId: 1, readOnly, cache: { limitBytes: 64 * 2 ** 20 } });
    expect(state.scenarios.map(({ scenario }) => parseScenario(scenario))).toMatchObject([
      triangle({ name: 'Triangle à trois', currency: '€', bathymetry: ['sea.asc'] }),
      { name: 'Engineering', zones: [{ name: 'Reserve', forbidden: true }], hazardRasters: [{ file: 'repairs.asc' }] },
    ]);
  });

  it('has every sample of its grids', async () => {
    const { api, state } = openCopy();
    expect(state.sources).toMatchObject([
      { name: 'sea.asc', content: 'elevation', columns: 260, rows: 260 },
      { name: 'repairs.asc', content: 'values', columns: 101, rows: 101 },
    ]);
    for (const [i, valueAt] of [depthAt, (column) => column / 7000].entries()) {
      const { id, bounds, columns, rows } = state.sources[i];
      const expected = Float32Array.from({ length: columns * rows }, (_, k) =>
        valueAt(k % columns, Math.floor(k / columns)),
      );
      expect((await api.sourceWindow(id, bounds, STEP_DEG)).values).toEqual(expected);
    }
    expect((await api.sourceWindow(state.sources[0].id, [10, 40, 13, 43], 2 * STEP_DEG)).columns).toBe(130);
  });

  it('has its results and studies, and knows which are stale', () => {
    const { api, state } = openCopy();
    const stored = state.results.map(({ id }) => api.readResult(id));
    const facts = stored.map(({ scenarioId, name, stale, result }) => [
      scenarioId,
      name,
      stale,
      Math.round(resultSchema.parse(result).cost.total),
    ]);
    expect(facts).toEqual([
      [2, 'Solve 1', false, 8436836],
      [1, 'Solve 2', false, 6148538],
      [1, 'Solve 1', true, 6148536],
    ]);
    expect(Object.keys(stored[1].studies).sort()).toEqual([
      'alternatives',
      'comparison',
      'roomToMove',
      'stationChoices',
      'sweep',
    ]);
  });

  it('reports every result, one of them on a deleted grid', async () => {
    const { api, state } = openCopy();
    const reports = await Promise.all(state.results.map(({ id }) => api.reportHtml(`report ${id}`, id, 'A4')));
    ['Reserve', 'Room to move', 'old survey.asc'].forEach((text, i) => expect(reports[i]).toContain(text));
  });
});

describe('going from version 1 to version 2', () => {
  const versionOf = (path) => withSqlite(path, (db) => db.pragma('user_version', { simple: true }));
  const documentsOf = (path) =>
    withSqlite(path, (db) =>
      ['scenarios', 'sources', 'results', 'result_parts'].map((table) => db.prepare(`SELECT * FROM ${table}`).all()),
    );

  it('changes no document, and leaves a backup that version 1 opens', () => {
    const { folder, path } = copyOfSample();
    const before = documentsOf(path);
    openDatabase(path, MIGRATIONS.slice(0, 2)).db.close();
    const backup = join(folder, 'old (version 1 backup).seabranch');
    expect([versionOf(path), versionOf(backup)]).toEqual([2, 1]);
    expect([documentsOf(path), documentsOf(backup)]).toEqual([before, before]);
    openDatabase(backup, MIGRATIONS.slice(0, 1)).db.close();
    expect(() => openDatabase(path, MIGRATIONS.slice(0, 1))).toThrow('format 2; this one reads up to 1');
  });

  it('leaves a project that solves again', async () => {
    const { path, workspace, api } = copyOfSample();
    const { results } = workspace.open(path);
    const { cost } = await api.solve('solve', 2);
    expect(Math.abs(cost / results[0].cost - 1)).toBeLessThan(0.01);
  });

  it('is put off where no backup can be written, and the project opens for reading and copying', async () => {
    const { folder, path, workspace } = copyOfSample();
    mkdirSync(join(folder, 'old (version 1 backup).seabranch.partial'));
    const before = [digestOfFile(path), readdirSync(folder)];
    expect(workspace.open(path).readOnly).toMatch('could not be backed up');
    expect([digestOfFile(path), readdirSync(folder)]).toEqual(before);
    await workspace.project.file.saveCopy(join(folder, 'copy.seabranch'));
    const { readOnly, results } = workspace.open(join(folder, 'copy.seabranch'));
    expect([readOnly, results.length]).toEqual([null, 3]);
  });
});
