import { dragOnMap } from './support/map';
import { solve } from './support/results';
import { expect, test } from './support/seabranch';

test('a town comes ashore, and its landfall is dragged, undone and listed', async ({ seabranch }) => {
  const { page } = seabranch;
  const lerwick = async () => (await seabranch.scenario()).regions[0].stations[0];
  await seabranch.newProject();
  await seabranch.showTab('Stations');
  const search = page.getByRole('combobox', { name: /add a station/ });
  for (const town of ['Lerwick', 'Kirkwall']) {
    await search.fill(town);
    await search.press('Enter');
  }
  await expect(page.getByText(/puts Lerwick in the sea, so its station stands on the nearest land/)).toBeVisible();
  await expect.poll(async () => (await seabranch.scenario()).regions.length).toBe(2);

  await test.step('put back in the sea, it is warned of and mended', async () => {
    await page.getByRole('group', { name: 'Lerwick', exact: true }).getByRole('button').first().click();
    await seabranch.fill('Longitude', '-1.14');
    await seabranch.button('Move it ashore').click();
    await expect.poll(async () => (await lerwick()).lon).toBeLessThan(-1.145);
  });

  await test.step('the handle aims the straight, as one step of undo', async () => {
    await seabranch.button('Design its landfall').click();
    await expect.poll(async () => (await lerwick()).landfall?.straightKm).toBe(1);
    await seabranch.fill('Bearing seawards', '90');
    await expect.poll(async () => (await lerwick()).landfall.bearingDeg).toBe(90);
    const { lon, lat } = (await lerwick()).landfall;
    const kmEast = 1 / 55.5;
    await dragOnMap(page, [lon + kmEast, lat], [lon + 0.6 * kmEast, lat - 0.6 / 111.4]);
    await expect.poll(async () => Math.abs((await lerwick()).landfall.bearingDeg - 135)).toBeLessThan(5);
    await seabranch.menu('undo');
    await expect.poll(async () => (await lerwick()).landfall.bearingDeg).toBe(90);
    await seabranch.menu('redo');
    await expect.poll(async () => (await lerwick()).landfall.bearingDeg).not.toBe(90);
  });

  await test.step('it is in the list while the route is edited, under a map that is still usable', async () => {
    await solve(seabranch);
    await page.keyboard.press('e');
    await expect(page.getByRole('region', { name: 'Route editor' })).toBeVisible();
    await expect(page.getByRole('tabpanel', { name: 'Position list' })).toContainText(/Beach manhole/);
    expect((await page.getByRole('application', { name: 'Map' }).boundingBox())!.height).toBeGreaterThan(400);
  });
});
