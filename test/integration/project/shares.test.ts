// Shares, synced folders and virus scanners, played by a file system that has their faults.
import * as fs from 'node:fs';
import * as fsPromises from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { writeFileAtomically } from '../../../src-main/platform/atomic-write';
import { isSameFile } from '../../../src-main/platform/same-file';
import { Preferences } from '../../../src-main/service/preferences';
import { openProjectPlan, saveIntoProject } from '../../../src-main/service/project/command-line';
import { exportScenario } from '../../../src-main/service/project/exchange/scenario-export';
import { countRows, digestOfFile, newProject, plannedProject, service, temporaryFolder } from './support';

const { spiedOn } = vi.hoisted(() => ({
  spiedOn: (names) => async (importOriginal) => {
    const original = await importOriginal();
    return { ...original, ...Object.fromEntries(names.map((name) => [name, vi.fn(original[name])])) };
  },
}));
vi.mock('node:fs', (original) => spiedOn(['statSync', 'existsSync', 'renameSync'])(original));
vi.mock('node:fs/promises', (original) => spiedOn(['rename', 'mkdir', 'access'])(original));
vi.mock('node:timers/promises', (original) => spiedOn(['setTimeout'])(original));

const realFs = await vi.importActual('node:fs');
const failure = (code) => Object.assign(new Error(code), { code });
const SAMPLE = join(import.meta.dirname, 'version-1.seabranch');

afterEach(() => vi.resetAllMocks());

describe.each([0n, 1n])('where every file has inode number %s', (ino) => {
  const loseInodes = () =>
    vi.mocked(fs.statSync).mockImplementation((path, options) => {
      const stats = realFs.statSync(path, options);
      return options?.bigint && stats ? Object.assign(stats, { ino, mtimeNs: 0n, ctimeNs: 0n }) : stats;
    });

  it('saving into another project leaves the first as it was', async () => {
    const { workspace, path, folder } = await plannedProject();
    workspace.close();
    const other = join(folder, 'Other.seabranch');
    fs.copyFileSync(path, other);
    const before = digestOfFile(path);
    loseInodes();
    const watcher = { onWarning() {} };
    const plan = await openProjectPlan(path, {}, watcher);
    await (await saveIntoProject(other, plan, { ...plan.scenario, currency: '€' }, watcher)).close();
    expect([digestOfFile(path), countRows(other, 'scenarios')]).toEqual([before, 2]);
  });

  it('a copy in another folder is another project, and the open one is still known', async () => {
    const copy = join(temporaryFolder(), 'Study.seabranch');
    const { workspace, path, folder, reopen } = await newProject();
    fs.copyFileSync(path, copy);
    loseInodes();
    reopen();
    expect(() => workspace.project.refuseOwnFile(`${folder}/./Study.seabranch`)).toThrow('is the open project');
    expect(workspace.open(copy).path).toBe(copy);
  });
});

it('knows a file under a hard link, and through a linked folder', () => {
  const folder = temporaryFolder();
  const [path, link] = ['file', 'link'].map((name) => join(folder, name));
  const linkedFolder = join(temporaryFolder(), 'linked');
  fs.writeFileSync(path, '');
  fs.linkSync(path, link);
  fs.symlinkSync(folder, linkedFolder, 'junction');
  expect([isSameFile(path, link), isSameFile(path, join(linkedFolder, 'file'))]).toEqual([true, true]);
});

// `access` answers for the real user and `open` for the effective one, so root can play a share that says one thing and
// does another.
describe.runIf(process.getuid?.() === 0)('on a share that seems writable and is not', () => {
  const NOBODY = 65_534;

  it.each([
    ['file and folder', 0o644],
    ['folder alone', 0o666],
  ])('a project opens for reading, in either version, if the refusal is of the %s', async (_, mode) => {
    const { workspace, change, path, folder } = await plannedProject();
    workspace.close();
    const old = join(folder, 'old.seabranch');
    fs.copyFileSync(SAMPLE, old);
    fs.chmodSync(folder, 0o755);
    for (const each of [path, old]) {
      fs.chmodSync(each, mode);
      const before = digestOfFile(each);
      process.seteuid(NOBODY);
      try {
        const { readOnly, sources } = workspace.open(each);
        expect([readOnly, sources[0].name]).toEqual([expect.stringMatching('is read-only'), 'sea.asc']);
        expect(() => change({ currency: '£' })).toThrow('Save a copy');
        workspace.close();
      } finally {
        process.seteuid(0);
      }
      expect(digestOfFile(each)).toBe(before);
    }
  });
});

describe('a file that a virus scanner holds', () => {
  function holdTwice() {
    vi.mocked(fsPromises.rename).mockRejectedValueOnce(failure('EPERM')).mockRejectedValueOnce(failure('EBUSY'));
  }

  it('is waited for, be it an export, a copy of a project or a grid', async () => {
    const { workspace, folder } = await plannedProject();
    const { project } = workspace;
    const out = temporaryFolder();
    holdTwice();
    await writeFileAtomically(join(out, 'costs.csv'), 'costs');
    holdTwice();
    await project.file.saveCopy(join(out, 'copy.seabranch'));
    expect(fs.readdirSync(out).sort()).toEqual(['copy.seabranch', 'costs.csv']);
    holdTwice();
    await exportScenario(project, 1, join(folder, 'plan.json'), {});
    const { bathymetry } = JSON.parse(fs.readFileSync(join(folder, 'plan.json'), 'utf8'));
    expect(fs.statSync(join(folder, bathymetry[0])).size).toBeGreaterThan(101 * 101 * 4);
  });

  it('is waited for when it is the backup of an older project', () => {
    const path = join(temporaryFolder(), 'old.seabranch');
    fs.copyFileSync(SAMPLE, path);
    vi.mocked(fs.renameSync).mockImplementationOnce(() => {
      throw failure('EACCES');
    });
    expect(service().workspace.open(path).readOnly).toBeNull();
    expect(fs.renameSync).toHaveBeenCalledTimes(2);
  });

  it('is given up in the end, with the old file kept and the cause named', async () => {
    const folder = temporaryFolder();
    const path = join(folder, 'costs.csv');
    fs.writeFileSync(path, 'old');
    vi.mocked((await import('node:timers/promises')).setTimeout).mockResolvedValue();
    vi.mocked(fsPromises.rename).mockRejectedValue(failure('EBUSY'));
    await expect(writeFileAtomically(path, 'new')).rejects.toThrow('another program has it open');
    expect([fs.readdirSync(folder), fs.readFileSync(path, 'utf8')]).toEqual([['costs.csv'], 'old']);
  });
});

it('exports into a folder that refuses mkdir, as the root of a drive does', async () => {
  const root = temporaryFolder();
  vi.mocked(fsPromises.mkdir).mockRejectedValue(failure('EPERM'));
  await writeFileAtomically(join(root, 'costs.csv'), 'costs');
  expect(fs.readdirSync(root)).toEqual(['costs.csv']);
});

it('lists recent projects while a lost share does not answer, and asks it one thing at a time', async () => {
  const onChange = vi.fn();
  const preferences = new Preferences(join(temporaryFolder(), 'preferences.json'), onChange);
  for (const name of 'abc') preferences.noteRecent(`//lost/${name}.seabranch`);
  await preferences.saved;
  vi.clearAllMocks();
  let giveUp;
  vi.mocked(fsPromises.access).mockReturnValue(new Promise((_, reject) => (giveUp = reject)));
  await Promise.all([preferences.checkRecent(), preferences.checkRecent()]);
  expect(preferences.recent).toHaveLength(3);
  expect(fsPromises.access).toHaveBeenCalledTimes(1);
  for (const blocking of [fs.existsSync, fs.statSync]) expect(blocking).not.toHaveBeenCalled();
  giveUp(failure('EHOSTDOWN'));
  await expect.poll(() => preferences.recent).toEqual([]);
  expect(onChange).toHaveBeenCalled();
});

it('refuses a project on a lost share without asking for it on this thread', async () => {
  vi.mocked(fsPromises.access).mockRejectedValue(failure('EHOSTDOWN'));
  await expect(service().workspace.openOnceFound('//lost/a.seabranch')).rejects.toThrow('not connected');
  for (const blocking of [fs.existsSync, fs.statSync]) expect(blocking).not.toHaveBeenCalled();
});
