import { expect, test } from './support/seabranch';

const AS_LAID = `Example link,As-laid
Pos,Event,Latitude,,,Longitude,,,Distance (km),,Cable type
No.,,Deg,Min,,Deg,Min,,Between,Total
1,BMH North,29,24.000,S,20,48.000,W,,0.000
,,,,,,,,66.513,,DA
2,AC 1,30,0.000,S,20,48.000,W,,66.513
,,,,,,,,48.243,,LW
3,BU 1,30,0.000,S,21,18.000,W,,114.756
`;

test('lists of positions and of points are previewed, and a file in doubt is asked about', async ({ seabranch }) => {
  const { page } = seabranch;
  const dialog = page.getByRole('dialog');
  await seabranch.newProject();

  await test.step('an as-laid list becomes an existing cable', async () => {
    await seabranch.drop(seabranch.file('as-laid.csv', AS_LAID));
    await seabranch.button(/^Hazards or existing lines/).click();
    await expect(dialog).toContainText('agrees with the positions on every leg');
    await expect(dialog.getByRole('region', { name: 'Column Longitude Min' })).toContainText('→ -20.8');
    await seabranch.button('Next').click();
    await seabranch.button('Add').click();
    await seabranch.expectSaved({ existingLines: [{ name: 'as-laid', kind: 'cable' }] });
  });

  await test.step('a surveyed track in UTM is read once its columns and its system are given', async () => {
    const track = Array.from({ length: 40 }, (_, i) => `${500_000 + 900 * i} ${6_700_000 + 20 * i * i} -3000`);
    await seabranch.drop(seabranch.file('track.xyz', track.join('\n')));
    await expect(dialog).toContainText('What does track.xyz hold?');
    await seabranch.button(/^A route to price/).click();
    await expect(seabranch.button('Price this route')).toBeDisabled();
    await dialog.getByLabel('Read Column A as').selectOption('Easting');
    await dialog.getByLabel('Read Column B as').selectOption('Northing');
    await expect(dialog.getByRole('alert')).toContainText('coordinate system');
    await seabranch.fill('Coordinate system', 'EPSG:31983');
    await expect(dialog.getByRole('list', { name: 'What was read' })).toContainText(
      /40 positions .* from 29.83\d+°S, 45.0+°W/,
    );
    await seabranch.button('Cancel').click();
  });

  await test.step('wrecks in a Japanese code page become hazards under their own names', async () => {
    const tokyoBay = Buffer.from('938c8b9e9870', 'hex');
    const list = Buffer.concat([
      Buffer.from('Name,Lat,Lon,Depth\n'),
      tokyoBay,
      Buffer.from(',-30.5,-21,25\nUnknown,-30.6,-21.2,40'),
    ]);
    await seabranch.answerDialogs(seabranch.file('wrecks.csv', list));
    await seabranch.menu('importLayer');
    await expect(dialog).toContainText('read as Japanese');
    await seabranch.button('Next').click();
    await dialog.getByLabel('Use as').selectOption('Hazards');
    await seabranch.button('Add').click();
    await seabranch.expectSaved({ hazards: [{ name: '東京湾' }, { name: 'Unknown' }] });
  });
});
