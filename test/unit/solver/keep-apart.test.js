import { describe, expect, it } from 'vitest';
import { CostModel } from '../../../src-main/solver/pricing/costs/cost-model';
import { UnitPrices } from '../../../src-main/solver/pricing/costs/unit-prices';
import { newLink, nodeAtOnlySite } from '../../../src-main/solver/pricing/graph/graph';
import { newTerminal, singleChoice, siteAtSea } from '../../../src-main/solver/pricing/graph/terminal';
import { kmsAlong } from '../../../src-main/solver/shaping/laying/course';
import { CourseChecker } from '../../../src-main/solver/shaping/laying/course-checker';
import { keepApart } from '../../../src-main/solver/shaping/laying/keep-apart';
import { Layout } from '../../../src-main/solver/shaping/laying/layout';
import { saveRepeaters } from '../../../src-main/solver/shaping/laying/save-repeaters';
import { swapHeads } from '../../../src-main/solver/shaping/laying/swap-heads';
import { box, geo, km, PER_KM, planningOf } from './support/plane';

const checks = { enforce: true, minSeparationDepths: 0, maxAlterCourseDeg: 25, minLegKm: 0.2 };

/** Routes that begin at one point share a station. */
function layoutOf(routes, more = {}) {
  const model = new CostModel(planningOf({ checks, ...more }), { repeatersPerKm: 0, chargesBreaches: false });
  const nodes = new Map();
  function nodeAt(point) {
    const name = point.join();
    const choice = singleChoice('candidate', name, siteAtSea(geo(point), 0));
    if (!nodes.has(name)) nodes.set(name, nodeAtOnlySite(newTerminal('region', name, [choice])));
    return nodes.get(name);
  }
  const links = routes.map((route) => newLink(nodeAt(route[0]), nodeAt(route.at(-1)), route.slice(1, -1).map(geo)));
  const checker = new CourseChecker(model, model.limits, { work: 0 });
  return new Layout(checker, new UnitPrices(model), { nodes: [...nodes.values()], links, isLaid: true });
}

const along = (...values) => values.flatMap((x, i) => (i % 2 ? [] : [[x, values[i + 1]]]));
const faultsIn = (layout) =>
  layout.segments.flatMap((segment) => layout.assess(segment).faults.map(({ kind }) => kind));
const lengthOf = ({ segments }) => segments.reduce((sum, { course }) => sum + kmsAlong(course).at(-1), 0);

describe('two segments that cross', () => {
  it('swap their heads if they leave one node, and are no longer for it', () => {
    const layout = layoutOf([along(-40, 0, -10, 1, 10, -1, 40, -8), along(-40, 0, -10, -1, 10, 1, 40, 8)]);
    layout.mindsNeighbours = true;
    expect(faultsIn(layout)).toEqual(['ownCrossing', 'ownCrossing']);
    const before = lengthOf(layout);
    swapHeads(layout);
    expect(faultsIn(layout)).toEqual([]);
    expect(lengthOf(layout)).toBeLessThanOrEqual(before);
    expect(layout.segments.map(({ course }) => Math.sign(km(course.positions[1])[1]))).toEqual([-1, 1]);
  });

  it('are given up at once where neither can go round an end of the other', () => {
    const layout = layoutOf([along(-40, -3, 40, 3), along(2, -40, -2, 40)]);
    expect(keepApart(layout)).toEqual([]);
    expect(faultsIn(layout)).toEqual(['ownCrossing', 'ownCrossing']);
    expect(layout.checker.effort.work).toBeLessThan(20_000);
  });

  it('are left crossed, and not searched, once patience has run out', () => {
    const layout = layoutOf([along(-40, 0, 40, 0), along(0, -40, 0, 0.4)]);
    layout.checker.effort.patience = 0;
    expect(keepApart(layout)).toEqual([]);
  });

  it('are parted where one can', () => {
    const layout = layoutOf([along(-40, 0, 40, 0), along(0, -40, 0, 0.4)]);
    keepApart(layout);
    expect(faultsIn(layout)).toEqual([]);
  });
});

describe('a laid segment that is a little too long for its repeaters', () => {
  const bowed = along(-40, 0, -5, 4.1, 5, 4.1, 40, 0);
  const withRepeaters = (cost) => ({
    repeaters: { spacingKm: 80.3 / 4, cost },
    zones: [{ geometry: box(-5, -20, 5, 4), cableCostFactor: 1.1 }],
  });

  it.each([
    ['is shortened where a repeater costs more than that', 3 * PER_KM, 3],
    ['is left where it costs less', 0.1 * PER_KM, 4],
  ])('%s', (_, cost, repeaters) => {
    const layout = layoutOf([bowed], withRepeaters(cost));
    expect(layout.repeatersCost()).toBe(4 * cost);
    saveRepeaters(layout, layout.segments[0]);
    expect(layout.repeatersCost()).toBe(repeaters * cost);
    expect(faultsIn(layout)).toEqual([]);
  });
});
