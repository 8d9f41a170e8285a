import { describe, expect, it } from 'vitest';
import { stationsOf, unitCountOf } from '../../../src-main/domain/result/topology';
import { editableOf } from '../../../src-main/domain/route/editable-route';
import { movePoint } from '../../../src-main/domain/route/editing/points';
import { updated } from '../../../src-main/domain/route/revision';
import { eventTextOf } from '../../../src-main/domain/route/route-documents';
import { routeDocuments } from '../../../src-main/reports/documents';
import { priceRoute } from '../../../src-main/solver/pricing/routes/given-route';
import { RoutePricer } from '../../../src-main/workers/route-pricer';
import { geo, PER_KM, planningOf, regionsAt, seabed } from '../solver/support/plane';

const types = [
  { name: 'Double armour', maxDepthM: 200, costPerKm: 4 * PER_KM },
  { name: 'Light', costPerKm: PER_KM },
];
const scenario = {
  regions: regionsAt([-30, 0], [30, 0]),
  cable: { costPerKm: PER_KM, types, burial: { maxDepthM: 100, costPerKm: 500 } },
};

/** Each row is a place in kilometres, what is said of it, and what is said of the leg that leaves it. */
const listed = (name, ...rows) => ({
  name,
  points: rows.map(([at]) => geo(at)),
  positions: rows.map(([at, said]) => ({ at: geo(at), ...said })),
  legs: rows.slice(0, -1).map(([, , leg], i) => ({ row: `Row ${2 * i + 3}`, ...leg })),
});

function price(lines, more = {}, bathymetry = seabed()) {
  const planning = planningOf({ ...scenario, ...more }, bathymetry);
  const result = priceRoute(planning, { name: 'Ours', lines });
  const documents = routeDocuments(planning, result);
  return { planning, result, documents, list: documents.segments[0].routeList };
}

describe('a position list that is brought in', () => {
  it('keeps its direction and positions, and is priced with its types, burial and slack', () => {
    const leg = { cableType: 'double  ARMOUR', buried: true, slackPercent: 5 };
    const { result, list } = price([listed('Trunk', [[30, 0]], [[10, 0], {}, leg], [[-6, 0]], [[-20, 0]], [[-30, 0]])]);
    expect(result.cost.cable).toBeCloseTo(44 * PER_KM + 16 * (1.05 * 4 * PER_KM + 500), 1);
    expect(result.cables[0].name).toBe('Trunk');
    expect(list.positions.map(({ kp }) => Math.round(kp))).toEqual([0, 20, 36, 50, 60]);
    expect(list.positions.map(({ remarks }) => remarks)).toEqual([
      'B',
      'Light to Double armour',
      'Double armour to Light',
      '',
      'A',
    ]);
    expect(list.legs[1]).toMatchObject({ cableType: 'Double armour', buried: true, slackPercent: 5 });
  });

  it('keeps its own words, and works ours out again', () => {
    const light = { cableType: 'Light' };
    const { list } = price([
      listed(
        'Trunk',
        [[-30, 0], { event: 'BMH West', events: ['landing'], remarks: 'Car park' }, light],
        [[-10, 0], { event: 'Crossing', events: ['crossing'], remarks: 'Old pipe at 80°' }, light],
        [
          [0, 0],
          { event: 'Cable transition', events: ['transition'], remarks: 'Light to Double armour; wreck' },
          light,
        ],
        [[30, 0]],
      ),
    ]);
    expect(list.positions.map((position) => `${eventTextOf(position)}: ${position.remarks}`)).toEqual([
      'BMH West: Car park',
      'Crossing: Old pipe at 80°',
      'Route point: wreck',
      'Landing station: B',
    ]);
  });

  it('has its repeaters where it lists them, and is told of a gap that is too long', () => {
    const repeater = { event: 'Repeater', events: ['repeater'] };
    const { result, list } = price([listed('Trunk', [[-30, 0]], [[-20, 0], repeater], [[30, 0]])], {
      repeaters: { spacingKm: 25, cost: 7000 },
    });
    expect(result.cables[0].repeaters.map(({ kp }) => kp)).toEqual([expect.closeTo(10, 4)]);
    expect([result.cableItems.repeaters, list.positions.length]).toEqual([7000, 3]);
    expect(result.warnings).toEqual([expect.stringContaining('50.0 km of cable without one after KP 10.0')]);
  });

  it('names the row of a type that the scenario lacks', () => {
    const steel = { cableType: 'Steel' };
    expect(() => price([listed('Trunk', [[-30, 0]], [[0, 0], {}, steel], [[9, 0], {}, steel], [[30, 0]])])).toThrow(
      /Row 5: The scenario has no cable type "Steel", here and on 1 more leg\. It has "Double armour" and "Light"/,
    );
  });

  it('ends at a cable end in deep water, and at a landing on a shore', () => {
    const shelf = seabed((x) => (x < -40 ? 5 : -1000));
    const { result, list } = price(
      [listed('Stub', [[-45, 30]], [[0, 40], { event: 'Landing station', events: ['landing'] }])],
      {},
      shelf,
    );
    expect([list.positions[0], list.positions.at(-1)].map(eventTextOf)).toEqual(['Landing station', 'Cable end']);
    expect(stationsOf(result)).toHaveLength(1);
  });

  it('keeps two segments that meet head to head, at a joint that costs nothing', () => {
    const { result } = price([listed('West', [[-30, 0]], [[0, 0]]), listed('East', [[30, 0]], [[0, 0]])], {
      branchingUnits: { cost: 9000 },
    });
    expect(result.cables.map(({ name, to }) => `${name} ${to}`)).toEqual(['West n2', 'East n2']);
    expect([unitCountOf(result), result.cost.branchingUnits]).toEqual([0, 0]);
  });

  it('keeps a unit that stands right at a station', () => {
    const unit = { event: 'Branching unit', events: ['branchingUnit'], remarks: 'BU 7' };
    const lines = [
      listed('One', [[-30, 0]], [[0, 20], unit]),
      listed('Two', [[0, 20], unit], [[0, 20], { remarks: 'C' }]),
      listed('Three', [[0, 20], unit], [[30, 0]]),
    ];
    const { result } = price(lines, { regions: regionsAt([-30, 0], [30, 0], [0, 20]), maxCablesPerStation: 1 });
    expect(result.nodes.map(({ name }) => name)).toEqual(['A', 'BU 7', 'C', 'B']);
    expect(result.cables.map(({ name }) => name)).toEqual(['One', 'Two', 'Three']);
  });

  it('is reduced to legs where a tolerance is given', () => {
    const points = Array.from({ length: 601 }, (_, i) =>
      geo([i / 10 - 30, 5 - Math.abs(i - 300) / 60 + 0.004 * Math.sin(i)]),
    );
    const result = priceRoute(planningOf(scenario), { name: 'Survey', lines: [{ points }], toleranceKm: 0.02 });
    expect(result.cables[0].positions).toEqual([points[0], points[300], points[600]]);
  });
});

it('a route that is priced step by step comes out as it does afresh', () => {
  const rough = seabed((x, y) => -400 - 350 * Math.sin(x / 3) * Math.cos(y / 2));
  const lines = [
    listed('Trunk', [[-30, 0]], [[-15, 2]], [[0, 0]], [[30, 0]]),
    listed('Branch', [[0, 0]], [[5, 20]], [[0, 40]]),
  ];
  const { planning, result } = price(
    lines,
    { checks: { enforce: true, maxSlopeDeg: 4 }, repeaters: { spacingKm: 20, cost: 10 } },
    rough,
  );
  const pricer = new RoutePricer(planning);
  let route = editableOf(result);
  let update = pricer.price(route);
  let priced = updated(undefined, update);
  // The last two bring a segment up to another that does not move, and take it away again.
  for (const [segment, index, to] of [
    [0, 1, [-15, -4]],
    [2, 0, [1, 1]],
    [2, 1, [25, 0.4]],
    [2, 1, [5, 20]],
  ]) {
    route = movePoint(route, segment, index, geo(to));
    update = pricer.price(structuredClone(route), update.stamp);
    priced = updated(priced, update);
    expect(priced).toEqual(updated(undefined, new RoutePricer(planning).price(structuredClone(route))));
  }
  expect(update.result.cables).toContain(null);
});
