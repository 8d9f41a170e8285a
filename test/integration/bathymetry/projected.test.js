import { expect, it } from 'vitest';
import { inspectGrid } from '../../../src-main/bathymetry/inspect';
import { lonNear } from '../../../src-main/domain/geo/geodesy';
import {
  asciiGrid,
  describeWith,
  expectRefusal,
  range,
  readAll,
  run,
  scratch,
  SMALL_ASCII,
  translate,
  write,
} from '../../unit/bathymetry/fixtures';

const SIDE = 61;
/** A plane, so that a depth tells where in the file it came from: a metre is a cell across or half a cell up. */
const valueAt = (column, row) => -1000 - column - 2 * row;

const transform = (from, to, points) =>
  run(
    'gdaltransform',
    ['-s_srs', from, '-t_srs', to, '-output_xy'],
    `${points.map((point) => point.join(' ')).join('\n')}\n`,
  )
    .trim()
    .split('\n')
    .map((line) => line.split(' ').map(Number));

/** A grid of `cell` units a cell with its middle at a place, and a check of any copy of it against PROJ. */
function planeAt(crs, place, cell = 1000) {
  const [[x, y]] = transform('EPSG:4326', crs, [place]);
  const [west, south] = [x - 30 * cell, y - 30 * cell];
  const path = write(
    'plane.asc',
    asciiGrid(SIDE, SIDE, valueAt, `xllcenter ${west}\nyllcenter ${south}\ncellsize ${cell}`),
  );
  async function check(copy, options) {
    const grid = await readAll(copy, options);
    const picks = range(200).map((i) => Math.floor(((i + 0.5) * grid.values.length) / 200.3));
    const places = picks.map((i) => [
      lonNear(grid.west + (i % grid.columns) * grid.stepLon, 0),
      grid.south + Math.floor(i / grid.columns) * grid.stepLat,
    ]);
    let inside = 0;
    for (const [i, [east, north]] of transform('EPSG:4326', crs, places).entries()) {
      const [column, row] = [(east - west) / cell, (north - south) / cell];
      const fromMiddle = Math.max(Math.abs(column - 30), Math.abs(row - 30));
      if (fromMiddle > 30.6) expect(grid.values[picks[i]]).toBeNaN();
      if (fromMiddle > 30) continue;
      expect(Math.abs(grid.values[picks[i]] - valueAt(column, row))).toBeLessThan(0.06);
      inside++;
    }
    expect(inside).toBeGreaterThan(80);
    expect(await inspectGrid(copy, [place], options)).toMatchObject({
      columns: SIDE,
      rows: SIDE,
      min: -1180,
      max: -1000,
      samples: [-1090],
    });
  }
  return { path, check };
}

describeWith('gdaltransform', 'projected grids', () => {
  it.each([
    [32631, 5, 43],
    [32760, 179.9, -17],
    [25832, 8, 55],
    [26910, -125, 45],
    [6339, -125, 45],
    [28356, 152, -34],
    [7856, 152, -34],
    [31970, -87, 20],
    [31983, -44, -24],
    [6691, 141, 36],
    [23031, 3, 56],
    [3857, 20, 60],
    [3395, -30, 50],
    [3832, 180, 0],
    [3994, 175, -42],
    [3031, -60, -63],
    [3413, -30, 70],
    [3995, 0, 89.9],
    [3996, 10, 80],
    [9354, 30, -66],
    [3035, 3, 54],
    [2154, -3, 47],
    [2193, 174, -41],
    [27700, -1, 54],
    [28992, 4.5, 52.5],
    [2056, 8, 47],
    [2263, -73, 40.7],
    [2048, 19, -34],
    [2393, 26, 61],
  ])('puts a GeoTIFF in EPSG:%d where PROJ does', async (code, lon, lat) => {
    const { path, check } = planeAt(`EPSG:${code}`, [lon, lat]);
    await check(translate(path, 'plane.tif', `-a_srs EPSG:${code}`));
  });

  it.each([
    '+proj=merc +lat_ts=35 +lon_0=10 +datum=WGS84',
    '+proj=tmerc +lon_0=12.5 +k=0.9999 +x_0=200000 +datum=WGS84 +units=us-ft',
    '+proj=lcc +lat_1=33 +lat_2=45 +lat_0=39 +lon_0=10 +datum=WGS84',
    '+proj=stere +lat_0=90 +lat_ts=60 +lon_0=20 +datum=WGS84',
    '+proj=aea +lat_1=30 +lat_2=50 +lat_0=40 +lon_0=10 +datum=WGS84',
  ])('follows the parameters of %s in GeoTIFF, netCDF and a .prj file', async (crs) => {
    const { path, check } = planeAt(crs, [12, 38]);
    for (const [format, name] of [
      ['GTiff', 'own.tif'],
      ['netCDF', 'own.nc'],
      ['AAIGrid', 'own.asc'],
    ]) {
      run('gdal_translate', ['-q', '-of', format, '-a_srs', crs, path, scratch(name)]);
      await check(scratch(name));
    }
  });

  it.each(['wkt1', 'wkt_esri', 'wkt2'])('honours the standard parallel of Mercator in %s', async (dialect) => {
    const { path, check } = planeAt('EPSG:3994', [175, -42]);
    await check(path, { crs: run('gdalsrsinfo', ['-o', dialect, 'EPSG:3994']) });
  });

  it('takes the system from a .prj file or the option, for ASCII and XYZ', async () => {
    const { path, check } = planeAt('EPSG:32719', [-72, -33], 50);
    await check(translate(path, 'beside.asc', '-of AAIGrid -a_srs EPSG:32719'));
    await check(path, { crs: 'EPSG:32719' });
    await check(translate(path, 'points.xyz', '-of XYZ'), { crs: '+proj=utm +zone=19 +south +datum=WGS84' });
  });

  it('turns a rotated grid upright', async () => {
    const path = translate(planeAt('EPSG:4326', [0, 0], 1).path, 'turned.tif', '-co PROFILE=BASELINE');
    write('turned.tfw', [0.006, 0.008, 0.008, -0.006, 10, 40].join('\n'));
    const { west, south, stepLon, stepLat, columns, rows, values } = await readAll(path);
    const [x, y] = [columns >> 1, Math.round(rows / 3)];
    const [east, north] = [west + x * stepLon - 10, south + y * stepLat - 40];
    expect(values[y * columns + x]).toBeCloseTo(valueAt(60 * east + 80 * north, 60 - (80 * east - 60 * north)), 2);
  });

  it('refuses a system that it does not know, and warns of an old datum', async () => {
    const small = write('small.asc', SMALL_ASCII);
    await expectRefusal(small, /EPSG:29999.*"crs"/, { crs: 'EPSG:29999' });
    await expectRefusal(small, /not known here \(somewhere\)/, { crs: 'somewhere' });
    expect((await readAll(translate(small, 'nad27.tif', '-a_srs EPSG:4267'))).warnings).toEqual([
      expect.stringMatching(/datum/),
    ]);
  });
});
