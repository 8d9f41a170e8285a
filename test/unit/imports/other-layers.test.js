import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readLayer } from '../../../src-main/imports/layer';
import { readRoute } from '../../../src-main/imports/route';
import { readStationList } from '../../../src-main/imports/station-list';
import { collection, feature, kmlOf, scratchFiles, workbookOf } from './support';

const file = scratchFiles();
const read = (content, options) => readLayer(file('survey.txt', content), options);
const point = (lon, lat) => ({ type: 'Point', coordinates: [lon, lat] });

/** Node can only decode code pages, so each character's bytes are found by trying them all. */
function encoded(text, encoding) {
  const decoder = new TextDecoder(encoding);
  const bytesOf = new Map();
  for (let lead = 255; lead >= 0; lead--) {
    for (let trail = 64; lead > 128 && trail < 255; trail++)
      bytesOf.set(decoder.decode(Uint8Array.of(lead, trail)), [lead, trail]);
    bytesOf.set(decoder.decode(Uint8Array.of(lead), { stream: true }) + decoder.decode(), [lead]);
  }
  return Uint8Array.from([...text].flatMap((character) => bytesOf.get(character)));
}

describe('a list of points', () => {
  it('is a layer, whose other columns are attributes', async () => {
    const list =
      "Wrecks\nCode;Vessel name;Lat;Lon;Depth\n007;Unknown;41°48'N;7;25,5\n008;Unknown;41,9;-7,1;\n009;Lost;;;3\nFrom a chart";
    expect(await read(list)).toEqual({
      name: 'survey',
      features: [
        {
          name: 'Unknown',
          geometry: point(7, 41.8),
          properties: { Code: '007', 'Vessel name': 'Unknown', Depth: 25.5 },
        },
        { name: 'Unknown', geometry: point(-7.1, 41.9), properties: { Code: '008', 'Vessel name': 'Unknown' } },
      ],
      warnings: [expect.stringMatching(/1 row with no place, from row 5/)],
    });
  });

  it('may be a workbook, and projected', async () => {
    const { features } = await read(
      await workbookOf({
        Boulders: [
          ['X', 'Y'],
          [500_000, 1000],
        ],
      }),
      { crs: 'EPSG:32631' },
    );
    expect(features[0].geometry).toEqual(point(expect.closeTo(3, 6), expect.closeTo(0.009, 3)));
  });

  it('names a row that cannot be read', () =>
    expect(read('name,lat,lon\nA,1,1\nB,95,1')).rejects.toThrow(/Row 3: "95"/));

  it.each([
    ['KP,Lat,Lon\n0,1,1\n1.1,1.01,1', undefined, 'LineString'],
    ['Lat,Lon\n1,1\n1.01,1', { rows: 'line' }, 'LineString'],
    ['KP,Lat,Lon\n0,1,1\n1.1,1.01,1', { rows: 'points' }, 'Point'],
  ])('is a cable where it is a position list, or is said to be', async (list, options, type) =>
    expect((await read(list, options)).features[0].geometry.type).toBe(type),
  );
});

describe('names in a code page that the file does not state', () => {
  it.each([
    ['windows-1252', 'Málaga', 'Île-Rousse'],
    ['windows-1252', 'Ålesund', 'Þórshöfn'],
    ['windows-1252', 'São João', 'Côte à l’Œuf'],
    ['windows-1252', 'Å', 'Großenbrode'],
    ['windows-1250', 'Kołobrzeg', 'Świnoujście'],
    ['windows-1254', 'Kuşadası', 'Iğneada'],
    ['windows-1251', 'Сочи', 'Южно-Сахалинск'],
    ['windows-1251', 'НАХОДКА', 'ОХА'],
    ['koi8-r', 'Новороссийск', 'Калининград'],
    ['windows-1253', 'Χανιά', 'Αθήνα'],
    ['windows-1256', 'الإسكندرية', 'جدة'],
    ['shift_jis', '千倉', 'みなみ志摩'],
    ['gbk', '汕头', '崇明'],
    ['big5', '頭城', '枋山'],
    ['euc-kr', '부산', '거제'],
    ['euc-kr', '보령 앞바다', '독도'],
    ['gbk', '珠海', '北海'],
  ])('are recognised in %s: %s', async (encoding, ...names) => {
    const path = file(
      'list.csv',
      encoded(
        `name,lat,lon,cost\n${names[0]},44°24'N,1,5000\n${names[1]},2,2,5000`.replace(
          "°24'",
          encoding === 'koi8-r' ? '' : "°24'",
        ),
        encoding,
      ),
    );
    const { regions, warnings } = await readStationList({ path });
    expect(regions.map(({ name }) => name)).toEqual(names);
    expect(warnings[0]).toContain(`(${encoding})`);
  });
});

describe('a layer', () => {
  it('keeps every attribute, and finds the name among those of a chart', async () => {
    const properties = {
      OBJECTID: 1,
      filename: 'a.000',
      OBJNAM: 'Old cable',
      in_use: false,
      owners: ['A', 'B'],
      note: null,
    };
    const { features } = await read(collection({ ...feature('Point', [1, 2], properties), id: 'c1' }));
    expect(features).toEqual([
      {
        name: 'Old cable',
        geometry: point(1, 2),
        properties: {
          id: 'c1',
          OBJECTID: 1,
          filename: 'a.000',
          OBJNAM: 'Old cable',
          in_use: false,
          owners: '["A","B"]',
        },
      },
    ]);
  });

  it('may be ESRI JSON, with holes and in Web Mercator', async () => {
    const square = (low, high) => [
      [low, low],
      [low, high],
      [high, high],
      [high, low],
      [low, low],
    ];
    const geometry = { rings: [square(0, 111_319.49), square(1000, 2000).reverse()] };
    const { features, warnings } = await read({
      spatialReference: { wkid: 102100 },
      exceededTransferLimit: true,
      features: [{ attributes: { NAME: 'Reserve' }, geometry }],
    });
    expect(features).toMatchObject([{ name: 'Reserve', geometry: { type: 'Polygon', coordinates: { length: 2 } } }]);
    expect(features[0].geometry.coordinates[0][2][0]).toBeCloseTo(1, 6);
    expect(warnings).toEqual([expect.stringMatching(/only part/)]);
  });

  it('may be KML with prefixes, linked to inside its KMZ', async () => {
    const inner =
      '<k:kml xmlns:k="urn:k"><k:Placemark><k:name>A</k:name><k:Point><k:coordinates>3,40</k:coordinates></k:Point></k:Placemark></k:kml>';
    const outer = kmlOf('<NetworkLink><Link><href>layers/a.kml</href></Link></NetworkLink>');
    expect(await read(zipSync({ 'doc.kml': strToU8(outer), 'layers/a.kml': strToU8(inner) }))).toMatchObject({
      features: [{ name: 'A', geometry: point(3, 40) }],
      warnings: [],
    });
  });

  it("may be GPX, whose route keeps its points' names", async () => {
    const gpx = `<gpx><wpt lat="2" lon="1"><name>Wreck</name><ele>-30</ele></wpt><rte><name>Link</name>
      <rtept lat="43,05" lon="5.9"><name>Toulon</name><desc>Beach</desc></rtept><rtept lat="42" lon="6"><name>AC1</name></rtept></rte></gpx>`;
    expect((await read(gpx)).features.map(({ properties }) => properties)).toEqual([
      { name: 'Link' },
      { name: 'Wreck', elevation: -30 },
    ]);
    expect((await readRoute(file('a.gpx', gpx))).lines[0].positions).toEqual([
      { at: [5.9, 43.05], row: 'Point 1', event: 'Toulon', remarks: 'Beach' },
      { at: [6, 42], row: 'Point 2', event: 'AC1', events: ['alterCourse'] },
    ]);
  });

  it.each([
    ['DXF', '  0\r\nSECTION\r\n  2\r\nHEADER\r\n'],
    ['DWG', 'AC1032\0\0\0'],
    ['GML', '<?xml version="1.0"?><ogr:FeatureCollection xmlns:ogr="urn:o"/>'],
    ['MapInfo', 'Version 300\nCharset "Neutral"\n'],
    ['S-57', '015823LE1 0900201 ! 3404'],
    ['FlatGeobuf', 'fgb\x03fgb\0'],
    ['file geodatabase', zipSync({ 'a.gdb/a00000001.gdbtable': strToU8('a') })],
    ['Word', zipSync({ 'word/document.xml': strToU8('a') })],
    ['OpenDocument', zipSync({ 'content.xml': strToU8('a') })],
    ['error message', '{"error":{"code":499}}'],
    ['TIFF', 'II*\0\0\0'],
  ])('that is %s is named so', (format, content) => expect(read(content)).rejects.toThrow(format));
});
