// Slides the positions of a course to their best places, in ever smaller moves. A position that lies against a limit can
// gain only along it, so the moves on offer include the directions that limits have.
import { kmPerDegreeLat, kmPerDegreeLon, stepKm, type LonLat } from '../../../domain/geo/geodesy';
import { between, type Seabed } from '../../pricing';
import { bearingOf, turnBetween, type Course } from './course';
import type { CourseChecker, Setting } from './course-checker';
import { Slider } from './slider';

/** East and north, in multiples of the size of move. A position is offered it and its opposite. */
type Move = [east: number, north: number];
type Pattern = (positions: readonly LonLat[], index: number, round: number, seabed: Seabed) => Move;

const GOLDEN_ANGLE = 2.399_963;

const along = (bearing: number, reach = 1): Move => [reach * Math.sin(bearing), reach * Math.cos(bearing)];

const FREE_PATTERNS: Pattern[] = [
  (positions, i) => along(bearingOf(positions[i - 1], positions[i + 1]) + Math.PI / 2),
  (positions, i) => along(bearingOf(positions[i - 1], positions[i])),
  (_positions, _i, round) => along(GOLDEN_ANGLE * round),
];

/** For positions that lie against a limit. */
const HELD_PATTERNS: Pattern[] = [
  (positions, i) => along(bearingOf(positions[i], positions[i + 1])),
  // Along the contour of whichever leg has the steeper ground beside the position.
  (positions, i, _round, seabed) => {
    const at = positions[i];
    const [first, second] = [positions[i - 1], positions[i + 1]].map((next) =>
      seabed.gradientAt(...between(at, next, Math.min(0.5, seabed.cellKmAt(...at) / stepKm(at, next)))),
    );
    return along(Math.atan2(...(Math.hypot(...first) > Math.hypot(...second) ? first : second)) + Math.PI / 2);
  },
  (_positions, i, round) => along(GOLDEN_ANGLE * (round + 7 * i)),
  // Every other leg shifts sideways and keeps its bearing, as its ends slide along the legs beyond them.
  (positions, i, round) => {
    const bearings = [bearingOf(positions[i - 1], positions[i]), bearingOf(positions[i], positions[i + 1])];
    const beyond = bearings[(i + Math.floor(round / PATTERNS.length)) % 2];
    return along(beyond, 0.5 / Math.abs(Math.sin(bearings[1] - bearings[0])));
  },
];

const PATTERNS = [...FREE_PATTERNS, ...HELD_PATTERNS];

/** A position lies against a limit if a move has added more than its own length in cable. */
const HELD_RATIO = 1;
const MOST_ROUNDS_AT_ONE_SIZE = 35;
const SIZE_RATIO = 3;
/** A move must gain this share of an alter course's price. */
const RELUCTANCE = 0.02;
/** Where no move costs more than this many times that, no smaller move can gain much, and the position is done. */
const LEVEL_RATIO = 15;
const MOST_REACH = 8;

/** A bend is a run of positions with legs and turns this near their limits. So many either side of one move with it. */
const BEND_LEG_RATIO = 1.6;
const BEND_TURN_SHARE = 0.6;
const BEND_REACH = 8;
const MOST_BEND_SWEEPS = 4;

function placesFor(at: LonLat, [east, north]: Move, km: number): LonLat[] {
  const reach = Math.hypot(east, north);
  if (!(reach > 0 && reach <= MOST_REACH)) return [at];
  const dLon = (km * east) / kmPerDegreeLon(at[1]);
  const dLat = (km * north) / kmPerDegreeLat(at[1]);
  return [at, [at[0] + dLon, at[1] + dLat], [at[0] - dLon, at[1] - dLat]];
}

/** Small moves that zigzag along a limit add up to its direction. This goes on that way, twice as far each time. */
function carryOn(slider: Slider, earlier: readonly LonLat[]): void {
  for (let hasMoved = true; hasMoved;) {
    const places = slider.positions.map((at, i): LonLat[] =>
      at === earlier[i] ? [at] : [at, [2 * at[0] - earlier[i][0], 2 * at[1] - earlier[i][1]]],
    );
    hasMoved = slider.step(places).includes(true);
  }
}

/** Until every pattern has failed to move a position or its neighbours. Returns the next round. */
function settle(
  { model }: CourseChecker,
  slider: Slider,
  isLive: readonly boolean[],
  km: number,
  firstRound: number,
): number {
  let triesLeft = isLive.map((live) => (live ? PATTERNS.length : 0));
  let round = firstRound;
  let earlier = [...slider.positions];
  for (; round < firstRound + MOST_ROUNDS_AT_ONE_SIZE && triesLeft.some((left) => left > 0); round++) {
    const { positions, steepest } = slider;
    const pattern = round % PATTERNS.length;
    const isOffered = (i: number): boolean =>
      triesLeft[i] > 0 && (pattern < FREE_PATTERNS.length || steepest[i] > HELD_RATIO * km * model.usualPerKm);
    const moved = slider.step(
      positions.map((at, i) =>
        isOffered(i) ? placesFor(at, PATTERNS[pattern](positions, i, round, model.seabed), km) : [at],
      ),
    );
    triesLeft = triesLeft.map((left, i) =>
      isLive[i] && (moved[i - 1] || moved[i] || moved[i + 1]) ? PATTERNS.length : left - 1,
    );
    if (pattern < PATTERNS.length - 1) continue;
    carryOn(slider, earlier);
    earlier = [...slider.positions];
  }
  return PATTERNS.length * Math.ceil(round / PATTERNS.length);
}

/**
 * In a bend at the limits, no position can move without breaking one. But all that lies to one side of a position can
 * swing about it, which changes only that turn, or shift along a leg, which changes only that leg.
 */
function flexBends(checker: CourseChecker, slider: Slider, isFree: readonly boolean[], km: number): void {
  const isInBend = (positions: readonly LonLat[], i: number): boolean => {
    if (!isFree[i]) return false;
    const [before, at, after] = positions.slice(i - 1, i + 2);
    const isShort = Math.min(stepKm(before, at), stepKm(at, after)) < BEND_LEG_RATIO * checker.leastLegKm;
    return isShort && turnBetween(bearingOf(before, at), bearingOf(at, after)) > BEND_TURN_SHARE * checker.mostTurn;
  };
  const offer = (pivot: number, moveOf: (at: LonLat) => Move): boolean =>
    slider
      .step(
        slider.positions.map((at, i) =>
          isFree[i] && Math.abs(i - pivot) <= BEND_REACH ? placesFor(at, moveOf(at), km) : [at],
        ),
      )
      .includes(true);
  // What a pivot's offers depend on, as it was when they were last made.
  const triedWith = new Map<number, LonLat[]>();
  const aroundPivot = (pivot: number): LonLat[] =>
    slider.positions.slice(Math.max(0, pivot - BEND_REACH - 2), pivot + BEND_REACH + 3);
  for (let sweep = 0, hasMoved = true; sweep < MOST_BEND_SWEEPS && hasMoved; sweep++) {
    const { positions } = slider;
    const pivots = [...positions.keys()].filter(
      (i) => isInBend(positions, i) && (isInBend(positions, i - 1) || isInBend(positions, i + 1)),
    );
    hasMoved = false;
    for (const pivot of pivots) {
      const around = aroundPivot(pivot);
      if (triedWith.get(pivot)?.every((at, i) => at === around[i])) continue;
      triedWith.set(pivot, around);
      const centre = positions[pivot];
      const swung = offer(pivot, (at) =>
        along(bearingOf(centre, at) + Math.PI / 2, stepKm(centre, at) / (3 * checker.leastLegKm)),
      );
      const legBearing = bearingOf(positions[pivot], positions[pivot + 1]);
      hasMoved = offer(pivot, () => along(legBearing)) || swung || hasMoved;
    }
  }
}

/** For a course that keeps the hard limits, with moves from `firstKm` down to `lastKm`. */
export function slid(checker: CourseChecker, start: Course, setting: Setting, firstKm: number, lastKm: number): Course {
  const reluctance = RELUCTANCE * checker.alterCoursePrice(start);
  const last = start.positions.length - 1;
  const isFree = start.positions.map((at, i) => i > 0 && i < last && !start.waypoints.has(at));
  let isLive = isFree;
  let course = start;
  let round = 0;
  for (let km = firstKm; km >= lastKm && isLive.includes(true); km /= SIZE_RATIO) {
    const slider = new Slider(checker, course, checker.settingFor(course, setting), reluctance);
    round = settle(checker, slider, isLive, km, round);
    flexBends(checker, slider, isFree, km);
    course = { ...course, positions: slider.positions };
    isLive = isLive.map((live, i) => live && slider.steepest[i] > LEVEL_RATIO * reluctance);
  }
  return course;
}
