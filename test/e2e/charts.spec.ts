import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { writeChart } from '../unit/imports/chart.js';
import { islandGrid, threeStations } from './support/fixtures';
import { expect, test } from './support/seabranch';

test('a chart that is dropped on the window becomes hazards and existing lines', async ({ seabranch }) => {
  test.skip(
    !process.env.CI && !!spawnSync('ogrinfo', ['--version']).error,
    'GDAL, which writes the chart, is not installed.',
  );
  const dialog = seabranch.page.getByRole('dialog');
  await seabranch.newProject();
  const chart = writeChart(seabranch.file('XX5TEST1.000'));

  await seabranch.drop(chart);
  await expect(dialog).toContainText('Submarine cables', { timeout: 60_000 });
  await dialog.getByLabel('Use Anchorages as').selectOption('Hazards that no cable may enter');
  await seabranch.button('Add').click();
  await seabranch.expectSaved({
    existingLines: [{ name: 'Old Timer', kind: 'cable' }, { kind: 'pipeline' }],
    hazards: [{ name: 'Wreck 1', bufferKm: 0.5 }, { name: 'Wreck 2' }, { name: 'Anchorage', forbidden: true }],
    layers: [{ name: 'Restricted areas' }],
  });
  await seabranch.menu('undo');
  await expect.poll(async () => (await seabranch.scenario()).hazards).toBeUndefined();

  await test.step('any other class can be read from it', async () => {
    await seabranch.drop(chart);
    await seabranch.button('Read something else from it').click();
    await dialog.getByLabel('Class').selectOption('Light');
    await expect(dialog).toContainText('1 feature', { timeout: 60_000 });
    await seabranch.button('Next').click();
    await seabranch.button('Add').click();
    await seabranch.expectSaved({ layers: [{ features: [{ name: 'Light' }] }] });
  });

  await test.step('a drawing goes out in metres', async () => {
    seabranch.file('island.asc', islandGrid(0.1));
    await seabranch.importScenario(threeStations);
    await seabranch.menu('solve');
    await seabranch.button('Export').click();
    await dialog.getByLabel('Coordinates of the DXF').selectOption({ index: 1 });
    await seabranch.answerDialogs(seabranch.file('plan.dxf'));
    await dialog.getByRole('button', { name: /\(DXF\)/ }).click();
    await expect(dialog).toBeHidden({ timeout: 60_000 });
    expect(readFileSync(seabranch.file('plan.dxf'), 'utf8')).toContain('metres in WGS 84 / UTM zone 27S');
  });
});
