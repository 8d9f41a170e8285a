// The lengths of a degree, read from tables. Finishing asks for them millions of times, and a sine is slow.
import { kmPerDegreeLat, kmPerDegreeLon } from '../../../domain/geo/geodesy';

/** A parabola through the three nearest entries is then right to a part in 10^10. */
const ENTRIES_PER_DEGREE = 16;
const FIRST_LAT = -91;

function tableOf(kmAt: (lat: number) => number): Float64Array {
  const table = new Float64Array(-2 * FIRST_LAT * ENTRIES_PER_DEGREE + 1);
  for (let i = 0; i < table.length; i++) table[i] = kmAt(FIRST_LAT + i / ENTRIES_PER_DEGREE);
  return table;
}

export const KM_PER_LON = tableOf(kmPerDegreeLon);
export const KM_PER_LAT = tableOf(kmPerDegreeLat);

export function lengthAt(table: Float64Array, lat: number): number {
  const position = (lat - FIRST_LAT) * ENTRIES_PER_DEGREE;
  const i = (position + 0.5) | 0;
  const past = position - i;
  const before = table[i - 1];
  const here = table[i];
  const after = table[i + 1];
  return here + 0.5 * past * (after - before + past * (after + before - 2 * here));
}
