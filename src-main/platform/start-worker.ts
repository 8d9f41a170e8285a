import { Worker } from 'node:worker_threads';
import { workerPath } from './app-paths';

/** For compiled JavaScript, of which a job makes a few megabytes. V8's own 512 MB a thread all count against `ulimit -d`. */
const CODE_RANGE_MB = 64;

/** For objects that are soon garbage. Left alone, V8 grows this to 130 MB in each thread, and is no quicker. */
const YOUNG_MB = 24;

/** Starts `NAME.worker.ts` in a thread. */
export const startWorker = (name: string, workerData?: unknown): Worker =>
  new Worker(workerPath(name), {
    workerData,
    resourceLimits: { codeRangeSizeMb: CODE_RANGE_MB, maxYoungGenerationSizeMb: YOUNG_MB },
  });
