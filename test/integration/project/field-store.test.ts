import { randomBytes } from 'node:crypto';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { newProject, withSqlite } from './support';

const FIELD_BYTES = 100_000;

async function projectWithFields(...keys) {
  const project = await newProject();
  const fields = Object.fromEntries(keys.map((key) => [key, randomBytes(FIELD_BYTES)]));
  const cache = () => project.workspace.project.fields;
  for (const key of keys) cache().put(key, fields[key]);
  project.reopen();
  return { ...project, fields, cache };
}

describe('the cache of fields', () => {
  it('gives back what it was given, before and after it is committed', async () => {
    const { cache, fields, api } = await projectWithFields('a', 'b');
    expect(cache().get('a').equals(fields.a)).toBe(true);
    expect(cache().get('c')).toBeUndefined();
    cache().put('c', fields.b);
    expect(cache().get('c').equals(fields.b)).toBe(true);
    expect(api.projectState().cache.bytes).toBe(2 * FIELD_BYTES);
  });

  it('is left out of a copy to send, which keeps all else', async () => {
    const { workspace, folder, path, cache, api } = await projectWithFields('a', 'b', 'c');
    const { scenarios } = api.projectState();
    const copy = join(folder, 'to send.seabranch');
    await workspace.project.file.saveCopy(copy, { withoutFields: true });
    expect(statSync(copy).size).toBeLessThan(statSync(path).size - 2.5 * FIELD_BYTES);
    expect(cache().get('a')).toBeDefined();
    expect(workspace.open(copy)).toMatchObject({ scenarios, cache: { bytes: 0 } });
  });

  it('gives the field that is asked for, whichever it has read ahead', async () => {
    const { cache, fields, api } = await projectWithFields('a', 'b', 'c');
    for (const key of 'abacb') {
      expect(cache().get(key).equals(fields[key])).toBe(true);
      cache().readAhead();
    }
    await api.clearCache();
    expect(cache().get('c')).toBeUndefined();
  });

  it('keeps to its limit by dropping what was unused for longest', async () => {
    const { cache, api, reopen } = await projectWithFields('a', 'b', 'c');
    const held = () => [...'abcde'].filter((key) => cache().get(key)).join('');
    await api.setCacheLimit(3.5 * FIELD_BYTES);
    cache().get('a');
    cache().put('d', randomBytes(FIELD_BYTES));
    cache().put('e', randomBytes(4 * FIELD_BYTES));
    expect(reopen().cache).toEqual({ bytes: 3 * FIELD_BYTES, limitBytes: 3.5 * FIELD_BYTES });
    expect(held()).toBe('acd');
    await api.setCacheLimit(FIELD_BYTES);
    expect(held()).toBe('d');
  });

  it('gives its room back to the disk when it is cleared', async () => {
    const { api, path } = await projectWithFields(...'abcdefgh');
    const before = statSync(path).size;
    expect((await api.clearCache()).cache.bytes).toBe(0);
    expect(before - statSync(path).size).toBeGreaterThan(7 * FIELD_BYTES);
  });

  it.each([
    ['a few bytes', 8],
    ['whole pages', 40_000],
  ])('misses a field of which %s are damaged, and takes it again later', async (_, length) => {
    const { cache, fields, workspace, path, reopen, change } = await projectWithFields('a', 'b');
    workspace.close();
    const bytes = readFileSync(path);
    const start = bytes.indexOf(fields.a.subarray(30_000, 30_016));
    writeFileSync(path, bytes.fill(0xff, start, start + length));
    workspace.open(path);
    expect(cache().get('a')).toBeUndefined();
    change({ currency: '€' });
    reopen();
    cache().put('a', fields.a);
    expect(reopen().scenarios[0].scenario.currency).toBe('€');
    expect(cache().get('a').equals(fields.a)).toBe(true);
    workspace.close();
    expect(withSqlite(path, (db) => db.pragma('integrity_check', { simple: true }))).toBe('ok');
  });
});
