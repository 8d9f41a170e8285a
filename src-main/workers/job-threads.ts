// The threads that jobs run in. One that has finished a job is kept for the next, with its compiled code and its memory.
import type { Worker } from 'node:worker_threads';
import { isSearch, type JobKind } from '../domain/jobs';
import { startWorker } from '../platform/start-worker';

/** A thread that has had nothing to do for this long gives back its memory. */
export const IDLE_MS = 300_000;

/** One thread is kept for each. Quick jobs are often cancelled, which must not cost a search its thread. */
type Role = 'search' | 'baseline' | 'quick';

const roleOf = (kind: JobKind): Role => (isSearch(kind) ? 'search' : kind === 'baseline' ? kind : 'quick');

const idle = new Map<Role, { worker: Worker; timer: NodeJS.Timeout }>();

function takeIdle(role: Role): Worker | undefined {
  const kept = idle.get(role);
  idle.delete(role);
  clearTimeout(kept?.timer);
  kept?.worker.ref();
  return kept?.worker;
}

export function takeThread(kind: JobKind): Worker {
  const role = roleOf(kind);
  const warm = takeIdle(role);
  if (warm) return warm;
  const worker = startWorker('job');
  // While it has a job, that job reports a failure.
  const forget = (): unknown => idle.get(role)?.worker === worker && takeIdle(role);
  return worker.on('error', forget).on('exit', forget);
}

export function keepThread(kind: JobKind, worker: Worker): void {
  const role = roleOf(kind);
  const endIdle = (): void => void takeIdle(role)?.terminate();
  endIdle();
  worker.unref();
  idle.set(role, { worker, timer: setTimeout(endIdle, IDLE_MS).unref() });
}

export const startThreadEarly = (kind: JobKind): void => keepThread(kind, takeThread(kind));
