import { describe, expect, it } from 'vitest';
import { recogniseCredit } from '../../../src-main/bathymetry/credits';
import { inspectGrid } from '../../../src-main/bathymetry/inspect';
import { asciiGrid, expectRefusal, readAll, SMALL_ASCII, write } from './fixtures';

const gridOf = (name, values) =>
  write(
    name,
    asciiGrid(3, 2, (column, row) => values[3 * row + column]),
  );
const DEPTHS = [10, 20, 30, 40, 50, 60];

describe('units and signs', () => {
  it('refuses a grid with no sea in it rather than guess, and names the option', () =>
    expectRefusal(gridOf('depths.asc', DEPTHS), /no value below zero.*"positive" to "down"/));

  it.each([
    [{ positive: 'up' }, 10],
    [{ positive: 'down' }, -10],
    [{ positive: 'down', unit: 'feet' }, -3.048],
    [{ positive: 'down', unit: 'fathoms' }, -18.288],
    [{ positive: 'down', unit: 'metres' }, -10],
  ])('follows the options %o', async (options, first) => {
    const { values, warnings } = await readAll(gridOf('depths.asc', DEPTHS), options);
    expect([values[0], warnings]).toEqual([Math.fround(first), []]);
  });

  it('takes a published product that shows only land as it is, with a warning', async () => {
    expect(await readAll(gridOf('GMRTv4_3topo.asc', DEPTHS))).toMatchObject({
      values: DEPTHS,
      warnings: [expect.stringMatching(/100% land/)],
    });
  });

  it('warns of a grid that is nearly all above zero', async () => {
    const { warnings } = await readAll(gridOf('harbour.asc', [-1, ...DEPTHS.slice(1)]));
    expect(warnings).toEqual([expect.stringMatching(/^harbour.asc is 83% land.*"down"/)]);
  });

  it('takes unit and sign from the vertical system in a .prj file', async () => {
    const datum = 'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]]]';
    write('chart.prj', `${datum},VERTCS["MLLW",VDATUM["MLLW"],PARAMETER["Direction",-1.0],UNIT["Foot",0.3048]]`);
    expect((await readAll(gridOf('chart.asc', DEPTHS))).values[0]).toBe(Math.fround(-3.048));
  });

  it('refuses depths that only feet could explain, and reads them once told', async () => {
    const path = gridOf('abyss.asc', [-15000, -16000, -14000, -9000, -100, -50]);
    await expectRefusal(path, /from -16,000 to -50 m.*"unit"/);
    expect((await readAll(path, { unit: 'feet' })).values[0]).toBe(-4572);
  });

  it('warns when only the name speaks of feet', async () => {
    expect((await readAll(write('bay_ft.asc', SMALL_ASCII))).warnings).toEqual([
      expect.stringMatching(/read as metres/),
    ]);
  });

  it('takes other values just as they are', async () => {
    const values = [0, 0.25, 9999, 32767, 1e6, 3];
    expect(await readAll(gridOf('repairs.asc', values), { content: 'values', unit: 'feet' })).toMatchObject({
      values,
      warnings: [],
    });
  });
});

describe('missing data', () => {
  it.each([-9999, -32768, 99999])('takes an undeclared %d as missing, and says so', async (mark) => {
    const grid = await readAll(gridOf('marks.asc', [mark, -2, -3, -4, -5, -6]));
    expect(grid).toMatchObject({
      values: [NaN, -2, -3, -4, -5, -6],
      warnings: [expect.stringMatching(/missing data/)],
    });
  });

  it('keeps a true depth of 9999 m', async () => {
    const values = [-9999, -9870, -10200, -9000, -8000, -7000];
    expect(await readAll(gridOf('trench.asc', values))).toMatchObject({ values, warnings: [] });
  });

  it('names a masked download that is wholly empty', () =>
    expectRefusal(gridOf('masked.asc', Array(6).fill('NaN')), /no depths.*masked/));

  it('finds the one track in a large masked download', async () => {
    const header = 'ncols 2200\nnrows 2000\nxllcenter 0\nyllcenter 0\ncellsize 0.001\nnodata_value 0\n';
    const empty = `${'0 '.repeat(2200)}\n`;
    const path = write('track.asc', header + empty.repeat(250) + empty.replace('0', '-70') + empty.repeat(1749));
    expect(
      await inspectGrid(path, [
        [0, 1.749],
        [1, 1],
      ]),
    ).toMatchObject({ min: -70, max: -70, samples: [-70, null] });
  });

  it("refuses GEBCO's type codes in a format with no metadata", () =>
    expectRefusal(gridOf('gebco_2024_tid_n1_s0.asc', [0, 11, 11, 40, 41, 70]), /type identifier.*not depths/));
});

describe('credits', () => {
  it.each([
    ['a.grd', 'GMRT Grid, with GEBCO 2014 as its base', /^Global Multi-Resolution Topography.*CC BY/],
    ['a.nc', 'The GEBCO_2023 Grid, built on SRTM15+', /^GEBCO Compilation Group \(2023\)/],
    ['gebco_2024_n10.asc', '', /GEBCO_2024 Grid/],
    ['gebco_comparison.nc', 'The EMODnet Grid', /^EMODnet/],
    ['ETOPO_2022_v1_60s.tif', '', /^ETOPO 2022, NOAA/],
    ['a.nc', 'grdcut etopo2m.nc', /^ETOPO2, NOAA/],
    ['a.nc', 'Reduced from SRTM15_V2.4.nc', /Tozer/],
  ])('recognises %s described as "%s"', (name, provenance, credit) => {
    expect(recogniseCredit(name, provenance)).toMatch(credit);
  });

  it('claims no source for a file that names none', async () => {
    expect((await readAll(write('survey.asc', SMALL_ASCII))).credit).toMatch(/does not name its source/);
  });
});
