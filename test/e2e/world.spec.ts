import { copyFileSync, rmSync } from 'node:fs';
import { asciiGrid } from './support/fixtures';
import { clickMap } from './support/map';
import { expect, test } from './support/seabranch';

test('a network is planned from names alone, and takes a shortcut over land', async ({ seabranch }) => {
  const { page } = seabranch;
  const names = async () => (await seabranch.scenario()).regions.map(({ name }) => name);
  await seabranch.newProject();
  await seabranch.showTab('Stations');

  await test.step('a typed name becomes a station', async () => {
    const search = page.getByRole('combobox', { name: /add a station/ });
    await search.pressSequentially('patra');
    await search.press('Enter');
    await expect.poll(names).toEqual(['Pátra']);
  });

  await test.step('a pasted list is matched, with a choice where a name is ambiguous', async () => {
    await seabranch.choose('Other ways', 'Paste a list of names…');
    await page.getByRole('dialog').getByRole('textbox').fill('PIRAEUS\nValencia\nQqqxxzz');
    await expect(page.getByRole('dialog')).toContainText(/Several: choose one.*Not found/s);
    await page.getByLabel('Place for Valencia').selectOption('Leave it out');
    await seabranch.button('Add 1 station').click();
    await expect.poll(names).toEqual(['Pátra', 'Piraeus']);
  });

  await test.step('the shortcut across the isthmus is taken in one click', async () => {
    await seabranch.menu('solve');
    await seabranch.button(/^Take the(m all| shortcut)/).click({ timeout: 120_000 });
    await expect(page.getByRole('heading', { name: /^Over land/ })).toBeVisible({ timeout: 120_000 });
    const { results } = await seabranch.state();
    expect(results[0].lengthKm).toBeLessThan(0.5 * results[1].lengthKm);
    expect((await seabranch.scenario()).zones[0]).toMatchObject({ allowLand: true });
  });

  await test.step('a search leads the map to a town, after which a click there is named', async () => {
    await page.keyboard.press('/');
    await page.keyboard.type('valletta');
    await page
      .getByRole('option', { name: /Valletta/ })
      .first()
      .click();
    await seabranch.button('Place stations').click();
    await clickMap(page, [14.25, 36.04]);
    await expect.poll(names).toEqual(['Pátra', 'Piraeus', 'Victoria']);
    await expect(page.getByText(/OpenStreetMap contributors · No statement on any boundary/)).toBeVisible();
  });
});

test('what stands in the way of a solve is put right by its button', async ({ seabranch }) => {
  const problems = async () => {
    const { openScenarioId: scenarioId } = await seabranch.state();
    const check = (target) => window.seabranch.call('runJob', 'test', target, { kind: 'preflight' });
    return (await seabranch.page.evaluate(check, { scenarioId })).problems;
  };
  async function remedy(name: string, places: number[][], button: RegExp): Promise<void> {
    const regions = places.map(([lon, lat], i) => ({
      name: `R${i}`,
      stations: [{ name: `S${i}`, lon, lat, cost: 0 }],
    }));
    await seabranch.importScenario({ name, cable: { costPerKm: 25_000 }, branchingUnits: { cost: 1e6 }, regions });
    await seabranch.menu('solve');
    await seabranch.button(button).first().click();
    await expect.poll(problems, { timeout: 30_000 }).toEqual([]);
  }
  await seabranch.newProject();
  await remedy(
    'Inland',
    [
      [-122.99, 45.52],
      [-124.16, 40.8],
    ],
    /^Allow leads of/,
  );
  await remedy(
    'Slip',
    [
      [4.48, 48.39],
      [-5.53, 50.11],
    ],
    /^Change the sign/,
  );
  await remedy(
    'Cut off',
    [
      [49.89, 40.38],
      [41.64, 41.64],
    ],
    /^Allow this crossing/,
  );
});

test('an old project is offered the true coast, and takes its part of a grid of the world', async ({ seabranch }) => {
  const { page } = seabranch;
  const path = seabranch.file('old.seabranch');
  copyFileSync('test/integration/project/version-1-relief.seabranch', path);
  await seabranch.answerDialogs(path);
  await page.evaluate(() => window.seabranch.call('openProject'));
  await seabranch.showTab('Seabed');
  await seabranch.button('Change to the true coast').click();
  await seabranch.expectSaved({ bathymetry: ['builtin:world'] });

  const globe = seabranch.file(
    'globe.asc',
    asciiGrid([-20, 30, 30, 50], 0.05, () => -777),
  );
  await seabranch.answerDialogs(globe);
  await seabranch.menu('projectSettings');
  await seabranch.button('Choose…').click();
  await expect(page.getByLabel('Your grid of the world')).toContainText('globe.asc');
  await page.keyboard.press('Escape');
  await seabranch.button('Take this area from your world grid').click();
  await seabranch.expectSaved({ bathymetry: ['globe.asc', 'builtin:world'] });
  rmSync(globe);
  expect((await seabranch.state()).sources[0].bounds.map(Math.round)).toEqual([7, 42, 9, 44]);
  expect(await page.evaluate(() => window.seabranch.call('elevationAt', [8, 43]))).toMatchObject({ elevationM: -777 });
});
