import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CancelledError } from '../../../src-main/domain/errors';
import { exportAll, exportResult } from '../../../src-main/service/project/exchange/exporting';
import { solve } from '../../../src-main/service/project/results/solving';
import { triangle, writeGrid } from './fixtures';
import { countRows, newProject, plannedProject, service, temporaryFolder, withSqlite } from './support';

async function solvedProject() {
  const project = await plannedProject();
  return { ...project, solved: await project.api.solve('solve', 1) };
}

const square = (west, south, size) => ({
  type: 'Polygon',
  coordinates: [
    [
      [west, south],
      [west + size, south],
      [west + size, south + size],
      [west, south + size],
    ],
  ],
});

describe('results in a project', () => {
  it('reports progress, stores the result and reopens it without solving', async () => {
    const { solved, events, api, reopen } = await solvedProject();
    expect(solved).toMatchObject({ name: 'Solve 1', origin: 'solve', stale: false, branchingUnits: 1 });
    expect(events.progress.some(({ job }) => job === 'solve')).toBe(true);
    expect(reopen().results).toMatchObject([{ id: solved.id, cost: solved.result.cost.total, stale: false }]);
    expect(api.readResult(solved.id)).toEqual(solved);
  });

  it('stores the network before its comparisons, and adds them to the same result', async () => {
    const { workspace, api } = await plannedProject();
    const early = [];
    const stored = await solve(workspace.project, 1, false, { onDraft: () => {} }, (first) => early.push(first));
    const { withoutUnits, ...network } = stored.result;
    expect(withoutUnits.cost).toBeGreaterThan(network.cost.total);
    expect(early.map(({ id, result }) => ({ id, result }))).toEqual([{ id: stored.id, result: network }]);
    expect(api.projectState().results).toHaveLength(1);
  });

  it('does not store that network again once it has been deleted', async () => {
    const { workspace, api } = await plannedProject();
    const remove = ({ id }) => api.edit({ kind: 'deleteResult', id });
    await expect(solve(workspace.project, 1, false, { onDraft: () => {} }, remove)).rejects.toThrow(CancelledError);
    expect(api.projectState().results).toEqual([]);
  });

  it('keeps that network when the comparisons are cancelled, and says that it lacks them', async () => {
    const { workspace, api, reopen } = await plannedProject();
    const controller = new AbortController();
    const watch = { onDraft: () => {}, signal: controller.signal };
    await expect(solve(workspace.project, 1, false, watch, () => controller.abort())).rejects.toThrow(CancelledError);
    const { results } = reopen();
    expect(results).toMatchObject([{ name: 'Solve 1', stale: false, branchingUnits: 1 }]);
    expect(api.readResult(results[0].id).result.warnings[0]).toMatch(/stopped .* no comparisons/);
  });

  it('is stale exactly while something that it depends on differs', async () => {
    const { api, change, solved, folder, importGrid } = await solvedProject();
    const isStale = () => api.projectState().results[0].stale;
    change({ name: 'Offer', description: 'Second draft', currency: '€', zones: [], pins: { units: [] } });
    change({ checks: { maxSlopeDeg: 1 }, routeList: { toleranceKm: 2 } });
    api.edit({ kind: 'renameSource', id: 1, name: 'Survey' });
    expect(isStale()).toBe(false);
    expect(api.readResult(solved.id)).toMatchObject({
      result: { name: 'Offer', currency: '€' },
      scenario: { checks: { maxSlopeDeg: 1 } },
    });
    const edits = [
      () => change({ branchingUnits: { cost: 10_001 } }),
      () => change({ regions: triangle().regions.slice(1) }),
      () => change({ pins: { waypoints: [{ lon: 10.5, lat: 40.5 }] } }),
      () => api.edit({ kind: 'deleteSource', id: 1 }),
      () => importGrid(writeGrid(folder, 'newer.asc', { seed: 5 })),
    ];
    for (const edit of edits) {
      await edit();
      expect(isStale()).toBe(true);
      api.undo();
      expect(isStale()).toBe(false);
    }
  });

  it('is stale after a change to a limit that is enforced, or to whether it is', async () => {
    const { api, change } = await plannedProject();
    change({ checks: { enforce: true } });
    await api.solve('solve', 1);
    const isStaleWith = (checks) => change({ checks }).results[0].stale;
    expect(isStaleWith({ enforce: true, maxAlterCourseDeg: 20 })).toBe(true);
    expect(isStaleWith({ enforce: true, breachPerKm: 1 })).toBe(true);
    expect(isStaleWith({ enforce: false })).toBe(true);
    expect(isStaleWith({ enforce: true, maxAlterCourseDeg: 25, maxDataCellKm: 5 })).toBe(false);
  });

  it('drafts what a drag would make of the scenario, and stores nothing', async () => {
    const { api, solved } = await solvedProject();
    const before = api.projectState();
    const { regions } = triangle();
    expect((await api.draftNetwork(1)).total / solved.cost).toBeCloseTo(1, 2);
    const dragged = await api.draftNetwork(1, { regions, branchingUnits: { cost: 5e6 } });
    expect(dragged.units).toEqual([]);
    expect(api.projectState()).toMatchObject({
      scenarios: before.scenarios,
      results: before.results,
      undo: before.undo,
    });
  });

  it('is stale at once if the scenario was edited while it was being solved', async () => {
    const { api, change } = await plannedProject();
    const solving = api.solve('solve', 1);
    change({ cable: { costPerKm: 50_000 } });
    expect(await solving).toMatchObject({ stale: true, scenario: { cable: { costPerKm: 25_000 } } });
  });

  it('keeps the grid that it was solved on, and is judged by today’s limits', async () => {
    const { api, change, solved, reopen, workspace, path } = await solvedProject();
    const documents = () => api.runJob('documents', { resultId: solved.id }, { kind: 'documents' });
    const before = await documents();
    api.edit({ kind: 'deleteSource', id: 1 });
    change({ cable: { costPerKm: 1 } });
    expect(reopen().sources).toEqual([]);
    expect(await documents()).toEqual(before);
    change({ routeList: { toleranceKm: 3 } });
    expect((await documents()).toleranceKm).toBe(3);
    api.edit({ kind: 'deleteResult', id: solved.id });
    workspace.close();
    expect(['results', 'result_parts', 'tiles'].map((table) => countRows(path, table))).toEqual([0, 0, 0]);
  });

  it('comes back with its scenario when deleting that is undone', async () => {
    const { api, solved } = await solvedProject();
    api.edit({ kind: 'addScenario' });
    expect(api.edit({ kind: 'deleteScenario', id: 1 }).results).toEqual([]);
    expect(api.undo().results).toMatchObject([{ id: solved.id }]);
  });

  it('stores nothing when it is cancelled, or when the project is closed under it', async () => {
    const { api, workspace, reopen } = await plannedProject();
    for (const stop of [() => api.cancel('solve'), () => workspace.close()]) {
      const solving = api.solve('solve', 1);
      stop();
      await expect(solving).rejects.toMatchObject({ name: 'CancelledError' });
    }
    expect(reopen().results).toEqual([]);
  });

  it('lists what stands in the way of a draft, and refuses to solve it', async () => {
    const { api, change } = await newProject();
    const problemPaths = async () =>
      (await api.runJob('check', { scenarioId: 1 }, { kind: 'preflight' })).problems.map(({ path }) => path.join());
    expect(await problemPaths()).toEqual(['regions']);
    await expect(api.solve('solve', 1)).rejects.toThrow('at least two regions');
    change({ bathymetry: ['lost.nc'] });
    expect(await problemPaths()).toEqual(['bathymetry,0', 'regions']);
  });

  it('marches a damaged field again, and gets the same answer', async () => {
    const { api, solved, workspace, path } = await solvedProject();
    workspace.close();
    const fields = () =>
      withSqlite(path, (db) =>
        db.prepare('SELECT data FROM fields JOIN field_data USING (id) ORDER BY key').pluck().all(),
      );
    const sound = fields();
    expect(sound.length).toBeGreaterThan(0);
    withSqlite(path, (db) => db.exec('UPDATE field_data SET data = zeroblob(length(data))'));
    workspace.open(path);
    expect((await api.solve('again', 1)).result).toEqual(solved.result);
    workspace.close();
    expect(fields().every((field, i) => field.equals(sound[i]))).toBe(true);
  });

  it('keeps studies with their result, and adopts their networks once each', async () => {
    const { api, solved, reopen } = await solvedProject();
    const { id } = solved;
    await api.runStudy('study', id, { kind: 'sweep', low: 0, high: 5e6 });
    await api.runStudy('study', id, { kind: 'stationChoices' });
    await api.runStudy('study', id, { kind: 'alternatives', count: 2 });
    const withoutUnits = api.adopt(id, 'sweep', 1);
    expect(withoutUnits).toMatchObject({ origin: 'sweep', branchingUnits: 0, stale: false });
    expect(withoutUnits.scenario.branchingUnits.cost).toBeGreaterThan(10_000);
    expect(api.adopt(id, 'sweep', 1).id).toBe(withoutUnits.id);
    expect(api.adopt(id, 'alternatives', 0).cost).toBeGreaterThan(solved.cost);
    expect(() => api.adopt(id, 'alternatives', 9)).toThrow('no longer');
    const { studies } = await api.runStudy('study', id, { kind: 'comparison', resultId: withoutUnits.id });
    api.edit({ kind: 'deleteResult', id: withoutUnits.id });
    reopen();
    expect(api.readResult(id).studies).toEqual(studies);
    expect(Object.keys(api.removeStudy(id, 'sweep').studies).sort()).toEqual([
      'alternatives',
      'comparison',
      'stationChoices',
    ]);
  });

  it('stores a priced route beside the optimum', async () => {
    const { api, solved, change } = await solvedProject();
    change({ zones: [{ geometry: square(10.7, 40.7, 0.1), cableCostFactor: 2 }] });
    const route = {
      name: 'By hand',
      lines: [
        {
          points: [
            [10.1, 40.2],
            [10.5, 40.8],
          ],
        },
        {
          points: [
            [10.5, 40.8],
            [10.9, 40.2],
          ],
        },
      ],
    };
    const priced = await api.priceRoute('price', 1, route);
    expect(priced).toMatchObject({ name: 'By hand', origin: 'route', optimality: 'given', stale: false });
    expect(priced.lengthKm).toBeGreaterThan(solved.lengthKm);
  });

  it('exports every format, room to move once it is known, and overwrites nothing unasked', async () => {
    const { api, solved, workspace } = await solvedProject();
    const [{ project }, folder] = [workspace, temporaryFolder()];
    await expect(exportResult(project, solved.id, 'roomKml', join(folder, 'room.kml'), {})).rejects.toThrow(
      'cannot be exported',
    );
    await api.runStudy('study', solved.id, { kind: 'roomToMove', extraCost: 50_000 });
    expect(await exportAll(project, solved.id, folder, {})).toBe(folder);
    expect(readdirSync(folder)).toEqual(expect.arrayContaining(['report.html', 'route-list.xlsx', 'room-to-move.kml']));
    expect(JSON.parse(readFileSync(join(folder, 'result.json'), 'utf8'))).toEqual({
      ...solved.result,
      cables: solved.result.cables.map((cable) => ({ ...cable, areas: [] })),
    });
    expect(await exportAll(project, solved.id, folder, {})).toBe(join(folder, 'Triangle'));
    expect(await api.reportHtml('report', solved.id, 'Letter')).toMatch(/Room to move/i);
  });
});

describe('examples as projects', () => {
  it('reopens an example that is as it came, and leaves an edited one to the user', async () => {
    const [{ workspace, change }, folder] = [service(), temporaryFolder()];
    const open = () => workspace.openExample('example', 'western-mediterranean', folder);
    const first = await open();
    expect(first).toMatchObject({ undo: null, scenarios: [{ id: 1 }] });
    expect((await open()).path).toBe(first.path);
    change({ currency: '€' });
    const second = await open();
    expect(second.path).not.toBe(first.path);
    expect(second.scenarios).toEqual(first.scenarios);
    expect(workspace.open(first.path).scenarios[0].scenario.currency).toBe('€');
  });
});
