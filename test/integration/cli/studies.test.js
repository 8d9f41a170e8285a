import { existsSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { RhumbLine } from '@domain/geo/rhumb';
import { readRoute } from '../../../src-main/imports/route';
import { asciiGrid } from '../../e2e/support/fixtures';
import { dollars, region, TRIANGLE, workplace } from './support';

const { file, print, ask } = workplace();
const reportIn = (folder) => readFileSync(file(`${folder}/report.html`), 'utf8');
let best;

beforeAll(async () => {
  best = await ask('solve', 'plan.json', '--out', 'best');
});

describe('studies', () => {
  it('sweep finds the price at which the unit stops paying', async () => {
    const breakEven = best.withoutUnits.cost - best.cost.total + TRIANGLE.branchingUnits.cost;
    const { ranges } = await ask('sweep', 'plan.json', '--unit-cost=50k..3M');
    expect(ranges).toMatchObject([
      {
        from: 50_000,
        to: expect.closeTo(breakEven, -3),
        branchingUnits: 1,
        lengthKm: expect.closeTo(best.lengthKm, 1),
      },
      { to: 3e6, branchingUnits: 0 },
    ]);
    expect(await print('sweep', 'plan.json', '--unit-cost=50k..3M')).toContain(
      `Break-even at ${dollars(ranges[0].to)}.`,
    );
  });

  it('why gives what a comparison with that station pinned gives', async () => {
    const { figures, stations } = await ask('compare', 'plan.json', '--pin-station', 'East=Cape');
    expect(stations).toEqual([{ region: 'East', a: 'Eastport', b: 'Cape' }]);
    expect(await print('why', 'plan.json')).toContain(`Eastport   Cape          +${dollars(figures.total.difference)}`);
  });

  it('room exports the areas to survey', async () => {
    expect(await print('room', 'plan.json', '--extra-cost', '100k', '--out', 'room')).toMatch(
      /\$100,000[^]*BU 1 +[\d,]+ km²/,
    );
    expect(JSON.parse(readFileSync(file('room/room-to-move.geojson'), 'utf8')).features).toHaveLength(4);
    expect(existsSync(file('room/room-to-move.kml'))).toBe(true);
  });

  it('check lists findings and latencies', async () => {
    const { findings, latencies } = await ask('check', 'plan.json');
    expect(findings.map(({ check }) => check)).toEqual(['coarseData', 'coarseData', 'coarseData']);
    expect(latencies.reduce((km, { cableKm }) => km + cableKm, 0)).toBeCloseTo(2 * best.cableKm, 3);
  });

  it('explain prices a place with the hazard rasters of the scenario', async () => {
    file(
      'repairs.asc',
      asciiGrid([-1, -1, 1, 1], 0.5, () => 0.25),
    );
    file('repairs.json', { ...TRIANGLE, hazardRasters: [{ name: 'Repairs', file: 'repairs.asc', weight: 8000 }] });
    const text = await print('explain', 'repairs.json', '--at=-0.5,0', '--at', '5,5');
    expect(text).toMatch(
      /1,000 m deep[^]*To pay +\$25,000\/km\n +Repairs +\$2,000\/km[^]*no data\n +No cable may lie here/,
    );
  });

  it('price sets a longer route of our own beside the optimum', async () => {
    file('mine.csv', 'lat,lon\n-0.5,-0.8\n-0.5,0.8\n0.8,0');
    const km = new RhumbLine([-0.8, -0.5], [0.8, -0.5]).distanceKm + new RhumbLine([0.8, -0.5], [0, 0.8]).distanceKm;
    const { route, optimum, findings } = await ask('price', 'plan.json', 'mine.csv', '--out', 'mine');
    expect(route.cost.cable / (km * 25_000)).toBeCloseTo(1, 3);
    expect(optimum.cost.total).toBe(best.cost.total);
    expect(findings).not.toEqual([]);
    expect(reportIn('mine')).toContain(dollars(best.cost.total));
  });

  it('compare takes stored results', async () => {
    const text = await print('compare', 'best/result.json', 'plan.json', '--unit-cost', '200k');
    expect(text).toMatch(/Total cost .* \+\$100,000\n[^]*Both land at the same stations/);
  });

  it('report gathers several studies', async () => {
    await print(
      'report',
      'plan.json',
      '--out',
      'all',
      '--why',
      '--sweep',
      '0..3M',
      '--room',
      '123k',
      '--compare',
      'best/result.json',
    );
    for (const words of [
      /The price of a branching unit/,
      /Why these stations/,
      /\$123,000/,
      /Comparison with Triangle/,
    ]) {
      expect([words.test(reportIn('best')), words.test(reportIn('all'))], String(words)).toEqual([false, true]);
    }
  });
});

describe('our own exports, across the antimeridian', () => {
  let result;

  beforeAll(async () => {
    file(
      'pacific.asc',
      asciiGrid([179, -1, 181, 1], 0.04, (lon, lat) => -3000 + 400 * Math.sin(9 * lon) * Math.cos(7 * lat)),
    );
    const regions = [region('=West, "A"', 179.2, -0.5), region('<Éast>', -179.2, -0.5), region('North', -179.8, 0.8)];
    file('pacific.json', { ...TRIANGLE, bathymetry: ['pacific.asc'], regions });
    result = await ask('solve', 'pacific.json', '--out', 'pacific');
  });

  it.each(['network.geojson', 'network.kml', 'route-list.csv', 'route-list.xlsx'])(
    'read back from %s as the same lines and total',
    async (name) => {
      const { lines, points } = await readRoute(file(`pacific/${name}`));
      const near = ([lon, lat]) => [expect.closeTo(lon, 4), expect.closeTo(lat, 4)];
      expect(lines.map((line) => [line.name, line.points[0], line.points.at(-1)])).toEqual(
        result.cables.map((cable) => [cable.name, near(cable.path[0]), near(cable.path.at(-1))]),
      );
      expect(points.map((point) => point.name).sort()).toEqual(result.nodes.map((node) => node.name).sort());
      const { route } = await ask('price', 'pacific.json', `pacific/${name}`);
      expect(Math.abs(route.cost.total / result.cost.total - 1)).toBeLessThan(0.001);
    },
  );
});
