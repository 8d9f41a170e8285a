import { isTabular, type Source } from './source';
import { hasWord } from './tables/header';
import { chooseTable, layoutOf } from './tables/layout';
import { readShapes } from './vectors/shapes';

const ROUTE_HEADER = /^(kp|bearing|segment|waypoint)$/;
const STATION_HEADER = /^(region|cost|price)$/;

/** What a file is most likely for, when the user has not said. */
export async function purposeOf(source: Source): Promise<'stations' | 'layer' | 'route'> {
  if (isTabular(source)) {
    const { titles } = layoutOf((await chooseTable(source)).table, source.name);
    const has = (words: RegExp): boolean => titles.some((title) => hasWord(title, words));
    return has(ROUTE_HEADER) && !has(STATION_HEADER) ? 'route' : 'stations';
  }
  const { features } = await readShapes(source);
  if (
    features.some(({ properties }) => properties.kind === 'station') &&
    features.some(({ geometry }) => geometry.type.endsWith('LineString'))
  ) {
    return 'route';
  }
  const points = features.filter(({ geometry }) => geometry.type.endsWith('Point'));
  return points.length > features.length / 2 ? 'stations' : 'layer';
}
