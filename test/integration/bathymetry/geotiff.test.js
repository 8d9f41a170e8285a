import { readFileSync, rmSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { inspectGrid } from '../../../src-main/bathymetry/inspect';
import { openGrid } from '../../../src-main/bathymetry/open-grid';
import {
  asciiGrid,
  describeWith,
  expectRefusal,
  readAll,
  run,
  scratch,
  SMALL,
  SMALL_ASCII,
  tabulate,
  translate,
  write,
} from '../../unit/bathymetry/fixtures';

describeWith('gdal_translate', 'GeoTIFF', () => {
  const [columns, rows] = [301, 277];
  const valueAt = (x, y) => Math.round(-2000 + 1500 * Math.sin(x / 9) * Math.cos(y / 7) + ((x * y) % 13));
  let seabed, small;
  beforeAll(() => {
    seabed = write('seabed.asc', asciiGrid(columns, rows, valueAt, 'xllcenter 10\nyllcenter 40\ncellsize 0.0078125'));
    small = write('small.asc', SMALL_ASCII);
  });

  it.each([
    '-ot Float32',
    '-ot Int16 -co BLOCKYSIZE=277',
    '-ot Int32 -co TILED=YES -co BIGTIFF=YES',
    '-ot Float32 -co COMPRESS=LZW',
    '-ot Float64 -co COMPRESS=LZW -co BLOCKYSIZE=277',
    '-ot Int16 -co COMPRESS=LZW -co PREDICTOR=2 -co TILED=YES',
    '-ot Float32 -co COMPRESS=DEFLATE -co PREDICTOR=3 -co TILED=YES -co BLOCKXSIZE=48 -co BLOCKYSIZE=32',
    '-ot Float64 -co COMPRESS=DEFLATE -co PREDICTOR=3',
    '-ot Float64 -co COMPRESS=DEFLATE -co PREDICTOR=2',
    '-ot Float32 -co COMPRESS=ZSTD -co PREDICTOR=3',
    '-ot Float32 -co COMPRESS=LERC -co TILED=YES',
    '-ot Int16 -co COMPRESS=LERC_ZSTD',
    '-ot Int16 -co COMPRESS=PACKBITS',
    '-ot Float32 -co ENDIANNESS=BIG -co BLOCKYSIZE=1',
    '-ot Int16 -co ENDIANNESS=BIG -co COMPRESS=LZW -co PREDICTOR=2',
    '-ot Float32 -b 1 -b mask -co COMPRESS=DEFLATE -co PREDICTOR=3',
    '-ot Int16 -b 1 -b mask -co INTERLEAVE=BAND',
    '-ot Float32 -mo AREA_OR_POINT=Point',
    '-ot Float32 -of COG',
    '-ot UInt16 -scale -4000 0 0 8000 -a_scale 0.5 -a_offset -4000',
  ])('reads a window of what GDAL writes with %s', async (options) => {
    const source = await openGrid(translate(seabed, 'seabed.tif', `-a_srs EPSG:4326 ${options}`));
    const values = await source.read({ column: 7, row: 1, columns: columns - 7, rows: rows - 1 });
    await source.close();
    expect(source).toMatchObject({
      west: 10,
      south: 40,
      stepLon: 1 / 128,
      stepLat: 1 / 128,
      columns,
      rows,
      warnings: [],
    });
    const expected = tabulate(columns - 7, rows - 1, (x, y) => valueAt(x + 7, y + 1));
    expect(values.findIndex((value, i) => value !== expected[i])).toBe(-1);
  });

  it('reads cells that are not square, and south rows first', async () => {
    const grid = await readAll(translate(small, 'upside.tif', '-a_ullr 0 10 3 14'));
    expect(grid).toMatchObject({ west: 0.5, south: 11, stepLon: 1, stepLat: 2, values: [-4, -5, 6, -1, -2, -3] });
  });

  it('leaves marked cells, untagged NaN and blocks that were never written empty', async () => {
    expect((await readAll(translate(small, 'marked.tif', '-a_nodata -2'))).values).toEqual([-1, NaN, -3, -4, -5, 6]);
    const withNan = write('nan.asc', SMALL_ASCII.replace('-2 -3', '-2.0 nan'));
    expect((await readAll(translate(withNan, 'nan.tif'))).values).toEqual([-1, -2, NaN, -4, -5, 6]);
    const sparse = translate(
      small,
      'sparse.tif',
      '-srcwin 0 0 40 2 -a_nodata -99 -co SPARSE_OK=YES -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16',
    );
    expect((await readAll(sparse)).values.filter(Number.isFinite)).toEqual(SMALL.values);
  });

  it('takes depths in feet from the vertical system', async () => {
    const depths = write(
      'depths.asc',
      asciiGrid(3, 2, () => 100),
    );
    expect((await inspectGrid(translate(depths, 'depths.tif', '-a_srs EPSG:4269+6358'))).min).toBeCloseTo(-30.48, 3);
  });

  it('places a plain TIFF by its world file, and refuses it without', async () => {
    const path = translate(small, 'plain.tif', '-co PROFILE=BASELINE -co TFW=YES');
    expect(await readAll(path)).toMatchObject(SMALL);
    rmSync(scratch('plain.tfw'));
    await expectRefusal(path, /does not say where/);
  });

  it('names rendered images, in colour or grey', async () => {
    await expectRefusal(translate(seabed, 'rgb.tif', '-ot Byte -scale -b 1 -b 1 -b 1'), /rendered map image/);
    run('gdaldem', ['hillshade', '-s', '5000', seabed, scratch('shade.tif')]);
    await expectRefusal(scratch('shade.tif'), /rendered image/);
  });

  it('names a truncated download, damaged data and a compression that it cannot read', async () => {
    const bytes = readFileSync(translate(seabed, 'whole.tif', '-co COMPRESS=DEFLATE'));
    await expectRefusal(write('cut.tif', bytes.subarray(0, -100)), /truncated/);
    await expectRefusal(write('hurt.tif', bytes.fill(7, 9000, 9100)), /damaged/);
    await expectRefusal(translate(seabed, 'lzma.tif', '-co COMPRESS=LZMA'), /compression 34925.*gdal_translate/);
  });

  it('refuses a huge claim at once', () => {
    const bytes = readFileSync(translate(small, 'claim.tif'));
    // The first two tags are the width and the height.
    for (const entry of [10, 22]) bytes.writeUInt16LE(65_000, entry + 8);
    return expectRefusal(write('claim.tif', bytes), /too few blocks of data for 65000 by 65000/);
  });
});
