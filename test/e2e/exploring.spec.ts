import { readFileSync } from 'node:fs';
import { asciiGrid, threeStations } from './support/fixtures';
import { clickMap, dragOnMap, near } from './support/map';
import {
  dollars,
  expectOnMap,
  explore,
  figuresIn,
  middleOf,
  readResult,
  resultOf,
  solve,
  solved,
  totalOnShow,
  withCandidates,
} from './support/results';
import { expect, test } from './support/seabranch';

const unitsOf = ({ nodes }) => nodes.filter(({ kind }) => kind === 'branchingUnit');
const nodeNamed = ({ nodes }, name: string) => nodes.find((node) => node.name === name);
const segmentTo = (result, name: string) => result.cables.find(({ to }) => to === nodeNamed(result, name).id);

test('the sweep finds the break-evens of the paper’s five stations, and opens a range’s network', async ({
  seabranch,
}) => {
  const { page } = seabranch;
  const { regions } = JSON.parse(readFileSync('resources/examples/paper-unit-price.json', 'utf8'));
  seabranch.file(
    'level.asc',
    asciiGrid([1, 36, 11, 45], 0.1, () => -1),
  );
  const { id } = await solved(seabranch, { ...threeStations, bathymetry: ['level.asc'], regions });
  await explore(seabranch, 'Unit-price sweep');
  await seabranch.fill('Lowest price', '0.5 M');
  await seabranch.fill('Highest price', '400k');
  await expect(page.getByRole('alert')).toContainText('above the lowest');
  await seabranch.fill('Highest price', '2 M');
  await seabranch.button('Find the break-evens').click();

  const breakEvens = await figuresIn(page.getByLabel('Break-even prices'));
  expect(breakEvens).toHaveLength(2);
  expect(Math.abs(breakEvens[0] / 991_000 - 1)).toBeLessThan(0.02);
  expect(Math.abs(breakEvens[1] / 1_458_000 - 1)).toBeLessThan(0.02);
  await expect(page.getByRole('img', { name: /Total cost and number of units/ })).toBeVisible();
  const ranges = page.getByRole('list', { name: 'Price ranges' }).getByRole('listitem');
  await expect(ranges).toContainText(['2 units', '1 unit', '0 units']);

  await ranges.last().getByRole('button').click();
  const { result } = (await readResult(seabranch, id)).studies.sweep.ranges[2];
  await expectOnMap(seabranch, middleOf(result.cables[0]), 'Best with 0 units');
  const opened = await resultOf(seabranch, () => seabranch.button('Open as a result').click());
  expect(opened).toMatchObject({ origin: 'sweep', branchingUnits: 0 });
});

test('alternatives are drawn over the best with their extra cost, and a topology is kept', async ({ seabranch }) => {
  const { page } = seabranch;
  const best = await solved(seabranch, withCandidates);
  await explore(seabranch, 'Alternatives');
  await page.getByRole('combobox', { name: 'Look for up to' }).selectOption('5 alternatives');
  await seabranch.button('Find alternatives').click();
  const listed = page.getByRole('list', { name: 'Alternatives' }).getByRole('listitem');
  await expect(listed).toHaveCount(5);
  const { alternatives } = (await readResult(seabranch, best.id)).studies;
  for (const [i, { cost }] of alternatives.entries()) {
    const extra = cost.total - best.cost;
    expect(extra).toBeGreaterThan(0);
    await expect(listed.nth(i)).toContainText(extra < 1e6 ? `+${dollars(extra)}` : `+$${(extra / 1e6).toFixed(2)} M`);
  }

  const index = alternatives.findIndex((other) => !unitsOf(other).length);
  await listed.nth(index).getByRole('button').click();
  await expectOnMap(seabranch, middleOf(alternatives[index].cables[0]), `Alternative ${index + 1}`);
  const opened = await resultOf(seabranch, () => seabranch.button('Open as a result').click());

  await explore(seabranch, 'Pins');
  const kept = await resultOf(seabranch, () => seabranch.button('Keep this topology').click());
  expect(kept.branchingUnits).toBe(0);
  expect(kept.cost / opened.cost).toBeCloseTo(1, 3);
  await seabranch.button('Release Topology').click();
  await expect(totalOnShow(seabranch)).toHaveText(dollars(best.cost));
  expect((await seabranch.scenario()).pins).toBeUndefined();
});

test('what a passed-over station would cost more is the price of pinning it, which undo takes back', async ({
  seabranch,
}) => {
  const { page } = seabranch;
  const best = await solved(seabranch, withCandidates);
  await explore(seabranch, 'Why this station');
  await seabranch.button('Price the other candidates').click();
  const [more, winningPrice] = await figuresIn(page.getByRole('table', { name: 'Candidates passed over' }));
  expect(more).toBeGreaterThan(0);
  expect(winningPrice).toBe(9.8e6 - more);

  const pinned = await resultOf(seabranch, () => seabranch.button('Pin Farport').click());
  expect(nodeNamed(pinned.result, 'Farport').pinned).toBe(true);
  expect(Math.round(pinned.cost - best.cost)).toBe(more);
  await seabranch.unfold('Pins');
  await expect(page.getByLabel('Price of the pins')).toContainText(`${dollars(more)} more`);

  await seabranch.menu('undo');
  await expect(totalOnShow(seabranch)).toHaveText(dollars(best.cost));
  await expect(page.getByRole('list', { name: 'Pins' })).toBeHidden();
});

test('room to move widens with the extra cost, shows on the map and is exported', async ({ seabranch }) => {
  const { page } = seabranch;
  const { result } = await solved(seabranch);
  await explore(seabranch, 'Room to move');
  async function unitAreaKm2(extraCost: number): Promise<number> {
    await seabranch.fill('Extra cost allowed', String(extraCost));
    await seabranch.button('Show the room to move').click();
    await expect(page.getByText(`at most ${dollars(extraCost)} more`)).toBeVisible();
    const row = page.getByRole('table', { name: 'Areas to survey' }).getByRole('row', { name: 'BU 1' });
    return (await figuresIn(row.getByRole('cell').last()))[0];
  }
  const narrow = await unitAreaKm2(50_000);
  expect(await unitAreaKm2(300_000)).toBeGreaterThan(2 * narrow);
  const [lon, lat] = middleOf(result.cables[0]);
  await expectOnMap(seabranch, [lon, lat + 0.15], 'Room for Segment 1');

  await seabranch.answerDialogs(seabranch.file('room.geojson'));
  await seabranch.button('Export GeoJSON…').click();
  await expect(page.getByText(/^Saved .*room\.geojson/)).toBeVisible();
  const { features } = JSON.parse(readFileSync(seabranch.file('room.geojson'), 'utf8'));
  expect(features.map(({ properties }) => properties.name)).toEqual(['Segment 1', 'Segment 2', 'Segment 3', 'BU 1']);
});

test('a study can be cancelled, and one that is finished reopens with the project until it is removed', async ({
  seabranch,
}) => {
  const { id } = await solved(seabranch, withCandidates);
  const studies = async () => Object.keys((await readResult(seabranch, id)).studies);
  await explore(seabranch, 'Alternatives');
  // Both clicks fall in one turn of the window, so the work cannot finish between them.
  await seabranch.button('Find alternatives').evaluate(async (start: HTMLElement) => {
    const section = start.closest('section')!;
    start.click();
    await new Promise((resolve) => new MutationObserver(resolve).observe(section, { childList: true, subtree: true }));
    section.querySelector('[role=progressbar]')!.closest('.job')!.querySelector('button')!.click();
  });
  await seabranch.unfold('Why this station');
  await seabranch.button('Price the other candidates').click();
  const table = seabranch.page.getByRole('table', { name: 'Candidates passed over' });
  const figures = await figuresIn(table);
  expect(await studies()).toEqual(['stationChoices']);

  const { path } = await seabranch.state();
  await seabranch.button('First screen').click();
  await seabranch.page.evaluate((file) => window.seabranch.call('openProject', file), path);
  await explore(seabranch, 'Why this station');
  expect(await figuresIn(table)).toEqual(figures);
  await seabranch.button('Remove from the result and its report').click();
  await expect(table).toBeHidden();
  expect(await studies()).toEqual([]);
});

test('a unit is dragged and a waypoint added, each at a price, and a pin on land is refused', async ({ seabranch }) => {
  const { page } = seabranch;
  const best = await solved(seabranch);
  await explore(seabranch, 'Pins');
  const [{ lon, lat }] = unitsOf(best.result);
  const dragged = await resultOf(seabranch, () => dragOnMap(page, [lon, lat], [-21.5, -29.7]));
  const [unit] = unitsOf(dragged.result);
  expect([unit.lon, unit.lat, unit.pinned]).toEqual([...near([-21.5, -29.7]), true]);
  await expect(page.getByLabel('Price of the pins')).toContainText(`${dollars(dragged.cost - best.cost)} more`);

  await seabranch.choose('Add a waypoint', /Southport/);
  const routed = await resultOf(seabranch, () => clickMap(page, [-20.5, -30.6]));
  const [waypoint] = routed.scenario.pins.waypoints;
  expect(waypoint.side).toEqual(['South']);
  const offsets = segmentTo(routed.result, 'Southport').path.map(([x, y]) =>
    Math.hypot(x - waypoint.lon, y - waypoint.lat),
  );
  expect(Math.min(...offsets)).toBeLessThan(1e-4);
  expect(routed.cost).toBeGreaterThan(dragged.cost);

  await dragOnMap(page, [waypoint.lon, waypoint.lat], [-22, -30.5]);
  await expect(page.getByRole('list', { name: 'Pins' }).getByRole('alert')).toContainText('on land');
  await seabranch.button('Release Waypoint 1').click();
  await expect(totalOnShow(seabranch)).toHaveText(dollars(dragged.cost));
  await seabranch.button('Release BU 1').click();
  await expect(totalOnShow(seabranch)).toHaveText(dollars(best.cost));
});

test('regions join a cable that exists by a new unit and by its spare branch', async ({ seabranch }) => {
  const { page } = seabranch;
  const extend = {
    name: 'Old cable',
    geometry: {
      type: 'LineString',
      coordinates: [
        [-21.3, -29.1],
        [-21.3, -31.9],
      ],
    },
    newUnitCost: 700_000,
    spareBranches: [{ name: 'Spare', lon: -21.3, lat: -31.5, cost: 50_000 }],
  };
  const { result } = await solved(seabranch, { ...threeStations, regions: threeStations.regions.slice(1), extend });
  const breakdown = page.getByRole('region', { name: 'Cost breakdown' });
  await expect(breakdown).toContainText('At BU 1, a new unit on the existing cable, for $700,000');
  await expect(breakdown).toContainText('At Spare, a spare branch of the existing cable, for $50,000');
  const { lon, lat } = nodeNamed(result, 'BU 1');
  await expectOnMap(seabranch, [lon, lat], 'New unit on the existing cable');
  await explore(seabranch, 'Pins');
  await expect(seabranch.button('Keep this topology')).toBeDisabled();
});

test('our exported route is priced back to its total, and one over land fails its checks', async ({ seabranch }) => {
  const { page } = seabranch;
  const best = await solved(seabranch);
  await seabranch.answerDialogs(seabranch.file('ours.csv'));
  await seabranch.button('Export').click();
  await seabranch.button('Route position list (CSV)').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await seabranch.drop(seabranch.file('ours.csv'));
  await seabranch.button(/^A route to price/).click();
  await expect(page.getByRole('dialog')).toContainText('agrees with the positions on every leg');
  const ours = await resultOf(seabranch, () => seabranch.button('Price this route').click());
  expect(Math.abs(ours.cost / best.cost - 1)).toBeLessThan(0.001);
  await expect(page.getByRole('table', { name: 'Side by side' })).toContainText(/Optimum\s*Your route/);

  await seabranch.answerDialogs(seabranch.file('notes.geojson', 'not a route'));
  await seabranch.button('Choose a route file…').click();
  await expect(page.getByRole('alert')).toContainText('notes.geojson');

  const coordinates = [
    [-23.4, -30.2],
    [-22, -30.5],
    [-20.8, -31.6],
    [-20.8, -29.4],
  ];
  await seabranch.answerDialogs(seabranch.file('direct.geojson', { type: 'LineString', coordinates }));
  const direct = await resultOf(seabranch, () => seabranch.menu('importRoute'));
  await expect(page.getByRole('status', { name: 'Difference', exact: true })).toContainText(
    dollars(Math.abs(direct.cost - best.cost)),
  );
  await expectOnMap(seabranch, middleOf(segmentTo(best.result, 'Northport')), 'Optimum');
  await seabranch.button('Show the checks').click();
  await expect(page.getByRole('region', { name: 'Route checks' }).getByRole('row').nth(1)).toContainText('Over land');

  await seabranch.showTab('Costs');
  await seabranch.unfold('Cable');
  await seabranch.fill('Price of cable', '50,000');
  await seabranch.showTab('Result');
  const again = await resultOf(seabranch, () => seabranch.button('Price again').click());
  expect(again.result.cost.cable / direct.result.cost.cable).toBeCloseTo(2, 3);
});

test('results of two scenarios are compared side by side and on the map', async ({ seabranch }) => {
  const { page } = seabranch;
  const first = await solved(seabranch);
  const regions = withCandidates.regions.map((region) => ({ ...region, stations: region.stations.slice(-1) }));
  await seabranch.importScenario({ ...threeStations, name: 'Dear units', branchingUnits: { cost: 9e6 }, regions });
  const second = await solve(seabranch);
  await explore(seabranch, 'Compare results');
  await page.getByRole('combobox', { name: 'Compare with' }).selectOption({ index: 1 });

  await expect(page.getByRole('status', { name: 'Difference', exact: true })).toHaveText(
    `Beside “Solve 1”, “Three stations: Solve 1” costs ${dollars(second.cost - first.cost)} less.`,
  );
  const row = (name: string) => page.getByRole('table', { name: 'Side by side' }).getByRole('row', { name });
  await expect(row('Number of branching units').getByRole('cell')).toHaveText(['0', '1', '+1']);
  expect((await figuresIn(row('Seabed length')))[2]).toBeCloseTo(second.lengthKm - first.lengthKm, 0);
  await expect(page.getByText(/lands at Farport, and .* at Northport/)).toBeVisible();
  await expectOnMap(seabranch, middleOf(segmentTo(first.result, 'Southport')), 'Three stations: Solve 1');
  await expectOnMap(seabranch, middleOf(segmentTo(second.result, 'Southport')), 'Segment');
});
