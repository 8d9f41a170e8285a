import { execFileSync, spawnSync } from 'node:child_process';

/** Whether tests that need a tool must be skipped. Under CI they never are, and fail without it. */
export function lacks(tool) {
  if (process.env.CI || !spawnSync(tool, ['--version']).error) return false;
  console.warn(`SKIPPED: the tests that need ${tool}, which is not installed.`);
  return true;
}

export const run = (tool, args, input) => execFileSync(tool, args, { input, encoding: 'utf8', stdio: 'pipe' });
