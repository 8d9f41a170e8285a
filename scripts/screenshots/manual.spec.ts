// `npm run screenshots`: takes every screenshot of the manual from the real window, into docs/images/.
import type { Locator } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { explore, solve, totalOnShow } from '../../test/e2e/support/results';
import { expect, test, type Seabranch } from '../../test/e2e/support/seabranch';

const QUALITY = 80;
/** The map's tiles are painted as they come, and nothing says when the last has. */
const SETTLE_MS = 2500;

/** Of the whole window, or of one part. WebP keeps a shaded map far smaller than PNG does. */
async function shoot({ page }: Seabranch, name: string, part?: Locator): Promise<void> {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(SETTLE_MS);
  const box = await part?.boundingBox();
  const session = await page.context().newCDPSession(page);
  const { data } = await session.send('Page.captureScreenshot', {
    format: 'webp',
    quality: QUALITY,
    clip: box ? { ...box, scale: 1 } : undefined,
  });
  writeFileSync(`docs/images/${name}.webp`, data, 'base64');
}

async function openExample(seabranch: Seabranch, name: RegExp): Promise<void> {
  await seabranch.button(name).click();
  await expect(totalOnShow(seabranch)).toContainText(/\d/);
}

test.beforeEach(({ seabranch }) => seabranch.menu('lightTheme'));

test('the tutorial', async ({ seabranch }) => {
  await shoot(seabranch, 'first-screen');
  await seabranch.newProject('First project');
  const places = [
    ['Marseille', 5.36, 43.28],
    ['Barcelona', 2.19, 41.38],
    ['Algiers', 3.06, 36.77],
    ['Cagliari', 9.11, 39.21],
  ] as const;
  const regions = places.map(([name, lon, lat]) => ({ name, stations: [{ name, lon, lat, cost: 2e6 }] }));
  const edit = { kind: 'setScenario', id: (await seabranch.state()).openScenarioId, label: 'Place stations' };
  const scenario = { ...(await seabranch.scenario()), regions };
  await seabranch.page.evaluate((made) => window.seabranch.call('edit', made), { ...edit, scenario });
  await seabranch.showTab('Stations');
  await seabranch.menu('zoomToFit');
  await shoot(seabranch, 'stations');
  await solve(seabranch);
  await shoot(seabranch, 'solved');
  await seabranch.showTab('Rules');
  await shoot(seabranch, 'limits');
});

test('a result', async ({ seabranch }) => {
  const { page } = seabranch;
  const drawer = page.getByRole('region', { name: 'Route documents' });
  await openExample(seabranch, /^Tyrrhenian/);
  await seabranch.showTab('Profile');
  await page.getByRole('slider', { name: 'Depth and slope profile' }).press('PageUp');
  await shoot(seabranch, 'window');
  await seabranch.showTab('Position list');
  await shoot(seabranch, 'position-list', drawer);
  await seabranch.showTab('Areas');
  await shoot(seabranch, 'areas', drawer);
  await seabranch.menu('previewReport');
  await expect(page.getByRole('region', { name: /^Page 1 of/ })).toContainText('Total cost');
  await shoot(seabranch, 'report', page.getByRole('dialog'));
});

test('protection', async ({ seabranch }) => {
  await openExample(seabranch, /^An Aegean ring/);
  await seabranch.showTab('Cuts');
  await seabranch.page.getByRole('region', { name: 'Worst places' }).getByRole('button').first().click();
  await seabranch.menu('zoomToFit');
  await shoot(seabranch, 'protection');
});

test('the studies', async ({ seabranch }) => {
  await openExample(seabranch, /^Western Mediterranean/);
  for (const [name, title, action, outcome] of [
    ['alternatives', 'Alternatives', 'Find alternatives', 'Alternative 1'],
    ['sweep', 'Unit-price sweep', 'Find the break-evens', 'The best network changes'],
    ['room-to-move', 'Room to move', 'Show the room to move', 'To survey'],
  ]) {
    await explore(seabranch, title);
    await seabranch.button(action).click();
    await expect(seabranch.page.getByRole('tabpanel', { name: 'Explore' })).toContainText(outcome);
    await shoot(seabranch, name);
  }
});
