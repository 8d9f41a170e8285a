import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { editableOf } from '../../../src-main/domain/route/editable-route';
import { insertPoints } from '../../../src-main/domain/route/editing/points';
import { plannedProject } from './support';

const seabranch = (...args) => spawnSync(process.execPath, ['out/main/cli.js', ...args], { encoding: 'utf8' });

async function revisedProject() {
  const project = await plannedProject();
  const { api } = project;
  const solved = await api.solve('solve', 1);
  const { id, result } = await api.createRevision('revise', { resultId: solved.id });
  const detour = insertPoints(editableOf(result), 0, 0, [{ at: [10.2, 40.05] }]);
  await api.editRevision(id, JSON.stringify(detour), 'Edit');
  return { ...project, solved, revision: api.readResult(id) };
}

it('a project reopens with the result that was open, unless that is gone', async () => {
  const { api, revision, reopen } = await revisedProject();
  api.openResult(revision.id);
  reopen();
  expect(api.projectState().openResultId).toBe(revision.id);
  expect(api.edit({ kind: 'deleteResult', id: revision.id }).openResultId).toBeNull();
});

it('--result takes a stored result in place of a solve, with the inputs that it had', async () => {
  const { api, workspace, change, solved, revision } = await revisedProject();
  change({ cable: { costPerKm: 50_000 } });
  const { path } = api.projectState();
  workspace.close();

  const taken = seabranch('solve', path, '--result', 'Revision 1', '--json');
  expect(JSON.parse(taken.stdout).cost).toEqual(revision.result.cost);
  expect(taken.stderr).toContain('"Revision 1" is out of date');
  const compared = seabranch('compare', path, '--result', 'Solve 1', '--second-result', 'Revision 1', '--json');
  expect(JSON.parse(compared.stdout).figures.total).toMatchObject({ a: solved.cost, b: revision.cost });
  const explained = seabranch('explain', path, '--result', 'Solve 1', '--at', '10.2,40.05', '--json');
  expect(JSON.parse(explained.stdout).places[0].moneyPerKm).toBe(solved.scenario.cable.costPerKm);

  for (const [args, cause] of [
    [['check', path, '--result', 'Mine'], /no result "Mine".* has "Revision 1" and "Solve 1"/],
    [['check', path, '--result', 'Solve 1', '--unit-cost', '5'], /cannot change/],
    [['solve', path, '--result', 'Solve 1', '--exhaustive'], /cannot be used with/],
    [['check', 'example:western-mediterranean', '--result', 'Solve 1'], /not a project/],
  ]) {
    expect(seabranch(...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
  }
  expect(workspace.open(path).results).toHaveLength(2);
});
