import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { triangle, writeGrid } from './fixtures';
import { digestOfFile, service, temporaryFolder } from './support';

const seabranch = (...args) => spawnSync(process.execPath, ['out/main/cli.js', ...args], { encoding: 'utf8' });

function solve(...args) {
  const { status, stdout, stderr } = seabranch('solve', ...args, '--json');
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

function files() {
  const folder = temporaryFolder();
  const [scenario, project] = [join(folder, 'plan.json'), join(folder, 'Plan.seabranch')];
  writeFileSync(scenario, JSON.stringify(triangle({ bathymetry: ['sea.asc'] })));
  return { folder, scenario, project, grid: writeGrid(folder, 'sea.asc') };
}

describe('projects on the command line', () => {
  it('saves a project that solves as the files did, with the files gone, and that the window opens', () => {
    const { scenario, project, grid } = files();
    const plain = solve(scenario);
    expect(solve(scenario, '--save', project)).toEqual(plain);
    for (const path of [scenario, grid]) rmSync(path);
    expect(solve(project)).toEqual(plain);
    const { results, cache, scenarios } = service().workspace.open(project);
    expect(results.at(-1)).toMatchObject({ cost: plain.cost.total, stale: false });
    expect(scenarios.map(({ scenario }) => scenario.name)).toEqual(['Triangle']);
    expect(cache.bytes).toBeGreaterThan(0);
  });

  it('adds to a project without replacing anything, and copies grids between projects', () => {
    const { folder, scenario, project } = files();
    const other = join(folder, 'Other.seabranch');
    solve(scenario, '--save', project);
    const dearer = solve(scenario, '--save', project, '--unit-cost=9000000');
    solve(scenario, '--save', project);
    expect(solve(project, '--scenario', 'Triangle 2', '--save', other).cost).toEqual(dearer.cost);
    const { workspace } = service();
    const { scenarios, sources } = workspace.open(project);
    expect(scenarios.map(({ scenario }) => scenario.branchingUnits.cost)).toEqual([10_000, 9_000_000]);
    expect(sources).toHaveLength(1);
    expect(workspace.open(other).sources).toEqual(sources);
  });

  it('solves a read-only project without saving, and refuses one that is open', () => {
    const { scenario, project } = files();
    solve(scenario, '--save', project);
    const before = digestOfFile(project);
    const { workspace } = service();
    workspace.open(project);
    expect(seabranch('solve', project)).toMatchObject({ status: 2, stderr: expect.stringMatching('already open') });
    workspace.close();
    chmodSync(project, 0o444);
    expect(seabranch('solve', project)).toMatchObject({ status: 0, stderr: expect.stringMatching('not saved') });
    expect(seabranch('solve', scenario, '--save', project)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching('read-only'),
    });
    expect(digestOfFile(project)).toBe(before);
  });

  it('leaves no project behind when a grid cannot be read', () => {
    const { scenario, project, grid } = files();
    writeFileSync(grid, '<html>Not found</html>');
    expect(seabranch('solve', scenario, '--save', project).status).toBe(2);
    expect(existsSync(project)).toBe(false);
  });
});
