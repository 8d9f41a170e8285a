import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { manualContents, manualFile } from '../../../src-main/service/manual';

const PAGES = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

it('the manual’s contents have every page', async () => {
  expect((await manualContents()).map(({ path }) => path)).toEqual(expect.arrayContaining(PAGES));
});

it.each(['README.md', 'CONTRIBUTING.md', ...PAGES])('every link and picture of %s leads somewhere', async (page) => {
  const addresses = [...(await manualFile(page)).matchAll(/<(?:a href|img src)="([^"]+)"/g)].map(
    ([, address]) => address,
  );
  const broken = [];
  for (const address of new Set(addresses)) {
    const { pathname, hash } = new URL(address, `seabranch://manual/${page}`);
    const target = await manualFile(pathname.slice(1));
    if (!target || (hash && !target.includes(` id="${hash.slice(1)}"`))) broken.push(address);
  }
  expect(addresses.length).toBeGreaterThan(PAGES.length);
  expect(broken).toEqual([]);
});

it.each(['package.json', 'docs/../package.json', 'docs/images/../../LICENSE', 'docs/none.md'])(
  '%s is no part of the manual',
  async (path) => {
    expect(await manualFile(path)).toBeUndefined();
  },
);
