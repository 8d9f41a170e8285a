// Positions as text, for the clipboard: rows of a list are copied as cells, and such cells, or bare places, are pasted.
import { InputError } from '../errors';
import { parseCoordinate } from '../geo/coordinates';
import { wrapLon, type LonLat } from '../geo/geodesy';
import type { LegChoice } from '../result/result';
import { listOf } from '../text/format';
import type { RoutePoint } from './editable-route';
import { eventTextOf, type RouteLeg, type RouteList, type RoutePosition } from './route-documents';

/** A spreadsheet would take such a cell for a formula. */
const asText = (text: string): string => text.replace(/\s+/g, ' ').replace(/^[=+\-@"]/, "'$&");

const COPIED: [heading: string, cellOf: (position: RoutePosition, leg?: RouteLeg) => string | undefined][] = [
  ['Position', ({ number }) => String(number)],
  ['Event', (position) => asText(eventTextOf(position))],
  ['Latitude', ({ lat }) => lat.toFixed(7)],
  ['Longitude', ({ lon }) => lon.toFixed(7)],
  ['Depth (m)', ({ depthM }) => depthM.toFixed(0)],
  ['KP (km)', ({ kp }) => kp.toFixed(3)],
  ['Cumulative cable (km)', ({ cableKm }) => cableKm.toFixed(3)],
  ['Alter course (deg)', ({ alterCourseDeg }) => (alterCourseDeg ? alterCourseDeg.toFixed(1) : '')],
  ['Bearing (deg true)', (_, leg) => leg?.bearingDeg.toFixed(2)],
  ['Leg distance (km)', (_, leg) => leg?.routeKm.toFixed(3)],
  ['Slack (%)', (_, leg) => leg?.slackPercent.toFixed(2)],
  ['Cable type', (_, leg) => leg && asText(leg.cableType)],
  ['Burial', (_, leg) => leg && (leg.onLand ? 'On land' : leg.buried ? 'Buried' : 'Surface')],
  ['Remarks', ({ remarks }) => asText(remarks)],
];

/** Headings, and a row for each of these positions that ends with the leg that leaves it. */
export function positionsAsText({ legs }: RouteList, positions: readonly RoutePosition[]): string {
  const rows = positions.map((position) =>
    COPIED.map(([, cellOf]) => cellOf(position, legs[position.number - 1]) ?? ''),
  );
  return [COPIED.map(([heading]) => heading), ...rows].map((cells) => `${cells.join('\t')}\n`).join('');
}

const HEADINGS = {
  lat: /^lat/i,
  lon: /^(lon|lng)/i,
  type: /^(cable )?type/i,
  burial: /^buri/i,
  slack: /^slack/i,
  remarks: /^(remark|comment)/i,
};
type Columns = Record<keyof typeof HEADINGS, number>;

const BURIALS: Record<string, boolean> = { buried: true, yes: true, surface: false, no: false, 'on land': false };

const separatorOf = (line: string): string => ['\t', ';', ', '].find((each) => line.includes(each)) ?? ',';

const cellsOf = (line: string, separator = separatorOf(line)): string[] =>
  line.split(separator).map((cell) => cell.trim().replace(/^'(?=[=+\-@"])/, ''));

/** Latitude first, unless the hemispheres say otherwise. */
function barePlace(line: string): LonLat {
  const text = line.trim();
  const atHemisphere = /^[NSEW]/i.test(text) ? /\s+(?=[NSEW])/i : /(?<=[NSEW])\s+/i;
  const splits = [cellsOf(text).filter(Boolean), text.split(atHemisphere), text.split(/\s+/)];
  const pair = splits.find((cells) => cells.length === 2);
  if (!pair) throw new InputError('Give a latitude and a longitude, or start with a row of headings that names them.');
  const [lat, lon] = /^[EW]|[EW]$/i.test(pair[0]) ? pair.reverse() : pair;
  return [wrapLon(parseCoordinate(lon, 'lon')), parseCoordinate(lat, 'lat')];
}

function legOf(cells: string[], columns: Columns, typeNames: readonly string[]): LegChoice {
  const written = cells[columns.type];
  const type = typeNames.find((name) => name.toLowerCase() === written?.toLowerCase());
  if (written && !type)
    throw new InputError(
      `The scenario has no cable type "${written}". It has ${listOf(typeNames.map((name) => `"${name}"`))}.`,
    );
  const burial = cells[columns.burial]?.toLowerCase();
  if (burial && !Object.hasOwn(BURIALS, burial))
    throw new InputError(`"${burial}" is no burial: write Buried or Surface.`);
  const slack = cells[columns.slack];
  const slackPercent = Number(slack?.replace(',', '.').replace(/ ?%$/, ''));
  if (slack && !(slackPercent >= 0 && slackPercent <= 100))
    throw new InputError(`"${slack}" is no slack from 0 to 100%.`);
  return { ...(type && { type }), ...(burial && { buried: BURIALS[burial] }), ...(slack && { slackPercent }) };
}

/** A row with no place is the leg that leaves the position before it. */
function addRow(points: RoutePoint[], cells: string[], columns: Columns, typeNames: readonly string[]): void {
  const { [columns.lat]: lat = '', [columns.lon]: lon = '', [columns.remarks]: remarks } = cells;
  const leg = legOf(cells, columns, typeNames);
  if (lat || lon) {
    const at: LonLat = [wrapLon(parseCoordinate(lon, 'lon')), parseCoordinate(lat, 'lat')];
    points.push({ at, ...(remarks && { note: { remarks } }) });
  }
  const last = points.at(-1);
  if (last && Object.keys(leg).length) last.leg = { ...last.leg, ...leg };
}

/** One place a line, or the cells of a list under their headings. An error names its line. */
export function positionsFromText(text: string, typeNames: readonly string[]): RoutePoint[] {
  const points: RoutePoint[] = [];
  let columns: Columns | undefined;
  let separator: string | undefined;
  for (const [i, line] of text.split(/\r\n?|\n/).entries()) {
    if (!line.trim()) continue;
    if (!columns) separator = separatorOf(line);
    const cells = cellsOf(line, separator);
    const columnOf = (heading: RegExp): number => cells.findIndex((cell) => heading.test(cell));
    try {
      if (columnOf(HEADINGS.lat) >= 0 && columnOf(HEADINGS.lon) >= 0)
        columns = Object.fromEntries(
          Object.entries(HEADINGS).map(([key, heading]) => [key, columnOf(heading)]),
        ) as Columns;
      else if (columns) addRow(points, cells, columns, typeNames);
      else points.push({ at: barePlace(line) });
    } catch (error) {
      throw error instanceof InputError ? new InputError(`Line ${i + 1}: ${error.message}`) : error;
    }
  }
  return points;
}
