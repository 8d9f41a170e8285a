import { availableParallelism } from 'node:os';
import { CancelledError, fromPlainError } from '../domain/errors';
import {
  isSearch,
  type FieldCache,
  type Job,
  type JobKind,
  type JobOutput,
  type OfferedKind,
  type Planning,
  type Progress,
} from '../domain/jobs';
import type { Draft } from '../domain/result/draft';
import type { Result } from '../domain/result/result';
import { serveFieldCache } from './field-cache-bridge';
import { keeperFor } from './job-threads';
import type { JobMessage, JobRequest } from './messages';
import { OfferTaker } from './offers';
import { listenTo } from './thread-keeper';

export interface JobOptions {
  /** Default: one for each core. */
  threads?: number;
  onProgress?: (progress: Progress) => void;
  /** Of a solve. */
  onDraft?: (draft: Draft) => void;
  /** With `onDraft`: takes the finished network, before its comparisons. */
  onNetwork?: (result: Result) => void;
  signal?: AbortSignal;
  /** Called on this thread, so it may use SQLite. */
  fieldCache?: FieldCache;
}

/**
 * Runs one job in a thread of its own, which cancelling ends at once.
 * `planning` may be a promise, so that the thread starts while files are read. Grids on a SharedArrayBuffer are not copied.
 */
export function runJob<Kind extends JobKind>(
  job: Job<Kind>,
  planning: Planning | Promise<Planning>,
  { threads = availableParallelism(), onProgress, onDraft, onNetwork, signal, fieldCache }: JobOptions = {},
): Promise<JobOutput<Kind>> {
  const keeper = keeperFor(job.kind);
  const worker = keeper.take();
  const bridge = fieldCache && serveFieldCache(fieldCache);
  const offers = new OfferTaker(threads - 1, (offered, watch) =>
    runJob<OfferedKind>(offered, planning, { ...watch, fieldCache }),
  );
  let isSettled = false;
  let isReusable = false;
  let stopListening: () => void;
  return new Promise<JobOutput<Kind>>((resolve, reject) => {
    function receive(message: JobMessage): void {
      if (message.type === 'progress') onProgress?.(message.progress);
      else if (message.type === 'draft') onDraft?.(message.draft);
      else if (message.type === 'network') onNetwork?.(message.result);
      else if (message.type === 'offer') offers.add(message.link);
      else if (message.type === 'failed') reject(fromPlainError(message.error));
      else {
        isReusable = message.isReusable;
        bridge?.flush();
        resolve(message.output as JobOutput<Kind>);
      }
    }
    const cancel = (): void => reject(new CancelledError());
    if (signal?.aborted) cancel();
    signal?.addEventListener('abort', cancel);
    const leaveThread = listenTo(worker, receive, reject);
    stopListening = () => {
      signal?.removeEventListener('abort', cancel);
      leaveThread();
    };
    Promise.resolve(planning)
      .then((loaded) => {
        const request: JobRequest = {
          job: job as Job,
          planning: loaded,
          threads: isSearch(job.kind) ? threads : 1,
          fieldCache: bridge?.link,
          wantsDrafts: Boolean(onDraft),
        };
        if (!isSettled) worker.postMessage(request, bridge ? [bridge.link.port] : []);
      })
      .catch(reject);
  }).finally(() => {
    isSettled = true;
    stopListening();
    offers.close();
    bridge?.close();
    if (isReusable) keeper.keep(worker);
    else void worker.terminate();
  });
}
