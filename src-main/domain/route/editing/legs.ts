// Edits of how a segment is laid.
import { InputError } from '../../errors';
import type { LonLat } from '../../geo/geodesy';
import type { LegChoice } from '../../result/result';
import type { EditableRoute, RoutePoint } from '../editable-route';
import { placesRepeater } from '../position-note';
import { pointsAtRange, withPoints, type KpRange } from './points';

/** What is absent stays as it is; null hands it back to the scenario, which sets it by depth. */
export type LegChange = { [Key in keyof LegChoice]?: LegChoice[Key] | null };

function changed({ leg, ...point }: RoutePoint, change: LegChange): RoutePoint {
  const given = Object.entries(change).filter(([, value]) => value !== undefined);
  const entries = Object.entries({ ...leg, ...Object.fromEntries(given) }).filter(([, value]) => value !== null);
  return entries.length ? { ...point, leg: Object.fromEntries(entries) } : point;
}

/** Sets cable type, burial or slack between two KPs, each of which becomes a position. */
export function setLegs(route: EditableRoute, segment: number, range: KpRange, change: LegChange): EditableRoute {
  const { route: split, first, last } = pointsAtRange(route, segment, range);
  if (first >= last) throw new InputError('The second KP must lie beyond the first.');
  const { points } = split.segments[segment];
  return withPoints(
    split,
    segment,
    points.map((point, i) => (i >= first && i < last ? changed(point, change) : point)),
  );
}

/** Leaves the places of a segment's repeaters to the scenario. The positions that held them stay. */
export function releaseRepeaters(route: EditableRoute, segment: number): EditableRoute {
  const { points } = route.segments[segment];
  return withPoints(
    route,
    segment,
    points.map(({ note, ...point }) => (note && !placesRepeater(note) ? { ...point, note } : point)),
  );
}

/**
 * Takes from `positions`, which are those of the whole segment, the ones that replace all between `first` and `last`.
 * The new legs are laid as the scenario says. So are the segment's repeaters, if any that was placed by hand is lost.
 */
export function reroute(
  route: EditableRoute,
  segment: number,
  [first, last]: readonly [number, number],
  positions: readonly LonLat[],
): EditableRoute {
  const { points } = route.segments[segment];
  const { leg: _replaced, ...start } = points[first];
  const between = positions.slice(first + 1, positions.length - (points.length - last)).map((at) => ({ at }));
  const rerouted = withPoints(route, segment, [...points.slice(0, first), start, ...between, ...points.slice(last)]);
  const losesRepeater = points.slice(first + 1, last).some(({ note }) => placesRepeater(note));
  return losesRepeater ? releaseRepeaters(rerouted, segment) : rerouted;
}
