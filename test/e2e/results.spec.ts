import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { pdfText, threeStations } from './support/fixtures';
import { clickMap, dragOnMap, pixelsOf, placeAt } from './support/map';
import {
  dollars,
  expectOnMap,
  figuresIn,
  middleOf,
  openScenario,
  solve,
  solved,
  totalOnShow,
  withCandidates,
} from './support/results';
import { expect, test } from './support/seabranch';

const line = (...coordinates: number[][]) => ({ type: 'LineString', coordinates });

const engineered = {
  ...withCandidates,
  name: 'Engineered <b>ring</b>',
  cable: {
    costPerKm: 25_000,
    slackPercent: 2,
    types: [
      { name: 'Armoured', maxDepthM: 2950, costPerKm: 26_000 },
      { name: 'Light', costPerKm: 25_000 },
    ],
  },
  repeaters: { spacingKm: 60, cost: 200_000 },
  hazards: [
    { name: 'Wreck', geometry: { type: 'Point', coordinates: [-22.7, -30.1] }, bufferKm: 20, penaltyPerKm: 90_000 },
  ],
  existingLines: [{ name: 'Old pipe', geometry: line([-23.1, -29], [-23.1, -32]), crossingCost: 50_000 }],
  checks: { maxDataCellKm: 10, maxSlopeDeg: 0.05, maxSideSlopeDeg: 90, maxAlterCourseDeg: 180 },
};

test('a result is inspected: its costs, tables, documents, checks, report and exports', async ({ seabranch }) => {
  const { page } = seabranch;
  const { result } = await solved(seabranch, engineered);
  const table = (name: string) => page.getByRole('table', { name });
  const region = (name: string) => page.getByRole('region', { name, exact: true });
  const [cable] = result.cables;

  await test.step('money and risk stand apart, beside what units save and what avoids risk', async () => {
    await expect(region('Totals')).toContainText(result.optimality, { ignoreCase: true });
    const paidToAvoid = result.cost.total - result.withoutPenalties.cost;
    expect(paidToAvoid).toBeGreaterThan(1000);
    await expect(region('Cost breakdown')).toContainText(`Paid to avoid risk${dollars(paidToAvoid)}`);
    await expect(region('Cost breakdown')).toContainText(
      `Saved against no units${dollars(result.withoutUnits.cost - result.cost.total)}`,
    );
    await seabranch.unfold('Bill of costs');
    await expect(table('Bill of costs').getByRole('row', { name: 'Crossings' })).toContainText('$50,000');
    await expect(table('Bill of costs').getByRole('row', { name: 'Total to pay' })).toContainText(
      dollars(result.cost.total),
    );
  });

  await test.step('tables give units and stations, and a station shows its cost field', async () => {
    await seabranch.unfold('Branching units');
    await expect(table('Branching units')).toContainText(/Joins Westport, \w+ and \w+/);
    await seabranch.unfold('Landing stations');
    await expect(table('Landing stations').getByRole('row', { name: 'Passed over' })).toContainText('Farport');
    await seabranch.button('Cost field of Westport').click();
    await expect(region('Legend')).toContainText('Cost and risk from Westport');
    await seabranch.button('Cost field of Westport').click();
    await expect(region('Legend')).not.toContainText('from Westport');
  });

  const profile = page.getByRole('slider', { name: 'Depth and slope profile' });
  const diagram = page.getByRole('slider', { name: 'Straight line diagram' });
  const kpOn = async (slider) => Number(await slider.getAttribute('aria-valuenow'));
  const readout = page.getByLabel('At the cursor');
  async function expectMapCentredOn([lon, lat]: number[]): Promise<void> {
    const { x, y, width, height } = (await page.getByRole('application', { name: 'Map' }).boundingBox())!;
    await expect
      .poll(() => placeAt(page, x + width / 2, y + height / 2))
      .toEqual([expect.closeTo(lon, 2), expect.closeTo(lat, 2)]);
  }

  await test.step('map, profile, diagram and position list share one cursor', async () => {
    await expectOnMap(seabranch, middleOf(cable), 'Segment 1: Westport – BU 1');
    await clickMap(page, middleOf(cable));
    await expect.poll(async () => (await kpOn(profile)) / cable.routeKm).toBeCloseTo(0.5, 0);

    await expect(region('Legend')).not.toContainText('Armoured');
    await seabranch.button('Keys of the legend').click();
    await expect(region('Legend')).toContainText('Armoured');
    await seabranch.button('Keys of the legend').click();

    await seabranch.menu('zoomToFit');
    const [repeater] = cable.repeaters;
    await page.mouse.move(...(await pixelsOf(page, [repeater.lon, repeater.lat]))[0]);
    await expect.poll(async () => Math.abs((await kpOn(diagram)) - repeater.kp)).toBeLessThan(3);

    await profile.press('End');
    expect(await kpOn(diagram)).toBe(cable.routeKm);
    await expect(readout).toContainText(`${Math.round(-cable.path.at(-1)[2]).toLocaleString('en-US')} m deep`);
    await profile.press('Enter');
    await expectMapCentredOn(cable.path.at(-1));

    await diagram.press('Home');
    await seabranch.showTab('Position list');
    const list = region('Route position list');
    await expect(list.locator('[aria-current=true]')).toContainText('Landing station');
    await list.getByRole('row', { name: 'Old pipe' }).click();
    await expectMapCentredOn([cable.crossings[0].lon, cable.crossings[0].lat]);
    await seabranch.showTab('Diagram');
    await expect(diagram).toContainText('Old pipe');
    expect(await kpOn(diagram)).toBeCloseTo(cable.crossings[0].kp, 0);
  });

  await test.step('materials add up to the cable, and latency follows its length', async () => {
    await seabranch.showTab('Materials');
    const [, , toOrderKm] = await figuresIn(region('Bill of materials').getByRole('row', { name: 'Total' }));
    expect(toOrderKm).toBeCloseTo(result.lengthKm * 1.02, 1);
    await seabranch.showTab('Latency');
    const north = result.nodes.find(({ name }) => name === 'Northport');
    const cableKm = cable.cableKm + result.cables.find(({ to }) => to === north.id).cableKm;
    const [toNorthMs] = await figuresIn(region('One-way latency').getByRole('row', { name: /^Westport/ }));
    expect(toNorthMs).toBeCloseTo(cableKm / 204.2, 1);
  });

  await test.step('crossings and areas are listed, also of a layer that comes after the solve', async () => {
    await seabranch.showTab('Crossings');
    await region('Crossing table').getByRole('button', { name: 'Old pipe' }).click();
    await expectMapCentredOn([cable.crossings[0].lon, cable.crossings[0].lat]);
    await seabranch.showTab('Areas');
    await expect(region('Area listing')).toContainText('Economic zones are not checked');
    const ring = [
      [-24, -32],
      [-20, -32],
      [-20, -29],
      [-24, -29],
    ];
    const layers = [
      {
        name: 'Economic zones',
        features: [{ name: 'Island zone', geometry: { type: 'Polygon', coordinates: [ring] } }],
      },
    ];
    const edit = { kind: 'setScenario', id: (await seabranch.state()).openScenarioId, label: 'Add layer' };
    await page.evaluate((made) => window.seabranch.call('edit', made), {
      ...edit,
      scenario: { ...(await seabranch.scenario()), layers },
    });
    const rows = region('Area listing').getByRole('row', { name: 'Island zone' });
    await expect(rows).toHaveCount(result.cables.length);
    await expect(rows.first()).toContainText(cable.routeKm.toFixed(2));
  });

  await test.step('a finding is a click from its place, and follows its limit without a new solve', async () => {
    await page.getByRole('tab', { name: /^Checks/ }).click();
    const [{ id }] = (await seabranch.state()).results;
    const { findings } = await page.evaluate(
      (resultId) => window.seabranch.call('runJob', 'test', { resultId }, { kind: 'documents' }),
      id,
    );
    await region('Route checks').getByRole('button').last().click();
    await expectMapCentredOn(findings.at(-1).at);
    await seabranch.button('Edit limits').click();
    await seabranch.fill('Greatest slope along the route', '45');
    await expect(region('Route checks')).toContainText('The route passes every check');
    expect((await seabranch.state()).results).toMatchObject([{ id, stale: false }]);
  });

  await test.step('the report is previewed from any tab and saved on the paper chosen', async () => {
    await seabranch.menu('previewReport');
    const preview = page.getByRole('document', { name: 'Report preview' });
    const firstPage = preview.getByRole('region').first();
    await expect(firstPage).toContainText(engineered.name);
    await page.getByRole('combobox', { name: 'Paper' }).selectOption('Letter');
    await expect(firstPage).toHaveCSS('width', '816px');
    await expect(firstPage).toContainText('Data sources');
    await expect(firstPage).not.toContainText('Positions and legs');
    await page.getByLabel('Position lists').check();
    await expect(firstPage).toContainText('Positions and legs');
    await page.getByLabel('Route charts').check();
    await seabranch.button('Title block…').click();
    await seabranch.fill('Client', 'Port of Westport');
    await expect(firstPage).toContainText('Port of Westport');
    const pageCount = await preview.getByRole('region').count();
    await seabranch.answerDialogs(seabranch.file('report.pdf'));
    await seabranch.button('Save as PDF…').click();
    await expect(page.getByRole('dialog')).toBeHidden();
    expect(readFileSync(seabranch.file('report.pdf'), 'latin1')).toContain('/MediaBox [0 0 612 792]');
    const text = pdfText(seabranch.file('report.pdf'));
    if (text === undefined) return;
    for (const words of [
      dollars(result.cost.total),
      engineered.name,
      'Positions and legs',
      'Port of Westport',
      'Chart 1 of',
      `Page 1 of ${pageCount}`,
    ])
      expect(text).toContain(words);
  });

  await test.step('Print hands the report to the printer, on the paper last chosen', async () => {
    await seabranch.app.evaluate(({ app }) => {
      app.once('web-contents-created', (_, contents) => {
        contents.print = (options, done) => {
          globalThis.printed = { paper: options.pageSize, title: contents.getTitle() };
          done(true, '');
        };
      });
    });
    await seabranch.menu('print');
    await expect
      .poll(() => seabranch.app.evaluate(() => globalThis.printed))
      .toEqual({ paper: 'Letter', title: engineered.name });
  });

  await test.step('every export is written', async () => {
    const folder = seabranch.file('exports');
    mkdirSync(folder);
    await seabranch.answerDialogs(folder);
    await seabranch.menu('exportResult');
    await seabranch.button('Export all to a folder…').click();
    await expect(page.getByRole('dialog')).toBeHidden();
    const names =
      'area-listing.csv costs.csv crossing-table.csv network.dxf network.geojson network.gpkg network.gpx network.kml report.html result.json route-list.csv route-list.xlsx';
    expect(readdirSync(folder).sort().join(' ')).toBe(names);
    expect(JSON.parse(readFileSync(`${folder}/result.json`, 'utf8')).cost).toEqual(result.cost);
  });
});

test('a solve that cannot be done gives its cause, and leaves nothing to print', async ({ seabranch }) => {
  const { page } = seabranch;
  const ring = [
    [-23, -33],
    [-22.8, -33],
    [-22.8, -28],
    [-23, -28],
    [-23, -33],
  ];
  const zones = [{ name: 'Wall', geometry: { type: 'Polygon', coordinates: [ring] }, forbidden: true }];
  await openScenario(seabranch, { ...threeStations, zones });

  await test.step('a solver that dies gives a message', async () => {
    await seabranch.app.evaluate(() => {
      const { prototype } = process.mainModule.require('node:worker_threads').Worker;
      const { postMessage } = prototype;
      prototype.postMessage = function (message, ...rest) {
        if (message?.job?.kind !== 'solve') return postMessage.call(this, message, ...rest);
        prototype.postMessage = postMessage;
        void this.terminate();
      };
    });
    await seabranch.button('Solve').click();
    await expect(page.getByText('The solver stopped unexpectedly')).toBeVisible();
  });

  await seabranch.button('Solve').click();
  const alert = page.getByRole('tabpanel', { name: 'Result', exact: true }).getByRole('alert');
  await expect(alert).toContainText('No network is possible');
  await expect(alert).toContainText('West');

  await seabranch.answerDialogs(seabranch.file('nothing.pdf'));
  await seabranch.menu('savePdf');
  await expect(page.getByText('There is no result yet')).toBeVisible();
  expect(existsSync(seabranch.file('nothing.pdf'))).toBe(false);
});

test('stored results go stale, come back with undo, and are renamed and deleted', async ({ seabranch }) => {
  const { page } = seabranch;
  const stored = page.getByRole('combobox', { name: 'Stored result' });
  const stale = page.getByText('out of date');
  const first = await solved(seabranch);
  await dragOnMap(page, [-23.4, -30.2], [-23.7, -30.2]);
  await seabranch.showTab('Result');
  await expect(stale).toBeVisible();
  const second = await solve(seabranch);
  expect(second.cost).toBeGreaterThan(first.cost);
  await expect(stale).toBeHidden();

  await stored.selectOption({ index: 1 });
  await expect(totalOnShow(seabranch)).toHaveText(dollars(first.cost));
  await seabranch.button('Show current').click();
  await expect(totalOnShow(seabranch)).toHaveText(dollars(second.cost));
  await seabranch.menu('undo');
  await expect(totalOnShow(seabranch)).toHaveText(dollars(first.cost));
  await expect(stale).toBeHidden();

  await seabranch.choose('Rename or delete this result', 'Rename');
  await seabranch.fill('Name', 'Cheap cable');
  await expect(stored).toHaveValue(/^Cheap cable/);
  await seabranch.choose('Rename or delete this result', 'Delete');
  await expect(totalOnShow(seabranch)).toHaveText(dollars(second.cost));
  await seabranch.menu('undo');
  await expect(totalOnShow(seabranch)).toHaveText(dollars(first.cost));
});

test('a network across the antimeridian is drawn unbroken, and a far detour is kept in view', async ({ seabranch }) => {
  const regions = [178.5, -178.5].map((lon, i) => ({
    name: `Side ${i + 1}`,
    stations: [{ name: `Port ${i + 1}`, lon, lat: 10, cost: 1e6 }],
  }));
  await solved(seabranch, { ...threeStations, name: 'Pacific', bathymetry: undefined, regions });
  for (const lon of [179.6, -179.6]) await expectOnMap(seabranch, [lon, 10], 'Segment 1: Port 1 – Port 2');

  const wall = [
    [179.9, 5],
    [179.95, 5],
    [179.95, 15],
    [179.9, 15],
    [179.9, 5],
  ];
  const zones = [{ name: 'Wall', geometry: { type: 'Polygon', coordinates: [wall] }, forbidden: true }];
  const grid = { bounds: [177, 3, -177, 17], cellKm: 10 };
  await seabranch.importScenario({ ...threeStations, name: 'Detour', bathymetry: undefined, regions, zones, grid });
  const { path } = (await solve(seabranch)).result.cables[0];
  const farOut = path.find(([, lat]) => Math.abs(lat - 10) > 4).slice(0, 2);
  await seabranch.menu('zoomIn');
  await seabranch.menu('zoomToFit');
  await expectOnMap(seabranch, farOut, 'Segment 1');

  const project = await seabranch.state();
  await seabranch.button('First screen').click();
  await seabranch.drop(project.path);
  await expectOnMap(seabranch, farOut, 'Segment 1');
});
