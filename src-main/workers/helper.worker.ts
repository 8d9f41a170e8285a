import { parentPort } from 'node:worker_threads';
import { TaskQueue, type SharedKernels } from '../solver/kernels/task-queue';

parentPort!.once('message', ({ kernels, thread }: { kernels: SharedKernels; thread: number }) =>
  new TaskQueue(kernels, thread).help(),
);
