// GeoPackages, Shapefiles and GPX as GDAL writes them.
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { previewLayer, readLayer } from '../../../src-main/imports/layer';
import { readRoute } from '../../../src-main/imports/route';
import { SqliteTables } from '../../../src-main/imports/vectors/sqlite-tables';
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

  it('is refused where it is cut short, has curves, or is another database', async () => {
    const bytes = readFileSync(converted('whole.gpkg', cables));
    await expect(readLayer(file('short.gpkg', bytes.subarray(0, 9000)))).rejects.toThrow(/damaged GeoPackage/);
    run('ogr2ogr', [file('arc.gpkg'), file('arc.csv', 'id,WKT\n1,"CIRCULARSTRING (0 0,1 1,2 0)"\n')]);
    await expect(readLayer(file('arc.gpkg'))).rejects.toThrow(/has curves/);
    await expect(readLayer(changed(file('plain.db'), 'CREATE TABLE t (a)'))).rejects.toThrow(/no GeoPackage/);
  });
});

describe("the reader of SQLite's files", () => {
  const CREATE = `CREATE TABLE "a ""b""" (id INTEGER PRIMARY KEY, -- a note, with (marks
    [the text] TEXT(9) DEFAULT 'x,y', twice AS (id * 2), number, data BLOB, UNIQUE (id, number))`;

  it.each([
    [512, 'UTF-8'],
    [4096, 'UTF-16be'],
    [65536, 'UTF-8'],
  ])('gives what SQLite does, with pages of %d bytes in %s', (size, encoding) => {
    const database = new Database(':memory:');
    database.exec(`PRAGMA page_size = ${size}; PRAGMA encoding = '${encoding}'; ${CREATE}`);
    const numbers = [null, 0n, 1n, -1n, 300n, -70_000n, 2n ** 31n, -(2n ** 40n), 2n ** 50n, 0.25];
    const insert = database.prepare('INSERT INTO "a ""b""" VALUES (?, ?, ?, ?)');
    for (const i of range(600))
      insert.run(7 * i, 'é東'.repeat(i), numbers[i % 10], Buffer.alloc(i % 100 ? i : 150 * i, i));
    database.exec('DELETE FROM "a ""b""" WHERE id % 5 = 1');
    const digest = (rows) => rows.map(({ data, ...rest }) => ({ ...rest, data: data.toString('base64') }));
    expect(digest(new SqliteTables(database.serialize()).rows('A "b"'))).toEqual(
      digest(database.prepare('SELECT id, [the text], number, data FROM "a ""b"""').all()),
    );
  });

  it('stops at a page that leads back to itself', () => {
    const database = new Database(':memory:');
    database.exec('PRAGMA page_size = 512; CREATE TABLE t (a)');
    for (const i of range(200)) database.prepare('INSERT INTO t VALUES (?)').run(i);
    const bytes = database.serialize();
    const rightChildOfPageTwo = 512 + 8;
    bytes.writeUInt32BE(2, rightChildOfPageTwo);
    expect(() => new SqliteTables(bytes).rows('t')).toThrow(RangeError);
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
