import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { parseCoordinate } from '@domain/geo/coordinates';
import { parseMoney } from '@domain/text/money';
import { parseEditedJson } from '../../../src-main/imports/json';
import { damaged, damagedInside, expectSoundOrRefused, PIECES, seeded, soundOrRefused } from './damage';
import { collection, feature, kmlOf, workbookOf } from './support';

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
const positionList = `Datum: WGS84\nSegment,Pos,Latitude,,,Longitude,,,Lat,Lon,Distance,,Slack,Type,Burial\n,No,Deg,Min,,Deg,Min,,,,Leg,Total
A,1,1,30.0,N,2,0.0,W,1.5,-2,,0\n,,,,,,,,,,11.1,,1.5,DA,yes\nA,2,1,36.0,N,2,0.0,W,1.6,-2,,11.1\nB,1,1,36.0,N,2,0.0,W\nB,2,1,42.0,N,2,6.0,W\nTotal`;
const printed = `Pos Latitude Longitude KP Slack\n1 BMH 1° 30.0' N 2° 00.0' W 0.0\n1.5 DA\n2 AC 1 1° 36.0' N 2° 00.0' W 11.1`;
const gpx = `<gpx><wpt lat="1" lon="2"><ele>3</ele></wpt><rte><rtept lat="1" lon="2"><name>A</name></rtept><rtept lat="2" lon="3"/></rte><trk><trkseg><trkpt lat="1" lon="1"/><trkpt lat="2" lon="2"/></trkseg></trk></gpx>`;
const esriJson = JSON.stringify({
  spatialReference: { wkid: 4326 },
  features: [{ rings: [triangle] }, { paths: [triangle] }, { x: 1, y: 2 }].map((geometry) => ({
    attributes: { name: 'A' },
    geometry,
  })),
});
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
    ['a position list', damaged(positionList), 120],
    [
      'a list in UTM',
      damaged('Datum: ED50, UTM zone 31N\nNo;Easting;Northing;Zone\n1;500.000,5;4000000;31N\n2;501000;4001000;31'),
      100,
    ],
    ['a list of legs', damaged('From lat,From lon,To lat,To lon,Length\n1,1,1.1,1,11\n1.1,1,1.2,1,11'), 100],
    ['text from a PDF', damaged(printed), 200],
    [
      'aligned text',
      damaged('No   Lat     Lon     KP\n1    1.50    2.50    0\n                     11\n2    1.60    2.50    11'),
      200,
    ],
    ['GPX', damaged(gpx), 200],
    ['ESRI JSON', damaged(esriJson), 200],
  ])('as %s', (_, files, runs) => expectSoundOrRefused(files, runs));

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
