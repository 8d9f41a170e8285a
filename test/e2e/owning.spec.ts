import { asciiGrid, threeStations } from './support/fixtures';
import { dollars, openScenario, solve } from './support/results';
import { expect, test } from './support/seabranch';

test('a plan gets a ship, faults, a budget and a sediment map, and trades money for faults', async ({ seabranch }) => {
  const { page } = seabranch;
  const zones = async () => (await seabranch.scenario()).zones?.map(({ name, faultFactor }) => [name, faultFactor]);
  await openScenario(seabranch, { ...threeStations, regions: threeStations.regions.slice(1) });
  await seabranch.showTab('Costs');
  await seabranch.unfold('Ship');
  await page.getByLabel('Count the ship’s days').check();
  await seabranch.unfold('Faults and upkeep');
  await page.getByLabel('Count faults and their repairs').check();
  await seabranch.unfold('Budget');
  await seabranch.button('Add the usual lines').click();

  await test.step('a raster of classes is given its meanings, and then others', async () => {
    const classAt = (lon: number, lat: number) => (Math.hypot(lon + 20.7, (lat + 30.5) / 2) < 0.3 ? 7 : 2);
    await seabranch.answerDialogs(seabranch.file('mud.asc', asciiGrid([-22, -32, -20, -29], 0.05, classAt)));
    await seabranch.showTab('Hazards');
    await seabranch.unfold('Sediment maps');
    await seabranch.choose('Import a sediment map', 'A raster of classes…');
    await seabranch.fill('Fault factor in 2', '3');
    await seabranch.button('Add').click();
    await expect.poll(zones).toEqual([['mud: 2', 3]]);
    await seabranch.button('Meanings…').click();
    await seabranch.fill('Fault factor in 2', '');
    await seabranch.fill('Fault factor in 7', '8');
    await seabranch.button('Save').click();
    await expect.poll(zones).toEqual([['mud: 7', 8]]);
  });

  const { result } = await solve(seabranch);
  await expect(page.getByLabel('Cost to build')).toHaveText(dollars(result.budget.total));
  await seabranch.unfold('Cost to own');
  await expect(page.getByRole('row', { name: /^Repairs/ })).toContainText(dollars(result.risk.repairs));
  await page.getByRole('button', { name: /^Faults .* a year/ }).click();
  await expect(page.getByRole('table', { name: 'Outages' })).toContainText('North and South');

  await seabranch.button('Trade money for fewer').click();
  await seabranch.button('Find the trade-off').click();
  await page.getByRole('list', { name: 'Networks' }).getByRole('button').first().click({ timeout: 120_000 });
  await seabranch.button('Open as a result').click();
  await expect.poll(async () => (await seabranch.state()).results[0].name).toMatch(/trade-off \d$/);
  expect((await seabranch.state()).results[0].cost).toBeLessThan(result.cost.total);
});
