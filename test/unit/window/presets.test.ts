import { expect, it } from 'vitest';
import { newScenario, withPreset } from '../../../src-main/domain/scenario/presets';

it('a preset replaces the prices, and keeps the greatest depth and slope', () => {
  const scenario = newScenario('Plan');
  const ruled = { ...scenario, terrain: { ...scenario.terrain, maxDepthM: 5000, maxSlopeDeg: 30 } };
  const flat = withPreset(ruled, 'flat');
  expect(flat.terrain).toEqual({ maxDepthM: 5000, maxSlopeDeg: 30 });
  expect(withPreset(flat, 'engineering')).toEqual(ruled);
  expect(withPreset(scenario, 'flat')).not.toHaveProperty('terrain');
});
