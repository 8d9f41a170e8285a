// Files as GDAL and LibreOffice write them.
import { readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { readLayer } from '../../../src-main/imports/layer';
import { readStationList } from '../../../src-main/imports/station-list';
import { describeWith, run } from '../../unit/bathymetry/fixtures';
import { collection, feature, scratchFiles } from '../../unit/imports/support';

const file = scratchFiles();
let conversions = 0;

function zippedShapefile(layer, flags = [], keep = /./) {
  const folder = `shapefile ${conversions++}`;
  run('ogr2ogr', ['-f', 'ESRI Shapefile', ...flags, file(folder), file('layer.geojson', layer)]);
  const parts = readdirSync(file(folder)).filter((part) => keep.test(part));
  return file(
    `${folder}.zip`,
    zipSync(Object.fromEntries(parts.map((part) => [`in a folder/${part}`, readFileSync(file(`${folder}/${part}`))]))),
  );
}

const box = (west, south, east, north) => [
  [west, south],
  [west, north],
  [east, north],
  [east, south],
  [west, south],
];
/** About two metres. */
const near = (value) => (Array.isArray(value) ? value.map(near) : expect.closeTo(value, 4.4));

describeWith('ogr2ogr', 'a layer that GDAL wrote', () => {
  const cable = [
    [-1.5, 50.5],
    [-1, 50.2],
    [0.5, 50.1],
  ];
  const cables = collection(feature('LineString', cable, { name: 'Câble é' }));

  it.each(['EPSG:4326', 'EPSG:32630', 'EPSG:3857', 'EPSG:3395', 'EPSG:3035', 'EPSG:2154', 'EPSG:27700'])(
    'comes back from %s',
    async (crs) => {
      const geoJson = file(`${conversions++}.geojson`);
      run('ogr2ogr', ['-t_srs', crs, geoJson, file('layer.geojson', cables)]);
      for (const path of [zippedShapefile(cables, ['-t_srs', crs]), geoJson]) {
        expect(await readLayer(path)).toMatchObject({
          features: [{ name: 'Câble é', geometry: { coordinates: near(cable) } }],
          warnings: [],
        });
      }
    },
  );

  it('is shifted from an old datum, or says that it could not be', async () => {
    const { features, warnings } = await readLayer(zippedShapefile(cables, ['-t_srs', 'EPSG:23030']));
    const [lon, lat] = features[0].geometry.coordinates[0];
    const offsetM = Math.hypot((lon - cable[0][0]) * 71_000, (lat - cable[0][1]) * 111_000);
    expect(offsetM).toBeLessThan(warnings.some((warning) => /datum/.test(warning)) ? 300 : 20);
  });

  it('gives a hole to the ring that is around it, not to one whose bounds are', async () => {
    const hook = [
      [1, 1],
      [1, 6],
      [2, 6],
      [2, 2],
      [6, 2],
      [6, 1],
      [1, 1],
    ];
    const frame = [box(0, 0, 9, 9), box(0.5, 0.5, 2.5, 8).reverse()];
    const polygons = [[box(3, 3, 8, 8), box(4, 4, 5, 5).reverse()], [hook]];
    const { features } = await readLayer(
      zippedShapefile(collection(feature('MultiPolygon', polygons), feature('Polygon', frame)), ['-dim', 'XYZ']),
    );
    expect(features.map(({ geometry }) => geometry.coordinates)).toEqual([polygons, frame]);
  });

  it('is refused where it is projected and its .prj is missing', () =>
    expect(readLayer(zippedShapefile(cables, ['-t_srs', 'EPSG:32630'], /shp|dbf/))).rejects.toThrow(/\.prj/));

  it('is a station list as a Shapefile or KML of points', async () => {
    const layer = collection(feature('Point', [18.65, 54.35], { name: 'Gdańsk', region: 'Pomorze', cost: 1.5 }));
    run('ogr2ogr', ['-f', 'KML', file('sites.kml'), file('layer.geojson', layer)]);
    for (const path of [zippedShapefile(layer, ['-lco', 'ENCODING=CP1250']), file('sites.kml')]) {
      expect((await readStationList({ path })).regions).toEqual([
        { name: 'Pomorze', stations: [{ name: 'Gdańsk', lon: 18.65, lat: 54.35, cost: 1.5 }] },
      ]);
    }
  });
});

describeWith('soffice', 'a station list that LibreOffice saved', () => {
  it('gives the values of its formulas and formatted prices', async () => {
    const csv = file(
      'sites.csv',
      `Sites\n\nname,lat,lon,cost\nGenoa,44.407,8.963,"$10,000,000"\nNice,=87.39/2,7 16.2 E,=D4*0.8\n`,
    );
    const profile = `-env:UserInstallation=${pathToFileURL(file('profile'))}`;
    run('soffice', [
      profile,
      '--headless',
      '--infilter=CSV:44,34,76,1,,1033,false,true',
      '--convert-to',
      'xlsx',
      '--outdir',
      file('.'),
      csv,
    ]);
    const { regions } = await readStationList({ path: file('sites.xlsx') });
    expect(regions.flatMap(({ stations }) => stations)).toEqual([
      { name: 'Genoa', lon: 8.963, lat: 44.407, cost: 1e7 },
      { name: 'Nice', lon: 7.27, lat: 43.695, cost: 8e6 },
    ]);
  });
});
