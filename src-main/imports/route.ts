import { parse } from 'node:path';
import type { GivenRoute } from '../domain/studies';
import { InputError } from '../domain/errors';
import type { LonLat } from '../domain/geo/geodesy';
import { partsOf } from '../domain/geo/geometry';
import { readPositionList } from './position-list';
import { isTabular, openSource, warningsOf, type Source } from './source';
import { namedHeaderIndex } from './tables/header';
import { chooseTable } from './tables/layout';
import type { Table } from './tables/table';
import { readShapes, type Shape } from './vectors/shapes';

/** Our own exports mark these along a segment; they never name its ends. */
const MARKS_ALONG_A_SEGMENT = ['repeater', 'crossing'];

const meetAtAntimeridian = (end: LonLat, start: LonLat): boolean =>
  Math.abs(end[0]) === 180 && end[0] === -start[0] && Math.abs(end[1] - start[1]) < 1e-9;

/** Undoes the cuts that RFC 7946 asks for at the antimeridian. */
function rejoin(parts: LonLat[][]): LonLat[][] {
  const lines: LonLat[][] = [];
  for (const part of parts) {
    const last = lines.length - 1;
    if (last >= 0 && meetAtAntimeridian(lines[last].at(-1)!, part[0])) lines[last] = lines[last].concat(part.slice(1));
    else lines.push(part);
  }
  return lines;
}

function routeOfShapes(features: Shape[], fileName: string): Omit<GivenRoute, 'name'> {
  const lines = features.flatMap(({ name, geometry }) =>
    geometry.type.endsWith('LineString')
      ? rejoin(partsOf(geometry) as LonLat[][]).map((points) => ({ ...(name && { name }), points }))
      : [],
  );
  if (!lines.length) throw new InputError(`${fileName} holds no lines. Draw the route as a line or a path.`);
  const points = features.flatMap(({ name, geometry, properties }) =>
    name && geometry.type === 'Point' && !MARKS_ALONG_A_SEGMENT.includes(String(properties.kind))
      ? [{ name, at: geometry.coordinates as LonLat }]
      : [],
  );
  return { lines, points };
}

/** Suppliers give each segment a sheet of its own, all laid out alike. */
const haveSameHeader = (...tables: Table[]): boolean =>
  new Set(tables.map(({ rows }) => rows[namedHeaderIndex(rows)].cells.join())).size === 1;

export async function routeOf(source: Source, onWarning?: (warning: string) => void): Promise<GivenRoute> {
  const { name, base } = parse(source.name);
  const warn = (warning: string): void => onWarning?.(`${base}: ${warning}`);
  warningsOf(source).forEach(warn);
  if (!isTabular(source)) {
    const { features, warnings } = await readShapes(source);
    warnings.forEach(warn);
    return { name, ...routeOfShapes(features, source.name) };
  }
  const { table, passedOver } = await chooseTable(source);
  const lists = [table, ...passedOver.filter((other) => haveSameHeader(table, other))];
  const routes = lists.map((list) =>
    readPositionList(list, lists.length > 1 ? `${source.name} (${list.sheet})` : source.name),
  );
  return { name, lines: routes.flatMap(({ lines }) => lines), points: routes.flatMap(({ points = [] }) => points) };
}

/** The lines of a GeoJSON, KML, KMZ or zipped Shapefile, or a position list in CSV or xlsx. */
export const readRoute = async (path: string, onWarning?: (warning: string) => void): Promise<GivenRoute> =>
  routeOf(await openSource(path), onWarning);
