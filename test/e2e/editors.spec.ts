import { readFileSync } from 'node:fs';
import { islandGrid, threeStations } from './support/fixtures';
import { clickMap, dragOnMap, drawOnMap, near, stationNear } from './support/map';
import { expect, test } from './support/seabranch';

test.beforeEach(async ({ seabranch }) => {
  await seabranch.newProject();
  seabranch.file('island.asc', islandGrid());
  await seabranch.importScenario(threeStations);
});

test('prices and rules are typed, refused at the field when wrong, and explained on the map', async ({ seabranch }) => {
  const { page } = seabranch;
  await seabranch.showTab('Costs');
  await seabranch.button(/^Flat price/).click();
  await expect(seabranch.button(/^Flat price/)).toHaveAttribute('aria-pressed', 'true');

  await test.step('a wrong value stays at its field and is not saved', async () => {
    await seabranch.unfold('Cable');
    await seabranch.fill('Price of cable', '0');
    await expect(page.getByRole('alert')).toHaveText('Must be more than 0, not 0.');
    await seabranch.field('Price of cable').press('Escape');
    await expect(seabranch.field('Price of cable')).toHaveValue('25,000');
    await seabranch.fill('Price of cable', '30 k');
    await seabranch.fill('Slack', '2,5');
    await seabranch.expectSaved({ cable: { costPerKm: 30_000, slackPercent: 2.5 } });
  });

  await test.step('a click explains the price', async () => {
    await seabranch.button('Show cost surface').click();
    await expect(page.getByRole('region', { name: 'Legend' })).toContainText('Cost and risk of a km');
    await seabranch.button('Explain a price').click();
    await clickMap(page, [-22.8, -29.6]);
    const card = page.getByRole('region', { name: 'Price at this place' });
    await expect(card).toContainText('$30,750');
    await clickMap(page, [-22, -30.5]);
    await expect(card).toContainText('No cable may lie here');
    await page.keyboard.press('Escape');
    await seabranch.button('Show cost surface').click();
  });

  await test.step('a preset fills in every part, each of which can then be changed', async () => {
    await seabranch.button(/^Engineering/).click();
    await seabranch.button(/^Double armour/).click();
    await seabranch.fill('Used down to', '1200');
    await seabranch.button('1 problem').click();
    await seabranch.button(/are for the same depths/).click();
    await expect(page.getByRole('group', { name: 'Single armour' }).getByLabel('Used down to')).toBeFocused();
    await seabranch.fill('Used down to', '1,500');
    await seabranch.unfold('Burial');
    await page.getByLabel('Bury the cable').uncheck();
    await seabranch.unfold('Branching units');
    await seabranch.fill('Most branches', '4');
    await seabranch.fill('Each branch beyond three', '0.25 M');
    await seabranch.button('Add a price by depth').click();
    await seabranch.fill('Price there', '2 M');
    await seabranch.unfold('Repeaters');
    await seabranch.fill('Spacing', '80');
    await seabranch.unfold('Currency');
    await seabranch.fill('Currency symbol', '€');
    await seabranch.expectSaved({
      currency: '€',
      cable: { types: [{ maxDepthM: 1200 }, { maxDepthM: 1500 }, {}, {}] },
      branchingUnits: { maxBranches: 4, extraBranchCost: 250_000, depthPrices: [{ fromDepthM: 2000, cost: 2e6 }] },
      repeaters: { spacingKm: 80 },
    });
    expect((await seabranch.scenario()).cable).not.toHaveProperty('burial');
  });

  await test.step('rules are set, and emptied again', async () => {
    await seabranch.showTab('Rules');
    await seabranch.unfold('Slope and depth');
    await seabranch.fill('Never deeper than', '5000');
    await seabranch.unfold('Land and stations');
    await page.getByLabel('Let cables cross land').check();
    await seabranch.fill('Most cables at one station', '1');
    await seabranch.fill('Greatest alter course', '15');
    await seabranch.expectSaved({
      terrain: { maxDepthM: 5000 },
      land: 'allow',
      maxCablesPerStation: 1,
      checks: { maxAlterCourseDeg: 15 },
    });
    await seabranch.fill('Greatest alter course', '');
    await expect.poll(() => seabranch.scenario()).not.toHaveProperty('checks');
  });
});

test('places and shapes are drawn, typed and deleted, and the scenario is exported whole', async ({ seabranch }) => {
  const { page } = seabranch;
  await seabranch.showTab('Stations');

  await test.step('a station picked on the map is edited in degrees and minutes', async () => {
    await clickMap(page, [-23.4, -30.2]);
    await expect(seabranch.field('Name')).toHaveValue('Westport');
    await seabranch.fill('Latitude', `23°24'W`);
    await expect(page.getByRole('alert')).toContainText('swapped');
    await seabranch.fill('Latitude', `30°15'S`);
    await seabranch.fill('Name', '<b>West</b> & co');
    await expect(page.getByRole('group', { name: '<b>West</b> & co' })).toContainText('<b>West</b> & co');
    await seabranch.expectSaved({ regions: [{ stations: [{ lat: -30.25 }] }, {}, {}] });
  });

  await test.step('a region gains a candidate, and a coast becomes a region', async () => {
    await seabranch.button('Add candidates to North').click();
    await clickMap(page, [-21.5, -29.6]);
    await page.keyboard.press('c');
    await drawOnMap(page, [-22.5, -30.1], [-21.5, -30.1], [-22, -30.9]);
    await seabranch.button('Edit as a table').click();
    await page.getByRole('table', { name: 'Stations' }).getByLabel('Price').last().fill('7 M');
    await seabranch.button('Edit as a table').click();
    await seabranch.expectSaved({
      regions: [{}, { stations: [{}, stationNear([-21.5, -29.6])] }, {}, { coast: { cost: 7e6 } }],
    });
  });

  await test.step('a candidate moves to another region', async () => {
    await clickMap(page, [-21.5, -29.6]);
    await page.getByLabel('Candidate for').selectOption('West');
    await seabranch.expectSaved({ regions: [{ stations: [{}, { name: 'Station 4' }] }, { stations: [{}] }, {}, {}] });
  });

  await test.step('Delete removes what is selected, and Undo and Redo step through it', async () => {
    await clickMap(page, [-20.8, -31.6]);
    const names = async () => (await seabranch.scenario()).regions.map(({ name }) => name);
    await page.keyboard.press('Delete');
    await expect.poll(names).toEqual(['West', 'North', 'Region 4']);
    await seabranch.menu('undo');
    await expect.poll(names).toContain('South');
    await seabranch.button('Redo: Delete "Southport"').click();
    await expect.poll(names).not.toContain('South');
  });

  await test.step('a cable to extend is drawn, with a spare branch', async () => {
    await seabranch.unfold('Extend a cable');
    await seabranch.choose('Add the cable', 'Draw it');
    await drawOnMap(page, [-22.6, -31.3], [-21, -31.3]);
    await seabranch.fill('A new unit on it', '3 M');
    await seabranch.button('Add spare branch').click();
    await clickMap(page, [-21.8, -31.2]);
    const geometry = { coordinates: [near([-22.6, -31.3]), near([-21, -31.3])] };
    await seabranch.expectSaved({
      extend: { geometry, newUnitCost: 3e6, spareBranches: [stationNear([-21.8, -31.2])] },
    });
  });

  await test.step('its route is imported instead', async () => {
    await seabranch.button('Existing cable').click();
    await seabranch.button('Delete Existing cable').click();
    const coordinates = [
      [-23.6, -29.5],
      [-20.5, -31.7],
    ];
    await seabranch.answerDialogs(seabranch.file('laid.geojson', { type: 'LineString', coordinates }));
    await seabranch.choose('Add the cable', 'Import its route');
    await seabranch.expectSaved({ extend: { geometry: { coordinates: [coordinates] } } });
  });

  await test.step('a hazard and a pipeline are drawn, and a vertex is typed', async () => {
    await seabranch.showTab('Hazards');
    await seabranch.choose('Draw a hazard', 'A point');
    await clickMap(page, [-22.8, -29.7]);
    await seabranch.fill('Buffer', '');
    await expect(page.getByRole('alert')).toContainText('needs a buffer');
    await seabranch.fill('Buffer', '12');
    await dragOnMap(page, [-22.8, -29.7], [-23, -29.8]);
    await seabranch.unfold('Existing cables');
    await seabranch.choose('Draw a line', 'A pipeline');
    await drawOnMap(page, [-21.2, -29.9], [-21.1, -31]);
    await seabranch.button('Coordinates…').click();
    await seabranch.fill('Longitude 2', '21 15 W');
    await seabranch.button('Done').click();
    await seabranch.expectSaved({
      hazards: [{ bufferKm: 12, geometry: { coordinates: near([-23, -29.8]) } }],
      existingLines: [
        { kind: 'pipeline', geometry: { coordinates: [near([-21.2, -29.9]), [-21.25, expect.any(Number)]] } },
      ],
    });
  });

  await test.step('the planning area is drawn', async () => {
    await seabranch.showTab('Seabed');
    await seabranch.unfold('Planning area');
    await seabranch.button('Draw the area').click();
    await clickMap(page, [-23.5, -29.4], [-20.7, -31.5]);
    await seabranch.expectSaved({ grid: { bounds: [...near([-23.5, -31.5]), ...near([-20.7, -29.4])] } });
    await expect(page.getByLabel('What a solve would use')).toContainText(/About [\d.]+ [MG]B/);
  });

  await test.step('a duplicate is renamed and exported', async () => {
    const { name, bathymetry, ...content } = await seabranch.scenario();
    await seabranch.choose(`Scenario: ${name}`, 'Duplicate');
    await expect.poll(async () => (await seabranch.state()).scenarios).toHaveLength(3);
    await seabranch.menu('renameScenario');
    await page.getByRole('dialog').getByLabel('Name').fill('Second thoughts');
    await seabranch.button('Save').click();
    await seabranch.answerDialogs(seabranch.file('exported.json'));
    await seabranch.choose('Scenario: Second thoughts', 'Export');
    await expect(page.getByText('Exported to')).toBeVisible();
    const exported = JSON.parse(readFileSync(seabranch.file('exported.json'), 'utf8'));
    expect(exported).toMatchObject({ ...content, name: 'Second thoughts' });
    expect(exported.bathymetry).toHaveLength(bathymetry.length);
  });
});
