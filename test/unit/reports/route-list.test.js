import { describe, expect, it } from 'vitest';
import { densifyRhumb, RhumbLine } from '../../../src-main/domain/geo/rhumb';
import { nearestPlace, positionIndexAtKp, sampleAtKp } from '../../../src-main/domain/route/profile';
import { sumOf } from '../../../src-main/domain/sum';
import { priceCable } from '../../../src-main/solver/pricing/bill/pricing';
import { CostModel } from '../../../src-main/solver/pricing/costs/cost-model';
import { box, ENGINEERING, inputOf, KM_EAST, KM_NORTH, pacificInput, planningOn, sampled, through } from './fixtures';

const level = () => -2000;
const segmentOf = (planning, path) => inputOf(planning, [['A', 'B', path]]).documents.segments[0];
const pointsOf = ({ positions }) => densifyRhumb(positions.map(({ lon, lat }) => [lon, lat]));

function isClear(planning, points) {
  const model = new CostModel(planning);
  return points.slice(1).every((to, i) => model.stretchCost(...points[i], ...to) < Infinity);
}

describe('straightening', () => {
  it('makes one leg of a straight path', () => {
    const { legs } = segmentOf(
      planningOn(level),
      through([
        [0, 0],
        [3, 0],
      ]),
    ).routeList;
    expect(legs).toHaveLength(1);
    expect(legs[0].bearingDeg).toBeCloseTo(90, 6);
    expect(legs[0].routeKm).toBeCloseTo(3 * KM_EAST, 2);
  });

  it('finds the corners of a route that was drawn with corners', () => {
    const corners = [
      [0, 0],
      [1, 0.3],
      [1.7, -0.2],
      [3, 0],
    ];
    const { positions } = segmentOf(planningOn(level), densifyRhumb(corners, 0.8)).routeList;
    expect(positions.map(({ lon, lat }) => [lon, lat])).toEqual(corners);
    expect(positions.map(({ alterCourseDeg }) => Math.sign(alterCourseDeg))).toEqual([0, 1, -1, 0]);
  });

  it('keeps a waypoint, however slight its bend', () => {
    const path = through([
      [0, 0],
      [1, 0.001],
      [2, 0],
    ]);
    const cornersWith = (pins) =>
      segmentOf(planningOn(level, { pins }), path).routeList.positions.map(({ lon }) => lon);
    expect([cornersWith({}), cornersWith({ waypoints: [{ lon: 1, lat: 0.001 }] })]).toEqual([
      [0, 2],
      [0, 1, 2],
    ]);
  });

  it.each([0.05, 0.3, 2])('keeps few legs within %s km of a curved path', (toleranceKm) => {
    const path = sampled(500, (t) => [3 * t, 0.3 * Math.sin(2 * Math.PI * t)]);
    const segment = segmentOf(planningOn(level, { routeList: { toleranceKm } }), path);
    const offsetsKm = pointsOf(segment.routeList).map((point) => nearestPlace([segment], point).distanceKm);
    expect(Math.max(...offsetsKm)).toBeLessThanOrEqual(toleranceKm * 1.001);
    expect(segment.routeList.greatestOffsetKm).toBeGreaterThan(Math.max(...offsetsKm) * 0.98);
    expect(segment.routeList.legs.length).toBeLessThan(50);
  });

  const RADIUS_DEG = 0.4;
  const round = sampled(150, (t) => [1.5 - RADIUS_DEG * Math.cos(Math.PI * t), RADIUS_DEG * Math.sin(Math.PI * t)]);
  const insideDeg = RADIUS_DEG - 1e-4;
  const obstacles = {
    'an island': planningOn((lon, lat) => 2000 * (insideDeg - Math.hypot(lon - 1.5, lat))),
    'a forbidden zone': planningOn(level, {
      zones: [
        {
          forbidden: true,
          geometry: {
            type: 'Polygon',
            coordinates: [
              sampled(720, (t) => [1.5 + insideDeg * Math.cos(2 * Math.PI * t), insideDeg * Math.sin(2 * Math.PI * t)]),
            ],
          },
        },
      ],
    }),
  };

  it.each(Object.keys(obstacles))(
    'stays clear of %s that the path hugs, with far fewer legs than it has vertices',
    (name) => {
      const planning = obstacles[name];
      expect(isClear(planning, round)).toBe(true);
      expect(isClear(planning, [round[0], round[4]])).toBe(false);
      const { routeList } = segmentOf(planning, round);
      expect(isClear(planning, pointsOf(routeList))).toBe(true);
      // A polygon round half a circle needs 33 sides to be within 0.08% of its length.
      expect(routeList.legs.length).toBeLessThan(2 * 33);
    },
  );

  it('keeps out of a dear zone whose slanting edge the path follows at high latitude', () => {
    const triangle = {
      type: 'Polygon',
      coordinates: [
        [
          [0, 70],
          [3, 71],
          [3, 70],
          [0, 70],
        ],
      ],
    };
    const planning = planningOn(level, { zones: [{ geometry: triangle, cableCostFactor: 5 }] }, [-1, 69, 4, 72], 0.02);
    const { routeList } = segmentOf(
      planning,
      through(
        [
          [0, 70.000001],
          [3, 71.000001],
        ],
        1,
      ),
    );
    expect(routeList.totals.cost / routeList.totals.lengthKm).toBeCloseTo(25_000, 0);
    expect(routeList.legs.length).toBeLessThan(15);
  });

  it.each([1, 2, 3])('agrees with the bill within a thousandth on rough seabed %i', (seed) => {
    const rough = (lon, lat) =>
      -900 + 500 * Math.sin(23 * lon + seed) * Math.cos(31 * lat) + 300 * Math.sin(71 * lon * seed + 50 * lat);
    const planning = planningOn(rough, ENGINEERING);
    const path = sampled(450, (t) => [3 * t, 0.2 * Math.sin(5 * seed * t) + 0.01 * Math.sin(60 * t)]);
    const { routeList } = segmentOf(planning, path);
    const again = priceCable(new CostModel(planning), pointsOf(routeList));
    expect(Math.abs(again.cost / routeList.billed.cost - 1)).toBeLessThan(1e-3);
    expect(Math.abs(again.cableKm / routeList.billed.cableKm - 1)).toBeLessThan(1e-3);
    expect(routeList.totals.cost / again.cost).toBeCloseTo(1, 5);
  });
});

describe('a route position list', () => {
  // The shore is at 0.1 degrees, 500 m at 0.6 and 1,000 m at 1.1.
  const pipeline = {
    name: 'Gas',
    crossingCost: 1,
    geometry: {
      type: 'LineString',
      coordinates: [
        [1.5, -0.5],
        [2.5, 0.5],
      ],
    },
  };
  const planning = planningOn((lon) => (0.1 - lon) * 1000, { ...ENGINEERING, existingLines: [pipeline] });
  const segment = segmentOf(
    planning,
    through([
      [0, 0],
      [3, 0],
    ]),
  );
  const { positions, legs, totals, billed } = segment.routeList;
  const withEvent = (event) => positions.filter(({ events }) => events.includes(event));

  it('has its events where the depths put them', () => {
    const at = (event) => withEvent(event).map(({ kp }) => Number((kp / KM_EAST).toFixed(4)));
    expect(at('landing')).toEqual([0, 3]);
    expect(at('shore')).toEqual([0.1]);
    expect(at('transition')).toEqual([0.1, 0.6]);
    expect([at('burialStart'), at('burialEnd'), at('crossing')]).toEqual([[0.1], [1.1], [2]]);
    expect(withEvent('transition')[1]).toMatchObject({ remarks: 'Armoured to Light', depthM: expect.closeTo(500, 1) });
    expect(withEvent('crossing')[0].remarks).toBe('Gas at 45°');
  });

  it('spaces repeaters evenly along the cable', () => {
    const cableKm = KM_EAST * (0.1 + 1.005 + 1.9 * 1.02);
    expect(totals.cableKm).toBeCloseTo(cableKm, 1);
    expect(withEvent('repeater').map((position) => position.cableKm)).toEqual(
      [1, 2, 3, 4].map((i) => expect.closeTo((cableKm * i) / 5, 1)),
    );
  });

  it('gives each leg its own type, slack and burial', () => {
    const kinds = new Set(legs.map(({ cableType, slackPercent, buried }) => `${cableType} ${slackPercent} ${buried}`));
    expect([...kinds]).toEqual(['Land cable 0 false', 'Armoured 0.5 true', 'Light 0.5 true', 'Light 2 false']);
  });

  it('sums to the bill', () => {
    expect(sumOf(legs, (leg) => leg.cableKm)).toBeCloseTo(billed.cableKm, 4);
    expect(sumOf(legs, (leg) => leg.routeKm)).toBeCloseTo(billed.routeKm, 4);
    expect(totals).toMatchObject({ repeaters: 4, crossings: 1, cost: expect.closeTo(billed.cost, -1) });
  });

  it('has legs that lead from each position to the next, across the antimeridian too', () => {
    const { routeList, profile } = pacificInput().documents.segments[0];
    expect(routeList.legs.length).toBeGreaterThan(5);
    for (const [i, leg] of routeList.legs.entries()) {
      const [from, to] = routeList.positions.slice(i, i + 2);
      const line = new RhumbLine([from.lon, from.lat], [to.lon, to.lat]);
      expect(line.distanceKm).toBeCloseTo(leg.routeKm, 5);
      expect(line.bearingDeg).toBeCloseTo(leg.bearingDeg, 4);
      const cursor = sampleAtKp(profile, from.pathKp);
      expect(new RhumbLine([cursor.lon, cursor.lat], [from.lon, from.lat]).distanceKm).toBeLessThan(1.05);
      expect(positionIndexAtKp(routeList, (from.pathKp + to.pathKp) / 2)).toBe(i);
    }
  });

  it('leaves out the few metres of armour where a path brushes a depth limit', () => {
    const ridge = planningOn((lon) => -499.95 - 2000 * Math.abs(lon - 1.004), ENGINEERING);
    const { result, documents } = inputOf(ridge, [
      [
        'A',
        'B',
        through([
          [0.9, 0],
          [1.1, 0],
        ]),
      ],
    ]);
    expect(result.cables[0].spans.map(({ type }) => type)).toEqual(['Light', 'Armoured', 'Light']);
    expect(documents.segments[0].routeList.legs.map(({ cableType }) => cableType)).toEqual(['Light']);
  });

  it('is two positions for a segment of no length', () => {
    const { routeList } = segmentOf(planningOn(level, { zones: [{ geometry: box(0, 0, 2, 1) }] }), [
      [1, 0.5],
      [1, 0.5],
    ]);
    expect(routeList.positions.map(({ remarks, kp, depthM }) => [remarks, kp, depthM])).toEqual([
      ['A', 0, 2000],
      ['B', 0, 2000],
    ]);
    expect(Object.values(routeList.totals)).toEqual([0, 0, 0, 0, 0, 0, 0]);
  });
});

describe('a profile', () => {
  it('tells slope along the route from slope across it', () => {
    // Rises 1 in 10 to the east and 1 in 20 to the north.
    const planning = planningOn((lon, lat) => -6000 + 100 * lon * KM_EAST + 50 * lat * KM_NORTH);
    const sample = sampleAtKp(
      segmentOf(
        planning,
        through([
          [0, 0],
          [0.3, 0],
        ]),
      ).profile,
      10,
    );
    expect(sample.elevationM).toBeCloseTo(-5000, 1);
    expect(sample.slopeDeg).toBeCloseTo(5.711, 2);
    expect(sample.sideSlopeDeg).toBeCloseTo(-2.862, 2);
  });
});
