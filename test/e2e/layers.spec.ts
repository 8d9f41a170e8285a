import { islandGrid, threeStations } from './support/fixtures';
import { clickMap, pixelsOf } from './support/map';
import { expect, test } from './support/seabranch';

const feature = (type: string, coordinates: unknown, properties: object) => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});
const collection = (features: object[]) => ({ type: 'FeatureCollection', features });

test('five stations are picked from a file of hundreds', async ({ seabranch }) => {
  const { page } = seabranch;
  const dialog = page.getByRole('dialog');
  const table = page.getByRole('region', { name: 'Table of the layer' });
  const search = page.getByRole('searchbox', { name: 'Search the layer' });
  const places = Array.from({ length: 600 }, (_, i) =>
    feature('Point', [-30 + (i % 30) / 2, -35 + Math.floor(i / 30) / 2], { name: `Praia São ${i}`, berths: 600 - i }),
  );
  await seabranch.newProject();

  await seabranch.drop(seabranch.file('landings.geojson', collection(places)));
  await seabranch.button(/^Landing stations/).click();
  await expect(dialog).toContainText('This file has 600 places');
  await expect(dialog.getByRole('alert')).toHaveCount(0);
  await seabranch.button('Pick from 600 places').click();
  await expect(search).toBeFocused();
  await expect(table).toContainText('600 features');

  await test.step('the table holds only the rows in sight, and sorts', async () => {
    expect(await table.getByRole('row').count()).toBeLessThan(40);
    await table.getByRole('region', { name: 'Features' }).press('End');
    await expect(table.getByRole('row', { name: /São 599/ })).toBeInViewport();
    await seabranch.button('berths').click();
    await expect(table.getByRole('row').nth(1)).toContainText('São 599');
    await seabranch.button('berths').click();
    await seabranch.button('berths').click();
  });

  await test.step('all of them at once are refused in a sentence', async () => {
    await table.getByLabel('Select all that are listed').check();
    await seabranch.button('Use 600 as…').click();
    await seabranch.button('Add').click();
    await expect(dialog.getByRole('alert')).toContainText('100 regions');
    await seabranch.button('Cancel').click();
    await seabranch.button('Clear').click();
  });

  await search.focus();
  for (const name of ['praia sao 5', 'sao 417', 'SAO 599']) {
    await page.keyboard.type(name);
    await page.keyboard.press('Enter');
  }
  await search.fill('sao 33');
  await table.getByLabel('Praia São 330', { exact: true }).click();
  await table.getByLabel('Praia São 331', { exact: true }).click({ modifiers: ['Shift'] });
  await seabranch.button('Use 5 as…').click();
  await seabranch.button('Add').click();
  await seabranch.expectSaved({
    regions: [5, 417, 599, 330, 331].map((i) => ({
      stations: [{ name: `Praia São ${i}`, lon: -30 + (i % 30) / 2, properties: { berths: 600 - i } }],
    })),
  });

  await seabranch.menu('undo');
  await seabranch.expectSaved({ regions: [], layers: [{ name: 'landings' }] });
  await seabranch.menu('undo');
  await expect(table).toBeHidden();
  expect((await seabranch.scenario()).layers).toBeUndefined();
});

test('a layer is styled, identified and reopened, and stays out of the model until it is used', async ({
  seabranch,
}) => {
  const { page } = seabranch;
  const card = page.getByRole('region', { name: 'Feature', exact: true });
  const legend = page.getByRole('region', { name: 'Legend' });
  const table = page.getByRole('region', { name: 'Table of the layer' });
  const staleness = async () => (await seabranch.state()).results.map(({ stale }) => stale);
  const cable = { name: 'Old <b>Timer</b>', owner: 'Telco', coordinates: 'see the chart' };
  const features = [
    feature(
      'LineString',
      [
        [-23.5, -31.2],
        [-22.5, -31.2],
      ],
      cable,
    ),
    feature(
      'Polygon',
      [
        [
          [-23.4, -31.5],
          [-22.6, -31.5],
          [-22.6, -30.9],
          [-23.4, -30.9],
        ],
      ],
      { name: 'Reserve', owner: 'State' },
    ),
    feature('Point', [-21.4, -30.6], { name: 'Wreck', sunk: 1917 }),
  ];
  const path = await seabranch.newProject();
  seabranch.file('island.asc', islandGrid(0.1));
  await seabranch.importScenario(threeStations);
  await seabranch.menu('solve');
  await expect.poll(staleness).toEqual([false]);

  await seabranch.answerDialogs(seabranch.file('survey.geojson', collection(features)));
  await seabranch.button('Layers').click();
  await seabranch.button('Add a layer…').click();
  await seabranch.button('Add').click();
  await expect(table).toContainText('Old <b>Timer</b>');

  await test.step('a box on the map selects', async () => {
    await seabranch.menu('zoomToFit');
    await seabranch.button('Select in a box on the map').click();
    await clickMap(page, [-21.7, -30.3], [-21.1, -30.9]);
    await expect(table.getByLabel('Wreck')).toBeChecked();
    await expect(seabranch.button('Use 1 as…')).toBeVisible();
    await seabranch.button('Close the table').click();
  });

  await test.step('its colour and labels are saved, and leave the result as it was', async () => {
    await seabranch.button('Layers').click();
    await seabranch.button('Colour and labels of survey').click();
    await seabranch.button('Green').click();
    await page.getByLabel('Labels', { exact: true }).selectOption('owner');
    await seabranch.fill('Name of the layer', 'Survey');
    await page.getByRole('checkbox', { name: 'Survey' }).uncheck();
    await expect(legend).not.toContainText('Survey');
    await page.keyboard.press('Escape');
    await seabranch.expectSaved({ layers: [{ hidden: true }] });
    await seabranch.menu('undo');
    await expect(legend).toContainText('Survey');
    expect(await staleness()).toEqual([false]);
  });

  await test.step('a click identifies the line before the area under it, and the line becomes an existing cable', async () => {
    await page.mouse.move(...(await pixelsOf(page, [-23, -31.2]))[0]);
    await expect(page.getByRole('tooltip')).toContainText('Old <b>Timer</b>');
    await clickMap(page, [-23, -31.2]);
    await expect(card).toContainText('Telco');
    await seabranch.button('Next feature').click();
    await expect(card).toContainText('Reserve');
    await seabranch.button('Previous feature').click();
    await seabranch.button('Use as…').click();
    await seabranch.button('Add').click();
    await seabranch.expectSaved({ existingLines: [{ name: cable.name, kind: 'cable', properties: cable }] });
    await expect(page.getByRole('group', { name: cable.name })).toContainText('see the chart');
    expect(await staleness()).toEqual([true]);
    await seabranch.menu('undo');
    await expect.poll(staleness).toEqual([false]);
  });

  await seabranch.quit();
  await seabranch.launch(path);
  await expect(seabranch.page.getByRole('region', { name: 'Legend' })).toContainText('Survey');
  await seabranch.expectSaved({ layers: [{ name: 'Survey', colour: '#2e9447', labels: true, labelField: 'owner' }] });
  expect(await staleness()).toEqual([false]);
});
