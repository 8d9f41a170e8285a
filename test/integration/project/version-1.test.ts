import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { resultSchema } from '../../../src-main/domain/result/result';
import { parseScenario } from '../../../src-main/domain/scenario/parse';
import { depthAt, STEP_DEG, triangle } from './fixtures';
import { service, temporaryFolder } from './support';

function openCopy() {
  const path = join(temporaryFolder(), 'old.seabranch');
  copyFileSync(join(import.meta.dirname, 'version-1.seabranch'), path);
  const { workspace, api } = service();
  return { api, state: workspace.open(path) };
}

describe('a project that was saved in version 1', () => {
  it('has its scenarios and settings', () => {
    const { state } = openCopy();
    expect(state).toMatchObject({ openScenarioId: 1, readOnly: null, cache: { limitBytes: 64 * 2 ** 20 } });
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

  it('reports every result, one of them on a deleted grid, and solves again', async () => {
    const { api, state } = openCopy();
    const reports = await Promise.all(state.results.map(({ id }) => api.reportHtml(`report ${id}`, id, 'A4')));
    ['Reserve', 'Room to move', 'old survey.asc'].forEach((text, i) => expect(reports[i]).toContain(text));
    const { cost } = await api.solve('solve', 2);
    expect(Math.abs(cost / state.results[0].cost - 1)).toBeLessThan(0.01);
  });
});
