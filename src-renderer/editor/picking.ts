// What of a route, or of the scenario, lies under the pointer.
import { lonNear, type LonLat } from '@domain/geo/geodesy';
import { RhumbLine } from '@domain/geo/rhumb';
import { footOnLeg, projected, type Projected } from '@domain/geo/rhumb-offset';
import type { EditableRoute, RoutePoint } from '@domain/route/editable-route';
import type { Scenario } from '@domain/scenario/scenario';
import { degreesPerPx } from '../map/resting-view';
import type { PointAddress } from './editor-store';

const POSITION_REACH_PX = 8;
const LEG_REACH_PX = 5;
const SNAP_PX = 12;

/** A position, or else the leg that leaves it. `at` is on the route. */
export interface Picked extends PointAddress {
  isLeg: boolean;
  at: LonLat;
}

const projections = new WeakMap<RoutePoint[], Projected[]>();

function projectionOf(points: RoutePoint[]): Projected[] {
  if (!projections.has(points)) {
    const places: Projected[] = [];
    for (const { at } of points) places.push(projected(at, places.at(-1)?.x));
    projections.set(points, places);
  }
  return projections.get(points)!;
}

/** Where two segments are as near, as at a node, the `preferred` one wins. */
export function pickAt(
  { segments }: EditableRoute,
  at: LonLat,
  preferred = 0,
  reachPx = POSITION_REACH_PX,
): Picked | undefined {
  // With this scale, distances come out in pixels.
  const pointer = { ...projected(at), kmPerUnit: 1 / degreesPerPx() };
  let position: { px: number; address?: PointAddress } = { px: reachPx };
  let leg: { px: number; share: number; address?: PointAddress } = {
    px: (reachPx * LEG_REACH_PX) / POSITION_REACH_PX,
    share: 0,
  };
  for (const segment of new Set([Math.min(preferred, segments.length - 1), ...segments.keys()])) {
    const places = projectionOf(segments[segment].points);
    for (const [index, from] of places.entries()) {
      const to = places[index + 1] ?? from;
      pointer.x = lonNear(pointer.x, (from.x + to.x) / 2);
      const px = footOnLeg(from, from, pointer).km;
      if (px < position.px) position = { px, address: { segment, index } };
      const foot = footOnLeg(from, to, pointer);
      if (to !== from && foot.km < leg.px) leg = { px: foot.km, share: foot.share, address: { segment, index } };
    }
  }
  const address = position.address ?? leg.address;
  if (!address) return undefined;
  const [from, to] = segments[address.segment].points.slice(address.index);
  if (position.address) return { ...address, isLeg: false, at: from.at };
  return { ...address, isLeg: true, at: placeOnLeg(from.at, to.at, leg.share) };
}

/** A share of a leg on the map is not quite that share of its length. A few corrections close the gap. */
function placeOnLeg(from: LonLat, to: LonLat, share: number): LonLat {
  const line = new RhumbLine(from, to);
  const start = projected(from);
  const end = projected(to, start.x);
  let along = share;
  for (let round = 0; round < 4; round++)
    along += share - footOnLeg(start, end, projected(line.pointAt(along), start.x)).share;
  return line.pointAt(Math.max(0, Math.min(1, along)));
}

/** The place of the scenario's nearest station or spare branch, if the pointer is about on it. */
export function stationNear({ regions, extend }: Scenario, at: LonLat): LonLat | undefined {
  const pointer = projected(at);
  const pxTo = (place: LonLat): number => {
    const { x, y } = projected(place, pointer.x);
    return Math.hypot(x - pointer.x, y - pointer.y) / degreesPerPx();
  };
  return [...regions.map(({ stations }) => stations), extend?.stations, extend?.spareBranches]
    .flatMap((list) => (list ?? []).map(({ lon, lat }): LonLat => [lon, lat]))
    .filter((place) => pxTo(place) <= SNAP_PX)
    .sort((a, b) => pxTo(a) - pxTo(b))[0];
}

export const routeNear = (route: EditableRoute, at: LonLat): LonLat | undefined => pickAt(route, at, 0, SNAP_PX)?.at;
