import { describe, expect, it } from 'vitest';
import { editableOf } from '../../../src-main/domain/route/editable-route';
import { setLegs } from '../../../src-main/domain/route/editing/legs';
import { insertPoints } from '../../../src-main/domain/route/editing/points';
import { addSegment, NO_ROUTE } from '../../../src-main/domain/route/editing/segments';
import { triangle } from './fixtures';
import { newProject, plannedProject } from './support';

const positionsOf = ({ result }) => result.cables.map(({ positions }) => positions);

async function revisedProject() {
  const project = await plannedProject();
  const solved = await project.api.solve('solve', 1);
  const revision = await project.api.createRevision('revise', { resultId: solved.id });
  const read = () => project.api.readResult(revision.id);
  const edit = (change) =>
    project.api.editRevision(revision.id, JSON.stringify(change(editableOf(read().result))), 'Edit');
  return { ...project, solved, revision, read, edit };
}

const withDetour = (route) => insertPoints(route, 0, 0, [{ at: [10.2, 40.05] }]);

describe('a revision', () => {
  it('starts as its result, is saved at each step, and is undone, redone and reopened', async () => {
    const { api, solved, revision, read, edit, reopen } = await revisedProject();
    expect(revision).toMatchObject({
      name: 'Revision 1',
      origin: 'revision',
      studies: { comparison: { resultId: solved.id } },
    });
    expect(revision.cost / solved.cost).toBeCloseTo(1, 3);
    expect(revision.result.nodes.map(({ name, cost }) => [name, cost])).toEqual(
      solved.result.nodes.map(({ name, cost }) => [name, cost]),
    );

    const preview = await api.previewRevision(revision.id, JSON.stringify(withDetour(editableOf(revision.result))));
    expect(read()).toEqual(revision);
    await edit(withDetour);
    const edited = read();
    expect(edited.cost).toBeGreaterThan(revision.cost + 100_000);
    expect(edited.cost).toBe(JSON.parse(preview).result.cost.total);
    expect(await api.runJob('list', { resultId: revision.id }, { kind: 'documents' })).toEqual(
      JSON.parse(preview).documents,
    );

    expect(api.undo().redo).toBe('Edit');
    expect(read()).toEqual(revision);
    expect(api.undo().results.map(({ name }) => name)).toEqual(['Solve 1']);
    api.redo();
    api.redo();
    reopen();
    expect(read()).toEqual(edited);
    expect(api.readResult(solved.id)).toEqual(solved);
  });

  it('is priced again when prices change, and does not move', async () => {
    const { api, change, revision, read, edit } = await revisedProject();
    await edit(withDetour);
    const edited = read();
    expect(await api.refreshRevision(revision.id)).toBeNull();

    change({ cable: { costPerKm: 50_000 }, branchingUnits: { cost: 9e6 } });
    const repriced = await api.refreshRevision(revision.id);
    expect(repriced).toMatchObject({ stale: false, result: { cost: { branchingUnits: 9e6 } } });
    expect(repriced.result.cost.cable).toBeCloseTo(2 * edited.result.cost.cable, 2);
    expect(positionsOf(repriced)).toEqual(positionsOf(edited));
    // The optimum of the old prices would mislead beside it.
    expect(repriced.studies).toEqual({});

    expect(api.undo().undo).toBe('Edit');
    const { result, studies } = await api.refreshRevision(revision.id);
    expect({ result, studies }).toEqual({ result: edited.result, studies: edited.studies });
  });

  it('keeps a cable type that the scenario has lost, and says so', async () => {
    const { api, change, current, revision, read, edit } = await revisedProject();
    const plain = current().cable;
    change({ cable: { ...plain, types: [{ name: 'Armour', maxDepthM: 100, costPerKm: 85_000 }] } });
    await edit((route) => setLegs(route, 0, [2, 18], { type: 'Armour' }));
    const armoured = read();
    expect((armoured.cost - revision.cost) / (16 * 60_000)).toBeCloseTo(1, 3);
    change({ cable: plain });
    expect((await api.refreshRevision(revision.id)).result.warnings).toEqual([
      expect.stringContaining('legs of "Armour"'),
    ]);
    api.undo();
    expect((await api.refreshRevision(revision.id)).cost).toBe(armoured.cost);
  });

  it('refuses a position off the bathymetry, or an edit of a solve, and loses nothing', async () => {
    const { api, solved, revision, read, edit } = await revisedProject();
    await expect(edit((route) => insertPoints(route, 0, 0, [{ at: [20, 40] }]))).rejects.toThrow(
      'leaves the bathymetry',
    );
    await expect(api.editRevision(solved.id, JSON.stringify(editableOf(revision.result)), 'Edit')).rejects.toThrow(
      'is no revision',
    );
    await edit((route) => route);
    expect(read()).toEqual(revision);
    expect(api.projectState().undo).toBe('Make revision');
  });

  it('takes more of the world relief when a position goes beyond what was loaded', async () => {
    const { api } = await newProject();
    api.edit({ kind: 'setScenario', id: 1, scenario: triangle(), label: 'Plan' });
    const route = addSegment(NO_ROUTE, [
      [10.1, 40.2],
      [10.9, 40.2],
    ]);
    const { id } = await api.createRevision('draw', { scenarioId: 1, route });
    await api.editRevision(id, JSON.stringify(insertPoints(route, 0, 0, [{ at: [-45, 30] }])), 'Edit');
    expect(api.readResult(id).lengthKm).toBeGreaterThan(10_000);
  });

  it('can be drawn from nothing', async () => {
    const { api } = await plannedProject();
    const trunk = addSegment(NO_ROUTE, [
      [10.1, 40.2],
      [10.9, 40.2],
    ]);
    const route = addSegment(trunk, [
      [10.5, 40.2],
      [10.5, 40.8],
    ]);
    const { result } = await api.createRevision('draw', { scenarioId: 1, route });
    expect(result.nodes.map(({ name }) => name)).toEqual(['West 1', 'East 1', 'BU 1', 'North 1']);
    expect(result).toMatchObject({ cost: { stations: 3e6, branchingUnits: 10_000 }, warnings: [] });
  });
});
