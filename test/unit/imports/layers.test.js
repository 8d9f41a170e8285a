import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '@domain/files/size-limits';
import { readLayer } from '../../../src-main/imports/layer';
import { collection, feature, kmlOf, scratchFiles } from './support';

const file = scratchFiles();
const read = (content) => readLayer(file('hazards.dat', content));
const square = (low, high) => [
  [low, low],
  [high, low],
  [high, high],
  [low, high],
  [low, low],
];
const ring = (points) => `<LinearRing><coordinates>${points.join(' ')}</coordinates></LinearRing>`;

describe('a layer', () => {
  it('names its features, closes rings, drops heights and takes collections apart', async () => {
    const mixed = {
      type: 'GeometryCollection',
      geometries: [
        { type: 'Point', coordinates: [1, 2, -30] },
        {
          type: 'LineString',
          coordinates: [
            [1, 2],
            [3, 4],
          ],
        },
      ],
    };
    const { features, warnings } = await read(
      collection(
        feature('Polygon', [square(0, 1).slice(0, 4)]),
        { properties: { SITE_NAME: 'Wreck' }, geometry: mixed },
        { geometry: null },
      ),
    );
    expect(features).toEqual([
      { name: 'hazards 1', geometry: { type: 'Polygon', coordinates: [square(0, 1)] } },
      { name: 'Wreck', geometry: { type: 'Point', coordinates: [1, 2] }, properties: { SITE_NAME: 'Wreck' } },
      { name: 'Wreck', geometry: mixed.geometries[1], properties: { SITE_NAME: 'Wreck' } },
    ]);
    expect(warnings).toEqual([expect.stringMatching(/1 feature with no shape/)]);
  });

  it('is reprojected where GeoJSON names a projection', async () => {
    const crs = { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::32631' } };
    const { features } = await read({ ...collection(feature('Point', [500_000, 0])), crs });
    expect(features[0].geometry.coordinates).toEqual([expect.closeTo(3, 9), expect.closeTo(0, 9)]);
  });

  it('keeps holes, markup and a declared code page in KML and KMZ, and follows no link', async () => {
    const kml = kmlOf(`<NetworkLink><Link><href>more.kml</href></Link></NetworkLink>
      <Placemark><name>Réserve &lt;b&gt; & co</name><Polygon><outerBoundaryIs>${ring(square(0, 3))}</outerBoundaryIs>
      <innerBoundaryIs>${ring(square(1, 2))}</innerBoundaryIs></Polygon></Placemark>`);
    for (const content of [
      Buffer.from(kml.replace('UTF-8', 'ISO-8859-1'), 'latin1'),
      zipSync({ 'doc.kml': strToU8(kml) }),
    ]) {
      expect(await read(content)).toMatchObject({
        features: [
          { name: 'Réserve <b> & co', geometry: { type: 'Polygon', coordinates: [square(0, 3), square(1, 2)] } },
        ],
        warnings: [expect.stringMatching(/links to other files/)],
      });
    }
  });

  const line = (coordinates) =>
    kmlOf(`<Placemark><LineString><coordinates>${coordinates}</coordinates></LineString></Placemark>`);

  it.each([
    ['metres with no projection', feature('Point', [500_000, 4e6], { name: 'P' }), /feature 1 \("P"\).*projected/],
    ['latitude first', feature('Point', [35, 139]), /swapped/],
    [
      'an unknown projection',
      { ...feature('Point', [1, 1]), crs: { properties: { name: 'EPSG:99999' } } },
      /not known here/,
    ],
    ['wrong nesting', feature('Polygon', square(0, 1)), /not nested/],
    ['TopoJSON', { type: 'Topology' }, /TopoJSON/],
    ['decimal commas in KML', line('8,9,44,4 9,1,44,5'), /line 2: "8,9,44,4" is not a position/],
    ['a mistyped vertex in KML', line('8,44 9,4x 10,45'), /"9,4x" is not a position/],
    ['KML that is cut short', line('8,44 9,45').slice(0, -30), /not well-formed/],
    ['an error page', '<html><body>Not found</body></html>', /web page/],
    ['a zip of something else', zipSync({ 'a.txt': strToU8('a') }), /no Shapefile/],
    ['a zip that is cut short', zipSync({ 'doc.kml': strToU8(line('1,1 2,2')) }).slice(0, 60), /damaged/],
    ['a .shp that is cut short', Uint8Array.of(0, 0, 0x27, 0x0a), /damaged Shapefile/],
  ])('is refused with %s', (_, content, cause) => expect(read(content)).rejects.toThrow(cause));

  it('is refused before unpacking where a zip claims too much', async () => {
    const zip = Buffer.from(zipSync({ 'doc.kml': new Uint8Array(10) }, { level: 0 }));
    zip.writeUInt32LE(LIMITS.documentBytes + 1, zip.lastIndexOf('PK\x01\x02') + 24);
    await expect(read(zip)).rejects.toThrow(/unpacks to at least.*the limit/);
  });

  it('is refused beyond the limit of vertices', () =>
    expect(read(`{"type":"LineString","coordinates":[${'[1,2],'.repeat(LIMITS.vertices)}[1,2]]}`)).rejects.toThrow(
      /vertices, the limit/,
    ));
});
