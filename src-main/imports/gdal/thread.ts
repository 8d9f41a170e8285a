// Nothing interrupts GDAL but the end of its thread. The window's file jobs have threads that are ended when they are
// cancelled. The command line's main thread lends the work to one, and so stays free to answer Ctrl+C.
import { isMainThread, MessageChannel, type Worker } from 'node:worker_threads';
import { fromPlainError, type PlainError } from '../../domain/errors';
import type { ListOptions } from '../../domain/files/import-previews';
import { startWorker } from '../../platform/start-worker';
import type { RawLayer } from '../vectors/raw';
import type { GisFiles } from './formats';

/** It is kept for the next file, but does not keep the process alive. */
let worker: Worker | undefined;

function readInWorker(files: GisFiles, options: ListOptions): Promise<RawLayer[]> {
  const thread = (worker ??= startWorker('gdal').on('exit', () => (worker = undefined)));
  thread.unref();
  const { port1: answers, port2: reply } = new MessageChannel();
  return new Promise((resolve, reject) => {
    thread.once('error', reject);
    answers.once('message', ({ layers, error }: { layers: RawLayer[]; error?: PlainError }) => {
      thread.off('error', reject);
      answers.close();
      if (error) reject(fromPlainError(error));
      else resolve(layers);
    });
    thread.postMessage({ files, options, reply }, [reply]);
  });
}

export const readGisFiles = async (files: GisFiles, options: ListOptions): Promise<RawLayer[]> =>
  isMainThread ? readInWorker(files, options) : (await import('./read-files')).readFilesHere(files, options);
