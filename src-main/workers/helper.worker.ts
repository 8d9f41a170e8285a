import { parentPort } from 'node:worker_threads';
import { CallQueue, type SharedKernels } from '../solver/fields';

parentPort!.once('message', ({ kernels, thread }: { kernels: SharedKernels; thread: number }) =>
  new CallQueue(kernels, thread).help(),
);
