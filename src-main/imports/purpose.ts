import type { ListOptions } from '../domain/files/import-previews';
import { rankAsRoute } from './routes/route-sheets';
import { findRouteColumns } from './routes/route-columns';
import { eventsIn } from './routes/events';
import { isTabular, type Source } from './source';
import { hasWord, wordsOf } from './tables/header';
import { layoutOf, sampleOf } from './tables/layout';
import { chooseTable } from './tables/sheets';
import { mostly } from './tables/table';
import { readShapes } from './vectors/shapes';

export type Purpose = 'stations' | 'layer' | 'route';

async function evidenceIn(source: Source, { sheet, columns: given = [] }: ListOptions) {
  const { table } = await chooseTable(source, sheet, rankAsRoute);
  const layout = layoutOf(table, source.name);
  const { titles } = layout;
  const columns = findRouteColumns(layout, [], given);
  const hasEvents = [...columns.event, ...columns.name].some(
    (c) =>
      mostly(sampleOf(layout, c), (text) => /\b(a\/?c|alter)/i.test(text) || eventsIn(text).includes('repeater')) ||
      wordsOf(titles[c])[0] === 'event',
  );
  const hasLegs = titles.some((title) => hasWord(title, /^(waypoint|leg|segment)$/));
  const ofRoute = [columns.kp, columns.bearing, columns.type, columns.slack].some(({ length }) => length);
  return {
    isRoute: ofRoute || hasEvents || hasLegs,
    hasPrices: given.includes('cost') || titles.some((title) => hasWord(title, /^(cost|price)$/)),
    hasRegions: given.includes('region') || titles.some((title) => hasWord(title, /^region$/)),
  };
}

/** Whether a list has columns that only a route would have. */
export const isPositionList = async (source: Source, options: ListOptions): Promise<boolean> =>
  (await evidenceIn(source, options)).isRoute;

async function purposesOfList(source: Source, options: ListOptions): Promise<Purpose[]> {
  const { isRoute, hasPrices, hasRegions } = await evidenceIn(source, options);
  if (hasPrices || hasRegions) return isRoute ? ['stations', 'route'] : ['stations'];
  // A position list may be the user's own route, or that of a cable which exists.
  if (isRoute) return ['route', 'layer'];
  return ['stations', 'layer', 'route'];
}

/** What a file could be meant for, the likeliest first. */
export async function purposesOf(source: Source, options: ListOptions = {}): Promise<Purpose[]> {
  if (isTabular(source)) return purposesOfList(source, options);
  const { features, format } = await readShapes(source, options);
  const countOf = (type: string): number => features.filter(({ geometry }) => geometry.type.endsWith(type)).length;
  const hasLines = countOf('LineString') > 0;
  if (hasLines && features.some(({ properties }) => properties.kind === 'station')) return ['route'];
  if (hasLines && format === 'GPX') return ['route', 'layer'];
  if (countOf('Point') > features.length / 2) {
    // Bare points may as well be wrecks.
    const hasRegions = features.some(({ properties }) => Object.keys(properties).some((key) => /^region$/i.test(key)));
    return hasRegions ? ['stations'] : ['stations', 'layer', ...(hasLines ? ['route' as const] : [])];
  }
  return countOf('Polygon') ? ['layer'] : ['layer', 'route'];
}
