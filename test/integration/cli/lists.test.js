import { expect, it } from 'vitest';
import { workbookOf } from '../../unit/imports/support';
import { workplace } from './support';

const { file, run, print, ask } = workplace();
const track = Array.from(
  { length: 30 },
  (_, i) => `${(-0.8 + i * 0.05).toFixed(2)} ${(i / 40 - 0.5).toFixed(3)} -1000`,
).join('\n');

it('a file that may be a route or soundings is asked about', async () => {
  const { status, stderr } = await run('inspect', file('track.xyz', track));
  expect([status, stderr]).toEqual([2, expect.stringMatching(/surveyed route.*soundings[^]*--as route/)]);
  expect(await print('inspect', 'track.xyz', '--as', 'route', '--columns', 'lon,lat,depth')).toMatch(
    /Column C +Depth[^]*30 positions/,
  );
});

it('a route is priced from the sheet, the columns and the system that are given', async () => {
  const rows = [
    [77_000, 20_000],
    [255_000, 20_000],
  ];
  file(
    'two.xlsx',
    await workbookOf({
      Other: [
        ['Lat', 'Lon'],
        [0, 0],
        [0.1, 0],
      ],
      Mine: rows,
    }),
  );
  const flags = ['--sheet', 'Mine', '--columns', 'easting,northing'];
  expect((await run('price', 'plan.json', 'two.xlsx', ...flags)).stderr).toMatch(/coordinate system[^]*--crs/);
  const { route } = await ask('price', 'plan.json', 'two.xlsx', ...flags, '--crs', 'EPSG:32631');
  expect(route.lengthKm).toBeCloseTo(177.8, 0);
});

it('a position list is an existing cable to cross', async () => {
  file('laid.csv', 'Lat,Lon\n0.4,-1\n0.4,1');
  const { cableItems } = await ask('solve', 'plan.json', '--existing', 'laid.csv', '--crossing-cost', '1234');
  expect(cableItems.crossings).toBe(1234);
});
