import { purposesOf } from '../../../imports/purpose';
import { openSource } from '../../../imports/source';
import type { FilePurpose } from '../../api';
import { gridOrDocument } from '../../files/file-kind';

const PLAIN_TEXT = /\.(csv|tsv|txt|xyz|dat|rpl|wkt|xml)$/i;

/** Grids come under too many names to list, so they are the default. */
function purposeByName(path: string): FilePurpose {
  if (/\.(csv|tsv|xls[xmb]?|ods|pdf|docx?)$/i.test(path)) return 'stationList';
  if (/\.(rpl|rtz)$/i.test(path)) return 'route';
  if (
    /\.(geojson|topojson|kml|kmz|gpx|shp|shx|dbf|prj|gpkg|gdb|gml|dxf|dwg|dgn|tab|mif|mid|fgb|gdbtabl[ex]|\d{3})$/i.test(
      path,
    )
  )
    return 'layer';
  return /\.json$/i.test(path) ? 'scenario' : 'bathymetry';
}

/** What a file could be meant for, the likeliest first. One that cannot be read goes by its name, to be told why. */
export async function purposesOfFile(path: string): Promise<FilePurpose[]> {
  const byName = purposeByName(path);
  if (byName === 'bathymetry' && !PLAIN_TEXT.test(path) && !/\.zip$/i.test(path)) return [byName];
  try {
    const content = await gridOrDocument(path);
    if (content === 'grid') return ['bathymetry'];
    if (content === 'track') return ['route', 'layer', 'bathymetry'];
    if (content === 'scatter') return ['layer', 'route', 'bathymetry'];
    const purposes = await purposesOf(await openSource(path));
    return purposes.map((purpose) => (purpose === 'stations' ? 'stationList' : purpose));
  } catch {
    return [/\.zip$/i.test(path) ? 'layer' : byName];
  }
}
