import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { writeGrid } from './fixtures';
import { countRows, newProject, plannedProject, service } from './support';

const contentOf = ({ scenarios, sources }) => structuredClone({ scenarios, sources });

describe('editing a project', () => {
  it('starts with one scenario on the engineering prices, named after the file', async () => {
    const { api } = await newProject();
    const { scenarios, undo, name } = api.projectState();
    expect({ name, undo }).toEqual({ name: 'Study', undo: null });
    expect(scenarios.map(({ scenario }) => scenario.name)).toEqual(['Study']);
    expect(scenarios[0].scenario.cable.types).toHaveLength(4);
  });

  it('has every edit in the one file at once, so that a copy of an open project is whole', async () => {
    const { change, folder, path, api } = await plannedProject();
    change({ description: "Robert'); DROP TABLE scenarios; -- é 海 \u0000 \ud83c" });
    const copy = join(folder, 'copy.seabranch');
    copyFileSync(path, copy);
    const other = service();
    expect(contentOf(other.workspace.open(copy))).toEqual(contentOf(api.projectState()));
    expect(await other.api.elevationAt([10, 40])).toEqual({ elevationM: -1000, source: 'sea.asc' });
  });

  it('leaves nothing beside the file once it is closed', async () => {
    const { change, folder, workspace } = await newProject();
    change({ currency: '€' });
    workspace.close();
    expect(readdirSync(folder)).toEqual(['Study.seabranch']);
  });

  it('tells of each change, with the labels of undo and redo', async () => {
    const { change, api, events } = await newProject();
    change({ currency: '€' }, { label: 'Set currency' });
    expect(events.project.at(-1)).toMatchObject({ undo: 'Set currency', redo: null });
    api.undo();
    expect(events.project.at(-1)).toMatchObject({ undo: null, redo: 'Set currency' });
    change({ currency: '£' });
    expect(events.project.at(-1).redo).toBeNull();
  });

  it('takes an edit as JSON, and checks it', async () => {
    const { api, current } = await newProject();
    const edit = (fields) =>
      api.editJson(
        JSON.stringify({ kind: 'setScenario', id: 1, label: 'Edit', scenario: { ...current(), ...fields } }),
      );
    const { cable } = current();
    edit({ currency: '€' });
    expect(current().cable).toBe(cable);
    expect(() => edit({ currency: 7 })).toThrow('currency');
    expect(() => api.editJson('{ "kind": "dropTables" }')).toThrow();
    expect(current().currency).toBe('€');
  });

  it('undoes typing in one field as one step, and records no step for no change', async () => {
    const { change, api, current } = await newProject();
    for (const description of ['a', 'ab', 'abc']) change({ description }, { mergeKey: 'description' });
    change({ description: 'abc' });
    expect(api.undo().undo).toBeNull();
    expect(current().description).toBeUndefined();
    api.redo();
    change({ description: 'abcd' }, { mergeKey: 'description' });
    api.undo();
    expect(current().description).toBe('abc');
  });

  it('opens the scenario that an undo changes, and remembers which was open', async () => {
    const { change, api, reopen } = await newProject();
    const copyId = api.edit({ kind: 'duplicateScenario', id: 1 }).openScenarioId;
    change({ currency: '€' });
    expect(api.openScenario(1).openScenarioId).toBe(1);
    expect(api.undo().openScenarioId).toBe(copyId);
    api.edit({ kind: 'addScenario' });
    api.openScenario(1);
    api.edit({ kind: 'deleteScenario', id: copyId });
    expect(reopen().openScenarioId).toBe(1);
  });

  it('keeps the last scenario, and gives each new one a name of its own', async () => {
    const { api } = await newProject();
    expect(() => api.edit({ kind: 'deleteScenario', id: 1 })).toThrow('at least one scenario');
    api.edit({ kind: 'duplicateScenario', id: 1 });
    const { scenarios } = api.edit({ kind: 'duplicateScenario', id: 1 });
    expect(scenarios.map(({ scenario }) => scenario.name)).toEqual(['Study', 'Study copy', 'Study copy 2']);
  });

  it('has every scenario follow a grid that is renamed or deleted', async () => {
    const { api, importGrid, folder } = await plannedProject();
    const used = (state) => state.scenarios.map(({ scenario }) => scenario.bathymetry);
    await importGrid(writeGrid(folder, 'other.asc', { seed: 1 }));
    api.edit({ kind: 'duplicateScenario', id: 1 });
    expect(() => api.edit({ kind: 'renameSource', id: 1, name: 'other.asc' })).toThrow('Another grid');
    expect(used(api.edit({ kind: 'renameSource', id: 1, name: 'Survey' }))).toEqual(
      Array(2).fill(['Survey', 'other.asc']),
    );
    api.edit({ kind: 'deleteSource', id: 2 });
    expect(used(api.edit({ kind: 'deleteSource', id: 1 }))).toEqual([undefined, undefined]);
    expect(used(api.undo())).toEqual(Array(2).fill(['Survey']));
    expect((await api.elevationAt([10, 40])).source).toBe('Survey');
  });

  it('drops what was deleted from a saved copy, and from the project once it is closed', async () => {
    const { api, change, workspace, folder, path } = await plannedProject();
    const secret = api.edit({ kind: 'addScenario' }).openScenarioId;
    change({ description: 'Our margin is 40%' });
    api.edit({ kind: 'deleteScenario', id: secret });
    api.edit({ kind: 'deleteSource', id: 1 });
    const copy = join(folder, 'For the client.seabranch');
    await workspace.project.file.saveCopy(copy);
    expect(readFileSync(copy).includes('Our margin')).toBe(false);
    expect(api.undo().sources).toHaveLength(1);
    api.redo();
    workspace.close();
    for (const file of [copy, path]) expect([countRows(file, 'scenarios'), countRows(file, 'tiles')]).toEqual([1, 0]);
  });

  it('goes back and forth through any run of edits, and reopens where it stopped', async () => {
    const { api, reopen } = await plannedProject();
    const kinds = ['addScenario', 'duplicateScenario', 'renameScenario', 'deleteScenario', 'renameSource'];
    const edits = fc.array(fc.record({ kind: fc.constantFrom(...kinds), pick: fc.nat(), name: fc.uuid() }));
    const property = fc.property(edits, (run) => {
      const states = [contentOf(reopen())];
      for (const { kind, pick, name } of run) {
        const { scenarios } = api.projectState();
        const id = kind === 'renameSource' ? 1 : scenarios[pick % scenarios.length].id;
        if (kind === 'deleteScenario' && scenarios.length === 1) continue;
        states.push(contentOf(api.edit({ kind, id, name: `${name} ${states.length}` })));
      }
      for (const state of states.slice(0, -1).reverse()) expect(contentOf(api.undo())).toEqual(state);
      for (const state of states.slice(1)) expect(contentOf(api.redo())).toEqual(state);
      expect(contentOf(reopen())).toEqual(states.at(-1));
    });
    fc.assert(property, { seed: 7, numRuns: 25 });
  });
});
