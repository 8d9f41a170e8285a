/** Before these, the pace of a job says too little. */
const LEAST_ELAPSED_S = 4;
const LEAST_FRACTION = 0.05;

/** In words, from the pace so far. Empty for a job that has only just begun. */
export function timeLeft(elapsedS: number, fraction: number): string {
  if (elapsedS < LEAST_ELAPSED_S || fraction < LEAST_FRACTION) return '';
  const seconds = (elapsedS * (1 - fraction)) / fraction;
  if (seconds < 5) return 'a few seconds left';
  return seconds < 55 ? `about ${5 * Math.ceil(seconds / 5)} s left` : `about ${Math.round(seconds / 60)} min left`;
}
