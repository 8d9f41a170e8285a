// Shares calls between threads through the kernels' memory, with no messages.
import {
  ARENA_TOP,
  QUEUE_DONE,
  QUEUE_END,
  QUEUE_FAILED,
  QUEUE_FIRST,
  QUEUE_LIST,
  QUEUE_NEXT,
  QUEUE_THREADS,
} from './assembly/layout';
import { GrowingMemory } from './growing-memory';

/** What a thread needs to help. */
export interface SharedKernels {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
}

const [NEXT, END, DONE, FIRST, LIST, FAILED, THREADS] = [
  QUEUE_NEXT,
  QUEUE_END,
  QUEUE_DONE,
  QUEUE_FIRST,
  QUEUE_LIST,
  QUEUE_FAILED,
  QUEUE_THREADS,
].map((offset) => offset / 4);

export class CallQueue {
  private words: Int32Array;
  private readonly growing: GrowingMemory;
  private readonly runCall: (call: number, thread: number) => void;

  constructor(
    { module, memory }: SharedKernels,
    private readonly thread: number,
    onGrowth?: (buffer: ArrayBufferLike) => void,
  ) {
    this.words = new Int32Array(memory.buffer);
    this.growing = new GrowingMemory(memory, (buffer) => {
      this.words = new Int32Array(buffer);
      onGrowth?.(buffer);
    });
    // AssemblyScript names an import after the file that declares it, and hands addresses over as signed numbers.
    const imports = { env: { memory }, store: { cover: (end: number) => this.cover(end >>> 0) } };
    this.runCall = new WebAssembly.Instance(module, imports).exports.runCall as CallQueue['runCall'];
  }

  /** Makes the addresses below `end` usable on this thread, if the memory can grow that far. */
  cover(end: number): boolean {
    return this.growing.cover(end);
  }

  /** Runs the `count` calls whose addresses start at `list`, with whatever help there is, and waits for them all. */
  runAll(list: number, count: number, threads: number, onDone?: (count: number) => void): void {
    const { words } = this;
    const first = words[END];
    words[FIRST] = first;
    words[LIST] = list >>> 2;
    words[THREADS] = threads;
    Atomics.store(words, END, first + count);
    if (count > 1) Atomics.notify(words, END);
    while (this.runNext()) onDone?.(Atomics.load(words, DONE) - first);
    for (let done; (done = Atomics.load(words, DONE)) < first + count;) {
      if (Atomics.load(words, FAILED)) throw new Error('A solver thread failed.');
      Atomics.wait(words, DONE, done, 200);
    }
    this.coverAllocated();
    // The helpers may have taken every call.
    if (count) onDone?.(count);
  }

  /** Never returns: the thread is ended with the one that it helps. */
  help(): never {
    try {
      for (;;) {
        const end = Atomics.load(this.words, END);
        while (this.runNext()) Atomics.notify(this.words, DONE);
        Atomics.wait(this.words, END, end);
      }
    } finally {
      Atomics.store(this.words, FAILED, 1);
    }
  }

  private coverAllocated(): void {
    this.cover(Atomics.load(this.words, ARENA_TOP / 4) >>> 0);
  }

  private runNext(): boolean {
    const { words } = this;
    for (let next; (next = Atomics.load(words, NEXT)) < Atomics.load(words, END);) {
      if (this.thread >= words[THREADS]) break;
      if (Atomics.compareExchange(words, NEXT, next, next + 1) !== next) continue;
      this.coverAllocated();
      this.runCall(this.words[words[LIST] + next - words[FIRST]], this.thread);
      Atomics.add(words, DONE, 1);
      return true;
    }
    return false;
  }
}
