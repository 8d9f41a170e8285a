import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { parseCoordinate } from '@domain/geo/coordinates';
import { InputError } from '@domain/errors';
import { geometrySchema } from '@domain/geo/geometry';
import { parseMoney } from '@domain/text/money';
import { scenarioSchema } from '@domain/scenario/scenario';
import { parseEditedJson } from '../../../src-main/imports/json';
import { layerOf } from '../../../src-main/imports/layer';
import { routeOf } from '../../../src-main/imports/route';
import { sourceOfBytes } from '../../../src-main/imports/source';
import { stationListOf } from '../../../src-main/imports/station-list';
import { collection, feature, kmlOf, workbookOf } from './support';

const seeded = (numRuns) => ({
  seed: Number(process.env.FUZZ_SEED ?? 7),
  numRuns: numRuns * Number(process.env.FUZZ_TIMES ?? 1),
});
const PIECES = [
  ...'",;\t\n\r °\'[]{}<>&-.09NWeM$\0\uFEFF',
  'null',
  '[]',
  '1e999',
  '__proto__',
  'lat',
  'min',
  'position',
];

const edit = fc.tuple(
  fc.nat(),
  fc.nat(12),
  fc.oneof(fc.constantFrom(...PIECES, '', '').map(strToU8), fc.uint8Array({ maxLength: 2 })),
);
const damaged = (bytes) =>
  fc.array(edit, { minLength: 1, maxLength: 4 }).map((edits) =>
    edits.reduce((old, [place, cut, piece]) => {
      const at = place % (old.length + 1);
      // Half of the edits keep the length, which binary files need in order to be read at all.
      return Buffer.concat([old.subarray(0, at), piece, old.subarray(at + (cut % 2 ? piece.length : cut / 2))]);
    }, Buffer.from(bytes)),
  );

function damagedInside(zip, entry) {
  const entries = unzipSync(zip);
  return damaged(entries[entry]).map((bytes) => zipSync({ ...entries, [entry]: bytes }, { level: 0 }));
}

async function soundOrRefused(read, check) {
  let result;
  try {
    result = await read();
  } catch (error) {
    if (error instanceof InputError) return void expect(error.message).not.toMatch(/undefined|\[object/);
    throw error;
  }
  check(result);
}

/** One polygon, laid out as the Shapefile specification says. */
function shapefile(ring) {
  const shp = Buffer.alloc(156 + 16 * ring.length);
  for (const [value, at] of [
    [9994, 0],
    [shp.length / 2, 24],
    [1, 100],
    [(shp.length - 108) / 2, 104],
  ])
    shp.writeInt32BE(value, at);
  for (const [value, at] of [
    [1000, 28],
    [5, 32],
    [5, 108],
    [1, 144],
    [ring.length, 148],
  ])
    shp.writeInt32LE(value, at);
  ring.flat().forEach((value, i) => shp.writeDoubleLE(value, 156 + 8 * i));
  return zipSync({ 'a.shp': shp });
}

const triangle = [
  [1, 1],
  [1, 2],
  [2, 2],
  [1, 1],
];
const csv = `Sites\nregion,name,lat,N/S,lon deg,lon min,cost (M)\nA,"B, b",44°24.42',N,8,57.7,"1,5"\nA,C,44.1,S,-9,3,$8 M\nD,E,3,N,4,0,9`;
const geoJson = JSON.stringify(
  collection(
    feature('Point', [1, 2], { name: 'A', cost: 5 }),
    feature('MultiPolygon', [[triangle]]),
    feature('LineString', triangle),
  ),
);
const kml = kmlOf(
  `<Folder><name>F</name><Placemark><name>A</name><Point><coordinates>1,2</coordinates></Point></Placemark></Folder><Placemark><LineString><coordinates>1,2 3,4</coordinates></LineString></Placemark>`,
);
const workbook = await workbookOf({
  S: [
    ['name', 'lat', 'lon'],
    ['A', 1, 2],
    ['B', 3, 4],
  ],
});

describe('a damaged file gives a sound result or a clear refusal', () => {
  it.each([
    ['CSV', damaged(csv), 400],
    ['pasted positions', damaged('A\t44.4N 8.9E\t10 M\nB\t43N, 7E\t9 M'), 300],
    ['GeoJSON', damaged(geoJson), 400],
    ['KML', damaged(kml), 300],
    ['KMZ', damaged(zipSync({ 'doc.kml': strToU8(kml) })), 200],
    ['a Shapefile', damagedInside(shapefile(triangle), 'a.shp'), 300],
    ['a workbook', damagedInside(workbook, 'xl/worksheets/sheet1.xml'), 100],
  ])('as %s', (_, files, runs) =>
    fc.assert(
      fc.asyncProperty(files, async (bytes) => {
        const source = () => sourceOfBytes(bytes, 'file');
        await soundOrRefused(
          () => stationListOf(source()),
          ({ regions, problems }) => {
            scenarioSchema.shape.regions.parse(regions);
            expect(regions.length > 0).toBe(problems.length === 0);
          },
        );
        await soundOrRefused(
          () => layerOf(source()),
          ({ features }) => features.forEach(({ geometry }) => geometrySchema.parse(geometry)),
        );
        await soundOrRefused(
          () => routeOf(source()),
          ({ lines }) =>
            lines.forEach(({ points }) => geometrySchema.parse({ type: 'LineString', coordinates: points })),
        );
      }),
      seeded(runs),
    ),
  );

  it('as JSON', () =>
    fc.assert(
      fc.asyncProperty(damaged(geoJson), (bytes) =>
        soundOrRefused(
          () => parseEditedJson(String(bytes), 'file'),
          (data) => expect(data).toBeDefined(),
        ),
      ),
      seeded(1000),
    ));
});

it('reads any valid JSON as the built-in parser does', () =>
  fc.assert(
    fc.property(
      fc.json({ stringUnit: 'binary' }),
      (text) => void expect(parseEditedJson(text, 'file')).toEqual(JSON.parse(text)),
    ),
    seeded(500),
  ));

it('makes a finite number or a refusal of any typed text', () =>
  fc.assert(
    fc.asyncProperty(
      fc.string({ unit: fc.constantFrom(...PIECES, '1', '44', '\u2028'), maxLength: 8 }),
      async (text) => {
        await soundOrRefused(
          () => parseCoordinate(text, 'lon'),
          (lon) => expect(Math.abs(lon)).toBeLessThanOrEqual(360),
        );
        await soundOrRefused(
          () => parseMoney(text),
          (amount) => expect(amount >= 0 && amount < Infinity).toBe(true),
        );
      },
    ),
    seeded(3000),
  ));
