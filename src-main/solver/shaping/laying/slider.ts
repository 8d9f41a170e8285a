// One step of sliding. Each position is offered a move either way, and dynamic programming picks the best combination
// that keeps the hard limits. A turn depends on two legs, so the states are legs: a choice at each end. Choosing together
// lets a run of positions move as a whole where none of them could move alone.
import { stepKm, type LonLat } from '../../../domain/geo/geodesy';
import { bearingOf, LONGEST_LEG_KM, type Course } from './course';
import type { CourseChecker, CourseSetting } from './course-checker';

/** Staying, and a move either way. */
const CHOICES = 3;

export class Slider {
  positions: LonLat[];
  /** For each position, the most that a move of its own has added at the present size. */
  steepest: number[];
  private costs: number[];

  constructor(
    private readonly checker: CourseChecker,
    private readonly course: Course,
    private readonly courseSetting: CourseSetting,
    private readonly reluctance: number,
  ) {
    this.positions = [...course.positions];
    this.steepest = this.positions.map(() => 0);
    this.costs = this.positions.slice(1).map((to, i) => checker.legCost(this.positions[i], to, courseSetting));
  }

  /** Takes the best combination of the places on offer, where the first of each is the present one. Returns who moved. */
  step(places: LonLat[][]): boolean[] {
    const { checker, course, courseSetting } = this;
    const legs = places.length - 1;
    if (places.every((own) => own.length === 1)) return [];
    const stateOf = (leg: number, a: number, b: number): number => (leg * CHOICES + a) * CHOICES + b;
    const totals = new Float64Array(legs * CHOICES * CHOICES).fill(Infinity);
    const legCosts = totals.slice();
    const bearings = new Float64Array(totals.length);
    const cameFrom = new Uint8Array(totals.length);

    for (let leg = 0; leg < legs; leg++) {
      const isAtEnd = (leg === 0 && !course.before) || (leg === legs - 1 && !course.after);
      for (const [a, from] of places[leg].entries()) {
        for (const [b, to] of places[leg + 1].entries()) {
          const state = stateOf(leg, a, b);
          const isMoved = a > 0 || b > 0;
          if (isMoved && (!checker.isLongEnough(from, to, isAtEnd) || stepKm(from, to) > 1.2 * LONGEST_LEG_KM))
            continue;
          const bearing = bearingOf(from, to);
          if (leg === legs - 1 && course.after && !checker.mayTurn(to, bearing, bearingOf(to, course.after))) continue;
          let least =
            leg === 0 && (!course.before || checker.mayTurn(from, bearingOf(course.before, from), bearing))
              ? 0
              : Infinity;
          for (let z = 0; leg > 0 && z < places[leg - 1].length; z++) {
            const earlier = stateOf(leg - 1, z, a);
            if (totals[earlier] >= least || !checker.mayTurn(from, bearings[earlier], bearing)) continue;
            least = totals[earlier];
            cameFrom[state] = z;
          }
          if (least === Infinity) continue;
          bearings[state] = bearing;
          legCosts[state] = isMoved ? checker.legCost(from, to, courseSetting) : this.costs[leg];
          totals[state] = least + legCosts[state] + (b ? this.reluctance : 0);
        }
      }
    }

    for (let i = 1; i < legs; i++) {
      for (let a = 1; a < places[i].length; a++) {
        const added = legCosts[stateOf(i - 1, 0, a)] + legCosts[stateOf(i, a, 0)] - this.costs[i - 1] - this.costs[i];
        this.steepest[i] = Math.max(this.steepest[i], Math.abs(added));
      }
    }
    const moved = places.map(() => false);
    let a = [...places[legs - 1].keys()].reduce((x, y) =>
      totals[stateOf(legs - 1, y, 0)] < totals[stateOf(legs - 1, x, 0)] ? y : x,
    );
    if (totals[stateOf(legs - 1, a, 0)] === Infinity) return moved;
    for (let leg = legs - 1, b = 0; leg >= 0; leg--) {
      const state = stateOf(leg, a, b);
      this.costs[leg] = legCosts[state];
      this.positions[leg] = places[leg][a];
      moved[leg] = a > 0;
      b = a;
      a = cameFrom[state];
    }
    return moved;
  }
}
