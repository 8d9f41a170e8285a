// Files for the readers that are not bundled, to show that an installation carries them. It needs desktop GDAL.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { islandGrid, threeStations } from '../../e2e/support/fixtures.ts';

export function writeNetcdfScenario(folder) {
  writeFileSync(join(folder, 'island.asc'), islandGrid());
  const args = ['-q', '-a_srs', 'EPSG:4326', '-co', 'FORMAT=NC4', 'island.asc', 'island.nc'];
  execFileSync('gdal_translate', args, { cwd: folder });
  const path = join(folder, 'plan.json');
  writeFileSync(path, JSON.stringify({ version: 1, ...threeStations, bathymetry: ['island.nc'] }));
  return path;
}

export const WRECK = { features: [{ name: 'Épave' }], datumShift: 'GGRS87 to WGS 84 (1), good to 1 m' };

/** It reads as `WRECK`. */
export function writeShapefile(folder) {
  writeFileSync(join(folder, 'wreck.csv'), 'WKT,name\nPOINT (500000 4150000),Épave\n');
  execFileSync('ogr2ogr', ['-a_srs', 'EPSG:2100', '-lco', 'ENCODING=UTF-8', 'wreck.shp', 'wreck.csv'], { cwd: folder });
  return join(folder, 'wreck.shp');
}
