import { expect } from 'vitest';

/** Within a share of the expected value. */
export function expectNear(actual, expected, share) {
  expect(Math.abs(actual / expected - 1), `${actual} against ${expected}`).toBeLessThanOrEqual(share);
}
