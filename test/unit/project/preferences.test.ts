import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Preferences } from '../../../src-main/service/preferences';
import { fileNameFor } from '../../../src-main/service/project/file-names';
import { temporaryFolder } from '../../integration/project/support';

const preferencesIn = (folder) => new Preferences(join(folder, 'preferences.json'), () => {});

describe('preferences', () => {
  it('remember the ten latest projects that are still there, the latest first', async () => {
    const folder = temporaryFolder();
    const preferences = preferencesIn(folder);
    for (const name of 'abcdefghijklc') {
      writeFileSync(join(folder, `${name}.seabranch`), '');
      preferences.noteRecent(join(folder, `${name}.seabranch`));
    }
    preferences.forgetRecent(join(folder, 'k.seabranch'));
    rmSync(join(folder, 'j.seabranch'));
    await preferences.saved;
    const reread = preferencesIn(folder);
    await reread.checkRecent();
    await expect.poll(() => reread.recent.map(({ name }) => name)).toEqual([...'clihgfed']);
  });

  it.each([
    ['{"theme": "da', {}],
    ['{"theme": "mauve", "paper": "Letter", "recent": 7}', { paper: 'Letter' }],
  ])('keep what can be read of %s', (text, values) => {
    const folder = temporaryFolder();
    writeFileSync(join(folder, 'preferences.json'), text);
    expect(preferencesIn(folder).values).toEqual(values);
  });
});

it.each([
  ['Réunion – Mayotte', 'Réunion – Mayotte'],
  ['../A/B: "what if?"', 'A B what if'],
  [' . ', 'Untitled'],
])('a scenario named %j is saved as %j', (name, fileName) => {
  expect(fileNameFor(name)).toBe(fileName);
});

it('a save of the preferences that fails is told, and told again only after one has worked', async () => {
  const path = join(temporaryFolder(), 'preferences.json');
  const failures = [];
  const preferences = new Preferences(
    path,
    () => {},
    (message) => failures.push(message),
  );
  async function choose(theme, isBlocked) {
    rmSync(path, { recursive: true, force: true });
    if (isBlocked) mkdirSync(path);
    preferences.change({ theme });
    await preferences.saved;
  }
  await choose('dark', true);
  await choose('light', true);
  expect(failures).toEqual([expect.stringMatching(/not be remembered.*preferences\.json: it is not an ordinary file/)]);
  expect(preferences.values.theme).toBe('light');
  await choose('dark', false);
  await choose('light', true);
  expect(failures).toHaveLength(2);
});
