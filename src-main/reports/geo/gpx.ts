import { wrapLon } from '../../domain/geo/geodesy';
import { eventTextOf, type RouteDocuments, type RoutePosition } from '../../domain/route/route-documents';
import { formatNumber } from '../../domain/text/format';
import { xml, type Markup } from '../markup';
import { COORDINATE_DECIMALS } from '../route/straighten';
import { rounded } from '../tables/table';
import { positionName } from './features';

function point(tag: 'wpt' | 'rtept', segmentIndex: number, position: RoutePosition): Markup {
  const { number, lat, depthM, kp, remarks } = position;
  const lon = rounded(wrapLon(position.lon), COORDINATE_DECIMALS);
  const description = [`KP ${formatNumber(kp, 3)}`, eventTextOf(position), remarks].filter(Boolean).join('; ');
  // GPX has longitudes up to 180, but not 180 itself.
  return xml`<${tag} lat="${lat.toFixed(COORDINATE_DECIMALS)}" lon="${(lon === 180 ? -180 : lon).toFixed(COORDINATE_DECIMALS)}"><ele>${rounded(-depthM, 1)}</ele><name>${positionName(segmentIndex, number)}</name><desc>${description}</desc></${tag}>\n`;
}

/** GPX 1.1: every position as a waypoint, and each segment as a route through its own. */
export function toGpx(name: string, { segments }: RouteDocuments): string {
  const pointsOf = (tag: 'wpt' | 'rtept', i: number): Markup[] =>
    segments[i].routeList.positions.map((position) => point(tag, i, position));
  return xml`<?xml version="1.0" encoding="UTF-8"?>
    <gpx version="1.1" creator="Seabranch" xmlns="http://www.topografix.com/GPX/1/1">
    <metadata><name>${name}</name><desc>Legs are rhumb lines. Not for navigation.</desc></metadata>
    ${segments.map((_, i) => pointsOf('wpt', i))}${segments.map(
      (segment, i) => xml`<rte><name>${segment.name}</name><number>${i + 1}</number>\n${pointsOf('rtept', i)}</rte>\n`,
    )}</gpx>\n`.text;
}
