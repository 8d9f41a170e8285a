import { parse } from 'node:path';
import type { GivenRoute } from '../domain/analysis';
import { InputError } from '../domain/errors';
import type { LonLat } from '../domain/geodesy';
import { partsOf } from '../domain/geometry';
import { readPositionList } from './position-list';
import { isTabular, openSource, type Source } from './source';
import { chooseTable } from './tables/layout';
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

export async function routeOf(source: Source): Promise<GivenRoute> {
  const route = isTabular(source)
    ? readPositionList((await chooseTable(source)).table, source.name)
    : routeOfShapes((await readShapes(source)).features, source.name);
  return { name: parse(source.name).name, ...route };
}

/** The lines of a GeoJSON, KML, KMZ or zipped Shapefile, or a position list in CSV or xlsx. */
export const readRoute = async (path: string): Promise<GivenRoute> => routeOf(await openSource(path));
