import type { Worker } from 'node:worker_threads';
import { startWorker } from '../platform/start-worker';

/** A thread that has had nothing to do for this long gives back its memory. */
const IDLE_MS = 300_000;

/** Keeps one idle thread of `NAME.worker.ts`, with its compiled code and its memory. It never holds up the program's end. */
export class ThreadKeeper {
  private idle?: { worker: Worker; timer: NodeJS.Timeout };

  constructor(private readonly name: string) {}

  /** The kept thread, or else a new one. The caller gives it back to `keep`, or terminates it. */
  take(): Worker {
    return this.takeIdle() ?? this.start();
  }

  keep(worker: Worker): void {
    this.endIdle();
    worker.unref();
    this.idle = { worker, timer: setTimeout(() => this.endIdle(), IDLE_MS).unref() };
  }

  endIdle(): void {
    void this.takeIdle()?.terminate();
  }

  private takeIdle(): Worker | undefined {
    const { idle } = this;
    this.idle = undefined;
    clearTimeout(idle?.timer);
    idle?.worker.ref();
    return idle?.worker;
  }

  private start(): Worker {
    const worker = startWorker(this.name);
    // While it is taken, whoever listens to it reports a failure.
    const forget = (): unknown => this.idle?.worker === worker && this.takeIdle();
    return worker.on('error', forget).on('exit', forget);
  }
}

/** Listens to a thread that has been taken. Gives the function that stops listening. */
export function listenTo<Message>(
  worker: Worker,
  onMessage: (message: Message) => void,
  onDeath: (error: Error) => void,
): () => void {
  const fail = (error: Error): void => onDeath(new Error(`The solver stopped: ${error.message}`, { cause: error }));
  const end = (code: number): void => onDeath(new Error(`The solver stopped unexpectedly, with code ${code}.`));
  worker.on('message', onMessage).on('error', fail).on('exit', end);
  return () => worker.off('message', onMessage).off('error', fail).off('exit', end);
}
