import { describe, expect, it } from 'vitest';
import { NoNetworkError } from '../../../src-main/domain/errors';
import { ProgressRange } from '../../../src-main/domain/progress-range';
import { landCrossingsOf } from '../../../src-main/domain/result/land-crossings';
import { box, km, PER_KM, planningOf, regionsAt, run, seabed, solve } from './support/plane';

/** A peninsula from the south edge to 40 km north, 6 km wide. */
const isOnPeninsula = (x, y) => Math.abs(x) < 3.1 && y < 40;
const ground = (isLand) => seabed((x, y) => (isLand(x, y) ? 20 : -20), 1);
const peninsula = ground(isOnPeninsula);
const landAt = (factor) => ({ costPerKm: PER_KM, landCostPerKm: factor * PER_KM });
const ACROSS = { regions: regionsAt([-20, -20], [20, -20]), cable: landAt(5) };

function looksOverLand(scenario, bathymetry) {
  const phases = new Set();
  const progress = new ProgressRange(({ phase }) => phases.add(phase));
  run({ kind: 'solve' }, planningOf(scenario, bathymetry), { progress });
  return phases.has('Looking for a way over land');
}

describe('shortcuts', () => {
  it('tell the money that they save from the risk', () => {
    const risky = { ...ACROSS, hazards: [{ name: 'Trawling', geometry: box(-50, -50, 50, 50), penaltyPerKm: PER_KM }] };
    const round = solve(risky, peninsula);
    const [{ zone, savesCost, savesMoney }] = round.shortcuts;
    const across = solve({ ...risky, zones: [zone] }, peninsula);
    expect((round.cost.total - savesMoney) / across.cost.total).toBeCloseTo(1, 2);
    expect((round.risk.total - (savesCost - savesMoney)) / across.risk.total).toBeCloseTo(1, 2);
    expect(round.warnings[0]).toMatch(/, with \$[\d,]+ less risk/);
  });

  it('give a zone that, added as it is, saves what was said', () => {
    const round = solve(ACROSS, peninsula);
    const [{ zone, landKm, savesKm, savesCost }, ...others] = round.shortcuts;
    expect(others).toEqual([]);
    expect(round.warnings[0]).toMatch(/Crossing land.*saves about/);

    const across = solve({ ...ACROSS, zones: [zone] }, peninsula);
    expect(across.lengthKm).toBeCloseTo(40, 1);
    expect(across.cost.total / PER_KM).toBeCloseTo(33 + 5 * 7, 0);
    expect(round.lengthKm - savesKm).toBeCloseTo(across.lengthKm, 0);
    expect((round.cost.total - savesCost) / across.cost.total).toBeCloseTo(1, 2);
    expect(across.shortcuts).toBeUndefined();
    const [crossing] = landCrossingsOf(across);
    expect([crossing.fromKp, crossing.toKp, landKm].map((each) => Math.round(2 * each) / 2)).toEqual([16.5, 23.5, 7]);
  });

  it('can be foreseen without a solve', () => {
    const [foreseen] = run({ kind: 'shortcuts' }, planningOf(ACROSS, peninsula));
    expect(foreseen.savesKm / solve(ACROSS, peninsula).shortcuts[0].savesKm).toBeCloseTo(1, 2);
    expect(run({ kind: 'shortcuts' }, planningOf({ ...ACROSS, regions: [] }, peninsula))).toEqual([]);
  });

  it('are offered from a saving of 5%, and not below', () => {
    const { total } = solve(ACROSS, peninsula).cost;
    const saving = (share) => ({ ...ACROSS, cable: landAt(((1 - share) * (total / PER_KM) - 33) / 7) });
    expect(solve(saving(0.06), peninsula).shortcuts).toHaveLength(1);
    expect(solve(saving(0.04), peninsula).shortcuts).toBeUndefined();
  });

  it('are listed one by one where there are several', () => {
    const comb = ground((x, y) => isOnPeninsula(x + 22, y) || isOnPeninsula(x - 22, y + 10));
    const scenario = {
      regions: regionsAt([-40, -30], [0, -30], [40, -30]),
      cable: landAt(3),
      branchingUnits: { cost: 1e6 },
    };
    const { shortcuts, lengthKm } = solve(scenario, comb);
    expect(shortcuts.map(({ lines }) => Math.sign(km(lines[0][0])[0]))).toEqual([-1, 1]);
    const first = solve({ ...scenario, zones: [shortcuts[0].zone] }, comb);
    expect((lengthKm - shortcuts[0].savesKm) / first.lengthKm).toBeCloseTo(1, 2);
    expect(solve({ ...scenario, zones: shortcuts.map(({ zone }) => zone) }, comb).lengthKm).toBeCloseTo(80, 1);
  });

  it('include a small one that brings the saving to 5%', () => {
    const comb = ground((x, y) => (Math.abs(x + 22) < 3.1 && y < -17) || (Math.abs(x - 22) < 3.1 && y < -21));
    const scenario = { regions: regionsAt([-44, -26], [0, -26], [44, -26]), branchingUnits: { cost: 1e6 } };
    const { shortcuts, cost } = solve(scenario, comb);
    const shares = shortcuts.map(({ savesCost }) => savesCost / cost.cable);
    expect(shares.map((share) => [share > 0.02, share > 0.05])).toEqual([
      [true, false],
      [false, false],
    ]);
  });

  it('are found where land has no price of its own, and say so', () =>
    expect(solve({ regions: ACROSS.regions }, peninsula).warnings[0]).toMatch(/no price of its own/));

  it('lead a station to its farther shore where that one is on the way', () => {
    const island = ground((x, y) => Math.abs(x) < 15.1 && Math.abs(y) < 12.1);
    const scenario = { regions: regionsAt([0, 1], [0, -40]), cable: landAt(6) };
    const { shortcuts } = solve(scenario, island);
    expect(solve({ ...scenario, zones: [shortcuts[0].zone] }, island).lengthKm).toBeCloseTo(41, 0);
  });

  it('are not offered through shallows that an enforced least depth makes dearer than the way round', () => {
    const shoals = seabed((x, y) => (isOnPeninsula(x, y) ? 20 : Math.abs(x) < 12 && y < 41 ? -5 : -50), 1);
    const checks = { enforce: true, minDepthM: 15, breachPerKm: 50 * PER_KM, maxSlopeDeg: 90, maxSideSlopeDeg: 90 };
    const scenario = { ...ACROSS, checks };
    expect(solve({ ...scenario, checks: { ...checks, enforce: false } }, shoals).shortcuts).toHaveLength(1);
    expect(solve(scenario, shoals).shortcuts).toBeUndefined();
  });

  it('keep out of what is forbidden', () => {
    const zones = [{ geometry: box(-4, -60, 4, 40), forbidden: true }];
    expect(solve({ ...ACROSS, zones }, peninsula).shortcuts).toBeUndefined();
  });

  it('take no trial where there is no long detour', () => {
    const islet = ground((x, y) => Math.hypot(x, y + 20) < 3);
    const star = { ...ACROSS, regions: regionsAt([-20, -20], [20, -20], [0, 25], [30, 30]) };
    expect([looksOverLand(ACROSS, islet), looksOverLand(star, islet)]).toEqual([false, false]);
    expect(looksOverLand(ACROSS, peninsula)).toBe(true);
  });

  it('do not count a station’s lead as a crossing', () => {
    const result = solve({ ...ACROSS, regions: regionsAt([2, 0], [30, 0]) }, peninsula);
    expect(result.nodes[0].leadKm).toBeGreaterThan(1);
    expect(landCrossingsOf(result)).toEqual([]);
  });
});

describe('regions that only a crossing can join', () => {
  const isthmus = ground((x, y) => Math.abs(x) < 2.1 + Math.abs(y - 25) / 4);
  const scenario = { regions: regionsAt([-35, -10], [35, -10]) };

  it('are told where it is, with a zone that joins them', () => {
    expect(() => solve(scenario, isthmus)).toThrow(NoNetworkError);
    expect(() => solve(scenario, isthmus)).toThrow(
      /cut off.*land crossing.*from longitude -0\.02\d, latitude 0\.(19|2)/,
    );
    const [{ at, remedies }] = run({ kind: 'preflight' }, planningOf(scenario, isthmus)).problems;
    expect(Math.abs(km(at)[1] - 25)).toBeLessThan(3.6);
    expect(landCrossingsOf(solve({ ...scenario, zones: [remedies[0].zone] }, isthmus))).toHaveLength(1);
  });

  it('are told of none where a forbidden zone is what parts them', () => {
    const zones = [{ geometry: box(-1, -60, 1, 60), forbidden: true }];
    expect(() => solve({ ...scenario, zones }, isthmus)).toThrow(/cut off.*relax what is forbidden/);
  });
});
