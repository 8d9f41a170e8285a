const MOST_SAMPLES = 50_000;
const SHARE_IN_RANGE = 0.995;

/** The values to spread colours over. A few extreme cells lie `beyond` it, so that they do not take all the colours. */
export function valueRange(values: Float32Array): { low: number; high: number; beyond: boolean } {
  let low = Infinity;
  let most = -Infinity;
  for (const value of values) {
    if (!Number.isFinite(value)) continue;
    low = Math.min(low, value);
    most = Math.max(most, value);
  }
  if (low > most) return { low: 0, high: 0, beyond: false };
  const stride = Math.ceil(values.length / MOST_SAMPLES);
  const sample = values.filter((value, i) => i % stride === 0 && Number.isFinite(value)).sort();
  const usual = sample[Math.floor(SHARE_IN_RANGE * (sample.length - 1))];
  // Where nearly every cell has the least value, the few others are what there is to see.
  const high = usual > low ? usual : most;
  return { low, high, beyond: most > high };
}
