import { describe, expect, it } from 'vitest';
import { resultSchema } from '../../../src-main/domain/result/result';
import { parseScenario } from '../../../src-main/domain/scenario/parse';
import { openSample } from './support';

describe('a version 3 project', () => {
  it('has its protection, faults, ship, budget, seabed types and landfall', () => {
    const { state } = openSample('version-3');
    const prices = { faults: { repairCost: 1.5e6, years: 25 }, ship: { dayRate: 1e5 }, repeaters: { minDepthM: 50 } };
    const [ring, landfall] = state.scenarios.map(({ scenario }) => parseScenario(scenario));
    expect(ring).toMatchObject({
      ...prices,
      protection: { regions: ['West', 'East', 'North'], dualLanding: ['North'], separationKm: 5, penaltyPerKm: 40_000 },
      zones: [{ name: 'Rock', cableType: 'Double armour', noBurial: true, faultFactor: 2 }],
      existingLines: [{ name: 'Old cable', joins: ['West', 'East'] }],
      crossingTable: { attributes: ['owner'] },
    });
    expect(ring.budget).toHaveLength(5);
    expect(landfall).toMatchObject({
      ...prices,
      checks: { minShoreDistanceKm: 3 },
      territorialSeas: { transitPerKm: 100_000, exempt: ['France'] },
      regions: [{ stations: [{ landfall: { lon: 8.49, lat: 44.295, bearingDeg: 150, straightKm: 3 } }] }, {}],
    });
  });

  it('has its results and their studies, none of them stale, and reopens on the one that was open', () => {
    const { api, state } = openSample('version-3');
    const facts = state.results.map(({ id }) => {
      const { stale, result, studies } = api.readResult(id);
      const { cost, budget, ownership, cables } = resultSchema.parse(result);
      return [
        stale,
        ...[cost, budget, ownership].map(({ total }) => Math.round(total)),
        cables.length,
        Object.keys(studies),
      ];
    });
    expect(facts).toEqual([
      [false, 9589072, 14085271, 17612831, 1, ['tradeoff']],
      [false, 8436389, 13421311, 16352141, 2, ['protectionPrices']],
    ]);
    expect(state.openResultId).toBe(1);
  });

  it('reports every result', async () => {
    const { api, state } = openSample('version-3');
    const reports = await Promise.all(state.results.map(({ id }) => api.reportHtml(`report ${id}`, id, 'A4')));
    ['Savona', 'Old cable'].forEach((text, i) => expect(reports[i]).toContain(text));
  });
});
