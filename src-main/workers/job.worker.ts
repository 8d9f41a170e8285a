import { availableParallelism } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { toPlainError } from '../domain/errors';
import type { Progress } from '../domain/jobs';
import { memoryForJobBytes } from '../platform/memory';
import { startWorker } from '../platform/start-worker';
import { Engine } from '../solver/kernels/engine';
import type { SharedKernels } from '../solver/kernels/call-queue';
import type { JobContext } from '../solver/prepared-scenario';
import { ProgressRange } from '../solver/progress';
import { borrowFieldCache } from './field-cache-bridge';
import type { JobMessage, JobRequest, JobStart } from './messages';
import { perform } from './perform';

/** More threads than this find too few subsets to share. */
const MOST_THREADS = 32;
const PROGRESS_INTERVAL_MS = 50;

const send = (message: JobMessage): void => parentPort!.postMessage(message);

const { threads = availableParallelism() } = workerData as JobStart;
const helpers = Array.from({ length: Math.min(threads, MOST_THREADS) - 1 }, () => {
  const helper = startWorker('helper');
  // A helper that never starts is not missed, and one that fails in a call says so through the queue.
  helper.on('error', () => {});
  return (kernels: SharedKernels, thread: number): void => helper.postMessage({ kernels, thread });
});

/** Never goes backwards, even when a job starts again on a wider area. */
function progressSender(): (progress: Progress) => void {
  let last = { phase: '', fraction: 0, at: 0 };
  return ({ phase, fraction }) => {
    const at = performance.now();
    if (phase === last.phase && at - last.at < PROGRESS_INTERVAL_MS) return;
    last = { phase, fraction: Math.max(fraction, last.fraction), at };
    send({ type: 'progress', progress: { phase, fraction: last.fraction } });
  };
}

parentPort!.once('message', ({ job, planning, fieldCache, wantsDrafts }: JobRequest) => {
  try {
    const engine = new Engine({ memoryBytes: memoryForJobBytes(), helpers });
    const context: JobContext = {
      engine,
      progress: new ProgressRange(progressSender()),
      cache: fieldCache && borrowFieldCache(fieldCache),
      onDraft: wantsDrafts ? (draft) => send({ type: 'draft', draft }) : undefined,
    };
    send({ type: 'done', output: perform(job, planning, context) });
  } catch (error) {
    send({ type: 'failed', error: toPlainError(error) });
  }
});
