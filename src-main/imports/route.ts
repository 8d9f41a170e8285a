import { parse } from 'node:path';
import { InputError } from '../domain/errors';
import type { DistanceCheck, ListOptions, RoutePreview } from '../domain/files/import-previews';
import { LIMITS } from '../domain/files/size-limits';
import type { LonLat } from '../domain/geo/geodesy';
import { partsOf } from '../domain/geo/geometry';
import { densifyRhumb, RHUMB_STEP_KM, RhumbLine } from '../domain/geo/rhumb';
import type { GivenLine, GivenPosition, GivenRoute } from '../domain/route/given-route';
import { eventsIn, isOnlyEvents } from './routes/events';
import { readPositionList, type PositionList } from './routes/position-list';
import { addsToNetwork, haveSameHeader, mayBeSegment, rankAsRoute } from './routes/route-sheets';
import { isTabular, openSource, sourceFrom, warningsOf, type Source } from './source';
import { firstFew, refuseProblems } from './tables/faults';
import { chooseTable, describeTable, sheetWarnings } from './tables/sheets';
import type { Table } from './tables/table';
import type { Waypoint } from './vectors/raw';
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

/** A navigator's route, unlike a track, is a list of positions with rhumb lines between them. */
function throughWaypoints(places: LonLat[], waypoints: Waypoint[]): GivenLine {
  const positions = places.map((at, i): GivenPosition => {
    const { name: event = '', remarks } = waypoints[i];
    const events = eventsIn(event);
    return {
      at,
      row: `Point ${i + 1}`,
      ...(event && { event }),
      ...(events.length > 0 && { events }),
      ...(remarks && { remarks }),
    };
  });
  const km = places.slice(1).reduce((sum, to, i) => sum + new RhumbLine(places[i], to).distanceKm, 0);
  if (!(km / RHUMB_STEP_KM <= LIMITS.vertices)) throw new InputError('The route needs more vertices than the limit.');
  return { points: densifyRhumb(places), positions };
}

function routeOfShapes(features: Shape[], fileName: string): Omit<GivenRoute, 'name'> {
  const lines = features.flatMap(({ name, geometry, waypoints }): GivenLine[] => {
    if (!geometry.type.endsWith('LineString')) return [];
    const parts = rejoin(partsOf(geometry) as LonLat[][]);
    return parts.map((points) => ({
      ...(name && { name }),
      ...(waypoints ? throughWaypoints(points, waypoints) : { points }),
    }));
  });
  if (!lines.length) throw new InputError(`${fileName} holds no lines. Draw the route as a line or a path.`);
  const points = features.flatMap(({ name, geometry, properties }) =>
    name && geometry.type === 'Point' && !MARKS_ALONG_A_SEGMENT.includes(String(properties.kind))
      ? [{ name, at: geometry.coordinates as LonLat }]
      : [],
  );
  const namedEnds = lines.flatMap(({ positions }) => (positions ? [positions[0], positions.at(-1)!] : []));
  return {
    lines,
    points: [
      ...points,
      ...namedEnds.flatMap(({ event: name, at }) => (name && !isOnlyEvents(name) ? [{ name, at }] : [])),
    ],
  };
}

const together = (a: DistanceCheck, b: DistanceCheck): DistanceCheck => ({
  column: a.column,
  legs: a.legs + b.legs,
  agreeing: a.agreeing + b.agreeing,
  listedKm: a.listedKm + b.listedKm,
  measuredKm: a.measuredKm + b.measuredKm,
});

/** The first list and every further one that adds a segment. One that cannot be read is kept too, to be told of. */
async function segmentLists(first: Table, others: Table[], fileName: string, options: ListOptions) {
  const lists = new Map([[first, await readPositionList(first, fileName, options)]]);
  const waiting = new Map<Table, PositionList>();
  for (const table of others.filter((other) => mayBeSegment(other, first, [first, ...others]))) {
    const own = haveSameHeader(table, first) ? options : { ...options, columns: undefined };
    waiting.set(table, await readPositionList(table, fileName, own));
  }
  for (;;) {
    const taken = [...lists.values()].flatMap(({ lines }) => lines);
    const next = [...waiting].find(([table, { lines, problems }]) =>
      problems.length ? !/^The list has no positions/.test(problems[0]) : addsToNetwork(table, lines, taken),
    );
    if (!next) return lists;
    lists.set(...next);
    waiting.delete(next[0]);
  }
}

async function previewOfLists(source: Source, options: ListOptions): Promise<Omit<RoutePreview, 'name'>> {
  const chosen = await chooseTable(source, options.sheet, rankAsRoute);
  const lists = await segmentLists(chosen.table, chosen.passedOver, source.name, options);
  const all = [...lists.values()];
  const notesOf = (kind: 'problems' | 'warnings'): string[] =>
    [...lists].flatMap(([{ sheet }, list]) =>
      list[kind].map((note) => (lists.size > 1 ? `Sheet "${sheet}": ${note}` : note)),
    );
  const problems = firstFew(notesOf('problems'));
  const leftOut = chosen.passedOver.filter(
    (table) =>
      !lists.has(table) &&
      (haveSameHeader(table, chosen.table) || rankAsRoute(table, []) >= rankAsRoute(chosen.table, [])),
  );
  const checks = all.flatMap(({ distances }) => distances ?? []);
  return {
    lines: problems.length ? [] : all.flatMap(({ lines }) => lines),
    points: problems.length ? [] : all.flatMap(({ points }) => points),
    ...describeTable(source, chosen),
    columns: all[0].columns,
    distances: checks.length ? checks.reduce(together) : undefined,
    problems,
    warnings: [...sheetWarnings([...lists.keys()], leftOut), ...firstFew(notesOf('warnings'), 'warning')],
  };
}

/** A file that cannot be opened is an `InputError`; faults in the rows of a list are the preview's `problems`. */
export async function routePreviewOf(source: Source, options: ListOptions = {}): Promise<RoutePreview> {
  const { name } = parse(source.name);
  if (isTabular(source)) {
    const preview = await previewOfLists(source, options);
    return { name, ...preview, warnings: [...warningsOf(source), ...preview.warnings] };
  }
  const { features, warnings, ...about } = await readShapes(source, options);
  const route = routeOfShapes(features, source.name);
  return { name, ...route, ...about, columns: [], problems: [], warnings: [...warningsOf(source), ...warnings] };
}

export const previewRoute = async (
  from: { path: string } | { text: string },
  options: ListOptions = {},
): Promise<RoutePreview> => routePreviewOf(await sourceFrom(from, options.encoding), options);

export async function routeOf(
  source: Source,
  onWarning?: (warning: string) => void,
  options?: ListOptions,
): Promise<GivenRoute> {
  const { name, lines, points, problems, warnings, datumShift } = await routePreviewOf(source, options);
  refuseProblems(source.name, problems);
  const notes = datumShift ? [`Datum shift: ${datumShift}.`, ...warnings] : warnings;
  for (const warning of notes) onWarning?.(`${parse(source.name).base}: ${warning}`);
  return { name, lines, points };
}

/** The lines of any layer, or a position list. */
export const readRoute = async (
  path: string,
  onWarning?: (warning: string) => void,
  options?: ListOptions,
): Promise<GivenRoute> => routeOf(await openSource(path, options?.encoding), onWarning, options);
