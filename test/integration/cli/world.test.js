import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { asciiGrid } from '../../e2e/support/fixtures';
import { region, TRIANGLE, workplace } from './support';

afterEach(() => vi.unstubAllEnvs());

describe('places', () => {
  const { ask, print } = workplace();

  it('lists towns with their coordinates and their credit', async () => {
    const { places } = await ask('places', 'alexandria', '--limit', '2');
    expect(places.map(({ country }) => country)).toEqual(['Egypt', 'United States']);
    expect(await print('places', 'SAO', 'luis')).toMatch(/São Luís +Maranhão, Brazil +-44\.3\d* +-2\.5.*GeoNames/s);
  });

  it('takes a southern latitude, and says when it knows no such place', async () => {
    expect((await ask('places', '-33.9', '151.2')).places).toMatchObject([{ lon: 151.2, lat: -33.9 }]);
    expect(await print('places', 'qqqxxzz')).toMatch(/No place is known as "qqqxxzz"/);
  });
});

describe('the world relief', () => {
  const { ask, file } = workplace();

  it('is the default, says what is filled in, and reaches as far as a question does', async () => {
    const plan = file('sea.json', { ...TRIANGLE, bathymetry: undefined });
    expect((await ask('solve', plan)).warnings.join()).toMatch(/"World relief".*filled in/);
    const { places } = await ask('explain', plan, '--at=0,0', '--at=-150,10');
    expect(places.map(({ elevationM }) => elevationM < -4000)).toEqual([true, true]);
  });
});

describe('--take-shortcuts', () => {
  const { print, file } = workplace();

  it('crosses the land that a plain solve only offers to', async () => {
    file(
      'cape.asc',
      asciiGrid([-1, -1, 1, 1], 0.04, (lon, lat) => (Math.abs(lon) < 0.1 && lat < 0.7 ? 30 : -30)),
    );
    const cable = { costPerKm: 25_000, landCostPerKm: 100_000 };
    const plan = file('cape.json', {
      ...TRIANGLE,
      bathymetry: ['cape.asc'],
      cable,
      regions: TRIANGLE.regions.slice(0, 2),
    });
    expect(await print('solve', plan)).toMatch(/Shortcuts over land\n +Overland +2\d km on land saves about/);
    expect(await print('solve', plan, '--take-shortcuts')).toMatch(/Over land\n +Segment 1 +KP 7\d\.\d to 10\d\.\d/);
  });
});

describe('take-grid', () => {
  const { ask, run, file } = workplace();
  const onRelief = { ...TRIANGLE, bathymetry: undefined, regions: [region('West', -21, 0), region('East', -19, 1)] };
  const writeWorld = () =>
    file(
      'globe.asc',
      asciiGrid([-60, -2, 0, 3], 0.05, () => -1234),
    );

  it('copies only what the project needs, which then solves without the file', async () => {
    await ask('solve', file('atlantic.json', onRelief), '--save', 'a.seabranch');
    vi.stubEnv('SEABRANCH_WORLD_GRID', writeWorld());
    const { source } = await ask('take-grid', 'a.seabranch');
    expect(source.bounds.map(Math.round)).toEqual([-22, -1, -18, 2]);
    rmSync(file('globe.asc'));
    const { sources, cables } = await ask('solve', 'a.seabranch');
    expect([sources.map(({ name }) => name), cables[0].path[1][2]]).toEqual([['globe.asc'], -1234]);
    expect(await run('take-grid', 'a.seabranch')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/no longer at/),
    });
  });

  it('follows the window’s setting, and says how to name a grid where there is none', async () => {
    const folder = join(file('.'), 'settings');
    mkdirSync(folder);
    vi.stubEnv('SEABRANCH_USER_DATA', folder);
    vi.stubEnv('SEABRANCH_WORLD_GRID', '');
    await ask('solve', file('atlantic.json', onRelief), '--save', 'b.seabranch');
    expect(await run('take-grid', 'b.seabranch')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/Settings/),
    });
    writeFileSync(join(folder, 'preferences.json'), JSON.stringify({ worldGrid: writeWorld() }));
    expect((await ask('take-grid', 'b.seabranch')).source.name).toBe('globe.asc');
  });
});
