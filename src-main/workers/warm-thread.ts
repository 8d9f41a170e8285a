import { parentPort, type Worker } from 'node:worker_threads';
import { CancelledError, fromPlainError, toPlainError, type PlainError } from '../domain/errors';
import type { Planning } from '../domain/jobs';
import type { Draft, DraggedParts } from '../domain/result/draft';
import type { EditableRoute } from '../domain/route/editable-route';
import { startWorker } from '../platform/start-worker';
import { IDLE_MS } from './job-threads';

/** The workers that stay up: what each is asked, and what it answers. */
export interface WarmWorkers {
  /** A `RouteUpdate` as JSON, which crosses threads and processes far faster than objects do. */
  route: { question: { route: EditableRoute; since?: string }; answer: string };
  draft: { question: DraggedParts | undefined; answer: Draft | undefined };
}

export type WarmName = keyof WarmWorkers;
export type Question<Name extends WarmName> = WarmWorkers[Name]['question'];
export type Answer<Name extends WarmName> = WarmWorkers[Name]['answer'];

interface Request<Name extends WarmName> {
  /** Absent where it is that of the request before. */
  planning?: Planning;
  question: Question<Name>;
}

type Reply<Name extends WarmName> = { answer: Answer<Name> } | { error: PlainError };

/** In the worker. `prepare` is called for each new planning. */
export function answerWith<Name extends WarmName>(
  prepare: (planning: Planning) => (question: Question<Name>) => Answer<Name>,
): void {
  let answer: ReturnType<typeof prepare>;
  function reply({ planning, question }: Request<Name>): Reply<Name> {
    try {
      if (planning) answer = prepare(planning);
      return { answer: answer(question) };
    } catch (error) {
      return { error: toPlainError(error) };
    }
  }
  parentPort!.on('message', (request: Request<Name>) => parentPort!.postMessage(reply(request)));
}

/** The thread of `NAME.worker.ts`. It starts when first asked, and answers in the order of asking. */
export class WarmThread<Name extends WarmName> {
  private worker?: Worker;
  private planning?: Planning;
  private idle?: NodeJS.Timeout;
  private readonly waiting: { resolve(answer: Answer<Name>): void; reject(error: Error): void }[] = [];

  constructor(private readonly name: Name) {}

  ask(planning: Planning, question: Question<Name>): Promise<Answer<Name>> {
    const worker = (this.worker ??= this.start());
    worker.postMessage({ question, ...(planning !== this.planning && { planning }) } satisfies Request<Name>);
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
    const worker = startWorker(this.name);
    worker.on('message', (reply: Reply<Name>) => {
      const { resolve, reject } = this.waiting.shift()!;
      if (!this.waiting.length) worker.unref();
      if ('error' in reply) reject(fromPlainError(reply.error));
      else resolve(reply.answer);
    });
    worker.on('error', (error: Error) => {
      if (worker === this.worker) this.stop(new Error(`The solver stopped: ${error.message}`, { cause: error }));
    });
    worker.on('exit', (code) => this.stop(new Error(`The solver stopped unexpectedly, with code ${code}.`)));
    return worker;
  }
}
