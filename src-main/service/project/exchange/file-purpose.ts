import { purposeOf } from '../../../imports/purpose';
import { isTabular, openSource, type Source } from '../../../imports/source';
import { readShapes } from '../../../imports/vectors/shapes';
import type { FilePurpose } from '../../api';
import { isGridFile } from '../../files/file-kind';

const PLAIN_TEXT = /\.(csv|tsv|txt)$/i;

/** Grids come under too many names to list, so they are the default. */
function purposeByName(path: string): FilePurpose {
  if (/\.(csv|tsv|xlsx?|ods)$/i.test(path)) return 'stationList';
  if (/\.(geojson|kml|kmz|shp|gpkg)$/i.test(path)) return 'layer';
  return /\.json$/i.test(path) ? 'scenario' : 'bathymetry';
}

async function purposesOfDocument(source: Source): Promise<FilePurpose[]> {
  const likeliest = await purposeOf(source);
  if (likeliest === 'route') return ['route'];
  if (isTabular(source)) return ['stationList'];
  const { features } = await readShapes(source);
  if (likeliest === 'stations') {
    // Bare points may as well be wrecks.
    const hasRegions = features.some(({ properties }) => Object.keys(properties).some((key) => /^region$/i.test(key)));
    return hasRegions ? ['stationList'] : ['stationList', 'layer'];
  }
  const hasAreas = features.some(({ geometry }) => geometry.type.endsWith('Polygon'));
  return hasAreas ? ['layer'] : ['layer', 'route'];
}

/** What a file could be meant for, the likeliest first. One that cannot be read goes by its name, to be told why. */
export async function purposesOfFile(path: string): Promise<FilePurpose[]> {
  const byName = purposeByName(path);
  if (byName === 'bathymetry' && !/\.(zip|txt)$/i.test(path)) return [byName];
  try {
    const isSoundings = PLAIN_TEXT.test(path) && (await isGridFile(path));
    return isSoundings ? ['bathymetry'] : await purposesOfDocument(await openSource(path));
  } catch {
    return [byName];
  }
}
