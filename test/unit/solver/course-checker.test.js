import { expect, it } from 'vitest';
import { CostModel } from '../../../src-main/solver/pricing/costs/cost-model';
import { edgesAlong } from '../../../src-main/solver/pricing/limits/surroundings';
import { CourseChecker } from '../../../src-main/solver/shaping/laying/course-checker';
import { geo, km, planningOf } from './support/plane';

const model = new CostModel(planningOf({ checks: { enforce: true, minSeparationDepths: 0 } }));
const checker = new CourseChecker(model, model.limits, { work: 0 });
const course = { positions: [geo([-20, 0]), geo([20, 0])], waypoints: new Set() };
const beside = (points, shared = []) => ({
  joins: [],
  neighbours: [{ name: 'the other', edges: edgesAlong(points.map(geo)), shared }],
});
const legCostIn = (setting) => checker.legCost(...course.positions, checker.settingFor(course, setting));

it('a leg may not cross another of our segments', () => {
  const setting = beside([
    [5, -10],
    [5, 10],
  ]);
  const { faults } = checker.assess(course, setting);
  expect(faults).toMatchObject([{ kind: 'ownCrossing', subject: 'the other' }]);
  expect(km(faults[0].at)).toEqual([expect.closeTo(5), expect.closeTo(0)]);
  expect(legCostIn(setting)).toBe(Infinity);
});

it('it may pass one, and meet one at a node that they share', () => {
  const meeting = beside(
    [
      [20, -10],
      [20, 0],
      [20, 10],
    ],
    [{ at: geo([20, 0]), leadKm: 0 }],
  );
  for (const setting of [
    beside([
      [5, 1],
      [5, 10],
    ]),
    meeting,
  ]) {
    expect(checker.assess(course, setting).faults).toEqual([]);
    expect(legCostIn(setting)).toBeLessThan(Infinity);
  }
});
