import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { cropGrid } from '../../../src-main/bathymetry/crop';
import { loadLayer } from '../../../src-main/bathymetry/load-layer';
import { openGrid } from '../../../src-main/bathymetry/open-grid';
import { asciiGrid, describeWith, range, seededRandom, translate, write } from '../../unit/bathymetry/fixtures';

const RUNS = Number(process.env.FUZZ_RUNS ?? 200);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const AWKWARD = [
  '\0\0\0\0',
  '\xff\xff\xff\xff',
  '\x7f\xff\xff\xff',
  '\0\0\x01',
  '1e308',
  '99999999',
  '-',
  '\n',
  ' NaN ',
  ',',
];

const EXTENSIONS = { netCDF: 'nc', GTiff: 'tif', BAG: 'bag' };
const ASCII = asciiGrid(20, 18, (x, y) => -100.5 - x * y);
const XYZ = range(60)
  .map((i) => `${i % 10} ${Math.floor(i / 10)} ${-i}\n`)
  .join('');

function mutate(original, random) {
  const pick = (count) => Math.floor(random() * count);
  let bytes = Buffer.from(original);
  for (let edits = 1 + pick(3); edits > 0; edits--) {
    // Most of the structure is near the start.
    const at = pick(random() < 0.6 ? Math.min(bytes.length, 500) : bytes.length);
    const awkward = Buffer.from(AWKWARD[pick(AWKWARD.length)], 'latin1');
    const edit = pick(10);
    if (edit < 5) bytes[at] = pick(256);
    else if (edit < 8) awkward.copy(bytes, at);
    else if (edit < 9) bytes = Buffer.concat([bytes.subarray(0, at), awkward, bytes.subarray(at + pick(8))]);
    else bytes = bytes.subarray(0, at);
  }
  return bytes;
}

/** Each is a new file. HDF5 may keep a damaged one open for as long as its thread lives, and would read that again. */
let mutants = 0;

async function fuzz(original) {
  const random = seededRandom(SEED);
  let refused = 0;
  for (let run = 0; run < RUNS; run++) {
    let source;
    try {
      source = await openGrid(write(`${mutants++} mutant.grd`, mutate(original, random)));
      const { west, south, stepLon, stepLat, columns, rows, values } = await loadLayer(cropGrid(source));
      expect(Math.abs(west) <= 180 && Math.abs(south) <= 91.1 && stepLon > 0 && stepLat > 0).toBe(true);
      expect(values.length === columns * rows && !values.some((value) => Math.abs(value) > 12_000)).toBe(true);
    } catch (error) {
      if (error.name !== 'InputError') throw new Error(`Run ${run} of seed ${SEED} failed.`, { cause: error });
      expect(error.message).toContain('mutant.grd');
      refused++;
    } finally {
      await source?.close();
    }
  }
  expect(refused).toBeGreaterThan(0);
  expect(refused).toBeLessThan(RUNS);
}

describe('damaged text and archives give a grid or a refusal', () => {
  it.each([
    ['ESRI ASCII', ASCII],
    ['UTF-16', Buffer.from(`\uFEFF${ASCII}`, 'utf16le')],
    ['XYZ', `lon lat z\n${XYZ}`],
    ['gzip', gzipSync(ASCII)],
    ['zip', zipSync({ 'a.asc': Buffer.from(ASCII), 'a.prj': Buffer.from('EPSG:4326') })],
  ])('%s', (_, original) => fuzz(original));
});

describeWith('gdal_translate', 'damaged binary grids give a grid or a refusal', () => {
  it.each([
    '-of netCDF -a_srs EPSG:4326',
    '-of netCDF -co FORMAT=NC4 -co COMPRESS=DEFLATE -a_srs EPSG:4326',
    '-of GTiff -a_srs EPSG:4326',
    '-of GTiff -a_srs EPSG:32631 -co COMPRESS=LZW -co PREDICTOR=3',
    '-of GTiff -co BIGTIFF=YES -co COMPRESS=DEFLATE -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16',
    '-of GTiff -co COMPRESS=PACKBITS',
    '-of GTiff -co COMPRESS=LERC',
    '-of GTiff -mask mask,1 --config GDAL_TIFF_INTERNAL_MASK YES',
    '-of GTiff -b 1 -b mask -co ALPHA=YES -a_srs EPSG:4230',
    '-of BAG -a_srs EPSG:4326',
  ])('%s', (options) =>
    fuzz(readFileSync(translate(write('seed.asc', ASCII), `seed.${EXTENSIONS[options.split(' ')[1]]}`, options))),
  );
});
