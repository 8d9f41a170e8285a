import { CancelledError, fromPlainError } from '../../../domain/errors';
import { startWorker } from '../../../platform/start-worker';
import type { Tile } from '../../../store/source-table';
import type { FromFileJob, ToFileJob } from './file-job-messages';
import type { FileJobs } from './file-job.worker';
import { throwIfCancelled, type Watch } from './running-jobs';

/** A cancelled file job has this long to delete its temporary files. The caller does not wait for that. */
const GRACE_MS = 2000;

/** Runs one of the file jobs of `file-job.worker.ts` in a thread of its own. */
export function runFileJob<Name extends keyof FileJobs>(
  name: Name,
  input: Parameters<FileJobs[Name]>[0],
  watch: Watch = {},
  storeTiles?: (tiles: Tile[]) => void,
): Promise<Awaited<ReturnType<FileJobs[Name]>>> {
  return new Promise((resolve, reject) => {
    throwIfCancelled(watch);
    const worker = startWorker('file-job', { name, input });
    let givenUp = false;

    function giveUp(reason: unknown): void {
      givenUp = true;
      worker.postMessage('cancel' satisfies ToFileJob);
      setTimeout(() => void worker.terminate(), GRACE_MS).unref();
      reject(reason);
    }

    function receive(message: FromFileJob): void {
      if (message.type === 'done' || message.type === 'failed') void worker.terminate();
      if (givenUp) return;
      if (message.type === 'progress') watch.onProgress?.(message.progress);
      else if (message.type === 'done') resolve(message.output as Awaited<ReturnType<FileJobs[Name]>>);
      else if (message.type === 'failed') reject(fromPlainError(message.error));
      else {
        storeTiles?.(message.tiles);
        worker.postMessage('stored' satisfies ToFileJob);
      }
    }

    const cancel = (): void => giveUp(new CancelledError());
    watch.signal?.addEventListener('abort', cancel);
    worker.on('message', (message: FromFileJob) => {
      try {
        receive(message);
      } catch (error) {
        giveUp(error);
      }
    });
    worker.on('error', (error: Error) => reject(new Error(`The work stopped: ${error.message}`, { cause: error })));
    worker.on('exit', (code) => {
      watch.signal?.removeEventListener('abort', cancel);
      reject(new Error(`The work stopped unexpectedly, with code ${code}.`));
    });
  });
}
