// Lets a solve hand work to another thread. The solver never yields, so it cannot be told of anything: an offer's fate is
// a word of shared memory, and whichever side changes it first has the work. The main thread runs what it has won as a
// job like any other. Work that fails there is given back, so a failure is reported as it would be on one thread.
import { MessageChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import type { Job, JobOutput, OfferedKind, Progress } from '../domain/jobs';
import type { Offer } from '../solver/topology';

const [STATE, PERMILLE] = [0, 1];
const [OPEN, TAKEN, DONE, KEPT] = [0, 1, 2, 3];
const LOOK_AGAIN_MS = 50;

export interface OfferLink {
  job: Job<OfferedKind>;
  words: Int32Array;
  /** Carries the output one way, and word of a withdrawal the other. */
  port: MessagePort;
}

/** In the solver's thread. */
export function makeOffer<Kind extends OfferedKind>(job: Job<Kind>, send: (link: OfferLink) => void): Offer<Kind> {
  const { port1: port, port2 } = new MessageChannel();
  const words = new Int32Array(new SharedArrayBuffer(8));
  send({ job: job as Job<OfferedKind>, words, port: port2 });
  return {
    outcome(progress, doHere) {
      while (Atomics.compareExchange(words, STATE, OPEN, KEPT) === TAKEN) {
        progress.report('Comparing', Atomics.load(words, PERMILLE) / 1000);
        Atomics.wait(words, STATE, TAKEN, LOOK_AGAIN_MS);
      }
      const reply = Atomics.load(words, STATE) === DONE ? receiveMessageOnPort(port) : undefined;
      port.close();
      return reply ? reply.message : doHere();
    },
    withdraw() {
      Atomics.store(words, STATE, KEPT);
      port.postMessage('withdrawn');
      port.close();
    },
  };
}

type Runner = (
  job: Job<OfferedKind>,
  watch: { signal: AbortSignal; onProgress(progress: Progress): void },
) => Promise<JobOutput<OfferedKind>>;

/** In the main thread: does the offers of one job in order, so many at a time. */
export class OfferTaker {
  private readonly waiting: OfferLink[] = [];
  private readonly running = new Set<AbortController>();

  constructor(
    private readonly threads: number,
    private readonly run: Runner,
  ) {}

  add(link: OfferLink): void {
    this.waiting.push(link);
    this.takeNext();
  }

  close(): void {
    for (const { port } of this.waiting.splice(0)) port.close();
    for (const controller of this.running) controller.abort();
  }

  private takeNext(): void {
    while (this.waiting.length && this.running.size < this.threads) {
      const link = this.waiting.shift()!;
      if (Atomics.compareExchange(link.words, STATE, OPEN, TAKEN) === OPEN) void this.take(link);
      else link.port.close();
    }
  }

  private async take({ job, words, port }: OfferLink): Promise<void> {
    const controller = new AbortController();
    const onProgress = ({ fraction }: Progress): void => void Atomics.store(words, PERMILLE, 1000 * fraction);
    this.running.add(controller);
    port.once('message', () => controller.abort());
    try {
      port.postMessage(await this.run(job, { signal: controller.signal, onProgress }));
      Atomics.store(words, STATE, DONE);
    } catch {
      Atomics.store(words, STATE, KEPT);
    }
    Atomics.notify(words, STATE);
    port.close();
    this.running.delete(controller);
    this.takeNext();
  }
}
