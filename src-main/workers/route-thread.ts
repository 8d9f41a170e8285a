import type { Worker } from 'node:worker_threads';
import { CancelledError, fromPlainError, type PlainError } from '../domain/errors';
import type { Planning } from '../domain/jobs';
import type { EditableRoute } from '../domain/route/editable-route';
import { startWorker } from '../platform/start-worker';

export interface RouteRequest {
  /** Absent where it is that of the request before. */
  planning?: Planning;
  route: EditableRoute;
  since?: string;
}

export type RouteReply = { json: string } | { error: PlainError };

/** A thread that has had nothing to price for this long gives back its memory. */
const IDLE_MS = 300_000;

/** The thread of `route.worker.ts`. It starts when first asked, and answers in the order of asking. */
export class RouteThread {
  private worker?: Worker;
  private planning?: Planning;
  private idle?: NodeJS.Timeout;
  private readonly waiting: { resolve(json: string): void; reject(error: Error): void }[] = [];

  /** Gives a `RouteUpdate` as JSON, which crosses threads and processes far faster than objects do. */
  price(planning: Planning, route: EditableRoute, since?: string): Promise<string> {
    const worker = (this.worker ??= this.start());
    worker.postMessage({ route, since, ...(planning !== this.planning && { planning }) } satisfies RouteRequest);
    worker.ref();
    this.planning = planning;
    clearTimeout(this.idle);
    this.idle = setTimeout(() => this.waiting.length || this.stop(), IDLE_MS).unref();
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  stop(cause: Error = new CancelledError()): void {
    clearTimeout(this.idle);
    this.worker?.removeAllListeners('message').removeAllListeners('exit');
    void this.worker?.terminate();
    this.worker = this.planning = undefined;
    for (const { reject } of this.waiting.splice(0)) reject(cause);
  }

  private start(): Worker {
    const worker = startWorker('route');
    worker.on('message', (reply: RouteReply) => {
      const { resolve, reject } = this.waiting.shift()!;
      if (!this.waiting.length) worker.unref();
      if ('json' in reply) resolve(reply.json);
      else reject(fromPlainError(reply.error));
    });
    worker.on('error', (error: Error) => {
      if (worker === this.worker) this.stop(new Error(`The pricing stopped: ${error.message}`, { cause: error }));
    });
    worker.on('exit', (code) => this.stop(new Error(`The pricing stopped unexpectedly, with code ${code}.`)));
    return worker;
  }
}
