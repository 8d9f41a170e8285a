import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { purposesOfFile } from '../../../src-main/service/project/exchange/file-purpose';

const folder = mkdtempSync(join(tmpdir(), 'seabranch-drop-'));
afterAll(() => rmSync(folder, { recursive: true }));

const soundings = [0, 1, 2].flatMap((row) => [0, 1, 2].map((column) => `${column},${row},-100`)).join('\n');
const track = Array.from({ length: 30 }, (_, i) => `${8 + i / 100} ${44 - i / 50} -100`).join('\n');
const geoJson = (type: string, coordinates: string, properties = {}): string =>
  JSON.stringify({ type: 'Feature', properties, geometry: { type, coordinates: JSON.parse(coordinates) } });

test.each([
  ['soundings.csv', soundings, ['bathymetry']],
  ['headed.csv', `lon,lat,depth\n${soundings}`, ['bathymetry']],
  ['priced.csv', `lon,lat,cost\n${soundings.replaceAll('-', '')}`, ['stationList']],
  ['stations.txt', 'Name\tLatitude\tLongitude\nGenoa\t44.4\t8.9\nNice\t43.7\t7.3', ['stationList', 'layer', 'route']],
  ['positions.csv', 'KP,Latitude,Longitude\n0,44.4,8.9\n150,43.7,7.3', ['route', 'layer']],
  ['titled.csv', 'Example link\nPos,Lat,Lon,KP\n1,44.4,8.9,0\n2,43.7,7.3,150\n3,43,7,230', ['route', 'layer']],
  ['track.xyz', track, ['route', 'layer', 'bathymetry']],
  ['wrecks.csv', 'lon,lat,depth\n1,1,-5\n9,8,-6\n2,7,-7\n8,2,-8\n3,9,-9\n7,3,-4', ['layer', 'route', 'bathymetry']],
  [
    'wide.xyz',
    Array.from({ length: 30_000 }, (_, i) => `${(i % 10_000) / 100} ${Math.floor(i / 10_000)} -9`).join('\n'),
    ['bathymetry'],
  ],
  ['plan.dxf', '  0\nSECTION\n  2\nHEADER\n', ['layer']],
  ['points.geojson', geoJson('Point', '[8, 44]'), ['stationList', 'layer']],
  ['regions.geojson', geoJson('Point', '[8, 44]', { Region: 'Liguria' }), ['stationList']],
  ['line.geojson', geoJson('LineString', '[[8, 44], [7, 43]]'), ['layer', 'route']],
  ['area.json', geoJson('Polygon', '[[[8, 44], [7, 43], [8, 43], [8, 44]]]'), ['layer']],
  ['plan.json', '{ "version": 1, "regions": [] }', ['scenario']],
  ['download.grd', '<html>503</html>', ['bathymetry']],
  ['broken.kml', '<kml><Placemark>', ['layer']],
])('a dropped %s is told by its content', async (name, content, purposes) => {
  writeFileSync(join(folder, name), content);
  expect(await purposesOfFile(join(folder, name))).toEqual(purposes);
});
