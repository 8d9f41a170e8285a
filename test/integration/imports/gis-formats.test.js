// GeoPackages, Shapefiles and GPX as GDAL writes them.
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { previewLayer, readLayer } from '../../../src-main/imports/layer';
import { readRoute } from '../../../src-main/imports/route';
import { isProjectFile } from '../../../src-main/service/files/file-kind';
import { describeWith, range, run } from '../../unit/bathymetry/fixtures';
import { collection, feature, scratchFiles } from '../../unit/imports/support';

const file = scratchFiles();
const CABLE = [
  [2.5, 51.5],
  [3, 52.2],
  [4.2, 52.6],
];
const ABOUT = { name: 'Câble 東', owner: 'A & B', pairs: 4, depth: -12.5 };
const cables = collection(feature('LineString', CABLE, ABOUT));
const near = (value, digits = 4) =>
  Array.isArray(value) ? value.map((one) => near(one, digits)) : expect.closeTo(value, digits);

function converted(name, layer, ...flags) {
  run('ogr2ogr', [...flags, file(name), file('layer.geojson', layer)]);
  return file(name);
}

function changed(path, sql) {
  const database = new Database(path);
  database.exec(sql).close();
  return path;
}

describeWith('ogr2ogr', 'a GeoPackage', () => {
  it.each([['EPSG:4326'], ['EPSG:28992', '-dim', 'XYZM'], ['+proj=tmerc +lon_0=3.5 +datum=WGS84']])(
    'in %s keeps its shapes, names and attributes',
    async (crs, ...flags) => {
      const path = converted(`${crs.length}.gpkg`, cables, '-t_srs', crs, ...flags);
      expect(await readLayer(path)).toMatchObject({
        features: [{ name: ABOUT.name, geometry: { coordinates: near(CABLE) }, properties: { fid: 1, ...ABOUT } }],
        warnings: [],
      });
      expect(isProjectFile(path)).toBe(false);
    },
  );

  it('gives all its tables, or the one asked for, also from a zip file', async () => {
    converted('two.gpkg', cables, '-nln', 'cables');
    const path = converted(
      'two.gpkg',
      collection(feature('Point', [3, 52], { name: 'Wreck' })),
      '-update',
      '-nln',
      'my wrecks',
    );
    const all = await previewLayer(file('two.zip', zipSync({ 'two.gpkg': readFileSync(path) })));
    expect(all.features.map(({ properties }) => properties.Layer)).toEqual(['cables', 'my wrecks']);
    expect((await readLayer(path, { sheet: 'my wrecks' })).features.map(({ name }) => name)).toEqual(['Wreck']);
    await expect(readLayer(path, { sheet: 'other' })).rejects.toThrow(/no table "other". It has cables and my wrecks/);
  });

  it('has none of its views run', async () => {
    const path = changed(
      converted('view.gpkg', cables),
      `CREATE VIEW endless AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT i AS fid, NULL AS geom FROM n;
       INSERT INTO gpkg_contents (table_name, data_type) VALUES ('endless', 'features');
       INSERT INTO gpkg_geometry_columns VALUES ('endless', 'geom', 'POINT', 4326, 0, 0);`,
    );
    expect(await readLayer(path)).toMatchObject({
      features: [{ name: ABOUT.name }],
      warnings: [expect.stringMatching(/Views are not read.*"endless"/)],
    });
  });

  it('has its curves as short straight pieces, beside its other shapes', async () => {
    run('ogr2ogr', [file('arc.gpkg'), file('arc.csv', 'id,WKT\n1,"CIRCULARSTRING (0 0,1 1,2 0)"\n2,POINT (5 5)\n')]);
    const [arc, point] = (await readLayer(file('arc.gpkg'))).features.map(({ geometry }) => geometry.coordinates);
    expect(arc.length).toBeGreaterThan(20);
    expect(arc.map(([x, y]) => Math.hypot(x - 1, y))).toEqual(near(arc.map(() => 1)));
    expect(point).toEqual([5, 5]);
  });

  it("has a later column's default, and the changes of a program that still has it open", async () => {
    const path = changed(
      converted('open.gpkg', cables, '-lco', 'SPATIAL_INDEX=NO'),
      "ALTER TABLE layer ADD status TEXT DEFAULT 'in use'",
    );
    const database = new Database(path);
    database.exec("PRAGMA journal_mode = WAL; UPDATE layer SET owner = 'C'");
    expect((await readLayer(path)).features[0].properties).toMatchObject({ status: 'in use', owner: 'C' });
    database.close();
  });

  it('is counted before it is read, where it may pass the limit', async () => {
    const line = range(5000).map((i) => [i / 100, i % 2]);
    const path = changed(
      converted('large.gpkg', collection(feature('LineString', line)), '-lco', 'SPATIAL_INDEX=NO'),
      // Reading would stop at the first shape, and say that it is damaged.
      `WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 401) INSERT INTO layer (geom) SELECT geom FROM layer, n;
       UPDATE layer SET geom = x'00' WHERE fid = 1`,
    );
    await expect(readLayer(path)).rejects.toThrow(/more than 2,000,000 vertices/);
  });

  it('is refused where it is cut short, or is another database', async () => {
    const bytes = readFileSync(converted('whole.gpkg', cables));
    await expect(readLayer(file('short.gpkg', bytes.subarray(0, 9000)))).rejects.toThrow(/damaged GeoPackage/);
    await expect(readLayer(changed(file('plain.db'), 'CREATE TABLE t (a)'))).rejects.toThrow(/no GeoPackage/);
  });
});

describeWith('ogr2ogr', 'a Shapefile that is not zipped', () => {
  it('is read with the files beside it, in any case, from any of its parts', async () => {
    const path = converted('bare.shp', cables, '-t_srs', 'EPSG:32631', '-lco', 'ENCODING=UTF-8');
    renameSync(file('bare.prj'), file('bare.PRJ'));
    for (const part of [path, file('bare.dbf'), file('bare.shx')]) {
      expect(await readLayer(part)).toEqual({
        name: 'bare',
        features: [{ name: ABOUT.name, geometry: { type: 'LineString', coordinates: near(CABLE) }, properties: ABOUT }],
        warnings: [],
      });
    }
    rmSync(file('bare.PRJ'));
    await expect(readLayer(path)).rejects.toThrow(/give its coordinate system/);
    expect((await readLayer(path, { crs: 'EPSG:32631' })).features[0].geometry.coordinates).toEqual(near(CABLE));
  });

  it.each([
    ['CP932', '東京湾', 0x13],
    ['CP936', '青岛登陆站', 0x4d],
    ['CP949', '부산항', 0x4e],
    ['CP950', '淡水登陸站', 0x4f],
    ['CP1251', 'Находка', 0xc9],
    ['CP866', 'Владивосток', 0x65],
  ])('has its names in %s by its .cpg file, by its header, or by their look', async (page, name, language) => {
    const path = converted(`${page}.shp`, collection(feature('Point', [1, 2], { name })), '-lco', `ENCODING=${page}`);
    const read = async () => readLayer(path).then(({ features, warnings }) => [features[0].name, warnings.length]);
    file(`${page}.cpg`, page.slice(2));
    expect(await read()).toEqual([name, 0]);
    rmSync(file(`${page}.cpg`));
    expect(await read()).toEqual([name, 1]);
    writeFileSync(file(`${page}.dbf`), readFileSync(file(`${page}.dbf`)).fill(language, 29, 30));
    expect(await read()).toEqual([name, 0]);
  });

  it.each([
    ['grads from Paris', 'EPSG:4807', 2],
    ['a projection in grads', 'EPSG:27572', 2],
    ['an old datum that only its name tells', 'EPSG:28992', 4],
  ])('comes back from %s', async (_, crs, digits) => {
    const { features } = await readLayer(converted(`${crs.slice(5)}.shp`, cables, '-t_srs', crs));
    expect(features[0].geometry.coordinates).toEqual(near(CABLE, digits));
  });
});

describeWith('ogr2ogr', 'a GPX file', () => {
  it.each(['NO', 'YES'])('is a route, with FORCE_GPX_TRACK=%s', async (asTrack) => {
    const path = converted(
      `${asTrack}.gpx`,
      collection(feature('LineString', CABLE, { name: 'Link' })),
      '-lco',
      `FORCE_GPX_TRACK=${asTrack}`,
    );
    const [{ name, points, positions }] = (await readRoute(path)).lines;
    expect([name, positions?.map(({ at }) => at) ?? points]).toEqual(['Link', CABLE]);
  });
});
