import fc from 'fast-check';
import { expect, it } from 'vitest';
import { renderOutput } from '../../../src-main/reports/outputs';
import { auditList } from './support/list-audit';
import { line, objective, PER_KM, planningOf, randomFrom, run, solve } from './support/plane';
import { randomWorld } from './support/random-world';

const { SEABRANCH_SEED = 2026, SEABRANCH_RUNS_FACTOR = 1 } = process.env;
/** A list shows an event within 20 m of a position at that position. */
const SHARED_POSITION_KM = 0.02;

function limitedWorld(seed, regions) {
  const { scenario, bathymetry, site } = randomWorld(seed, regions);
  const random = randomFrom(seed + 1);
  const between = (low, high) => Math.round(10 * (low + random() * (high - low))) / 10;
  const across = () => line([between(-48, 48), -49], [between(-30, 30), between(-20, 20)], [between(-48, 48), 49]);
  const checks = {
    enforce: true,
    breachPerKm: between(3, 20) * PER_KM,
    maxAlterCourseDeg: between(12, 40),
    minLegKm: between(0.2, 1.2),
    minCrossingAngleDeg: between(35, 70),
    minSectionKm: between(0.5, 3),
    maxSlopeDeg: between(6, 15),
    maxSideSlopeDeg: between(5, 12),
    minDepthM: between(0, 100),
    minSeparationDepths: between(0.5, 2),
  };
  const { lon, lat } = site('Waypoint', -300);
  const pins = seed % 3 ? undefined : { waypoints: [{ lon, lat }] };
  const existingLines = [...scenario.existingLines, { name: 'Pipeline', geometry: across() }];
  return { scenario: { ...scenario, existingLines, checks, pins }, bathymetry };
}

it('on random seabeds, the exported list keeps every hard limit and agrees with the bill', async () => {
  const measured = { turnsDeg: 0, legsKm: 0, crossingsDeg: 0, sectionsKm: 0, unitsDepths: 0 };
  const worlds = fc.record({ seed: fc.nat(), regions: fc.integer({ min: 2, max: 4 }) });
  const property = fc.asyncProperty(worlds, async ({ seed, regions }) => {
    const { scenario, bathymetry } = limitedWorld(seed, regions);
    const { checks } = scenario;
    const planning = planningOf(scenario, bathymetry);
    const result = solve(scenario, bathymetry);
    const documents = run({ kind: 'documents', result }, planning);
    const found = auditList(await renderOutput('routeListCsv', { planning, result, documents }), scenario);

    expect(Math.max(0, ...found.turnsDeg)).toBeLessThanOrEqual(checks.maxAlterCourseDeg);
    expect(Math.min(...found.legsKm)).toBeGreaterThanOrEqual(checks.minLegKm);
    expect(Math.min(...found.crossingsDeg)).toBeGreaterThanOrEqual(checks.minCrossingAngleDeg);
    expect(Math.min(...found.sectionsKm)).toBeGreaterThanOrEqual(checks.minSectionKm - 2 * SHARED_POSITION_KM);
    expect(Math.min(...found.unitsDepths)).toBeGreaterThanOrEqual(checks.minSeparationDepths * 0.999);
    expect(found.ownCrossings).toBe(0);
    expect(documents.findings.filter(({ severity }) => severity === 'error')).toEqual([]);
    for (const key of Object.keys(measured)) measured[key] += found[key].length;

    for (const [i, { routeList }] of documents.segments.entries()) {
      const { kp, cableKm } = routeList.positions.at(-1);
      expect([kp, cableKm]).toEqual([
        expect.closeTo(result.cables[i].routeKm, 4),
        expect.closeTo(result.cables[i].cableKm, 4),
      ]);
    }
    expect(result.lowerBound ?? 0).toBeLessThanOrEqual(objective(result));
  });
  await fc.assert(property, { seed: Number(SEABRANCH_SEED), numRuns: 8 * SEABRANCH_RUNS_FACTOR, endOnFailure: true });
  // The worlds must really have had each thing to measure.
  expect(Math.min(...Object.values(measured))).toBeGreaterThan(0);
});
