import { parentPort } from 'node:worker_threads';
import { toPlainError } from '../domain/errors';
import { designsProtection, type Progress } from '../domain/jobs';
import { ProgressRange } from '../domain/progress-range';
import { memoryForJobBytes } from '../platform/memory';
import { startWorker } from '../platform/start-worker';
import { Engine, type Helper } from '../solver/fields';
import type { JobContext } from '../solver/topology';
import { borrowFieldCache } from './field-cache-bridge';
import type { JobMessage, JobRequest } from './messages';
import { loadLinearSolver } from './linear-solver';
import { makeOffer, type OfferLink } from './offers';
import { perform } from './perform';

/** More threads than this find too few subsets to share. */
const MOST_THREADS = 32;
const PROGRESS_INTERVAL_MS = 50;
/** A thread whose kernels have taken more is not kept for another job. */
const MOST_KEPT_BYTES = 250e6;

const send = (message: JobMessage): void => parentPort!.postMessage(message);

const sendOffer = (link: OfferLink): void =>
  parentPort!.postMessage({ type: 'offer', link } satisfies JobMessage, [link.port]);

function startHelper(): Helper {
  const helper = startWorker('helper');
  // A helper that never starts is not missed, and one that fails in a call says so through the queue.
  helper.on('error', () => {});
  return (kernels, thread) => helper.postMessage({ kernels, thread });
}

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

const engine = new Engine({ memoryBytes: memoryForJobBytes() });
const plannedBytes = engine.memoryBytes;

parentPort!.on('message', async ({ job, planning, threads, fieldCache, wantsDrafts }: JobRequest) => {
  try {
    engine.useThreads(Math.min(threads, MOST_THREADS), startHelper);
    const context: JobContext = {
      engine,
      progress: new ProgressRange(progressSender()),
      highs: designsProtection(job.kind, planning.scenario) ? await loadLinearSolver() : undefined,
      cache: fieldCache && borrowFieldCache(fieldCache),
      onDraft: wantsDrafts ? (draft) => send({ type: 'draft', draft }) : undefined,
      onNetwork: wantsDrafts ? (result) => send({ type: 'network', result }) : undefined,
      offer: threads > 1 ? (offered) => makeOffer(offered, sendOffer) : undefined,
    };
    const output = engine.scoped(() => perform(job, planning, context));
    send({
      type: 'done',
      output,
      isReusable: engine.takenBytes < MOST_KEPT_BYTES && engine.memoryBytes === plannedBytes,
    });
  } catch (error) {
    send({ type: 'failed', error: toPlainError(error) });
  }
});
