// A solved network's list is exported, brought back, and listed again.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { OUTPUT_FORMATS } from '../../../src-main/domain/files/outputs';
import { readRoute } from '../../../src-main/imports/route';
import { routeDocuments } from '../../../src-main/reports/documents';
import { renderOutput } from '../../../src-main/reports/outputs';
import { priceRoute } from '../../../src-main/solver/pricing/routes/given-route';
import { expectNear } from '../../unit/solver/support/near';
import { PER_KM, planningOf, run } from '../../unit/solver/support/plane';
import { randomWorld } from '../../unit/solver/support/random-world';

const folder = mkdtempSync(join(tmpdir(), 'seabranch-round-trip-'));
afterAll(() => rmSync(folder, { recursive: true }));

const ENGINEERING = {
  cable: {
    costPerKm: PER_KM,
    slackPercent: 2,
    landCostPerKm: 3 * PER_KM,
    types: [
      { name: 'Armoured', maxDepthM: 1100, costPerKm: 1.2 * PER_KM },
      { name: 'Light', costPerKm: PER_KM },
    ],
    burial: { maxDepthM: 1300, costPerKm: 0.05 * PER_KM, slackPercent: 0.5, maxSlopeDeg: 5 },
  },
  repeaters: { spacingKm: 17, cost: PER_KM },
};

const rowsOf = ({ segments }) =>
  segments.map(({ name, routeList: { positions, legs } }) => ({
    name,
    positions: positions.map(({ lon, lat, events, remarks }) =>
      [lon.toFixed(5), lat.toFixed(5), events, remarks].join(' '),
    ),
    legs: legs.map(({ cableType, buried, slackPercent }) => [cableType, buried, slackPercent].join(' ')),
  }));

it.each([
  [3, 'routeListCsv'],
  [5, 'routeListXlsx'],
  [8, 'routeListCsv'],
])('the list of network %i comes back from %s as it went', async (seed, format) => {
  const { scenario, bathymetry } = randomWorld(seed, 4);
  const planning = planningOf({ ...scenario, ...ENGINEERING }, bathymetry);
  const result = run({ kind: 'solve' }, planning);
  const documents = routeDocuments(planning, result);
  const path = join(folder, OUTPUT_FORMATS[format].fileName);
  writeFileSync(path, await renderOutput(format, { planning, result, documents }));

  const again = priceRoute(planning, await readRoute(path));
  expect(rowsOf(routeDocuments(planning, again))).toEqual(rowsOf(documents));
  expectNear(again.cost.total, result.cost.total, 1e-3);
});
