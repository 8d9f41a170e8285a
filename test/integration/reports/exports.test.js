import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import Papa from 'papaparse';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { OUTPUT_FORMATS } from '../../../src-main/domain/files/outputs';
import { resultSchema } from '../../../src-main/domain/result/result';
import { sumOf } from '../../../src-main/domain/sum';
import { readRoute } from '../../../src-main/imports/route';
import { outputFormatsFor, renderOutput } from '../../../src-main/reports/outputs';
import { priceCable } from '../../../src-main/solver/pricing/bill/pricing';
import { CostModel } from '../../../src-main/solver/pricing/costs/cost-model';
import { describeWith, run } from '../../unit/bathymetry/fixtures';
import { pacificInput, ROOM_TO_MOVE } from '../../unit/reports/fixtures';

const [FORMULA, MARKUP] = ['=1+1', '<b>Å & "B", ]]></b>'];
const input = { ...pacificInput([FORMULA, MARKUP, 'Bell\u0007']), roomToMove: ROOM_TO_MOVE };
const { result, documents } = input;
const folder = mkdtempSync(join(tmpdir(), 'seabranch-exports-'));
const read = (name) => readFileSync(join(folder, name), 'utf8');
const records = (csv) => Papa.parse(csv, { header: true, skipEmptyLines: true, dynamicTyping: true }).data;

beforeAll(async () => {
  for (const format of outputFormatsFor(input))
    writeFileSync(join(folder, OUTPUT_FORMATS[format].fileName), await renderOutput(format, input));
});
afterAll(() => rmSync(folder, { recursive: true }));

it('result.json is the result', () => {
  expect(resultSchema.parse(JSON.parse(read('result.json'))).cost).toEqual(result.cost);
});

describe('the CSV files', () => {
  it('sum money and risk apart', () => {
    const rows = records(read('costs.csv'));
    const total = rows.pop();
    for (const [column, expected] of [
      ['Amount ($)', result.cost.total],
      ['Risk penalty ($)', result.risk.total],
    ]) {
      expect(total[column]).toBeCloseTo(expected, 1);
      expect(sumOf(rows, (row) => row[column])).toBeCloseTo(expected, 0);
    }
  });

  it('alternate positions with legs, and state datum and method', () => {
    const rows = records(read('route-list.csv')).filter(({ Segment }) => Segment.endsWith('to BU 1'));
    const total = rows.pop();
    expect(rows.map((row) => [row.Latitude !== null, row['Leg distance (km)'] !== null])).toEqual(
      rows.map((_, i) => [i % 2 === 0, i % 2 === 1]),
    );
    expect(sumOf(rows, (row) => row['Leg cable (km)'])).toBeCloseTo(total['Cumulative cable (km)'], 1);
    expect(total.Remarks).toMatch(/straightening takes off \d+ m\. Datum WGS84\. Legs are rhumb lines within 1 km/);
  });

  it('disarm formulas and leave negative numbers alone', () => {
    expect(read('route-list.csv')).toMatch(/^\uFEFFSegment,/);
    expect(records(read('route-list.csv'))[0]).toMatchObject({
      Remarks: `'${FORMULA}`,
      Latitude: -16,
      'Depth (m)': -400,
      'Latitude (deg min)': "16°00.000'S",
    });
    expect(records(read('costs.csv')).map(({ Item }) => Item)).toEqual(
      expect.arrayContaining([`'${FORMULA}`, MARKUP, 'Bell']),
    );
  });
});

it('GeoJSON is cut at the antimeridian and names no reference system', () => {
  const collection = JSON.parse(read('network.geojson'));
  const {
    type,
    coordinates: [west, east],
  } = collection.features[0].geometry;
  expect([type, west.at(-1)[0], east[0][0], collection.crs]).toEqual(['MultiLineString', 180, -180, undefined]);
  expect(west.at(-1).slice(1)).toEqual(east[0].slice(1));
});

it.each(['network.geojson', 'network.kml', 'route-list.csv', 'route-list.xlsx'])(
  '%s, read back and priced, costs what the bill says',
  async (name) => {
    const { lines } = await readRoute(join(folder, name));
    const model = new CostModel(input.planning);
    expect(lines).toHaveLength(3);
    expect(Math.abs(sumOf(lines, ({ points }) => priceCable(model, points).cost) / result.cost.cable - 1)).toBeLessThan(
      1e-3,
    );
  },
);

describeWith('ogrinfo', 'GDAL', () => {
  const ogrinfo = (name, ...flags) => run('ogrinfo', ['-ro', '-al', ...flags, join(folder, name)]);

  it.each(['network.geojson', 'network.kml'])('reads every feature of %s, with its name as it was typed', (name) => {
    const listing = ogrinfo(name, '-geom=SUMMARY');
    const events = sumOf(result.cables, ({ repeaters, crossings }) => repeaters.length + crossings.length);
    expect(listing.match(/^OGRFeature/gm)).toHaveLength(3 + 4 + events);
    expect(listing).toContain(`(String) = ${MARKUP}\n`);
    expect(listing).toMatch(/MULTILINESTRING( Z)? : 2 geometries/);
  });

  const positions = documents.segments.flatMap(({ routeList }) => routeList.positions);

  it.each([
    ['network.gpkg', 'SELECT * FROM positions'],
    ['network.gpx', 'SELECT * FROM waypoints'],
    ['network.gpx', 'SELECT * FROM route_points'],
    ['network.dxf', "SELECT * FROM entities WHERE Layer = 'POSITIONS'"],
  ])('finds every position of %s in its place: %s', (name, sql) => {
    const points = [...ogrinfo(name, '-sql', sql).matchAll(/^ {2}POINT (?:Z )?\((\S+) ([^ )]+)/gm)];
    expect(points.map(([, lon, lat]) => [+lon, +lat])).toEqual(
      positions.map(({ lon, lat }) => [expect.closeTo(lon, 6), expect.closeTo(lat, 6)]),
    );
  });

  it.each([
    ['network.gpkg', /MULTILINESTRING Z? ?: 2 geometries/],
    ['network.dxf', /Layer \(String\) = SEGMENTS\n[^]*?LINESTRING/],
    ['network.gpx', /OGRFeature\(routes\):2\n[^]*?LINESTRING/],
  ])('finds the lines of %s and the names as they were typed, with no complaint', (name, line) => {
    const { stdout, stderr } = spawnSync('ogrinfo', ['-ro', '-al', '-geom=SUMMARY', join(folder, name)], {
      encoding: 'utf8',
    });
    expect(stdout).toMatch(line);
    expect(stdout).toContain(`${MARKUP}\n`);
    expect(stderr).toBe('');
  });

  it('finds the GeoPackage on WGS84, with each position’s KP as a number', () => {
    const listing = ogrinfo('network.gpkg', '-sql', 'SELECT * FROM positions ORDER BY kp DESC LIMIT 1');
    expect(listing).toContain('ID["EPSG",4326]');
    expect(Number(/kp \(Real\) = (\S+)/.exec(listing)[1])).toBeCloseTo(Math.max(...positions.map(({ kp }) => kp)), 2);
  });

  it.each([
    ['room-to-move.geojson', 'Pacific: room to move'],
    ['room-to-move.kml', 'Corridors of segments'],
  ])('finds %s valid and whole', (name, layer) => {
    const sql = `SELECT ST_IsValid(geometry) AS valid, ST_NumGeometries(geometry) AS parts, ROUND(ST_Area(geometry), 6) AS area FROM "${layer}" LIMIT 1`;
    expect(ogrinfo(name, '-dialect', 'sqlite', '-sql', sql)).toMatch(
      /valid \(Integer\) = 1\s+parts \(Integer\) = 2\s+area \(Real\) = 1\.23\s/,
    );
  });
});

describeWith('soffice', 'LibreOffice', () => {
  const sheet = (name) => read(`route-list-${name}.csv`).trim().split('\n');

  beforeAll(() => {
    // Every sheet, with text in quotes and numbers bare.
    const filter = 'csv:Text - txt - csv (StarCalc):44,34,76,1,,0,true,true,false,false,false,-1';
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
    run('soffice', [
      profile,
      '--headless',
      '--convert-to',
      filter,
      '--outdir',
      folder,
      join(folder, 'route-list.xlsx'),
    ]);
  });

  it('finds numbers as numbers and a leading "=" as text', () => {
    const [, method, , first] = sheet('Route list');
    expect(method).toContain('Datum WGS84');
    expect(first).toMatch(
      /^"=1\+1 to BU 1",1,"Landing station",-16,178,"16°00.000'S","178°00.000'E",-400,0,0,.*"=1\+1"$/,
    );
  });

  it('finds the bill, the materials, each pair’s latency and each finding', () => {
    expect(sheet('Costs').at(-1)).toContain(`,${Number(result.cost.total.toFixed(2))},`);
    expect(sheet('Materials').at(-1)).toContain(`,${Number(result.cableKm.toFixed(3))},`);
    expect(sheet('Latency').slice(3)).toHaveLength(3);
    expect(documents.findings.length).toBeGreaterThan(0);
    expect(sheet('Areas').slice(3)).toHaveLength(documents.areas.length);
    expect(sheet('Crossings').slice(3)).toEqual([expect.stringContaining('"Existing lines","Pacific"')]);
    expect(sheet('Checks').slice(3)).toHaveLength(documents.findings.length);
  });
});
