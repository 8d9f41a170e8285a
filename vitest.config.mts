import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { kernelsPlugin } from './scripts/kernels-plugin.mjs';

export default defineConfig({
  plugins: [kernelsPlugin()],
  resolve: { alias: { '@domain': resolve('src-main/domain'), '@api': resolve('src-main/service/api.ts') } },
  test: {
    include: ['test/{unit,integration}/**/*.test.{js,ts}'],
    // Most tests keep one core busy, and none needs one spared.
    maxWorkers: '100%',
    // Only a guard against hangs: no test judges speed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
