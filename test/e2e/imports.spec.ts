import { asciiGrid, islandElevationM, SEA_BOUNDS } from './support/fixtures';
import { pixelsOf } from './support/map';
import { expect, test } from './support/seabranch';

test('files come in by drop, dialog and paste, and a bad one is named for what it is', async ({ seabranch }) => {
  const { page } = seabranch;
  const dialog = page.getByRole('dialog');
  await seabranch.newProject();

  await test.step('an error page saved as a grid is refused', async () => {
    await seabranch.drop(
      seabranch.file('download.grd', '<!DOCTYPE html><html><body>503 Service Unavailable</body></html>'),
    );
    await expect(dialog.getByRole('alert')).toContainText(/web page|HTML/i);
    await expect(seabranch.button('Import')).toBeDisabled();
    await seabranch.button('Cancel').click();
  });

  await test.step('a grid of depths in feet is converted and cropped', async () => {
    await seabranch.drop(
      seabranch.file(
        'sondages été.asc',
        asciiGrid(SEA_BOUNDS, 0.05, (lon, lat) => -islandElevationM(lon, lat) / 0.3048),
      ),
    );
    await seabranch.unfold('Units, sign');
    await dialog.getByLabel('Unit', { exact: true }).selectOption('Feet');
    await dialog.getByLabel('Depths are').selectOption('Positive numbers');
    await expect(dialog).toContainText('-3,150 m to');
    await seabranch.unfold('Crop');
    await dialog.getByLabel('Keep only part').check();
    await seabranch.fill('West', '23 W');
    await seabranch.button('Import').click();
    await expect(dialog).toBeHidden();
    const [{ bounds }] = (await seabranch.state()).sources;
    expect(Math.abs(bounds[0] + 23)).toBeLessThan(0.11);
    expect(bounds[2]).toBeCloseTo(-20);

    await page.mouse.move(...(await pixelsOf(page, [-20.6, -29.6]))[0]);
    const readout = page.getByLabel('Under the pointer');
    await expect(readout).toContainText('sondages été.asc');
    const depthM = async () => Number(/([\d,]+) m deep/.exec(await readout.innerText())![1].replace(',', ''));
    await expect.poll(async () => Math.abs((await depthM()) + islandElevationM(-20.6, -29.6))).toBeLessThan(10);
  });

  await test.step('a station list names its bad row, and is read once its columns are told apart', async () => {
    const pasted = dialog.getByLabel('Cells copied');
    const list = (lat: string) =>
      `Region\tName\tLatitude\tLongitude\tOffer\nNorth\tAlpha\t29°24'S\t20°48'W\t$9,000,000\nNorth\tBravo\t${lat}\t-21.5\t12 M`;
    await seabranch.app.evaluate(({ BrowserWindow, clipboard }, text) => {
      clipboard.writeText(text);
      BrowserWindow.getAllWindows()[0].webContents.paste();
    }, list('north'));
    await expect(pasted).toHaveValue(list('north'));
    await expect(dialog.getByRole('alert')).toContainText(/row 3/i);
    await expect(seabranch.button('Add stations')).toBeDisabled();
    await pasted.fill(list('-29.6'));
    await expect(dialog.getByRole('region', { name: 'Column Latitude' })).toContainText('→ -29.4');
    await dialog.getByLabel('Read Offer as').selectOption('Price');
    await expect(dialog.getByRole('region', { name: 'Column Offer' })).toContainText('→ 12,000,000');
    await seabranch.button('Add 2 stations in 1 region').click();

    await seabranch.drop(
      seabranch.file('more.csv', 'Name;Lon;Lat;Cost;Region\r\nCharlie;-31,6;-20,8;8000000;South\r\n'),
    );
    await seabranch.button('Add 1 station in 1 region').click();
    await seabranch.button(/^Charlie/).click();
    await seabranch.button('Swap latitude and longitude').click();
    await seabranch.expectSaved({
      regions: [
        {
          name: 'North',
          stations: [
            { name: 'Alpha', lon: -20.8, lat: -29.4, cost: 9e6 },
            { name: 'Bravo', cost: 12e6 },
          ],
        },
        { name: 'South', stations: [{ name: 'Charlie', lon: -20.8, lat: -31.6, cost: 8e6 }] },
      ],
    });
  });

  await test.step('one layer gives hazards, or only its lines as existing cables', async () => {
    const wreck = { type: 'Point', coordinates: [-21, -30] };
    const cable = {
      type: 'LineString',
      coordinates: [
        [-22.5, -31],
        [-20.2, -31.1],
      ],
    };
    const features = Object.entries({ Wreck: wreck, 'Old cable': cable }).map(([name, geometry]) => ({
      type: 'Feature',
      properties: { name },
      geometry,
    }));
    const path = seabranch.file('survey.geojson', { type: 'FeatureCollection', features });
    await seabranch.drop(path);
    await expect(dialog).toContainText('What does survey.geojson hold?');
    await seabranch.button(/^Hazards or existing lines/).click();
    await expect(dialog).toContainText('1 point and 1 line');
    await seabranch.fill('Buffer round points and lines', '3');
    await seabranch.button('Add').click();
    await expect(dialog).toBeHidden();

    await seabranch.answerDialogs(path);
    await seabranch.menu('importLayer');
    await dialog.getByLabel('Use as').selectOption('Existing cables');
    await expect(dialog).toContainText('leaves out 1 shape');
    await seabranch.button('Add').click();
    await seabranch.expectSaved({
      hazards: [
        { name: 'Wreck', geometry: wreck, bufferKm: 3 },
        { name: 'Old cable', bufferKm: 3 },
      ],
      existingLines: [{ name: 'Old cable', kind: 'cable', geometry: cable }],
    });
  });

  await test.step('a hazard raster is shown and given a weight', async () => {
    await seabranch.answerDialogs(
      seabranch.file(
        'repairs.asc',
        asciiGrid(SEA_BOUNDS, 0.25, (lon) => (lon + 24) / 10),
      ),
    );
    await seabranch.menu('importHazardRaster');
    await seabranch.button('Import').click();
    await seabranch.fill('Risk for a value of 1', '2 M');
    await expect(page.getByRole('region', { name: 'Legend' })).toContainText('repairs.asc');
    await seabranch.expectSaved({ hazardRasters: [{ file: 'repairs.asc', weight: 2e6 }] });
  });
});
