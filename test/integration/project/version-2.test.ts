import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { resultSchema } from '../../../src-main/domain/result/result';
import { parseScenario } from '../../../src-main/domain/scenario/parse';
import { openSample, withSqlite } from './support';

describe('a version 2 project', () => {
  it('has its limits, layers, attributes and title block', () => {
    const { state } = openSample('version-2');
    expect(state.scenarios.map(({ scenario }) => parseScenario(scenario))).toMatchObject([
      {
        bathymetry: ['sea.asc'],
        checks: { enforce: true, minLegKm: 0.3, minSectionKm: 1, minDepthM: 15 },
        cable: { burial: { maxSlopeDeg: 20 } },
        zones: [{ name: 'Corridor', allowLand: true }],
        existingLines: [{ name: 'Old cable', properties: { status: 'In service' } }],
        layers: [{ name: 'Waters', labels: true, features: [{ name: 'Western waters', properties: { km2: 12 } }] }],
        titleBlock: { client: 'Client', revision: 'B' },
      },
      { name: 'World', bathymetry: ['builtin:world'] },
    ]);
  });

  it('has its laid results and its revision, none of them stale', () => {
    const { api, state } = openSample('version-2');
    const facts = state.results.map(({ id }) => {
      const { scenarioId, origin, stale, result, studies } = api.readResult(id);
      const { cost, cables } = resultSchema.parse(result);
      const positions = cables.map((cable) => cable.positions.length);
      return [scenarioId, origin, stale, Math.round(cost.total), positions, Object.keys(studies)];
    });
    expect(facts).toEqual([
      [2, 'solve', false, 30134453, [10], []],
      [1, 'revision', false, 7905988, [5, 2, 2], ['comparison']],
      [1, 'solve', false, 7872943, [4, 2, 2], ['roomToMove']],
    ]);
  });

  it('becomes version 3 with no document changed, beside a backup', () => {
    const { workspace, path } = openSample('version-2');
    workspace.close();
    const [now, before] = [path, join(dirname(path), 'old (version 2 backup).seabranch')].map((file) =>
      withSqlite(file, (db) => ({
        version: db.pragma('user_version', { simple: true }),
        rows: ['scenarios', 'sources', 'results', 'result_parts'].map((table) =>
          db.prepare(`SELECT * FROM ${table}`).all(),
        ),
      })),
    );
    expect([before.version, now.version]).toEqual([2, 3]);
    expect(now.rows).toEqual(before.rows);
  });

  it('reports every result', async () => {
    const { api, state } = openSample('version-2');
    const reports = await Promise.all(state.results.map(({ id }) => api.reportHtml(`report ${id}`, id, 'A4')));
    ['Ajaccio', 'Western waters', 'In service'].forEach((text, i) => expect(reports[i]).toContain(text));
  });
});
