import { CHART_FORMAT } from '../domain/files/chart-classes';
import type { ListOptions } from '../domain/files/import-previews';
import { LIMITS } from '../domain/files/size-limits';
import { holdsHazards, isNamedForHazards } from './hazard-lists';
import { rankAsRoute } from './routes/route-sheets';
import { findRouteColumns } from './routes/route-columns';
import { eventsIn } from './routes/events';
import { isTabular, type Source } from './source';
import { hasWord, wordsOf } from './tables/header';
import { layoutOf, sampleOf } from './tables/layout';
import { chooseTable } from './tables/sheets';
import { mostly } from './tables/table';
import { readShapes } from './vectors/shapes';

const FEATURES_SAMPLED = 200;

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
  // A catalogue of earthquakes has events and regions, and a survey's contacts have a KP. But only a route has legs.
  const hasLegFigures = [columns.bearing, columns.type, columns.slack].some(({ length }) => length);
  const isHazards = !hasLegFigures && holdsHazards(titles.map((title, c) => ({ title, cells: sampleOf(layout, c) })));
  return {
    isHazards,
    isLong: layout.body.length > LIMITS.regions,
    isRoute: !isHazards && (ofRoute || hasEvents || hasLegs),
    hasPrices: given.includes('cost') || titles.some((title) => hasWord(title, /^(cost|price)$/)),
    hasRegions: given.includes('region') || titles.some((title) => hasWord(title, /^region$/)),
  };
}

/** Whether a list has columns that only a route would have. */
export const isPositionList = async (source: Source, options: ListOptions): Promise<boolean> =>
  (await evidenceIn(source, options)).isRoute;

async function purposesOfList(source: Source, options: ListOptions): Promise<Purpose[]> {
  const { isRoute, isHazards, isLong, hasPrices, hasRegions } = await evidenceIn(source, options);
  if (isHazards && !hasPrices) return ['layer', 'stations', 'route'];
  if (hasPrices || hasRegions) return isRoute ? ['stations', 'route'] : ['stations'];
  // A position list may be the user's own route, or that of a cable which exists.
  if (isRoute) return ['route', 'layer'];
  // With no regions, each station would be a region of its own.
  return isLong || isNamedForHazards(source.name) ? ['layer', 'stations', 'route'] : ['stations', 'layer', 'route'];
}

/** What a file could be meant for, the likeliest first. */
export async function purposesOf(source: Source, options: ListOptions = {}): Promise<Purpose[]> {
  if (isTabular(source)) return purposesOfList(source, options);
  if (source.kind === 'gis' && source.format === '000') return ['layer'];
  const { features, format } = await readShapes(source, options);
  const countOf = (type: string): number => features.filter(({ geometry }) => geometry.type.endsWith(type)).length;
  if (format === CHART_FORMAT) return ['layer'];
  const hasLines = countOf('LineString') > 0;
  if (hasLines && features.some(({ properties }) => properties.kind === 'station')) return ['route'];
  if (hasLines && format === 'GPX') return ['route', 'layer'];
  if (countOf('Point') > features.length / 2) {
    // Bare points may as well be wrecks.
    const hasRegions = features.some(({ properties }) => Object.keys(properties).some((key) => /^region$/i.test(key)));
    const sample = features.slice(0, FEATURES_SAMPLED);
    const columns = Object.keys(sample[0].properties).map((title) => ({
      title,
      cells: sample.map(({ properties }) => String(properties[title])),
    }));
    const isHazards = holdsHazards(columns);
    if (hasRegions && !isHazards) return ['stations'];
    const isLayer = isHazards || features.length > LIMITS.regions || isNamedForHazards(source.name);
    const purposes: Purpose[] = isLayer ? ['layer', 'stations'] : ['stations', 'layer'];
    return hasLines ? [...purposes, 'route'] : purposes;
  }
  return countOf('Polygon') ? ['layer'] : ['layer', 'route'];
}
