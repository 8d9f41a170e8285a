import { formatCoordinate } from '../../domain/geo/coordinates';
import { attributeText, type Attributes, type ListedArea } from '../../domain/route/listings';
import type { RouteDocuments } from '../../domain/route/route-documents';
import { watersName, watersStanding } from '../../domain/route/waters';
import { figure, tableOf, text, type Cell, type Column, type Table } from './table';

/** About a metre. */
const DEGREE_DECIMALS = 5;
/** Beyond this many, a spreadsheet would be of no use, or would not open. */
const MOST_ATTRIBUTES = 200;

export function segmentNames({ segments }: RouteDocuments): (of: { cableId: string }) => string {
  const names = new Map(segments.map(({ cableId, name }) => [cableId, name]));
  return ({ cableId }) => names.get(cableId)!;
}

type WithAttributes = { attributes: Attributes };

/** A column for each attribute that any row has. The prefix keeps a file's own "Name" or "Latitude" apart from ours. */
function attributeColumns(rows: readonly WithAttributes[]): [Column, (row: WithAttributes) => Cell][] {
  const keys = [...new Set(rows.flatMap(({ attributes }) => Object.keys(attributes)))].slice(0, MOST_ATTRIBUTES);
  return keys.map((key) => [
    text(`Attribute: ${key}`),
    ({ attributes }) => (Object.hasOwn(attributes, key) && attributeText(attributes[key])) || null,
  ]);
}

const CREDIT_COLUMN: [Column, (area: ListedArea) => Cell] = [text('Credit'), ({ credit }) => credit ?? null];

export const areasTable = (documents: RouteDocuments): Table =>
  tableOf(documents.areas, [
    [text('Segment'), segmentNames(documents)],
    [text('Layer'), ({ layer }) => layer],
    [text('Area'), ({ name }) => name],
    [figure('Entry KP (km)', 3), ({ fromKp }) => fromKp],
    [figure('Exit KP (km)', 3), ({ toKp }) => toKp],
    [figure('Length (km)', 3), ({ fromKp, toKp }) => toKp - fromKp],
    [figure('Entry latitude', DEGREE_DECIMALS), ({ entry }) => entry[1]],
    [figure('Entry longitude', DEGREE_DECIMALS), ({ entry }) => entry[0]],
    [figure('Exit latitude', DEGREE_DECIMALS), ({ exit }) => exit[1]],
    [figure('Exit longitude', DEGREE_DECIMALS), ({ exit }) => exit[0]],
    ...attributeColumns(documents.areas),
    ...(documents.areas.some(({ credit }) => credit) ? [CREDIT_COLUMN] : []),
  ]);

export const watersTable = ({ waters }: RouteDocuments, decimals: number): Table =>
  tableOf(waters, [
    [text('Country'), watersName],
    [text('Permit for'), watersStanding],
    [figure('At sea (km)', decimals), ({ seaKm }) => seaKm],
  ]);

export const crossingsTable = (documents: RouteDocuments): Table =>
  tableOf(documents.crossings, [
    [text('Segment'), segmentNames(documents)],
    [text('Layer'), ({ layer }) => layer],
    [text('Line'), ({ name }) => name],
    [text('Kind'), ({ kind }) => kind ?? null],
    [figure('KP (km)', 3), ({ kp }) => kp],
    [figure('Latitude', DEGREE_DECIMALS), ({ at }) => at[1]],
    [figure('Longitude', DEGREE_DECIMALS), ({ at }) => at[0]],
    [text('Latitude (deg min)'), ({ at }) => formatCoordinate(at[1], 'lat', 'minutes')],
    [text('Longitude (deg min)'), ({ at }) => formatCoordinate(at[0], 'lon', 'minutes')],
    [figure('Depth (m)', 0), ({ depthM }) => depthM],
    [figure('Angle (deg)', 1), ({ angleDeg }) => angleDeg],
    [text('In the bill'), ({ priced }) => (priced ? 'Yes' : 'No')],
    ...attributeColumns(documents.crossings),
  ]);
