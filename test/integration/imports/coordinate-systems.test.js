// Every twentieth of EPSG's systems, held to desktop GDAL at a place in the middle of its area.
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { stepKm } from '@domain/geo/geodesy';
import { projectionOf } from '../../../src-main/imports/crs';
import { readLayer } from '../../../src-main/imports/layer';
import { describeWith, run } from '../../unit/bathymetry/fixtures';
import { collection, feature, scratchFiles } from '../../unit/imports/support';

const file = scratchFiles();
const DATABASE = '/usr/share/proj/proj.db';

/** Python has desktop GDAL wherever its tools are, and saves starting one of them for each system. */
const SURVEY = `
import json, sqlite3, sys
from osgeo import osr
osr.UseExceptions()
def system(text):
    made = osr.SpatialReference()
    made.SetFromUserInput(text)
    made.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return made
codes = sqlite3.connect(sys.argv[1]).execute("""SELECT code FROM crs_view
    WHERE auth_name = 'EPSG' AND type IN ('projected', 'geographic 2D') AND NOT deprecated ORDER BY CAST(code AS INT)""").fetchall()
cases = []
for i, (code,) in enumerate(codes[::20]):
    try:
        own = system(f'EPSG:{code}')
        text = own.ExportToWkt(['FORMAT=WKT1_ESRI']) if i % 2 else f'EPSG:{code}'
        own, area = system(text), own.GetAreaOfUse()
        lon = (area.west_lon_degree + area.east_lon_degree) / 2 + 180 * (area.east_lon_degree < area.west_lon_degree)
        convert = osr.CoordinateTransformation(own, system('EPSG:4326'))
        x, y, _ = convert.GetInverse().TransformPoint((lon + 180) % 360 - 180, (area.south_lat_degree + area.north_lat_degree) / 2)
        cases.append({'code': code, 'crs': text, 'xy': [x, y], 'place': convert.TransformPoint(x, y)[:2]})
    except RuntimeError:
        pass
print(json.dumps(cases))`;

describeWith('ogr2ogr', 'a coordinate system', () => {
  it.skipIf(!existsSync(DATABASE) && !process.env.CI)(
    'puts a place within a metre of desktop GDAL, or warns',
    async () => {
      // We ship no grids of shifts, so desktop GDAL is not shown its own.
      mkdirSync(file('proj'));
      symlinkSync(DATABASE, file('proj/proj.db'));
      const env = { ...process.env, PROJ_DATA: file('proj'), PROJ_LIB: file('proj') };
      const cases = JSON.parse(execFileSync('/usr/bin/python3', ['-c', SURVEY, DATABASE], { env, stdio: 'pipe' }));
      const [misplaced, warned] = [[], []];
      for (const { code, crs, xy, place } of cases) {
        const projection = await projectionOf('The file', crs);
        const offM = 1000 * stepKm(projection.toLonLat(...xy), place);
        if (!(offM <= 1)) (projection.shifts().warnings.length ? warned : misplaced).push({ code, offM });
      }
      expect(cases.length).toBeGreaterThan(250);
      expect(misplaced).toEqual([]);
      expect(warned.length).toBeLessThan(cases.length / 20);
    },
  );

  it.each([
    [2100, [24.5, 37.4], 'GGRS87 to WGS 84 (1), good to 1 m'],
    [4121, [24.5, 37.4], 'GGRS87 to WGS 84 (1), good to 1 m'],
    [3405, [106, 10], 'VN-2000 to WGS 84'],
    [31370, [3, 51.2], 'BD72 to WGS 84'],
    [2039, [34.8, 32], 'Israel 1993 to WGS 84'],
    [4230, [3, 57], 'ED50 to WGS 84'],
    [4301, [139.8, 35], 'Tokyo to WGS 84'],
  ])(
    "in a Shapefile's .prj, such as that of EPSG:%d, is shifted, and the shift is named",
    async (code, place, shift) => {
      run('ogr2ogr', [
        '-t_srs',
        `EPSG:${code}`,
        file(`${code}.shp`),
        file('a.geojson', collection(feature('Point', place))),
      ]);
      const { features, datumShift } = await readLayer(file(`${code}.shp`));
      expect(1000 * stepKm(features[0].geometry.coordinates, place)).toBeLessThan(1);
      expect(datumShift).toContain(shift);
    },
  );
});

describe('a datum', () => {
  const read = (crs, ...places) => readLayer(file('a.geojson', collection(feature('MultiPoint', places))), { crs });

  it('with no known shift is a warning', async () => {
    expect((await read('+proj=longlat +ellps=bessel', [1, 1])).warnings).toEqual([
      expect.stringMatching(/no known shift/),
    ]);
  });

  it('with a shift of its own says so', async () =>
    expect((await read('+proj=longlat +ellps=intl +towgs84=1,2,3', [1, 1])).datumShift).toBe(
      'a shift of 1, 2, 3 m, of unstated accuracy',
    ));

  it('keeps the nearest shift out to sea, and warns', async () => {
    const { features, warnings } = await read('EPSG:4230', [-9.3, 39], [-20, 39]);
    const [inshore, offshore] = features[0].geometry.coordinates;
    expect(offshore[1]).toBeCloseTo(inshore[1], 3);
    expect(39 - offshore[1]).toBeGreaterThan(0.001);
    expect(warnings).toContainEqual(expect.stringMatching(/nearest was used/));
  });
});
