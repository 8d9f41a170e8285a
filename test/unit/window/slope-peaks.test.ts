import { expect, test } from 'vitest';
import { slopePeaks } from '../../../src-main/domain/route/slope-peaks';

const sample = (kp: number, slopeDeg: number) => ({ kp, slopeDeg, sideSlopeDeg: 0, lon: 0, lat: 0, elevationM: -100 });

test('a short steep descent is not lost in a long segment', () => {
  const profile = [sample(0, 1), sample(600, -30), sample(600.1, 2), sample(1000, 0)];
  expect(slopePeaks(profile, 'slopeDeg', 4)).toEqual([1, 1, 30, 2]);
});

test('a segment of no length has no slope', () => {
  expect(slopePeaks([sample(0, 5), sample(0, 5)], 'slopeDeg', 2)).toEqual([0, 0]);
});
