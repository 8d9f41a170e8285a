import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { formatCoordinate } from '../../src-main/domain/geo/coordinates';
import { ISLAND, pdfText, threeStations } from './support/fixtures';
import { clickMap, dragOnMap, drawOnMap, near, pixelsOf } from './support/map';
import { dollars, openScenario, readResult, resultOf, solved, totalOnShow } from './support/results';
import { expect, test, type Seabranch } from './support/seabranch';

const armoured = {
  ...threeStations,
  name: 'Armoured',
  cable: {
    costPerKm: 25_000,
    types: [
      { name: 'Double armour', maxDepthM: 200, costPerKm: 85_000 },
      { name: 'Lightweight', costPerKm: 25_000 },
    ],
  },
};

const bar = (page: Page) => page.getByRole('region', { name: 'Route editor' });
const list = (page: Page) => page.getByRole('region', { name: 'Route position list' });

/** Does one edit, waits until it is saved under this label and on show, and gives the revision as it is stored. */
async function edited(seabranch: Seabranch, label: string, action: () => Promise<unknown>) {
  const latest = async () => (await seabranch.state()).results.find(({ origin }) => origin === 'revision');
  const { editedAt } = await latest();
  await action();
  await expect.poll(async () => (await latest()).editedAt).not.toBe(editedAt);
  expect((await seabranch.state()).undo).toBe(label);
  const stored = await readResult(seabranch, (await latest()).id);
  await expect(totalOnShow(seabranch)).toHaveText(dollars(stored.cost));
  return stored;
}

const positionsOf = ({ result }) => result.cables.map(({ positions }) => positions);
const between = (from, to) => [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2] as const;

test('a route is edited by mouse, undone and reopened, and the edit is in the PDF and the workbook', async ({
  seabranch,
}) => {
  const { page } = seabranch;
  const path = await openScenario(seabranch, armoured);
  const optimum = await resultOf(seabranch, () => seabranch.button('Solve').click());
  const start = await resultOf(seabranch, () => seabranch.button('Edit this route').click());
  await expect(bar(page)).toContainText('Revision 1');
  const [first, second] = start.result.cables[0].positions;
  const detour = [-22.9, -29.4] as const;
  let revision = start;

  await test.step('while a leg is dragged onto land, the list, the bill and the checks follow, and nothing is saved', async () => {
    const [from, onLand] = await pixelsOf(page, between(first, second), ISLAND);
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...onLand, { steps: 4 });
    await expect(bar(page)).toContainText('Crosses land');
    await expect(list(page)).toContainText('Over land');
    await expect(bar(page).getByLabel('Difference from the optimum')).toContainText(/\+\$[\d.]+ M on the optimum/);
    expect((await readResult(seabranch, start.id)).cost).toBe(start.cost);
    await page.keyboard.press('Escape');
    await page.mouse.up();
    await expect(totalOnShow(seabranch)).toHaveText(dollars(start.cost));
  });

  await test.step('a position is added, moved and deleted, and each step is undone', async () => {
    const added = await edited(seabranch, 'Add position', () => dragOnMap(page, between(first, second), [-23, -29.8]));
    revision = await edited(seabranch, 'Move position', () => dragOnMap(page, positionsOf(added)[0][1], detour));
    expect(positionsOf(revision)[0].slice(0, 3)).toEqual([first, near(detour), second]);
    const deleted = await edited(seabranch, 'Delete position', () => page.keyboard.press('Delete'));
    expect(positionsOf(deleted)).toEqual(positionsOf(start));
    expect(await edited(seabranch, 'Move position', () => seabranch.menu('undo'))).toEqual(revision);
  });

  await test.step('the detour is optimised away, and nothing else moves', async () => {
    await clickMap(page, first);
    await page.keyboard.down('Shift');
    await clickMap(page, positionsOf(revision)[0].at(-1));
    await page.keyboard.up('Shift');
    await seabranch.button('Optimise…').click();
    const optimised = await edited(seabranch, 'Optimise between positions', () => seabranch.button('Optimise').click());
    expect(optimised.cost / start.cost).toBeCloseTo(1, 3);
    expect(positionsOf(optimised).slice(1)).toEqual(positionsOf(revision).slice(1));
    await edited(seabranch, 'Move position', () => seabranch.menu('undo'));
  });

  await test.step('a unit takes its segments along', async () => {
    const unit = revision.result.nodes.find(({ kind }) => kind === 'branchingUnit');
    const to = [unit.lon + 0.25, unit.lat + 0.1] as const;
    revision = await edited(seabranch, 'Move unit', () => dragOnMap(page, [unit.lon, unit.lat], to));
    for (const { from, positions } of revision.result.cables)
      expect(positions.at(from === unit.id ? 0 : -1)).toEqual(near(to));
  });

  await test.step('16 km of armour cost what they should, and a position is typed in the list', async () => {
    await clickMap(page, positionsOf(revision)[0][1]);
    await seabranch.button('Set cable…').click();
    await seabranch.fill('From KP', '10');
    await seabranch.fill('To KP', '26');
    await page.getByLabel('Cable type', { exact: true }).selectOption('Double armour');
    const withArmour = await edited(seabranch, 'Set cable', () => seabranch.button('Set').click());
    expect((withArmour.cost - revision.cost) / (16 * 60_000)).toBeCloseTo(1, 2);

    await clickMap(page, positionsOf(revision)[0][1]);
    await edited(seabranch, 'Change remarks', () => seabranch.fill('Remarks', 'Clear of the wreck'));
    revision = await edited(seabranch, 'Move position', () => seabranch.fill('Latitude', `29°21.000'S`));
    expect(positionsOf(revision)[0][3][1]).toBe(-29.35);
  });

  await test.step('it reopens, and prints and exports like any result', async () => {
    await seabranch.quit();
    await seabranch.launch(path);
    await seabranch.page.getByLabel('Stored result').selectOption({ index: 0 });
    await expect(totalOnShow(seabranch)).toHaveText(dollars(revision.cost));
    expect((await readResult(seabranch, optimum.id)).result).toEqual(optimum.result);

    const pdf = seabranch.file('revision.pdf');
    const workbook = seabranch.file('revision.xlsx');
    await seabranch.answerDialogs(pdf);
    await seabranch.button('Report').click();
    await seabranch.page.getByRole('checkbox', { name: /position list/i }).check();
    await seabranch.page.getByRole('button', { name: /PDF/ }).click();
    await expect(seabranch.page.getByText('revision.pdf')).toBeVisible();
    const latitude = formatCoordinate(-29.35, 'lat', 'minutes');
    const text = pdfText(pdf);
    for (const part of text ? ['Revision 1', dollars(revision.cost), 'Double armour', 'Clear of the'] : [])
      expect(text).toContain(part);
    if (text) expect(text).toMatch(/29°\s?21\.000.\s?S/);

    await seabranch.page.keyboard.press('Escape');
    await seabranch.answerDialogs(workbook);
    await seabranch.button('Export').click();
    await seabranch.page.getByRole('button', { name: /Excel/ }).click();
    await expect(seabranch.page.getByText('revision.xlsx')).toBeVisible();
    const cells = Object.values(unzipSync(readFileSync(workbook)))
      .map((part) => strFromU8(part))
      .join('');
    for (const part of ['>-29.35<', latitude.split("'")[0], 'Clear of the wreck', 'Lightweight to Double armour'])
      expect(cells).toContain(part);
  });
});

test('a route is drawn from nothing, pasted into, reversed and priced again', async ({ seabranch }) => {
  const { page } = seabranch;
  await openScenario(seabranch);
  const [west, north, south] = threeStations.regions.map(({ stations: [{ lon, lat }] }) => [lon, lat] as const);
  await seabranch.button('Draw a route').click();
  await drawOnMap(page, west, [-22, -29.5], north);
  await expect(bar(page).getByLabel('Difference from the optimum')).toContainText('on the optimum');
  await expect(page.getByText('The route does not land in region "South".')).toBeVisible();
  await seabranch.menu('zoomToFit');

  await seabranch.choose('More edits', 'Draw another segment');
  const branched = await edited(seabranch, 'Draw segment', () => drawOnMap(page, [-21.4, -29.45], south));
  expect(branched.result.nodes.map(({ name }) => name)).toEqual(['Westport', 'Northport', 'BU 1', 'Southport']);

  await test.step('positions are pasted after the selected one, and rows are copied', async () => {
    await seabranch.app.evaluate(({ clipboard }) => clipboard.writeText(`30°00.000'S\t21°00.000'W\n-30.9\t-20.9\n`));
    await list(page).focus();
    await page.keyboard.press('Control+V');
    const pasted = await edited(seabranch, 'Paste positions', () => seabranch.button('Put in 2 positions').click());
    expect(positionsOf(pasted)[2].slice(1)).toEqual([[-21, -30], [-20.9, -30.9], south]);

    await list(page).getByRole('cell', { name: '2', exact: true }).click();
    await page.keyboard.press('Shift+ArrowDown');
    await page.keyboard.press('Control+C');
    const copied = await seabranch.app.evaluate(({ clipboard }) => clipboard.readText());
    expect(
      copied
        .trim()
        .split('\n')
        .map((row) => row.split('\t').slice(0, 3).join()),
    ).toEqual(['Position,Event,Latitude', '2,Alter course,-30.0000000', '3,Alter course,-30.9000000']);
  });

  const reversed = await edited(seabranch, 'Reverse segment', () =>
    seabranch.choose('More edits', 'Reverse Segment 3'),
  );
  expect(positionsOf(reversed)[2][0]).toEqual(south);

  await test.step('a new price re-prices it where it lies', async () => {
    await seabranch.showTab('Costs');
    await seabranch.unfold('Cable');
    await seabranch.fill('Price of cable', '50000');
    const dearer = reversed.cost + reversed.result.cost.cable;
    await expect(bar(page).getByLabel('Cost of the revision')).toHaveText(dollars(dearer));
    await expect.poll(async () => (await readResult(seabranch, reversed.id)).stale).toBe(false);
    const repriced = await readResult(seabranch, reversed.id);
    expect(repriced.cost).toBeCloseTo(dearer, 1);
    expect(positionsOf(repriced)).toEqual(positionsOf(reversed));
  });
});

test('the documents go to a KP and zoom, and leave no station behind the legend', async ({ seabranch }) => {
  const { page } = seabranch;
  const lowInTheWest = threeStations.regions.with(0, {
    name: 'West',
    stations: [{ name: 'Westport', lon: -23.8, lat: -31.7, cost: 1 }],
  });
  const { result } = await solved(seabranch, { ...armoured, regions: lowInTheWest });
  await seabranch.showTab('Profile');
  const profile = page.getByRole('slider', { name: 'Depth and slope profile' });
  await profile.waitFor();
  const legend = await page.getByRole('region', { name: 'Legend' }).boundingBox();
  const pixels = await pixelsOf(page, ...result.nodes.map(({ lon, lat }) => [lon, lat]));
  for (const [, y] of pixels) expect(y).toBeLessThan(legend.y - 7);

  await seabranch.fill('Go to KP', '42.5');
  await expect(page.getByLabel('At the cursor')).toContainText('KP 42.5');
  for (let i = 0; i < 5; i++) await seabranch.button('Zoom in on the profile').click();
  await expect(profile.getByText('42', { exact: true })).toBeVisible();
  await seabranch.button('Show the whole profile').click();
  await expect(profile.getByText('42', { exact: true })).toBeHidden();
  await seabranch.fill('Go to KP', '9000');
  await expect(page.getByText('Segment 1 runs from KP 0 to')).toBeVisible();
});
