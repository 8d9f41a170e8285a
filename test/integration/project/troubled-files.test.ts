import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../src-main/domain/errors';
import { openDatabase } from '../../../src-main/store/connection';
import { MIGRATIONS } from '../../../src-main/store/migrate';
import { ProjectFile } from '../../../src-main/store/project-file';
import { writeGrid } from './fixtures';
import { buildScript, digestOfFile, newProject, plannedProject, service, withSqlite } from './support';

async function closedProject() {
  const project = await plannedProject();
  project.workspace.close();
  return project;
}

function expectRefusedUntouched({ workspace, path, folder }, message) {
  const before = [digestOfFile(path), readdirSync(folder)];
  expect(() => workspace.open(path)).toThrow(InputError);
  expect(() => workspace.open(path)).toThrow(message);
  expect([digestOfFile(path), readdirSync(folder)]).toEqual(before);
}

describe('a project file in trouble', () => {
  it('is not changed by being opened and looked at', async () => {
    const { workspace, api, path } = await closedProject();
    const before = digestOfFile(path);
    workspace.open(path);
    await api.elevationAt([10.5, 40.5]);
    workspace.close();
    expect(digestOfFile(path)).toBe(before);
  });

  it('is refused while it is open elsewhere, and is not replaced either', async () => {
    const { path, change, reopen } = await plannedProject();
    const other = await newProject();
    expect(() => other.workspace.open(path)).toThrow('already open');
    await expect(other.workspace.create(path)).rejects.toThrow('already open');
    await expect(other.workspace.project.file.saveCopy(path)).rejects.toThrow('already open');
    expect(other.api.projectState().path).toBe(other.path);
    const script = "require('better-sqlite3')(process.argv[1], { timeout: 0 }).prepare('SELECT * FROM scenarios')";
    expect(spawnSync(process.execPath, ['-e', script, path], { encoding: 'utf8' }).stderr).toMatch('SQLITE_BUSY');
    change({ currency: '€' });
    expect(reopen().scenarios[0].scenario.currency).toBe('€');
  });

  it('can be looked at and copied when it is read-only, but not edited', async () => {
    const { workspace, api, change, importGrid, path, folder, current } = await closedProject();
    chmodSync(path, 0o444);
    const before = digestOfFile(path);
    expect(workspace.open(path).readOnly).toMatch('Save a copy');
    expect(() => change({ currency: '€' })).toThrow('read-only');
    await expect(importGrid(join(folder, 'sea.asc'))).rejects.toThrow('read-only');
    await expect(api.solve('solve', 1)).rejects.toThrow('read-only');
    expect(current().currency).toBeUndefined();
    expect(api.openScenario(1).undo).toBeNull();
    await workspace.project.file.saveCopy(join(folder, 'copy.seabranch'));
    expect(workspace.open(join(folder, 'copy.seabranch'))).toMatchObject({
      readOnly: null,
      sources: [{ name: 'sea.asc' }],
    });
    await expect(workspace.create(path)).rejects.toThrow('read-only');
    expect(digestOfFile(path)).toBe(before);
  });

  it.skipIf(process.platform === 'win32')(
    'refuses edits once it is deleted, and can still be saved as a copy',
    async () => {
      const { workspace, change, path, folder } = await plannedProject();
      change({ currency: '€' });
      rmSync(path);
      expect(() => change({ currency: '£' })).toThrow('moved, replaced or deleted');
      await workspace.project.file.saveCopy(join(folder, 'rescued.seabranch'));
      expect(workspace.open(join(folder, 'rescued.seabranch')).scenarios[0].scenario.currency).toBe('€');
    },
  );

  it.skipIf(process.platform === 'win32')('says that the disk is full, and keeps all that it had', async () => {
    const { path, folder, workspace } = await closedProject();
    const grid = writeGrid(folder, 'large.asc', { size: 700, valueAt: (x, y) => -1000 - Math.sin(x * y) });
    // The kernel then refuses to let the file grow, as it would on a full disk.
    const limit = `ulimit -f ${statSync(path).size / 1024} && exec "$@"`;
    const args = ['-c', limit, 'bash', process.execPath, await buildScript('full-disk-script'), path, grid];
    const { outcomes, state } = JSON.parse(execFileSync('bash', args, { encoding: 'utf8' }));
    const noRoom = expect.stringMatching(/^InputError: There is no room on the disk/);
    expect(outcomes).toEqual([noRoom, noRoom, 'saved']);
    expect(withSqlite(path, (db) => db.pragma('integrity_check', { simple: true }))).toBe('ok');
    const { sources, scenarios } = workspace.open(path);
    expect({ sources, scenarios }).toEqual({ sources: state.sources, scenarios: state.scenarios });
    expect(sources.map(({ name }) => name)).toEqual(['sea.asc']);
    expect(scenarios[0].scenario.zones).toBeUndefined();
  });

  it('is refused when it comes from a newer version', async () => {
    const project = await closedProject();
    withSqlite(project.path, (db) => db.pragma(`user_version = ${MIGRATIONS.length + 1}`));
    expectRefusedUntouched(project, 'newer version of Seabranch');
  });

  it.each([
    ['empty', (path) => truncateSync(path), 'not a Seabranch project'],
    ['text', (path) => writeFileSync(path, 'Dear colleague, '.repeat(100)), 'not a Seabranch project'],
    [
      'another program’s',
      (path) => withSqlite(path, (db) => db.pragma('application_id = 7')),
      'not a Seabranch project',
    ],
    ['cut short', (path) => truncateSync(path, statSync(path).size - 20_000), 'is damaged'],
    ['cut within its last page', (path) => truncateSync(path, statSync(path).size - 100), 'is damaged'],
    ['missing a table', (path) => withSqlite(path, (db) => db.exec('DROP TABLE result_parts')), 'is damaged'],
    [
      'changed in one digit',
      (path) => writeFileSync(path, readFileSync(path, 'latin1').replaceAll(':25000', ':26000'), 'latin1'),
      'is damaged',
    ],
  ])('is refused when it is %s', async (_, harm, message) => {
    const project = await closedProject();
    harm(project.path);
    expectRefusedUntouched(project, message);
  });

  it.each([
    ['trigger', 'AFTER UPDATE ON scenarios BEGIN DELETE FROM tiles; END'],
    ['view', 'AS SELECT * FROM scenarios'],
    ['index', 'ON scenarios (length(document))'],
    ['table', '(note TEXT)'],
    ['virtual table', 'USING fts5(note)'],
  ])('is refused when another program has added a %s', async (kind, definition) => {
    const project = await closedProject();
    withSqlite(project.path, (db) => db.exec(`CREATE ${kind} added ${definition}`));
    expectRefusedUntouched(project, `has added the ${kind.split(' ').at(-1)} "added"`);
  });

  it('is refused when one of its tables has gained a column', async () => {
    const project = await closedProject();
    withSqlite(project.path, (db) => db.exec('ALTER TABLE scenarios ADD size INTEGER AS (length(document))'));
    expectRefusedUntouched(project, 'a table is changed');
  });

  it('opens after a database viewer has gathered statistics in it', async () => {
    const { workspace, path } = await closedProject();
    withSqlite(path, (db) => db.exec('ANALYZE'));
    expect(workspace.open(path).sources).toHaveLength(1);
  });

  it('gives the truth or a clear refusal, whichever of its bytes are overwritten', async () => {
    const { path, workspace, api } = await closedProject();
    async function readAll() {
      try {
        const { scenarios, sources } = workspace.open(path);
        return { scenarios, sources, grid: (await api.elevationWindows([10, 40, 11, 41], 0.01))[1] };
      } finally {
        workspace.close();
      }
    }
    const [sound, truth] = [readFileSync(path), JSON.stringify(await readAll())];
    // Most of a small file is empty, so the damage aims at what is not.
    const places = [...sound.keys()].filter((i) => sound[i]);
    let refusals = 0;
    const harms = fc.tuple(fc.nat(places.length - 1), fc.uint8Array({ minLength: 1, maxLength: 64 }));
    const property = fc.asyncProperty(fc.noBias(harms), async ([place, noise]) => {
      const damaged = Buffer.from(sound);
      Buffer.from(noise).copy(damaged, places[place]);
      writeFileSync(path, damaged);
      const outcome = await readAll().catch((error) => error);
      if (outcome instanceof InputError) {
        refusals++;
        expect(outcome.message).toMatch(/damaged|newer version/);
        expect(readFileSync(path).equals(damaged)).toBe(true);
      } else expect(outcome instanceof Error ? outcome : JSON.stringify(outcome)).toBe(truth);
    });
    await fc.assert(property, { seed: 11, numRuns: 300 });
    expect(refusals).toBeGreaterThan(100);
  });

  it('names a file that is not there, and creates nothing', async () => {
    const { folder } = await newProject();
    const { workspace } = service();
    expect(() => workspace.open(join(folder, 'lost.seabranch'))).toThrow('There is no project');
    await expect(workspace.create(join(folder, 'lost', 'new.seabranch'))).rejects.toThrow('does not exist');
  });
});

describe('a project of an earlier format', () => {
  const versionOf = (path) => withSqlite(path, (db) => db.pragma('user_version', { simple: true }));
  const latest = MIGRATIONS.length;

  it('is backed up, then migrated once', async () => {
    const { path, folder, workspace } = await closedProject();
    const migrations = [
      ...MIGRATIONS,
      'CREATE TABLE notes (text)',
      (db) => db.exec("INSERT INTO notes VALUES ('new')"),
    ];
    for (let i = 0; i < 2; i++) openDatabase(path, migrations).db.close();
    expect(versionOf(path)).toBe(latest + 2);
    expect(withSqlite(path, (db) => db.prepare('SELECT text FROM notes').pluck().all())).toEqual(['new']);
    const backups = readdirSync(folder).filter((name) => name.includes('backup'));
    expect(backups).toEqual([`Study (version ${latest} backup).seabranch`]);
    expect(workspace.open(join(folder, backups[0])).sources).toHaveLength(1);
  });

  it('is migrated in a passing copy when it is read-only', async () => {
    const { path, folder } = await closedProject();
    chmodSync(path, 0o444);
    const before = [digestOfFile(path), readdirSync(folder)];
    const tilesOf = (db) => db.prepare('SELECT * FROM tiles').all();
    const { db, readOnly } = openDatabase(path, [...MIGRATIONS, 'CREATE TABLE notes AS SELECT name FROM sources']);
    expect(readOnly).toMatch('is read-only');
    expect(db.prepare('SELECT name FROM notes').pluck().all()).toEqual(['sea.asc']);
    expect(tilesOf(db)).toEqual(withSqlite(path, tilesOf));
    expect(() => db.exec('DELETE FROM notes')).toThrow('readonly');
    expect([digestOfFile(path), readdirSync(folder)]).toEqual(before);
    await new ProjectFile(db, path, readOnly).saveCopy(join(folder, 'copy.seabranch'));
    db.close();
    expect(versionOf(join(folder, 'copy.seabranch'))).toBe(latest + 1);
  });

  it('stays as it was if a migration fails', async () => {
    const { path } = await closedProject();
    const before = digestOfFile(path);
    expect(() => openDatabase(path, [...MIGRATIONS, 'DELETE FROM tiles', 'DELETE FROM nowhere'])).toThrow();
    expect(digestOfFile(path)).toBe(before);
  });
});
