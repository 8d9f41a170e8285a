// Reads with GDAL for the main thread, one file at a time.
import { parentPort, type MessagePort } from 'node:worker_threads';
import { toPlainError } from '../../domain/errors';
import type { ListOptions } from '../../domain/files/import-previews';
import type { GisFiles } from './formats';
import { readFilesHere } from './read-files';

let queue = Promise.resolve();

parentPort!.on(
  'message',
  ({ files, options, reply }: { files: GisFiles; options: ListOptions; reply: MessagePort }) => {
    queue = queue.then(() =>
      readFilesHere(files, options).then(
        (layers) => reply.postMessage({ layers }),
        (error) => reply.postMessage({ error: toPlainError(error) }),
      ),
    );
  },
);
