import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { exportScenario } from '../../../src-main/service/project/exchange/scenario-export';
import { depthAt, STEP_DEG, triangle, writeGrid } from './fixtures';
import { countRows, newProject, plannedProject } from './support';

describe('grids in a project', () => {
  it('describes a file before importing it, and changes nothing', async () => {
    const { api, folder } = await newProject();
    const facts = await api.inspectGrid('look', { path: writeGrid(folder, 'sea.asc'), content: 'elevation' });
    expect(facts).toMatchObject({ name: 'sea.asc', columns: 101, rows: 101, max: -1000 });
    facts.bounds.forEach((edge, i) => expect(edge).toBeCloseTo([10, 40, 11, 41][i], 9));
    expect(facts.cellKm).toBeCloseTo(1.11, 2);
    expect(api.projectState().sources).toEqual([]);
  });

  it('keeps every sample, with the original file gone', async () => {
    const { api, folder, importGrid, reopen, events } = await newProject();
    const path = writeGrid(folder, 'sea.asc', { size: 600 });
    const { id, bounds } = await importGrid(path);
    rmSync(path);
    expect(reopen().scenarios[0].scenario.bathymetry).toEqual(['sea.asc']);
    const { columns, values } = await api.sourceWindow(id, bounds, STEP_DEG);
    expect(values).toHaveLength(600 * 600);
    expect(values.every((value, i) => value === depthAt(i % columns, Math.floor(i / columns)))).toBe(true);
    expect(events.progress.at(-1)).toMatchObject({ job: 'import', phase: 'Importing sea.asc' });
  });

  it('crops and converts as it imports', async () => {
    const { api, folder, importGrid } = await newProject();
    const path = writeGrid(folder, 'soundings.asc', { valueAt: () => 1000 });
    await expect(importGrid(path)).rejects.toThrow('"positive"');
    const source = await importGrid(path, {
      options: { positive: 'down', unit: 'feet' },
      crop: [10.2, 40.2, 10.4, 40.5],
    });
    expect([source.columns, source.rows]).toEqual([21, 31]);
    expect((await api.elevationAt([10.3, 40.3])).elevationM).toBeCloseTo(-304.8, 3);
  });

  it('holds the same grid once, and two grids of one name under two', async () => {
    const { api, folder, importGrid, current } = await plannedProject();
    expect((await importGrid(writeGrid(folder, 'again.asc'))).name).toBe('sea.asc');
    expect((await importGrid(writeGrid(folder, 'sea.asc', { seed: 1 }))).name).toBe('sea.asc 2');
    expect(api.projectState().sources).toHaveLength(2);
    expect(current().bathymetry).toEqual(['sea.asc', 'sea.asc 2']);
  });

  it('keeps the world relief for a scenario that reaches beyond its first grid', async () => {
    const { change, folder, importGrid, current } = await newProject();
    change(triangle());
    await importGrid(writeGrid(folder, 'corner.asc', { size: 30 }));
    expect(current().bathymetry).toEqual(['corner.asc', 'builtin:world']);
  });

  it('leaves no trace of an import that is cancelled or fails', async () => {
    const { api, folder, importGrid, events, workspace, path } = await newProject();
    events.onProgress = ({ job, phase }) => phase.startsWith('Importing') && api.cancel(job);
    await expect(importGrid(writeGrid(folder, 'sea.asc', { size: 600 }))).rejects.toMatchObject({
      name: 'CancelledError',
    });
    writeFileSync(join(folder, 'page.grd'), '<html><body>Error 503</body></html>');
    await expect(importGrid(join(folder, 'page.grd'))).rejects.toMatchObject({ name: 'InputError' });
    await expect(importGrid(path)).rejects.toThrow('is the open project');
    expect(api.projectState()).toMatchObject({ sources: [], undo: null });
    workspace.close();
    expect([countRows(path, 'sources'), countRows(path, 'tiles')]).toEqual([0, 0]);
  });

  it('gives the map the relief and then each grid, at the level that suits the zoom', async () => {
    const { api, folder, importGrid } = await newProject();
    await importGrid(writeGrid(folder, 'sea.asc', { size: 600 }));
    const steps = async (...args) => (await api.elevationWindows(...args)).map(({ stepLat }) => +stepLat.toFixed(4));
    expect(await steps([10, 40, 11, 41], 0.001)).toEqual([0.0333, 0.01]);
    expect(await steps([10, 40, 16, 46], 0.035)).toEqual([0.0333, 0.04]);
    expect(await steps([-30, 0, -29, 1], 0.001)).toEqual([0.0333]);
    expect(await steps([10, 40, 11, 41], 0.001, [])).toEqual([0.0333]);
    const [world] = await api.elevationWindows([-180, -90, 180, 90], 1e-9);
    expect(world.columns).toBeLessThan(3000);
  });

  it('serves a grid across the antimeridian from either side, whole turns away too', async () => {
    const { api, folder, importGrid } = await newProject();
    await importGrid(writeGrid(folder, 'fiji.asc', { west: 179.5, south: -18 }));
    for (const west of [179.8, -180.2, 539.8]) {
      for (const grid of await api.elevationWindows([west, -17.8, west + 0.4, -17.4], STEP_DEG)) {
        expect(grid.west).toBeLessThan(west);
        expect(grid.west + (grid.columns - 1) * grid.stepLon).toBeGreaterThan(west + 0.4);
      }
    }
    const between = await api.elevationAt([-179.795, -17.9]);
    expect(between.elevationM).toBeCloseTo((depthAt(70, 10) + depthAt(71, 10)) / 2, 3);
    expect((await api.elevationAt([-170, -17])).source).toBe('World relief');
    expect((await api.elevationAt([5.34, 43.27])).source).toBe('World relief, filled in');
  });

  it('exports a scenario with its grids, and imports it elsewhere with the same samples', async () => {
    const first = await plannedProject();
    const repairs = writeGrid(first.folder, 'repairs.asc', { valueAt: (column) => column / 7000 });
    await first.importGrid(repairs, { content: 'values' });
    const file = join(first.folder, 'Plan.json');
    await exportScenario(first.workspace.project, 1, file, {});
    expect(readdirSync(join(first.folder, 'Plan grids'))).toEqual(['repairs.nc', 'sea.nc']);
    expect(JSON.parse(readFileSync(file, 'utf8')).bathymetry).toEqual(['Plan grids/sea.nc']);

    const second = await newProject();
    await second.api.importScenario('import', file);
    const { sources, scenarios } = await second.api.importScenario('import', file);
    expect(scenarios).toHaveLength(2);
    expect(second.current()).toMatchObject({
      ...triangle(),
      bathymetry: ['sea.nc'],
      hazardRasters: [{ file: 'repairs.nc' }],
    });
    for (const { id, bounds } of sources) {
      const [before, after] = await Promise.all(
        [first, second].map(({ api }) => api.sourceWindow(id, bounds, STEP_DEG)),
      );
      expect(after.values).toEqual(before.values);
      expect(after.west).toBeCloseTo(before.west, 10);
    }
    expect(second.api.undo()).toMatchObject({ sources: [], undo: null });
  });

  it('says what it assumed in reading a scenario file', async () => {
    const { api, folder, events, current } = await newProject();
    writeFileSync(join(folder, 'plan.json'), JSON.stringify(triangle({ name: 'Côte' })), 'latin1');
    await api.importScenario('import', join(folder, 'plan.json'));
    expect(current().name).toBe('Côte');
    expect(events.notices).toEqual([expect.stringMatching(/1252|code page/i)]);
  });

  it('imports nothing of a scenario if one of its grids is missing', async () => {
    const { api, folder } = await newProject();
    writeGrid(folder, 'sea.asc');
    writeFileSync(join(folder, 'plan.json'), JSON.stringify(triangle({ bathymetry: ['sea.asc', 'lost.asc'] })));
    await expect(api.importScenario('import', join(folder, 'plan.json'))).rejects.toThrow('lost.asc');
    expect(api.projectState()).toMatchObject({ sources: [], scenarios: [{ id: 1 }] });
  });
});
