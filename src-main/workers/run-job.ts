import { CancelledError, fromPlainError } from '../domain/errors';
import {
  isSearch,
  type FieldCache,
  type Job,
  type JobKind,
  type JobOutput,
  type Planning,
  type Progress,
} from '../domain/jobs';
import type { Draft } from '../domain/result/draft';
import { startWorker } from '../platform/start-worker';
import { serveFieldCache } from './field-cache-bridge';
import type { JobMessage, JobRequest, JobStart } from './messages';

export interface JobOptions {
  /** Default: one for each core. */
  threads?: number;
  onProgress?: (progress: Progress) => void;
  /** Of a solve. */
  onDraft?: (draft: Draft) => void;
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
  { threads, onProgress, onDraft, signal, fieldCache }: JobOptions = {},
): Promise<JobOutput<Kind>> {
  const worker = startWorker('job', { threads: isSearch(job.kind) ? threads : 1 } satisfies JobStart);
  const bridge = fieldCache && serveFieldCache(fieldCache);
  let cancel: () => void;
  return new Promise<JobOutput<Kind>>((resolve, reject) => {
    cancel = () => reject(new CancelledError());
    if (signal?.aborted) cancel();
    signal?.addEventListener('abort', cancel);
    worker.on('message', (message: JobMessage) => {
      if (message.type === 'progress') onProgress?.(message.progress);
      else if (message.type === 'draft') onDraft?.(message.draft);
      else if (message.type === 'failed') reject(fromPlainError(message.error));
      else {
        bridge?.flush();
        resolve(message.output as JobOutput<Kind>);
      }
    });
    worker.on('error', (error: Error) => reject(new Error(`The solver stopped: ${error.message}`, { cause: error })));
    worker.on('exit', (code) => reject(new Error(`The solver stopped unexpectedly, with code ${code}.`)));
    Promise.resolve(planning)
      .then((loaded) => {
        const request: JobRequest = {
          job: job as Job,
          planning: loaded,
          fieldCache: bridge?.link,
          wantsDrafts: Boolean(onDraft),
        };
        worker.postMessage(request, bridge ? [bridge.link.port] : []);
      })
      .catch(reject);
  }).finally(() => {
    signal?.removeEventListener('abort', cancel);
    bridge?.close();
    worker.removeAllListeners('message');
    void worker.terminate();
  });
}
