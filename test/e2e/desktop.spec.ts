import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { findElectron } from './support/find-electron.mjs';
import { islandGrid, pageFills, pdfText, threeStations } from './support/fixtures';
import { expect, test } from './support/seabranch';

const call = ({ page }, ...args) => page.evaluate((all) => window.seabranch.call(...all), args);

const titleOf = ({ app }) => app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getTitle());

const menuItem = ({ app }, id) =>
  app.evaluate(({ Menu }, wanted) => {
    const { label, enabled } = Menu.getApplicationMenu().getMenuItemById(wanted);
    return { label: label.replace('&', ''), enabled };
  }, id);

test('the page is sandboxed, stays where it is and reaches no network', async ({ seabranch }) => {
  const { page, app } = seabranch;
  let visits = 0;
  const server = createServer((_, response) => response.end(`${++visits}`));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const address = `http://127.0.0.1:${server.address().port}/`;
  try {
    const outcomes = await page.evaluate(async (url) => {
      const script = Object.assign(document.createElement('script'), { textContent: 'window.inlineRan = true' });
      document.head.append(script);
      return {
        node: [typeof require, typeof process],
        inlineRan: 'inlineRan' in window,
        fetched: await fetch(url).then(
          () => true,
          () => false,
        ),
        opened: window.open(url) !== null,
        badCall: await window.seabranch.call('readResult', 'one').catch(({ message }) => message),
      };
    }, address);
    expect(outcomes).toEqual({
      node: ['undefined', 'undefined'],
      inlineRan: false,
      fetched: false,
      opened: false,
      badCall: expect.stringMatching('bad arguments'),
    });
    const inMain = await app.evaluate(async ({ BrowserWindow, net }, url) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      const prevented = new Promise((resolve) =>
        webContents.once('will-navigate', (event) => resolve(event.defaultPrevented)),
      );
      void webContents.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
      const { sandbox, contextIsolation } = webContents.getLastWebPreferences();
      const fetched = await net.fetch(url).then(
        () => true,
        () => false,
      );
      return { sandbox, contextIsolation, fetched, prevented: await prevented };
    }, address);
    expect(inMain).toEqual({ sandbox: true, contextIsolation: true, fetched: false, prevented: true });
    expect(visits).toBe(0);
    expect(seabranch.errors.splice(0).join()).toMatch('Content Security Policy');
  } finally {
    server.close();
  }
});

test('menus follow the project, which opens again by argument, from Recent and from a second start', async ({
  seabranch,
}) => {
  expect((await menuItem(seabranch, 'solve')).enabled).toBe(false);
  const first = await seabranch.newProject('Côte d’Azur');
  await seabranch.menu('duplicateScenario');
  await expect.poll(() => menuItem(seabranch, 'undo')).toEqual({ label: 'Undo Duplicate scenario', enabled: true });
  await seabranch.answerDialogs(seabranch.file('Copy'));
  await seabranch.menu('saveCopy');
  await expect(seabranch.page.getByText('Saved a copy')).toBeVisible();
  await seabranch.menu('darkTheme');
  await seabranch.quit();

  await seabranch.launch(seabranch.file('Copy.seabranch'));
  expect(await titleOf(seabranch)).toBe('Copy – Seabranch');
  expect((await seabranch.state()).scenarios).toHaveLength(2);
  expect(await seabranch.page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches)).toBe(true);

  const env = { ...process.env, SEABRANCH_USER_DATA: seabranch.file('user-data') };
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  expect(spawnSync(findElectron(), [...sandbox, '.', first], { env, timeout: 120_000 }).status).toBe(0);
  await expect.poll(() => titleOf(seabranch)).toBe('Côte d’Azur – Seabranch');
  await seabranch.menu('recent1');
  await expect.poll(() => titleOf(seabranch)).toBe('Copy – Seabranch');
  await seabranch.quit();

  await seabranch.launch(seabranch.file('Letter.seabranch', 'Dear colleague, '.repeat(20)));
  await expect(seabranch.page.getByText('is not a Seabranch project')).toBeVisible();
});

test('a setting that cannot be saved is told', async ({ seabranch }) => {
  mkdirSync(seabranch.file('user-data/preferences.json'));
  await seabranch.menu('darkTheme');
  await expect(seabranch.page.getByText(/will not be remembered.*preferences\.json/)).toBeVisible();
});

test('Help opens the manual, with its pictures and links, and no network', async ({ seabranch }) => {
  const [manual] = await Promise.all([seabranch.app.waitForEvent('window'), seabranch.menu('manual')]);
  await expect(manual.getByRole('heading', { level: 1 })).toHaveText('Your first project');
  await expect
    .poll(() =>
      manual
        .getByRole('img')
        .first()
        .evaluate((picture) => picture.naturalWidth),
    )
    .toBeGreaterThan(0);
  await manual.getByRole('navigation').getByRole('link', { name: 'Exploring' }).click({ noWaitAfter: true });
  await expect(manual.getByRole('heading', { level: 1 })).toContainText('Exploring');
  await seabranch.menu('manual');
  expect(seabranch.app.windows()).toHaveLength(2);
  await seabranch.quit();
  expect(seabranch.loggedAddresses()).toEqual([]);
});

test('a PDF has the paper that was asked for, and numbered pages that are well filled', async ({ seabranch }) => {
  seabranch.file('island.asc', islandGrid());
  await seabranch.newProject();
  await seabranch.importScenario(threeStations);
  const { id } = await call(seabranch, 'solve', 'solve', (await seabranch.state()).openScenarioId);
  for (const [paper, widthPt] of [
    ['A4', 595],
    ['Letter', 612],
  ]) {
    await seabranch.answerDialogs(seabranch.file(paper));
    const path = await call(seabranch, 'savePdf', 'pdf', id, paper, { routeCharts: true, routeLists: true });
    const width = Number(/\/MediaBox \[0 0 ([\d.]+)/.exec(readFileSync(path, 'latin1'))[1]);
    expect(Math.abs(width - widthPt)).toBeLessThan(2);
    const pages = pdfText(path)?.split('\f').slice(0, -1) ?? [];
    for (const [i, text] of pages.entries())
      expect(text.match(/Page \d+ of \d+/g)).toEqual([`Page ${i + 1} of ${pages.length}`]);
    if (!pages.length) continue;
    for (const title of ['Route charts', 'Bill of costs', 'Data sources']) {
      const number = Number(new RegExp(`${title} +(\\d+)`).exec(pages[0])![1]);
      expect(pages[number - 1]).toMatch(new RegExp(`^ *\\d+ +${title}$`, 'm'));
    }
    expect(Math.min(...pageFills(path).slice(0, -1))).toBeGreaterThan(0.6);
  }
});
