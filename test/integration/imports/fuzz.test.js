// Damaged copies of the files that GDAL writes.
import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { it } from 'vitest';
import { describeWith, run } from '../../unit/bathymetry/fixtures';
import { damaged, damagedInside, expectSoundOrRefused } from '../../unit/imports/damage';
import { collection, feature, scratchFiles } from '../../unit/imports/support';

const file = scratchFiles();
const layer = collection(
  ...Array.from({ length: 12 }, (_, i) =>
    feature(
      'LineString',
      [
        [i, 1],
        [i, 2],
      ],
      { name: `東京 ${i}`, note: 'a'.repeat(20 * i), depth: i },
    ),
  ),
);

function written(name, ...flags) {
  run('ogr2ogr', [...flags, file(name), file('layer.geojson', layer)]);
  return readFileSync(file(name));
}

describeWith('ogr2ogr', 'a damaged file gives a sound result or a clear refusal', () => {
  it('as a GeoPackage', () => {
    // Small pages and no index leave the file dense, so that the damage falls on what is read.
    const flags = ['--config', 'OGR_SQLITE_PRAGMA', 'page_size=512', '-lco', 'SPATIAL_INDEX=NO'];
    return expectSoundOrRefused(damaged(written('a.gpkg', ...flags), { keepsLength: true }), 300);
  });

  it.each(['dbf', 'prj'])("as a Shapefile's .%s", (part) => {
    written(`${part}.shp`, '-t_srs', 'EPSG:23031', '-lco', 'ENCODING=CP932');
    const parts = ['shp', 'dbf', 'prj'].map((end) => [`a.${end}`, readFileSync(file(`${part}.${end}`))]);
    return expectSoundOrRefused(damagedInside(zipSync(Object.fromEntries(parts)), `a.${part}`), 60);
  });
});
