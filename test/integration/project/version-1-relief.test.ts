// Version 1 solved the same two stations in both scenarios of this project: one names ETOPO5, the other names nothing.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { service, temporaryFolder } from './support';

function openCopy() {
  const path = join(temporaryFolder(), 'old.seabranch');
  copyFileSync(join(import.meta.dirname, 'version-1-relief.seabranch'), path);
  const { workspace, api } = service();
  return { api, state: workspace.open(path) };
}

describe('a version 1 project on the bundled relief', () => {
  it('stays on ETOPO5, with fresh results that solve again as they were', async () => {
    const { api, state } = openCopy();
    expect(state.scenarios.map(({ scenario }) => scenario.bathymetry)).toEqual([
      ['builtin:etopo5'],
      ['builtin:etopo5'],
    ]);
    expect(state.results.map(({ stale }) => stale)).toEqual([false, false]);
    const old = api.readResult(state.results[0].id);
    expect(old.scenario).toMatchObject({ name: 'No bathymetry', bathymetry: ['builtin:etopo5'] });
    const again = await api.solve('solve', old.scenarioId);
    expect(again.result.sources).toEqual(old.result.sources);
    expect(again.cost / old.cost).toBeCloseTo(1, 4);
    expect(again.stale).toBe(false);
  });

  it.each([[['builtin:world']], [undefined]])('has a stale result once its bathymetry is %j', (bathymetry) => {
    const { api, state } = openCopy();
    const { id, scenario } = state.scenarios[1];
    const changed = api.edit({ kind: 'setScenario', id, scenario: { ...scenario, bathymetry }, label: 'Change' });
    expect(changed.results[0]).toMatchObject({ scenarioId: id, stale: true });
    expect(api.undo().results[0].stale).toBe(false);
  });
});
