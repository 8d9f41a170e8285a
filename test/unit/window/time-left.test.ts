import { expect, it } from 'vitest';
import { timeLeft } from '../../../src-renderer/project/time-left';

it.each([
  [1, 0.1, ''],
  [30, 0.01, ''],
  [10, 0.9, 'a few seconds left'],
  [6, 0.25, 'about 20 s left'],
  [60, 0.25, 'about 3 min left'],
])('after %d s at %d of a job, the time left is "%s"', (elapsedS, fraction, words) => {
  expect(timeLeft(elapsedS, fraction)).toBe(words);
});
