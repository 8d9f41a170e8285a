import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';
import { readdirSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { kernelsPlugin } from './scripts/kernels-plugin.mjs';

/** Each `*.worker.ts` is an entry of its own, which `workerPath` finds by name. */
const workers = readdirSync('src-main', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.worker.ts'))
  .map((file) => [basename(file, '.ts'), resolve('src-main', file)]);

// One build runs on the oldest Electron that the tests use and on the newest.
const [node, chromium] = ['node18', 'chrome114'];

/** The notices of the libraries that are bundled. */
const license = { fileName: 'licenses.md' };

const checks = { pluginTimings: false };

export default defineConfig({
  main: {
    plugins: [kernelsPlugin()],
    build: {
      target: node,
      license,
      rolldownOptions: {
        input: { cli: 'src-main/cli/main.ts', desktop: 'src-main/desktop/main.ts', ...Object.fromEntries(workers) },
        checks,
        output: { format: 'cjs', entryFileNames: '[name].js', chunkFileNames: 'chunks/[name]-[hash].js' },
      },
    },
  },
  preload: {
    build: {
      target: node,
      rolldownOptions: {
        input: { preload: 'src-main/desktop/preload.ts' },
        output: { format: 'cjs', entryFileNames: '[name].js' },
      },
    },
  },
  renderer: {
    root: 'src-renderer',
    plugins: [vue()],
    resolve: { alias: { '@domain': resolve('src-main/domain'), '@api': resolve('src-main/service/api.ts') } },
    build: { target: chromium, license, rolldownOptions: { input: resolve('src-renderer/index.html'), checks } },
  },
});
