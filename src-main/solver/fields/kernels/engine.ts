import binary from 'virtual:kernels';
import { InputError } from '../../../domain/errors';
import { ARENA_END, ARENA_MOST, ARENA_START, ARENA_TOP } from './assembly/layout';
import { CallQueue, type SharedKernels } from './call-queue';
import { PAGE_BYTES } from './growing-memory';

/** WebAssembly's addresses have 32 bits. */
export const MOST_MEMORY_BYTES = 4e9;

/** The work asked for needs more memory, or more marching, than it was allowed. */
export class OverBudgetError extends Error {}

export interface EngineOptions {
  /** The most that may be taken. None is until something is allocated. */
  memoryBytes: number;
}

/** A further thread, which is to call `CallQueue.help` with the given number. */
export type Helper = (kernels: SharedKernels, thread: number) => void;

let compiled: WebAssembly.Module | undefined;

function reserveMemory(mostBytes: number): WebAssembly.Memory {
  try {
    return new WebAssembly.Memory({ initial: 1, maximum: mostBytes / PAGE_BYTES, shared: true });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new InputError(
      'The system gives the solver no memory. Close other programs, or lift any limit on address space (ulimit -v).',
    );
  }
}

/** The kernels, their threads and their memory, which is handed out and taken back like a stack. */
export class Engine {
  threads = 1;
  /**
   * Both views are replaced as the memory grows, so read them after allocating or running calls. An older view stays
   * good for what was allocated before it was read. Until the first allocation they hold only the arena's own figures.
   */
  floats: Float32Array = new Float32Array(0);
  words: Uint32Array = new Uint32Array(ARENA_START / 4);
  /** Visits to tiles so far: a measure of effort that is the same on every machine and for any number of threads. */
  work = 0;
  marches = 0;
  private readonly helpers: Helper[] = [];
  private kernels?: SharedKernels;
  private startedQueue?: CallQueue;

  constructor({ memoryBytes }: EngineOptions) {
    const pages = Math.max(1, Math.floor(Math.min(memoryBytes, MOST_MEMORY_BYTES) / PAGE_BYTES));
    this.words[ARENA_TOP / 4] = ARENA_START;
    this.words[ARENA_END / 4] = pages * PAGE_BYTES;
    this.words[ARENA_MOST / 4] = pages * PAGE_BYTES;
  }

  get queue(): CallQueue {
    return (this.startedQueue ??= this.start());
  }

  /** The most that can be used. It falls to what has been taken if the system refuses more. */
  get memoryBytes(): number {
    return this.words[ARENA_MOST / 4];
  }

  /** From the system, so far. */
  get takenBytes(): number {
    return this.floats.byteLength;
  }

  get usedBytes(): number {
    return this.words[ARENA_TOP / 4];
  }

  /** For the surfaces that are made from now on. Helpers are started as they are needed, and stay. */
  useThreads(count: number, startHelper: () => Helper): void {
    this.threads = count;
    while (this.helpers.length < count - 1) {
      const helper = startHelper();
      this.helpers.push(helper);
      if (this.kernels) helper(this.kernels, this.helpers.length);
    }
  }

  /** The memory is not cleared. */
  allocate(bytes: number): number {
    const address = this.usedBytes;
    const top = address + Math.ceil(bytes / 64) * 64;
    const fits = top <= this.words[ARENA_END / 4] && this.queue.cover(top);
    if (!fits) throw new OverBudgetError('Out of memory.');
    this.words[ARENA_TOP / 4] = top;
    return address;
  }

  allocateCleared(bytes: number): number {
    const address = this.allocate(bytes);
    this.words.fill(0, address / 4, (address + bytes) / 4);
    return address;
  }

  /** Takes back all that `use` allocates, so it must return no field. It may have at most `budgetBytes` in use. */
  scoped<Output>(use: () => Output, budgetBytes = Infinity): Output {
    const top = this.usedBytes;
    const end = this.words[ARENA_END / 4];
    this.words[ARENA_END / 4] = Math.min(end, top + Math.floor(budgetBytes));
    try {
      return use();
    } finally {
      this.words[ARENA_TOP / 4] = top;
      this.words[ARENA_END / 4] = end;
    }
  }

  /** One block of memory, seen as bytes. */
  bytesAt(address: number, length: number): Uint8Array {
    return new Uint8Array(this.words.buffer, address, length);
  }

  private start(): CallQueue {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(binary), (character) => character.charCodeAt(0)));
    const kernels = (this.kernels = { module: compiled, memory: reserveMemory(this.memoryBytes) });
    const view = (buffer: ArrayBufferLike): void => {
      this.floats = new Float32Array(buffer);
      this.words = new Uint32Array(buffer);
    };
    new Uint32Array(kernels.memory.buffer).set(this.words);
    view(kernels.memory.buffer);
    this.helpers.forEach((lend, i) => lend(kernels, i + 1));
    return new CallQueue(kernels, 0, view);
  }
}
