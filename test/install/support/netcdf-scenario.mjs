import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { islandGrid, threeStations } from '../../e2e/support/fixtures.ts';

/** A scenario on a netCDF-4 grid, whose reader is the one library beside SQLite that is not bundled. It needs GDAL. */
export function writeNetcdfScenario(folder) {
  writeFileSync(join(folder, 'island.asc'), islandGrid());
  const args = ['-q', '-a_srs', 'EPSG:4326', '-co', 'FORMAT=NC4', 'island.asc', 'island.nc'];
  execFileSync('gdal_translate', args, { cwd: folder });
  const path = join(folder, 'plan.json');
  writeFileSync(path, JSON.stringify({ version: 1, ...threeStations, bathymetry: ['island.nc'] }));
  return path;
}
