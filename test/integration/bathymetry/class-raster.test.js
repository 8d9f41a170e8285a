import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { readClassRaster } from '../../../src-main/bathymetry/classes/class-raster';
import { projectionOf } from '../../../src-main/imports/crs';
import { unwrapRings } from '../../../src-main/solver/pricing/ground/outlines';
import { ringsContain } from '../../../src-main/solver/pricing/ground/plane-geometry';
import { randomFrom } from '../../unit/solver/support/plane';

const folder = mkdtempSync(join(tmpdir(), 'seabranch-classes-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Rows count from the south. */
function rasterOf(name, rows, [west, south, cell]) {
  const head = `ncols ${rows[0].length}\nnrows ${rows.length}\nxllcorner ${west}\nyllcorner ${south}\ncellsize ${cell}\nNODATA_value -1`;
  writeFileSync(join(folder, name), [head, ...rows.toReversed().map((row) => row.join(' '))].join('\n'));
  return join(folder, name);
}

const filled = (side, valueAt) =>
  Array.from({ length: side }, (_, row) => Array.from({ length: side }, (_, column) => valueAt(column, row)));

const classesAt = ({ features }, [lon, lat]) =>
  features.flatMap(({ geometry, properties }) =>
    geometry.coordinates
      .filter((rings) => [-360, 0, 360].some((turn) => ringsContain(unwrapRings(rings), lon + turn, lat)))
      .map(() => properties.Class),
  );

/** Just inside two opposite corners of every cell, there is that cell's class and no other. */
function expectExact(layer, rows, placeOf) {
  for (const [row, values] of rows.entries())
    for (const [column, value] of values.entries())
      for (const share of [0.03, 0.97])
        expect(classesAt(layer, placeOf(column + share, row + share))).toEqual(value < 0 ? [] : [value]);
}

const random = randomFrom(5);
const speckled = filled(24, () => [1, 1, 1, 1, 1, 9, 9, -1][Math.floor(8 * random())]);

it('keeps every cell’s class, with holes and corners that touch, across the antimeridian', async () => {
  const layer = await readClassRaster(rasterOf('speckled.asc', speckled, [179, 10, 0.1]));
  expect(layer.features).toHaveLength(2);
  expect(layer.features.some(({ geometry }) => geometry.coordinates.some((rings) => rings.length > 1))).toBe(true);
  expectExact(layer, speckled, (column, row) => [179 + 0.1 * column, 10 + 0.1 * row]);
});

it('takes a projected raster’s own cells, and makes up no class between two', async () => {
  const utm =
    'PROJCS["UTM 31N",GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["central_meridian",3],PARAMETER["scale_factor",0.9996],PARAMETER["false_easting",500000],UNIT["metre",1]]';
  writeFileSync(join(folder, 'utm.prj'), utm);
  const layer = await readClassRaster(rasterOf('utm.asc', speckled, [700_000, 6_000_000, 500]));
  const { toLonLat } = await projectionOf('utm', utm);
  expectExact(layer, speckled, (column, row) => toLonLat(700_000 + 500 * column, 6_000_000 + 500 * row));
});

it('clips a large raster to the area, and says so', async () => {
  const path = rasterOf(
    'large.asc',
    filled(600, (column) => (column < 300 ? 1 : 2)),
    [0, 0, 0.01],
  );
  const layer = await readClassRaster(path, [2, 2, 4, 3]);
  expect(
    [
      [2.99, 2.5],
      [3.01, 2.5],
      [4.5, 2.5],
    ].map((at) => classesAt(layer, at)),
  ).toEqual([[1], [2], []]);
  expect(layer.warnings.join()).toContain('Only the part');
  await expect(readClassRaster(path, [20, 2, 24, 3])).rejects.toThrow('outside the planning area');
});

it('refuses a raster of measurements', async () => {
  const path = rasterOf(
    'depths.asc',
    filled(20, (column, row) => column + row / 20),
    [0, 0, 0.1],
  );
  await expect(readClassRaster(path)).rejects.toThrow('no map of classes');
});
