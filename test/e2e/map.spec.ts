import { clickMap, dragOnMap, drawOnMap, near, placeAt, stationNear } from './support/map';
import { expect, test } from './support/seabranch';

const region = (name: string, lon: number, lat: number) => ({ name, stations: [{ name, lon, lat, cost: 1e6 }] });

test('the map works across the antimeridian, and from the keyboard alone', async ({ seabranch }) => {
  const { page } = seabranch;
  await seabranch.newProject();
  await seabranch.importScenario({
    name: 'Pacific',
    cable: { costPerKm: 25_000 },
    branchingUnits: { cost: 1e6 },
    regions: [region('West', 177, -2), region('East', -177, 2)],
  });

  await test.step('a station is dragged over the line, and a zone drawn across it', async () => {
    await dragOnMap(page, [177, -2], [-179, -1.5]);
    await page.keyboard.press('z');
    await drawOnMap(page, [179, 1], [-179, 1], [179.5, -0.5]);
    await seabranch.expectSaved({
      regions: [{ stations: [stationNear([-179, -1.5])] }, {}],
      zones: [{ geometry: { coordinates: [[near([179, 1]), near([-179, 1]), near([179.5, -0.5]), near([179, 1])]] } }],
    });
    await page.keyboard.press('Escape');
    await clickMap(page, [-179.8, 0.7]);
    await expect(seabranch.field('Name')).toHaveValue('Zone 1');
  });

  await test.step('two degrees of the equator measure 222.6 km', async () => {
    await page.keyboard.press('m');
    await clickMap(page, [179, 0], [-179, 0]);
    const prompt = await page.getByRole('status').filter({ hasText: 'bearing' }).innerText();
    expect(Math.abs(parseFloat(prompt) - 222.64)).toBeLessThan(2);
    expect(prompt).toContain('bearing 90.0°');
    await page.keyboard.press('Escape');
  });

  await test.step('a layer that is turned off leaves the legend', async () => {
    const legend = page.getByRole('region', { name: 'Legend' });
    await expect(legend).toContainText('Forbidden');
    await seabranch.button('Layers').click();
    await page.getByRole('checkbox', { name: 'Zones' }).uncheck();
    await expect(legend).not.toContainText('Forbidden');
    await page.keyboard.press('Escape');
    await expect(seabranch.button('Layers')).toBeFocused();
  });

  await test.step('Space places a station at the crosshair', async () => {
    const { x, y, width, height } = (await page.getByRole('application').boundingBox())!;
    const centre = await placeAt(page, x + width / 2, y + height / 2);
    await page.keyboard.press('s');
    await page.keyboard.press('Space');
    await page.keyboard.press('Enter');
    await expect(seabranch.button('Place on the map')).toBeVisible();
    await seabranch.expectSaved({ regions: [{}, {}, { stations: [stationNear(centre)] }] });
  });

  await test.step('settings change the theme, the coordinates and the cache limit', async () => {
    await seabranch.menu('projectSettings');
    await page.getByLabel('Theme').selectOption('Dark');
    await expect(page.locator('body')).toHaveCSS('color-scheme', 'dark');
    await page.getByLabel('Show coordinates as').selectOption({ index: 1 });
    await seabranch.fill('Keep at most', '50');
    await expect.poll(async () => (await seabranch.state()).cache.limitBytes).toBe(50e6);
    await page.keyboard.press('Escape');
    await seabranch.button(/^East /).click();
    await expect(seabranch.field('Longitude')).toHaveValue(`177°00.000'W`);
  });
});
