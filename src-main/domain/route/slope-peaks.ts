import type { ProfileSample } from './route-documents';

/** The steepest slope in each of `count` equal stretches, so that a chart loses no peak however long the segment. */
export function slopePeaks(
  profile: readonly ProfileSample[],
  key: 'slopeDeg' | 'sideSlopeDeg',
  count: number,
): number[] {
  const peaks = new Array<number>(count).fill(0);
  const perKm = count / (profile.at(-1)?.kp || Infinity);
  for (let i = 1; i < profile.length; i++) {
    const last = Math.min(count, Math.ceil(profile[i].kp * perKm));
    for (let at = Math.floor(profile[i - 1].kp * perKm); at < last; at++)
      peaks[at] = Math.max(peaks[at], Math.abs(profile[i - 1][key]));
  }
  return peaks;
}
