import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { purposesOfFile } from '../../../src-main/service/project/exchange/file-purpose';

const folder = mkdtempSync(join(tmpdir(), 'seabranch-drop-'));
afterAll(() => rmSync(folder, { recursive: true }));

const soundings = [0, 1, 2].flatMap((row) => [0, 1, 2].map((column) => `${column},${row},-100`)).join('\n');
const geoJson = (type: string, coordinates: string, properties = {}): string =>
  JSON.stringify({ type: 'Feature', properties, geometry: { type, coordinates: JSON.parse(coordinates) } });

test.each([
  ['soundings.csv', soundings, ['bathymetry']],
  ['headed.csv', `lon,lat,depth\n${soundings}`, ['bathymetry']],
  ['priced.csv', `lon,lat,cost\n${soundings.replaceAll('-', '')}`, ['stationList']],
  ['stations.txt', 'Name\tLatitude\tLongitude\nGenoa\t44.4\t8.9\nNice\t43.7\t7.3', ['stationList']],
  ['positions.csv', 'KP,Latitude,Longitude\n0,44.4,8.9\n150,43.7,7.3', ['route']],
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
