// What one event on the seabed takes: segments and joining lines, by their ids.
import { lonNear, toCartesianKm, type LonLat } from '../geo/geodesy';
import { unwrapLine } from '../geo/geometry';
import { chordKm, type Course } from './courses';

/** About what one landslide or a fleet's anchorage covers. Indicative. */
export const USUAL_EVENT_RADIUS_KM = 10;
export const GREATEST_EVENT_RADIUS_KM = 2000;

export interface Circle {
  at: LonLat;
  radiusKm: number;
}

const idsOf = (courses: readonly Course[]): string[] => [...new Set(courses.map(({ id }) => id))];

export function takenByCircle(courses: readonly Course[], { at, radiusKm }: Circle): string[] {
  const centre = toCartesianKm(at);
  return idsOf(courses.filter((course) => course.nearest(centre, chordKm(radiusKm))));
}

type Point = readonly number[];

const sideOf = (a: Point, b: Point, point: Point): number =>
  Math.sign((b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0]));

function crosses({ places }: Course, a: Point, b: Point): boolean {
  return places.some((from, i) => {
    if (!i) return false;
    const c = [lonNear(from[0], (a[0] + b[0]) / 2), from[1]];
    const d = [lonNear(places[i - 1][0], c[0]), places[i - 1][1]];
    return sideOf(a, b, c) !== sideOf(a, b, d) && sideOf(c, d, a) !== sideOf(c, d, b);
  });
}

/** An anchor takes all that its track crosses. The track is straight in degrees, as any drawn line is. */
export function takenByTrack(courses: readonly Course[], track: readonly Point[]): string[] {
  const line = unwrapLine(track, track[0][0]);
  return idsOf(courses.filter((course) => line.some((to, i) => i > 0 && crosses(course, line[i - 1], to))));
}
