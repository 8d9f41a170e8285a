// Where an event of a given radius parts the most regions.
//
// A circle that takes anything touches some course, and all else that it takes lies within two radii of that point. So each
// course is walked, and at each step circles are tried there and between it and what lies that near. Where nothing does,
// the walk strides on by the room that it has. Steps in a row at which the worst circle takes the same parts are one place.
import type { LonLat } from '../geo/geodesy';
import { indexAt } from '../route/profile';
import { sumOf } from '../sum';
import { between, chordKm, placeOf, type Course, type Xyz } from './courses';
import { takenByCircle } from './events';
import { straightKm } from './line-ends';

const STEPS_PER_RADIUS = 8;
const LEAST_STEP_KM = 0.02;
const LONGEST_STRIDE_KM = 100;
/** About a metre, so that a place may be typed again. */
const DECIMALS = 5;

export interface WorstPlace {
  at: LonLat;
  /** Segments and joining lines, by their ids. */
  lost: string[];
  pairsParted: number;
  /** The stretch of the first of `lost` along which one event can do this. */
  fromKp: number;
  toKp: number;
}

type Trial = Pick<WorstPlace, 'at' | 'lost' | 'pairsParted'> & { kp: number };

function pointAt({ points, kms }: Course, km: number): Xyz {
  const i = indexAt(kms, km, (each) => each);
  return i + 1 < points.length ? between(points[i], points[i + 1], (km - kms[i]) / (kms[i + 1] - kms[i])) : points[i];
}

const meanOf = (points: readonly Xyz[]): Xyz =>
  [0, 1, 2].map((axis) => sumOf(points, (point) => point[axis]) / points.length) as Xyz;

type Judge = (lost: readonly string[]) => number;

function* trialsAlong(course: Course, all: readonly Course[], radiusKm: number, judge: Judge): Generator<Trial> {
  const reachKm = 2 * chordKm(radiusKm);
  const lengthKm = course.kms.at(-1)!;
  const others = all.filter(({ id }) => id !== course.id);
  for (let kp = 0; ;) {
    const point = pointAt(course, kp);
    const around = others.flatMap((other) => {
      const nearest = other.nearest(point, reachKm + LONGEST_STRIDE_KM);
      return nearest ? { other, ...nearest } : [];
    });
    const near = around.filter(({ km }) => km <= reachKm);
    const within = all.filter((each) => each === course || near.some(({ other }) => other === each));
    const centres = [
      meanOf([point, ...near.map(({ at }) => at)]),
      ...near.map(({ at }) => between(point, at, 0.5)),
      point,
    ];
    yield centres
      .map((centre): Trial => {
        const at = placeOf(centre).map((degrees) => Number(degrees.toFixed(DECIMALS))) as LonLat;
        const lost = takenByCircle(within, { at, radiusKm });
        return { at, lost, pairsParted: judge(lost), kp };
      })
      .reduce((worst, trial) =>
        (trial.pairsParted - worst.pairsParted || trial.lost.length - worst.lost.length) > 0 ? trial : worst,
      );
    if (kp === lengthKm) return;
    const roomKm = Math.min(LONGEST_STRIDE_KM, ...around.map(({ km }) => km - reachKm));
    kp = Math.min(lengthKm, kp + Math.max(roomKm, radiusKm / STEPS_PER_RADIUS, LEAST_STEP_KM));
  }
}

function placesAlong(course: Course, trials: Iterable<Trial>): WorstPlace[] {
  const runs: Trial[][] = [];
  for (const trial of trials) {
    if (runs.at(-1)?.[0].lost.join() === trial.lost.join()) runs.at(-1)!.push(trial);
    else runs.push([trial]);
  }
  // The other courses of a place see it too.
  return runs
    .filter(([{ lost, pairsParted }]) => pairsParted > 0 && lost[0] === course.id)
    .map((run) => {
      const fromKp = run[0].kp;
      const toKp = run.at(-1)!.kp;
      const { at, lost, pairsParted } = run[indexAt(run, (fromKp + toKp) / 2, ({ kp }) => kp)];
      return { at, lost, pairsParted, fromKp, toKp };
    });
}

/** The fringe of a place, where fewer are taken to the same effect, says nothing new. Nor does a second stretch of one alone. */
function repeats(place: WorstPlace, other: WorstPlace, isLater: boolean, radiusKm: number): boolean {
  if (other.pairsParted !== place.pairsParted || !place.lost.every((id) => other.lost.includes(id))) return false;
  if (place.lost.length === 1) return isLater && other.lost.length === 1;
  const reachKm = 2 * radiusKm + (place.toKp - place.fromKp + other.toKp - other.fromKp) / 2;
  return other.lost.length > place.lost.length && straightKm(place.at, other.at) <= reachKm;
}

/** The worst first, and of equals the longest. `judge` gives the number of pairs of regions that a loss parts. */
export function worstPlaces(courses: readonly Course[], radiusKm: number, judge: Judge): WorstPlace[] {
  const judged = new Map<string, number>();
  function judgeOnce(lost: readonly string[]): number {
    const key = lost.join();
    if (!judged.has(key)) judged.set(key, judge(lost));
    return judged.get(key)!;
  }
  const places = courses
    .flatMap((course) => placesAlong(course, trialsAlong(course, courses, radiusKm, judgeOnce)))
    .sort((a, b) => b.pairsParted - a.pairsParted || b.toKp - b.fromKp - (a.toKp - a.fromKp));
  return places.filter((place, i) => !places.some((other, k) => repeats(place, other, k < i, radiusKm)));
}
