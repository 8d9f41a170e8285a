import { parentPort, type Worker } from 'node:worker_threads';
import { CancelledError, fromPlainError, toPlainError, type PlainError } from '../domain/errors';
import type { Planning } from '../domain/jobs';
import type { Draft, DraggedParts } from '../domain/result/draft';
import type { EditableRoute } from '../domain/route/editable-route';
import { listenTo, ThreadKeeper } from './thread-keeper';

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

type Answerer<Name extends WarmName> = (question: Question<Name>) => Answer<Name>;

/** In the worker. `prepare` is called for each new planning. */
export function answerWith<Name extends WarmName>(
  prepare: (planning: Planning) => Answerer<Name> | Promise<Answerer<Name>>,
): void {
  let answer: Answerer<Name>;
  let replied = Promise.resolve();
  async function reply({ planning, question }: Request<Name>): Promise<Reply<Name>> {
    try {
      if (planning) answer = await prepare(planning);
      return { answer: answer(question) };
    } catch (error) {
      return { error: toPlainError(error) };
    }
  }
  parentPort!.on('message', (request: Request<Name>) => {
    replied = replied.then(async () => parentPort!.postMessage(await reply(request)));
  });
}

/** The thread of `NAME.worker.ts`. It starts when first asked, and answers in the order of asking. */
export class WarmThread<Name extends WarmName> {
  private readonly keeper: ThreadKeeper;
  /** While there are questions to answer. */
  private busy?: { worker: Worker; stopListening(): void };
  /** What each thread was last sent. */
  private readonly plannings = new WeakMap<Worker, Planning>();
  private readonly waiting: { resolve(answer: Answer<Name>): void; reject(error: Error): void }[] = [];

  constructor(name: Name) {
    this.keeper = new ThreadKeeper(name);
  }

  ask(planning: Planning, question: Question<Name>): Promise<Answer<Name>> {
    const worker = this.busy?.worker ?? this.take();
    const isNew = planning !== this.plannings.get(worker);
    worker.postMessage({ question, ...(isNew && { planning }) } satisfies Request<Name>);
    this.plannings.set(worker, planning);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  stop(cause: Error = new CancelledError()): void {
    this.giveBack();
    this.keeper.endIdle();
    for (const { reject } of this.waiting.splice(0)) reject(cause);
  }

  private take(): Worker {
    const worker = this.keeper.take();
    const stopListening = listenTo<Reply<Name>>(
      worker,
      (reply) => this.receive(reply),
      (error) => this.stop(error),
    );
    this.busy = { worker, stopListening };
    return worker;
  }

  private receive(reply: Reply<Name>): void {
    const { resolve, reject } = this.waiting.shift()!;
    if (!this.waiting.length) this.giveBack();
    if ('error' in reply) reject(fromPlainError(reply.error));
    else resolve(reply.answer);
  }

  private giveBack(): void {
    if (!this.busy) return;
    this.busy.stopListening();
    this.keeper.keep(this.busy.worker);
    this.busy = undefined;
  }
}
