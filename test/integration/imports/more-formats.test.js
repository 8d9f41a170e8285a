// Charts, drawings, geodatabases and the other files that only GDAL reads.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { loadGdal } from '../../../src-main/imports/gdal/gdal';
import { previewLayer, readLayer } from '../../../src-main/imports/layer';
import { readRoute } from '../../../src-main/imports/route';
import { renderOutput } from '../../../src-main/reports/outputs';
import { purposesOfFile } from '../../../src-main/service/project/exchange/file-purpose';
import { describeWith, run } from '../../unit/bathymetry/fixtures';
import { CHART_CABLE, writeChart } from '../../unit/imports/chart';
import { collection, feature, scratchFiles } from '../../unit/imports/support';
import { pacificInput } from '../../unit/reports/fixtures';

const file = scratchFiles();
const near = (value) => (Array.isArray(value) ? value.map(near) : expect.closeTo(value, 5));
const CABLE = [
  [2.5, 51.5],
  [3, 52.2],
  [4.2, 52.6],
];
const ABOUT = { name: 'Câble é', pairs: 4 };

function converted(name, ...flags) {
  run('ogr2ogr', [
    '-t_srs',
    'EPSG:32631',
    ...flags,
    file(name),
    file('layer.geojson', collection(feature('LineString', CABLE, ABOUT))),
  ]);
  return file(name);
}

const zipOf = (folder) =>
  zipSync(
    Object.fromEntries(
      readdirSync(file(folder)).map((name) => [`in/${folder}/${name}`, readFileSync(file(`${folder}/${name}`))]),
    ),
  );

describeWith('ogr2ogr', 'a layer', () => {
  const expectCable = async (path) => {
    expect(await readLayer(path)).toMatchObject({
      features: [{ name: ABOUT.name, geometry: { coordinates: near(CABLE) }, properties: ABOUT }],
      warnings: [],
    });
    expect(await purposesOfFile(path)).toEqual(['layer', 'route']);
  };

  it.each([['a.gml'], ['b.gml', '-dsco', 'FORMAT=GML2'], ['a.fgb'], ['a.tab', '-lco', 'ENCODING=CP1252'], ['b.mif']])(
    'may be %s',
    (name, ...flags) => expectCable(converted(name, ...flags)),
  );

  it('may be a geodatabase: its folder, one of its files, or zipped', async () => {
    await expectCable(converted('a.gdb', '-f', 'OpenFileGDB'));
    await expectCable(file('a.gdb/a00000001.gdbtable'));
    await expectCable(file('gdb.zip', zipOf('a.gdb')));
  });

  it('is refused where it is cut short', async () => {
    for (const name of ['short.fgb', 'short.gml', 'short.shp']) {
      const bytes = readFileSync(converted(name));
      writeFileSync(file(name), bytes.subarray(0, -30));
      await expect(readLayer(file(name))).rejects.toThrow(/damaged|cut short/);
    }
  });

  it('never leads to another file', async () => {
    const other = converted('other.fgb');
    const vrt = `<OGRVRTDataSource><OGRVRTLayer name="layer"><SrcDataSource>${other}</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>`;
    await expect(readLayer(file('link.gml', vrt))).rejects.toThrow(/not KML, GPX or GML/);
    converted('table.tab');
    const view = `!Table\n!Version 100\nOpen Table "${file('table')}" Hide\nOpen Table "${file('table')}" Hide\nCreate View v As\nSelect * From table, table\nWhere table.pairs=table.pairs\n`;
    await expect(readLayer(file('view.tab', view))).rejects.toThrow(/MapInfo/);
  });
});

describeWith('ogr2ogr', 'a chart', () => {
  it('gives what bears on a cable, in plain words, and any other class by its name', async () => {
    const path = writeChart(file('XX5TEST1.000'));
    const { features, warnings, sheets } = await previewLayer(path);
    const named = (name) => features.find((one) => one.name === name);
    expect(features.map(({ name }) => name).sort()).toEqual([
      'Anchorage',
      'Old Timer',
      'Pipeline',
      'Restricted area',
      'Wreck 1',
      'Wreck 2',
    ]);
    expect(named('Old Timer').geometry.coordinates).toEqual(near(CHART_CABLE));
    expect(named('Wreck 1').properties).toEqual({
      Layer: 'Wrecks',
      'Category of wreck': 'dangerous wreck',
      'Value of sounding': 18.5,
    });
    expect([warnings, sheets.includes('Light')]).toEqual([[], true]);
    for (const sheet of ['Light', 'lights']) expect((await readLayer(path, { sheet })).features).toHaveLength(1);
    file('XX5TEST1.002', 'a');
    expect((await readLayer(path)).warnings).toEqual([expect.stringMatching(/from .002 on were not applied/)]);
    const zip = file(
      'charts.zip',
      zipSync({ 'ENC_ROOT/XX5TEST1/XX5TEST1.000': readFileSync(path), 'ENC_ROOT/CATALOG.031': strToU8('a') }),
    );
    expect([await purposesOfFile(path), await purposesOfFile(zip)]).toEqual([['layer'], ['layer']]);
  });
});

it('GDAL has no driver that follows links, and a plain list does not load it', async () => {
  const { drivers } = await loadGdal();
  expect(drivers).toContain('S57');
  expect(drivers.filter((name) => /VRT|WFS|HTTP|OSM/.test(name))).toEqual([]);
  const script = file(
    'watch.cjs',
    "process.on('exit', () => console.error(Object.keys(require.cache).some((path) => path.includes('gdal3.js'))))",
  );
  const loadsGdal = (...args) =>
    spawnSync(process.execPath, ['-r', script, 'out/main/cli.js', 'inspect', ...args], {
      encoding: 'utf8',
    }).stderr.endsWith('true\n');
  const list = file('plain.csv', 'Datum: WGS84\nname,lat,lon\nA,56,2');
  expect([loadsGdal(list), loadsGdal(list, '--crs', 'EPSG:4230')]).toEqual([false, true]);
});

describe('a drawing', () => {
  const polyline = (layer, closed, ...places) =>
    `0\nLWPOLYLINE\n8\n${layer}\n90\n${places.length}\n70\n${closed}\n${places.map(([x, y]) => `10\n${x}\n20\n${y}\n`).join('')}`;
  const drawing = `0\nSECTION\n2\nENTITIES\n${polyline('Câble', 0, [500_000, 0], [500_000, 1000])}${polyline('Zone', 1, [500_000, 0], [501_000, 0], [501_000, 1000])}0\nENDSEC\n0\nEOF\n`;

  it.each(['utf8', 'latin1'])('in %s needs its system, and has its layers as sheets', async (encoding) => {
    const path = file('a.dxf', Buffer.from(drawing, encoding));
    await expect(readLayer(path)).rejects.toThrow(/give its coordinate system/);
    const { features, sheets } = await previewLayer(path, { crs: 'EPSG:32631' });
    expect(features.map(({ name, geometry }) => [name, geometry.type])).toEqual([
      ['Câble', 'LineString'],
      ['Zone', 'Polygon'],
    ]);
    expect(features[0].geometry.coordinates[0]).toEqual(near([3, 0]));
    expect(sheets).toEqual(['Câble', 'Zone']);
  });

  it('is refused where it is cut short', () =>
    expect(readLayer(file('short.dxf', drawing.slice(0, -40)))).rejects.toThrow(/cut short/));

  const input = pacificInput(['A', 'B', 'C']);

  it.each([
    ['utm', /metres in WGS 84 \/ UTM zone[^]*differ from those at sea by up to \d/],
    ['EPSG:3832', /EPSG:3832/],
    [undefined, /in degrees/],
  ])('that we export in %s reads back', async (dxfCrs, note) => {
    const dxf = await renderOutput('networkDxf', { ...input, dxfCrs });
    expect(dxf).toMatch(note);
    expect(/\$INSUNITS\s+70\s+6\s/.test(dxf)).toBe(!!dxfCrs);
    const path = file('own.dxf', dxf);
    const { features } = await readLayer(path, { sheet: 'STATIONS' });
    const stations = input.result.nodes.filter(({ kind }) => kind === 'station');
    expect(features.map(({ geometry }) => geometry.coordinates)).toEqual(
      near(stations.map(({ lon, lat }) => [lon, lat])),
    );
    expect((await readRoute(path)).lines.length).toBeGreaterThanOrEqual(input.result.cables.length);
  });

  it.each([
    ['EPSG:4326', /not count in metres/],
    ['EPSG:2263', /not count in metres/],
    ['nowhere', /not a known/],
    ['+proj=ortho +datum=WGS84', /too far/],
  ])('is not exported in %s', (dxfCrs, cause) =>
    expect(renderOutput('networkDxf', { ...input, dxfCrs })).rejects.toThrow(cause),
  );
});

describe('a list with shapes in WKT', () => {
  it.each([
    'code,WKT,name\n007,"LINESTRING (3 54,4 55)",Ash\n008,"POLYGON ((1 1,2 1,2 2,1 1))",Elm',
    'Cables\r\n\r\ncode;geom;name\r\n007;LineString Z(3 54 -9, 4 55 -9);Ash\r\n008;MULTIPOLYGON(((1 1,2 1,2 2,1 1)));Elm\r\n',
    'code\tshape\tname\n007\tSRID=4326;LINESTRING(3 54,4 55)\tAsh\n008\tSRID=4326;POLYGON((1 1,2 1,2 2,1 1))\tElm',
  ])('is a layer', async (text) =>
    expect((await readLayer(file('a.csv', text))).features).toMatchObject([
      {
        name: 'Ash',
        properties: { code: '007' },
        geometry: {
          type: 'LineString',
          coordinates: [
            [3, 54],
            [4, 55],
          ],
        },
      },
      { name: 'Elm', geometry: { type: 'Polygon' } },
    ]),
  );

  it('names a row that it cannot read', () =>
    expect(readLayer(file('a.csv', 'WKT\n"LINESTRING (3 54,4 55)"\n"LINESTRING (3 54,4"'))).rejects.toThrow(/Row 3/));
});
