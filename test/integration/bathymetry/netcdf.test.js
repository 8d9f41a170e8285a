import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { inspectGrid } from '../../../src-main/bathymetry/inspect';
import { openGrid } from '../../../src-main/bathymetry/open-grid';
import {
  describeWith,
  expectRefusal,
  ncgen,
  range,
  readAll,
  run,
  SMALL,
  tabulate,
  write,
} from '../../unit/bathymetry/fixtures';

const coards = ({
  dimensions = 'lat = 2; lon = 3;',
  lon = '10, 10.5, 11',
  lat = '40, 40.5',
  variables = 'float z(lat, lon);',
  data = `z = ${SMALL.values};`,
}) =>
  `dimensions: ${dimensions} variables: double lon(lon); double lat(lat); ${variables} data: lon = ${lon}; lat = ${lat}; ${data}`;

const gmt3 = (x, y, nodeOffset) => `
  dimensions: side = 2; xysize = 6;
  variables: double x_range(side); double y_range(side); double z_range(side); z_range:units = "Elevation (m)";
    int dimension(side); float z(xysize); z:node_offset = ${nodeOffset}; :title = "GMRT Grid";
  data: x_range = ${x}; y_range = ${y}; z_range = -5, 6; dimension = 3, 2; z = -4, -5, 6, -1, -2, -3;`;

describeWith('ncgen', 'netCDF', () => {
  describe.each(['classic', '64-bit offset', '64-bit data', 'netCDF-4'])('as %s', (kind) => {
    let files = 0;
    const fileOf = (cdl) => ncgen(`${kind} ${files++}.grd`, cdl, kind);

    it.each([
      ['south row first', coards({})],
      ['north row first', coards({ lat: '40.5, 40', data: 'z = -4, -5, 6, -1, -2, -3;' })],
      ['east column first', coards({ lon: '11, 10.5, 10', data: 'z = -3, -2, -1, 6, -5, -4;' })],
      ['north-east corner first', coards({ lon: '11, 10.5, 10', lat: '40.5, 40', data: 'z = 6, -5, -4, -3, -2, -1;' })],
      [
        'longitude as the outer dimension',
        coards({ variables: 'double z(lon, lat);', data: 'z = -1, -4, -2, -5, -3, 6;' }),
      ],
      [
        'one time step',
        coards({ dimensions: 'lat = 2; lon = 3; time = unlimited;', variables: 'short z(time, lat, lon);' }),
      ],
      ['rows as records', coards({ dimensions: 'lat = unlimited; lon = 3;', variables: 'short z(lat, lon);' })],
      [
        'scaled integers in kilometres',
        coards({
          variables: 'short z(lat, lon); z:units = "km"; z:scale_factor = 0.001; z:add_offset = -0.01;',
          data: 'z = 9, 8, 7, 6, 5, 16;',
        }),
      ],
      [
        'depths counted downwards',
        coards({ variables: 'float z(lat, lon); z:positive = "down";', data: 'z = 1, 2, 3, 4, 5, -6;' }),
      ],
      [
        'bounds of the whole world in its attributes',
        coards({ variables: 'int z(lat, lon); :geospatial_lon_min = -180.; :node_offset = 1;' }),
      ],
      [
        'negative "depth" among other variables',
        coards({
          variables:
            'int value_count(lat, lon); float elevation_max(lat, lon); float elevation(lat, lon); elevation:standard_name = "depth";',
          data: `elevation = ${SMALL.values};`,
        }),
      ],
      ['the GMT 3 layout', gmt3('10, 11', '40, 40.5', 0)],
      ['the GMT 3 layout, registered by pixel', gmt3('9.75, 11.25', '39.75, 40.75', 1)],
    ])('reads a grid with %s', async (_, cdl) => {
      expect(await readAll(fileOf(cdl))).toMatchObject({ ...SMALL, warnings: [] });
    });

    it('leaves fill values, NaN and unwritten cells empty', async () => {
      const declared = coards({
        variables: 'float z(lat, lon); z:_FillValue = -99.f; z:missing_value = -88.1;',
        data: 'z = -99, NaNf, -88.1, -4, -5, 6;',
      });
      expect((await readAll(fileOf(declared))).values).toEqual([NaN, NaN, NaN, -4, -5, 6]);
      expect((await readAll(fileOf(coards({ data: 'z = _, _, _, -4, -5, 6;' })))).values).toEqual([
        NaN,
        NaN,
        NaN,
        -4,
        -5,
        6,
      ]);
    });

    it('names a truncated download', () => {
      const bytes = readFileSync(fileOf(coards({})));
      return expectRefusal(write('cut.nc', bytes.subarray(0, -5)), /truncated: it has [\d,]+ bytes and needs/);
    });

    it('reads it from a gzip file', async () => {
      expect(await readAll(write('grid.nc.gz', gzipSync(readFileSync(fileOf(coards({}))))))).toMatchObject(SMALL);
    });
  });

  it('reads any window of compressed, big-endian chunks', async () => {
    const valueAt = (x, y) => -x - 20 * y;
    const cdl = coards({
      dimensions: 'lat = 290; lon = 310;',
      lon: range(310).map((x) => x / 100),
      lat: range(290).map((y) => y / 100),
      variables:
        'short z(lat, lon); z:_ChunkSizes = 67, 53; z:_DeflateLevel = 3; z:_Shuffle = "true"; z:_Endianness = "big";',
      data: `z = ${tabulate(310, 290, valueAt)};`,
    });
    const source = await openGrid(ncgen('chunks.nc', cdl, 'netCDF-4'));
    const values = await source.read({ column: 250, row: 260, columns: 60, rows: 20 });
    await source.close();
    expect(values).toEqual(tabulate(60, 20, (x, y) => valueAt(x + 250, y + 260)));
  });

  it.each([
    ['179.5, -180, -179.5', 179.5],
    ['359.5, 0, 0.5', -0.5],
    ['237, 237.5, 238', -123],
  ])('runs on along the longitudes %s', async (lon, west) => {
    expect(await readAll(ncgen('seam.nc', coards({ lon })))).toMatchObject({ ...SMALL, west });
  });

  it('loads the HDF5 library from the built command line', () => {
    const printed = run(process.execPath, [
      resolve('out/main/cli.js'),
      'inspect',
      ncgen('built.nc', coards({}), 'netCDF-4'),
      '--json',
    ]);
    expect(JSON.parse(printed)).toMatchObject({ columns: 3, rows: 2, min: -5, max: 6 });
  });

  it('resamples rows that are not evenly spaced', async () => {
    const lats = [40, 41, 41.5, 42, 44];
    const cdl = coards({
      dimensions: 'lat = 5; lon = 3;',
      lat: lats,
      data: `z = ${lats.flatMap((lat) => Array(3).fill(-10 * lat))};`,
    });
    const { values, south, stepLat, columns, rows } = await readAll(ncgen('uneven.nc', cdl));
    expect(values).toEqual(
      [...tabulate(columns, rows, (_, y) => -10 * (south + y * stepLat))].map((z) => expect.closeTo(z, 3)),
    );
    expect(south + (rows - 1) * stepLat).toBeCloseTo(44);
  });

  it.each([
    ['z:units = "feet";', '-10, -10, -10, -10, -10, -10', -3.048, []],
    ['z:long_name = "elevation (km)";', '-1, -1, -1, -1, -1, -1', -1000, []],
    ['z:long_name = "water depth";', '7, 7, 7, 7, 7, 7', -7, [expect.stringMatching(/positive depths/)]],
    ['z:positive = "down";', '-7, -7, -7, -7, -7, -7', -7, [expect.stringMatching(/read as elevations/)]],
  ])('understands %s', async (attribute, data, min, warnings) => {
    const path = ncgen('units.nc', coards({ variables: `float z(lat, lon); ${attribute}`, data: `z = ${data};` }));
    expect(await inspectGrid(path)).toMatchObject({ min, warnings });
  });

  it('asks which variable is meant, and takes the answer', async () => {
    const path = ncgen(
      'two.nc',
      coards({ variables: 'float a(lat, lon); float b(lat, lon);', data: `b = ${SMALL.values};` }),
    );
    await expectRefusal(path, /several grids: "a" and "b".*"variable"/);
    await expectRefusal(path, /no grid named "c"/, { variable: 'c' });
    expect(await readAll(path, { variable: 'b' })).toMatchObject(SMALL);
  });

  it.each([
    ['type codes', { variables: 'byte tid(lat, lon);', data: 'tid = 0, 11, 11, 40, 41, 70;' }, /not depths/],
    ['temperatures', { variables: 'float z(lat, lon); z:units = "degC";' }, /"degC", not depths/],
    ['speeds', { variables: 'float z(lat, lon); z:units = "m s-1";' }, /not depths/],
    [
      'several times',
      { dimensions: 'lat = 2; lon = 3; t = 4;', variables: 'float z(t, lat, lon);' },
      /4 layers or times/,
    ],
    ['no grid', { variables: '', data: '' }, /holds no grid/],
    ['coordinates out of order', { lon: '10, 12, 11' }, /not in order/],
  ])('refuses a file of %s', (_, parts, cause) => expectRefusal(ncgen('bad.nc', coards(parts)), cause));

  it('refuses a huge claim before reading any of it', async () => {
    const cdl =
      'dimensions: lat = 900000; lon = 900000; variables: double lon(lon); double lat(lat); float z(lat, lon); z:_ChunkSizes = 9, 9;';
    await expectRefusal(ncgen('huge.nc', cdl, 'netCDF-4'), /claims 900,000 by 900,000 cells/);
  });
});
