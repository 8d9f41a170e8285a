import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lonNear } from '../../../src-main/domain/geo/geodesy';
import { densifyRhumb, RhumbLine } from '../../../src-main/domain/geo/rhumb';
import { pacificInput } from '../../unit/reports/fixtures';
import { describeWith, run } from '../../unit/bathymetry/fixtures';

function rhumbSolve(flags, rows) {
  const input = rows.map((row) => row.map((value) => value.toFixed(13)).join(' ')).join('\n');
  return run('RhumbSolve', [...flags, '-p', '9'], input)
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
}

const inverse = (pairs) =>
  rhumbSolve(
    ['-i'],
    pairs.map(([from, to]) => [from[1], from[0], to[1], to[0]]),
  );
const degreesApart = (a, b) => Math.abs(lonNear(a - b, 0));

describe('rhumb lines', () => {
  it('give the figures of RhumbSolve’s manual, from New York to Singapore', () => {
    const line = new RhumbLine(
      [-(73 + 46 / 60 + 44 / 3600), 40 + 38 / 60 + 23 / 3600],
      [103 + 59 / 60 + 22 / 3600, 1 + 21 / 60 + 33 / 3600],
    );
    expect(line.bearingDeg).toBeCloseTo(103 + 34 / 60 + 58.2 / 3600, 4);
    expect(line.distanceKm).toBeCloseTo(18_523.563, 3);
  });

  it('are filled with points no farther apart than is asked, keeping each position', () => {
    const points = densifyRhumb(
      [
        [179, 60],
        [181, 61],
        [181, 61.01],
      ],
      5,
    );
    const stepsKm = points.slice(1).map((to, i) => new RhumbLine(points[i], to).distanceKm);
    expect(Math.max(...stepsKm)).toBeLessThanOrEqual(5);
    expect([points[0], ...points.slice(-2)]).toEqual([
      [179, 60],
      [-179, 61],
      [-179, 61.01],
    ]);
  });
});

describeWith('RhumbSolve', 'beside GeographicLib', () => {
  const degrees = (most) => fc.integer({ min: -most * 1e6, max: most * 1e6 }).map((millionths) => millionths / 1e6);
  const place = fc.tuple(degrees(180), degrees(85));
  const pairs = [
    ...fc.sample(fc.tuple(place, place), { seed: 3, numRuns: 300 }),
    ...[0, 1e-9, 9e-5, 1.1e-4, 1e-2].map((rise) => [
      [170, 80],
      [-150, 80 + rise],
    ]),
    [
      [10, -85],
      [10, 85],
    ],
  ].filter(([from, to]) => degreesApart(from[0], to[0]) < 179.9 && String(from) !== String(to));

  it('bearings agree to a millionth of a degree and distances to a centimetre', () => {
    for (const [i, [bearingDeg, metres]] of inverse(pairs).entries()) {
      const line = new RhumbLine(...pairs[i]);
      expect(degreesApart(line.bearingDeg, bearingDeg)).toBeLessThan(1e-6);
      expect(Math.abs(line.distanceKm * 1000 - metres)).toBeLessThan(0.01);
    }
  });

  it('points along a line agree', () => {
    const courses = inverse(pairs).map(([bearingDeg, metres], i) => [
      pairs[i][0][1],
      pairs[i][0][0],
      bearingDeg,
      0.37 * metres,
    ]);
    for (const [i, [lat, lon]] of rhumbSolve([], courses).entries()) {
      const point = new RhumbLine(...pairs[i]).pointAt(0.37);
      expect(new RhumbLine(point, [lon, lat]).distanceKm).toBeLessThan(0.005);
    }
  });

  it('every leg of a route position list agrees', () => {
    const { positions, legs } = pacificInput().documents.segments[0].routeList;
    const points = positions.map(({ lon, lat }) => [lon, lat]);
    const expected = inverse(legs.map((_, i) => points.slice(i, i + 2)));
    expect(legs.map(({ bearingDeg, routeKm }) => [bearingDeg, routeKm])).toEqual(
      expected.map(([bearingDeg, metres]) => [
        expect.closeTo((bearingDeg + 360) % 360, 4),
        expect.closeTo(metres / 1000, 5),
      ]),
    );
  });
});
