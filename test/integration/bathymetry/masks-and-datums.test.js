// What a grid says apart from its values: masks, valid ranges, units of its axes, and its datum.
import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { inspectGrid } from '../../../src-main/bathymetry/inspect';
import {
  asciiGrid,
  describeWith,
  expectRefusal,
  ncgen,
  range,
  readAll,
  run,
  scratch,
  SMALL,
  SMALL_ASCII,
  tabulate,
  translate,
  write,
} from '../../unit/bathymetry/fixtures';

/** Not a whole number of bytes or tiles wide. */
const [COLUMNS, ROWS] = [37, 21];
const isHole = (column, row) => (column + 2 * row) % 7 === 0;
const depthAt = (column, row) => -100 - column - 50 * row;
const EXPECTED = [...tabulate(COLUMNS, ROWS, (column, row) => (isHole(column, row) ? NaN : depthAt(column, row)))];
const withHoles = (mark, header = '') =>
  write(
    'holes.asc',
    asciiGrid(
      COLUMNS,
      ROWS,
      (column, row) => (isHole(column, row) ? mark : depthAt(column, row)),
      `xllcenter 10\nyllcenter 40\ncellsize 0.1${header}`,
    ),
  );

describeWith('gdal_translate', 'cells that a GeoTIFF masks', () => {
  const INSIDE = '--config GDAL_TIFF_INTERNAL_MASK YES';
  const TILES = '-co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16';
  /** Its holes hold zero, and only the mask tells them from the shore. */
  const masked = (name, options) => translate(withHoles(0, '\nnodata_value 0'), name, `-a_nodata none ${options}`);

  it.each([
    ['an inner mask', `${INSIDE} -mask mask,1`],
    ['an inner mask in tiles', `${INSIDE} -mask mask,1 ${TILES} -co COMPRESS=DEFLATE`],
    ['a .msk file', '--config GDAL_TIFF_INTERNAL_MASK NO -mask mask,1'],
    ['an alpha band', '-b 1 -b mask -co ALPHA=YES'],
    ['an alpha band that is stored apart', `-ot Float32 -b 1 -b mask -co ALPHA=YES -co INTERLEAVE=BAND ${TILES}`],
  ])('have no data, by %s', async (name, options) =>
    expect((await readAll(masked(`${name}.tif`, options))).values).toEqual(EXPECTED),
  );

  it('have no data, by a .msk file in a zip file', async () => {
    const path = masked('zipped.tif', '--config GDAL_TIFF_INTERNAL_MASK NO -mask mask,1');
    const zip = zipSync({ 'a.tif': readFileSync(path), 'a.tif.msk': readFileSync(`${path}.msk`) });
    expect((await readAll(write('masked.zip', zip))).values).toEqual(EXPECTED);
  });

  it.each(['LERC', `LERC_DEFLATE ${TILES}`, 'LERC_ZSTD'])('have no data, by %s', async (compression) => {
    run('gdalwarp', [
      '-q',
      '-overwrite',
      '-ot',
      'Float32',
      '-dstnodata',
      'nan',
      withHoles(-9999, '\nnodata_value -9999'),
      scratch('nan.tif'),
    ]);
    expect((await readAll(translate(scratch('nan.tif'), 'lerc.tif', `-co COMPRESS=${compression}`))).values).toEqual(
      EXPECTED,
    );
  });
});

describeWith('gdal_translate', "a GeoTIFF's datum", () => {
  const on = (crs) => {
    run('gdal_translate', ['-q', '-a_srs', crs, write('small.asc', SMALL_ASCII), scratch('datum.tif')]);
    return scratch('datum.tif');
  };

  it.each(['+proj=longlat +ellps=bessel', '+proj=longlat +ellps=GRS80', '+proj=utm +zone=31 +ellps=intl', 'EPSG:4022'])(
    'draws a warning where it is only %s',
    async (crs) => expect((await readAll(on(crs))).warnings).toEqual([expect.stringMatching(/unknown datum/)]),
  );

  it.each(['EPSG:4326', 'EPSG:4258', '+proj=tmerc +lon_0=12 +datum=WGS84'])('draws none as %s', async (crs) =>
    expect((await readAll(on(crs))).warnings).toEqual([]),
  );

  it.each(['EPSG:4230', '+proj=longlat +ellps=intl +towgs84=-87,-98,-121'])(
    'is shifted from %s as PROJ shifts it',
    async (crs) => {
      const shift = ['-s_srs', '+proj=longlat +ellps=intl +towgs84=-87,-98,-121', '-t_srs', 'EPSG:4326', '-output_xy'];
      const [, south] = run('gdaltransform', shift, '10 40\n').split(' ').map(Number);
      expect(Math.abs(south - 40)).toBeGreaterThan(5e-4);
      expect(await readAll(on(crs))).toMatchObject({
        south: expect.closeTo(south, 4),
        datumShift: expect.stringMatching(/ED50 to WGS 84|-87, -98, -121/),
        warnings: [],
      });
    },
  );
});

describeWith('gdal_translate', 'a BAG', () => {
  it.each(['EPSG:32631', 'EPSG:4326'])('in %s lies where the GeoTIFF that it was made from does', async (crs) => {
    const corners = crs === 'EPSG:4326' ? '3 41 3.37 40.79' : '500000 4600000 501850 4598950';
    const tiff = translate(
      withHoles(-9999, '\nnodata_value -9999'),
      'survey.tif',
      `-ot Float32 -a_srs ${crs} -a_ullr ${corners}`,
    );
    const [bag, original] = await Promise.all(
      [translate(tiff, 'survey.bag', '-of BAG'), tiff].map((path) => readAll(path)),
    );
    expect(bag).toMatchObject({
      format: 'BAG',
      west: expect.closeTo(original.west, 8),
      south: expect.closeTo(original.south, 8),
    });
    expect(bag.values).toEqual(original.values.map((value) => (Number.isNaN(value) ? NaN : expect.closeTo(value, 2))));
  });
});

describeWith('gdal_translate', 'a BAG whose corners contradict its resolution', () => {
  it('is placed by its resolution, with a warning', async () => {
    const tiff = translate(
      write('small.asc', SMALL_ASCII),
      'small.tif',
      '-ot Float32 -a_srs EPSG:4326 -a_ullr 10 42 13 40',
    );
    const path = translate(tiff, 'small.bag', '-of BAG');
    const stretched = write(
      'wide.bag',
      Buffer.from(readFileSync(path, 'latin1').replace(' 12.5,41.5', ' 19.5,41.5'), 'latin1'),
    );
    expect(await readAll(path)).toMatchObject({ stepLon: 1, warnings: [] });
    expect(await readAll(stretched)).toMatchObject({
      west: 10.5,
      stepLon: 1,
      warnings: [expect.stringMatching(/corners.*resolution/)],
    });
  });
});

describeWith('gdal_translate', 'an ESRI binary grid', () => {
  const small = () => write('small.asc', SMALL_ASCII);
  const expectSmall = async (path) => {
    const { west, south, stepLon, stepLat, values } = await readAll(small());
    expect(await readAll(path)).toMatchObject({ format: 'ESRI binary', west, south, stepLon, stepLat, values });
  };

  it.each([
    ['a.flt', 'Float32'],
    ['b.bil', 'Int16'],
  ])('is read as GDAL writes %s, also by its header', async (name, type) => {
    await expectSmall(translate(small(), name, `-of EHdr -ot ${type}`));
    await expectSmall(scratch(name.replace(/...$/, 'hdr')));
  });

  it("is read with ArcGIS's header, in either order of bytes and from a zip file", async () => {
    const bytes = Buffer.from(Float32Array.of(...SMALL.values.slice(3), ...SMALL.values.slice(0, 3)).buffer).swap32();
    const header =
      'ncols 3\nnrows 2\nxllcorner 9.75\nyllcorner 39.75\ncellsize 0.5\nNODATA_value -9999\nbyteorder MSBFIRST\n';
    await expectSmall(write('flt.zip', zipSync({ 'a.flt': bytes, 'a.hdr': Buffer.from(header) })));
    await expectRefusal(write('alone.flt', bytes), /no .hdr file/);
  });

  it('is passed over in a download that has the same grid in a better format', async () => {
    const tiff = readFileSync(translate(small(), 'small.tif', ''));
    const download = (other) => write('both.zip', zipSync({ 'Bay_15sec_GeoTIFF.tif': tiff, [other]: tiff }));
    expect((await readAll(download('bay_esri_float.flt'))).format).toBe('GeoTIFF');
    await expectRefusal(download('cape_esri_float.flt'), /several grids/);
  });
});

describeWith('ncgen', 'a netCDF grid', () => {
  const grid = (variable, values, lons = '10, 10.5, 11') =>
    ncgen(
      'grid.nc',
      `dimensions: lon = ${lons.split(',').length}; lat = 2; variables: double lon(lon); double lat(lat); ${variable} data: lon = ${lons}; lat = 40, 40.5; z = ${values};`,
    );

  it.each([
    ['valid_range', 'float z(lat, lon); z:valid_range = -4.f, 0.f;', SMALL.values, [-1, -2, -3, -4, NaN, NaN]],
    ['valid_min', 'short z(lat, lon); z:valid_min = -3s;', SMALL.values, [-1, -2, -3, NaN, NaN, 6]],
    [
      'a range of stored numbers',
      'short z(lat, lon); z:scale_factor = 10.; z:valid_range = -4s, 0s;',
      SMALL.values,
      [-10, -20, -30, -40, NaN, NaN],
    ],
    [
      'a range that was unpacked',
      'short z(lat, lon); z:scale_factor = .5; z:valid_range = -1.5, 0.;',
      SMALL.values,
      [-0.5, -1, -1.5, NaN, NaN, NaN],
    ],
  ])('has no data outside %s', async (_, variable, values, expected) =>
    expect((await readAll(grid(variable, values))).values).toEqual(expected),
  );

  it.each([
    ['Greenwich', '0, 1, 2, 358, 359', -2, [-4, -5, -1, -2, -3]],
    ['the antimeridian', '-179, -178, 178, 179, 180', 178, [-3, -4, -5, -1, -2]],
  ])('that was cut across %s and sorted is put together', async (_, lons, west, row) => {
    const path = grid(
      'float z(lat, lon);',
      range(10).map((i) => -1 - (i % 5)),
      lons,
    );
    expect(await readAll(path)).toMatchObject({ west, stepLon: 1, values: [...row, ...row] });
  });

  it.each(['crs', 'crs: x y', 'wgs84: lat lon crs: x y'])(
    'has its false origin in the unit of its axes, mapped by "%s"',
    async (mapping) => {
      const path = ncgen(
        'km.nc',
        `dimensions: x = 3; y = 2; variables: double x(x); x:units = "km"; double y(y); y:units = "km"; int crs;
       crs:grid_mapping_name = "transverse_mercator"; crs:longitude_of_central_meridian = 3.;
       crs:scale_factor_at_central_meridian = 0.9996; crs:false_easting = 500.; crs:false_northing = 10000.;
       float z(y, x); z:grid_mapping = "${mapping}"; data: x = 500, 501, 502; y = 10000, 10001; z = ${SMALL.values};`,
      );
      expect(await inspectGrid(path)).toMatchObject({
        bounds: [3, 0, 3.018, 0.009].map((edge) => expect.closeTo(edge, 3)),
      });
    },
  );
});

describe('a text grid', () => {
  const lines = (more) =>
    SMALL.values.map((z, i) => `${10 + (i % 3) / 2} ${40 + Math.floor(i / 3) / 2} ${z}${more}`).join('\n');

  it.each([
    [lines(' 7 8'), /5 columns.*column 3 as the value. Passed over: column 4 and column 5/],
    [`lon lat z error\n${lines(' 7')}`, /"z" as the value. Passed over: "error"/],
  ])('says which columns it passed over', async (text, warning) =>
    expect(await readAll(write('more.xyz', text))).toMatchObject({
      values: SMALL.values,
      warnings: [expect.stringMatching(warning)],
    }),
  );

  it.each([
    ['DSAA\n3 2\n10 11\n40 40.5\n-5 6\n-1 -2 -3\n-4 -5 6\n', /Surfer/],
    ['north: 41\nsouth: 40\neast: 11\nwest: 10\nrows: 2\ncols: 3\n-1 -2 -3\n-4 -5 6\n', /GRASS/],
    ['LASF\0\0', /LAS point cloud/],
  ])('of another format is named, and not taken for XYZ', (text, cause) =>
    expectRefusal(write('other.grd', text), cause),
  );
});
