import { describe, expect, it } from 'vitest';
import { ProgressRange } from '../../../src-main/domain/progress-range';
import { Drafter } from '../../../src-main/solver/studies/drafts/drafter';
import { memoryCache } from '../../../src-main/solver/studies/drafts/memory-cache';
import { expectNear } from './support/near';
import {
  apart,
  box,
  engine,
  km,
  PER_KM,
  place,
  planningOf,
  regionsAt,
  run,
  seabed,
  shortestStar,
} from './support/plane';

const CORNERS = [
  [-30, -20],
  [30, -20],
  [0, 30],
];
const drafterOf = (scenario, bathymetry) => new Drafter(planningOf(scenario, bathymetry), engine, memoryCache());
const marchesOf = (work) => {
  const before = engine.marches;
  work();
  return engine.marches - before;
};

describe('a draft', () => {
  it('is near the best network, and follows a station, a unit and the price of a unit', () => {
    const drafter = drafterOf({ regions: regionsAt(...CORNERS) });
    expectNear(drafter.draft().total, PER_KM * shortestStar(CORNERS), 0.002);

    const moved = CORNERS.with(2, [20, 40]);
    expectNear(drafter.draft({ regions: regionsAt(...moved) }).total, PER_KM * shortestStar(moved), 0.002);

    const [unit] = drafter.draft({ pins: { units: [{ name: 'BU 1', ...place([10, 5]) }] } }).units;
    expect(apart(km(unit), [10, 5])).toBeLessThan(0.001);

    expect(drafter.draft({ branchingUnits: { cost: 50 * PER_KM } }).units).toEqual([]);
  });

  it('marches again only from the station that moved', () => {
    const drafter = drafterOf({ regions: regionsAt(...CORNERS) });
    drafter.draft();
    const still = marchesOf(() => drafter.draft());
    expect(marchesOf(() => drafter.draft({ regions: regionsAt(...CORNERS.with(2, [1, 30])) }))).toBe(still + 1);
  });

  it('follows a station out of the area that it began with', () => {
    const wide = seabed(() => -1000, 0.25, [-250, -250, 250, 250]);
    const drafter = drafterOf({ regions: regionsAt([-5, 0], [5, 0]) }, wide);
    drafter.draft();
    expectNear(drafter.draft({ regions: regionsAt([-5, 0], [195, 0]) }).total, 200 * PER_KM, 0.002);
  });

  it('is absent while a station is where no cable can go', () => {
    const zones = [{ forbidden: true, geometry: box(35, 35, 45, 45) }];
    const drafter = drafterOf({ regions: regionsAt(...CORNERS), zones });
    expect(drafter.draft({ regions: regionsAt(...CORNERS.with(2, [40, 40])) })).toBeUndefined();
    expect(drafter.draft().routes).toHaveLength(3);
  });

  it('joins every region of a network that is too large to search', () => {
    const ring = Array.from({ length: 35 }, (_, i) => [40 * Math.cos(i / 6), 40 * Math.sin(i / 6)]);
    expect(drafterOf({ regions: regionsAt(...ring) }).draft().routes).toHaveLength(34);
  });
});

describe('a solve that is watched', () => {
  const planning = planningOf({
    regions: regionsAt([-20, -10], [20, -10]),
    zones: [{ forbidden: true, geometry: box(-1, -50, 1, 15) }],
    checks: { enforce: true, minLegKm: 1 },
  });

  it('gives the unlaid network and then the laid one, and the same result', () => {
    const drafts = [];
    const result = run({ kind: 'solve' }, planning, { onDraft: (draft) => drafts.push(draft) });
    expect(drafts.map(({ total }) => total)).toEqual([
      expect.closeTo(result.withoutLimits.cost, -2),
      result.cost.total,
    ]);
    expect(drafts[0].total).toBeLessThan(result.cost.total);
    expect(result).toEqual(run({ kind: 'solve' }, planning));
  });

  it('reports progress while the seabed is priced', () => {
    const fractions = [];
    const progress = new ProgressRange(
      ({ phase, fraction }) => phase === 'Pricing the seabed' && fractions.push(fraction),
    );
    run({ kind: 'solve' }, planning, { progress });
    expect(new Set(fractions).size).toBeGreaterThan(5);
  });
});
