import { formatCoordinate } from '../../domain/geo/coordinates';
import { formatNumber } from '../../domain/text/format';
import {
  eventTextOf,
  type RouteDocuments,
  type RouteLeg,
  type RoutePosition,
  type SegmentDocuments,
} from '../../domain/route/route-documents';
import { COORDINATE_DECIMALS } from '../route/straighten';
import {
  figure,
  money,
  rounded,
  tableOf,
  text,
  withTotal,
  type Cell,
  type Column,
  type Row,
  type Table,
} from './table';

export const formatTolerance = (km: number): string => (km < 1 ? `${rounded(km * 1000, 1)} m` : `${km} km`);

export function routeListMethod({ toleranceKm, segments }: RouteDocuments): string {
  const isStraightened = segments.some(({ routeList }) => routeList.greatestOffsetKm > 0);
  const nearness = isStraightened ? ` within ${formatTolerance(toleranceKm)} of the planned path` : '';
  return `Datum WGS84. Legs are rhumb lines${nearness}. Not for navigation.`;
}

const POSITION_COLUMNS: [Column, (position: RoutePosition) => Cell][] = [
  [figure('Position', 0), ({ number }) => number],
  [text('Event'), eventTextOf],
  [figure('Latitude', COORDINATE_DECIMALS), ({ lat }) => lat],
  [figure('Longitude', COORDINATE_DECIMALS), ({ lon }) => lon],
  [text('Latitude (deg min)'), ({ lat }) => formatCoordinate(lat, 'lat', 'minutes')],
  [text('Longitude (deg min)'), ({ lon }) => formatCoordinate(lon, 'lon', 'minutes')],
  [figure('Depth (m)', 0), ({ depthM }) => depthM],
  [figure('KP (km)', 3), ({ kp }) => kp],
  [figure('Cumulative cable (km)', 3), ({ cableKm }) => cableKm],
  [figure('Alter course (deg)', 1), ({ alterCourseDeg }) => alterCourseDeg || null],
];

export const burialText = ({ buried, onLand }: RouteLeg): string =>
  onLand ? 'On land' : buried ? 'Buried' : 'Surface';

const LEG_COLUMNS: [Column, (leg: RouteLeg) => Cell][] = [
  [figure('Bearing (deg true)', 2), ({ bearingDeg }) => rounded(bearingDeg, 2) % 360],
  [figure('Leg distance (km)', 3), ({ routeKm }) => routeKm],
  [figure('Slack (%)', 2), ({ slackPercent }) => slackPercent],
  [figure('Leg cable (km)', 3), ({ cableKm }) => cableKm],
  [text('Cable type'), ({ cableType }) => cableType],
  [text('Burial'), burialText],
];

const cellsOf = <Item>(columns: [Column, (item: Item) => Cell][], item?: Item): Cell[] =>
  columns.map(([, cellOf]) => (item ? cellOf(item) : null));

function segmentRows({ name, routeList }: SegmentDocuments, method: string): Row[] {
  const { positions, legs, totals, billed } = routeList;
  const row = (position?: RoutePosition, leg?: RouteLeg): Cell[] => [
    name,
    ...cellsOf(POSITION_COLUMNS, position),
    ...cellsOf(LEG_COLUMNS, leg),
    position?.remarks || null,
  ];
  const addedM = Math.round((totals.cableKm - billed.cableKm) * 1000);
  const change = `straightening ${addedM < 0 ? 'takes off' : 'adds'} ${formatNumber(Math.abs(addedM))} m`;
  const sums: Record<string, Cell> = {
    Event: 'Segment total',
    'KP (km)': totals.routeKm,
    'Cumulative cable (km)': totals.cableKm,
  };
  const remarks = `The bill has ${formatNumber(billed.cableKm, 3)} km of cable; ${change}. ${method}`;
  return [
    ...positions.flatMap((position, i): Row[] => [
      { cells: row(position) },
      ...(legs[i] ? [{ cells: row(undefined, legs[i]), style: 'minor' as const }] : []),
    ]),
    {
      cells: [name, ...POSITION_COLUMNS.map(([{ header }]) => sums[header] ?? null), ...cellsOf(LEG_COLUMNS), remarks],
      style: 'total',
    },
  ];
}

/** Every segment's positions, with its legs between them and its totals below. */
export const routeListTable = (documents: RouteDocuments): Table => ({
  columns: [text('Segment'), ...[...POSITION_COLUMNS, ...LEG_COLUMNS].map(([column]) => column), text('Remarks', 60)],
  rows: documents.segments.flatMap((segment) => segmentRows(segment, routeListMethod(documents))),
});

/** Each list beside the bill. */
export function straighteningTable({ segments }: RouteDocuments): Table {
  const offset = figure('Greatest offset (m)', 0);
  const hasRisk = segments.some(({ routeList }) => routeList.billed.risk > 0);
  const table = tableOf(
    segments.map(({ name, routeList }) => ({ name, ...routeList })),
    [
      [text('Segment'), ({ name }) => name],
      [figure('Positions', 0), ({ positions }) => positions.length],
      [offset, ({ greatestOffsetKm }) => greatestOffsetKm * 1000],
      [figure('Cable in bill (km)', 3), ({ billed }) => billed.cableKm],
      [figure('Cable in list (km)', 3), ({ totals }) => totals.cableKm],
      [figure('Change (km)', 3), ({ totals, billed }) => totals.cableKm - billed.cableKm],
      [money('Cost in bill'), ({ billed }) => billed.cost],
      [money('Change in cost'), ({ totals, billed }) => totals.cost - billed.cost],
      hasRisk && [money('Change in risk'), ({ totals, billed }) => totals.risk - billed.risk],
    ],
  );
  return withTotal(table, [offset.header]);
}
