import { existsSync } from 'node:fs';
import { ISLAND, islandGrid, pdfText } from './support/fixtures';
import { clickMap, dragOnMap, drawOnMap, near, stationNear } from './support/map';
import { expect, test } from './support/seabranch';

const [WEST, NORTH, SOUTH] = [
  [-23.4, -30.2],
  [-20.8, -29.4],
  [-20.8, -31.6],
] as const;

test('an engineer gets from a grid to a PDF, over two sittings and with no network', async ({ seabranch }) => {
  let { page } = seabranch;
  const results = async () => (await seabranch.state()).results;
  const resultTab = () => page.getByRole('tabpanel', { name: 'Result', exact: true });
  await seabranch.newProject('Island ring');

  await test.step('imports bathymetry', async () => {
    await seabranch.answerDialogs(seabranch.file('island.asc', islandGrid()));
    await seabranch.button('Import bathymetry…').click();
    await expect(page.getByRole('dialog')).toContainText('101 × 76');
    await seabranch.button('Import').click();
    await expect(page.getByRole('checkbox', { name: 'Plan on island.asc' })).toBeChecked();
  });

  await test.step('places stations, is told that one is far inland, and moves it', async () => {
    await seabranch.button('Next: place stations').click();
    await clickMap(page, NORTH, SOUTH, ISLAND);
    await seabranch.button('Done placing').click();
    await seabranch.fill('Name', 'Westport');
    await expect(seabranch.button('1 problem')).toBeVisible();
    await expect(page.getByRole('group', { name: 'Westport' }).getByRole('alert')).toContainText('Westport');

    await seabranch.button('Move it to the nearest shore').click();
    await expect(seabranch.button('Undo: Move station')).toBeEnabled();
    const { lon, lat } = (await seabranch.scenario()).regions[2].stations[0];
    expect(Math.hypot(lon - ISLAND[0], lat - ISLAND[1])).toBeCloseTo(0.3, 1);
    await dragOnMap(page, [lon, lat], WEST);
    await seabranch.expectSaved({ regions: [NORTH, SOUTH, WEST].map((place) => ({ stations: [stationNear(place)] })) });
    await expect(seabranch.button('1 problem')).toBeHidden();
    expect(Number(await seabranch.field('Longitude').inputValue())).toBeCloseTo(WEST[0], 1);
  });

  await test.step('draws a zone and reshapes it', async () => {
    await seabranch.button('Draw a zone').click();
    await drawOnMap(page, [-21.2, -30.2], [-20.4, -30.2], [-20.4, -30.8], [-21.2, -30.8]);
    await expect(page.getByRole('checkbox', { name: 'No cable may enter' })).toBeChecked();
    await dragOnMap(page, [-20.4, -30.2], [-20.3, -30]);
    await expect
      .poll(async () => (await seabranch.scenario()).zones[0].geometry.coordinates[0][1])
      .toEqual(near([-20.3, -30]));
  });

  await test.step('removes a corner', async () => {
    await page.keyboard.down('Alt');
    await clickMap(page, [-21.2, -30.8]);
    await page.keyboard.up('Alt');
    await expect.poll(async () => (await seabranch.scenario()).zones[0].geometry.coordinates[0]).toHaveLength(4);
  });

  await test.step('solves', async () => {
    await seabranch.button('Solve').click();
    await expect.poll(results).toMatchObject([{ stale: false }]);
    await expect(resultTab()).toBeVisible();
  });
  const [solved] = await results();
  const total = solved.cost.toLocaleString('en-US', { maximumFractionDigits: 0 });
  const totalShown = new RegExp(`${total}|${(solved.cost / 1e6).toFixed(2)} M`);
  await expect(resultTab()).toContainText(totalShown);

  await test.step('cancels a long solve, and undoes the edit that made it long', async () => {
    await seabranch.showTab('Seabed');
    await seabranch.unfold('Planning area');
    await seabranch.fill('Cell size', '0.15');
    await expect(page.getByLabel('What a solve would use')).toContainText('of 150 m');
    await seabranch.button('Solve').click();
    await expect(page.getByRole('progressbar').first()).toBeVisible();
    await seabranch.button('Cancel').click();
    await expect(seabranch.button('Solve')).toBeEnabled();
    expect(await results()).toMatchObject([{ id: solved.id, stale: true }]);

    await seabranch.showTab('Result');
    await expect(resultTab()).toContainText(/out of date/i);
    await page.keyboard.press('ControlOrMeta+z');
    await expect(resultTab()).not.toContainText(/out of date/i);
    expect(await seabranch.scenario()).not.toHaveProperty('grid');
  });

  await test.step('quits, and finds everything there again without solving', async () => {
    const scenario = await seabranch.scenario();
    await seabranch.quit();
    expect(seabranch.loggedAddresses()).toEqual([]);
    await seabranch.launch();
    page = seabranch.page;
    await page
      .getByRole('list', { name: 'Recent projects' })
      .getByRole('button', { name: /^Island ring/ })
      .click();
    await expect(resultTab()).toContainText(totalShown);
    expect(await seabranch.scenario()).toEqual(scenario);
    expect(await results()).toEqual([solved]);
  });

  await test.step('saves the PDF', async () => {
    const path = seabranch.file('report.pdf');
    await seabranch.answerDialogs(path);
    await seabranch.menu('savePdf');
    await expect.poll(() => existsSync(path)).toBe(true);
    const text = pdfText(path);
    if (text === undefined) return;
    for (const words of ['Island ring', total, 'Westport', 'Station 1', 'island.asc']) expect(text).toContain(words);
    expect(text).toMatch(/Page 1 of \d+/);
  });

  await seabranch.quit();
  expect(seabranch.loggedAddresses()).toEqual([]);
  expect(seabranch.requests.filter((url) => !/^(seabranch|data|blob|about):/.test(url))).toEqual([]);
});
