import binary from 'virtual:kernels';
import { ARENA_END, ARENA_START, ARENA_TOP } from './assembly/layout';
import { CallQueue, type SharedKernels } from './call-queue';

const PAGE_BYTES = 65_536;

/** WebAssembly's addresses have 32 bits. */
export const MOST_MEMORY_BYTES = 4e9;

/** The work asked for needs more memory, or more marching, than it was allowed. */
export class OverBudgetError extends Error {}

export interface EngineOptions {
  /** Reserved at once, but resident only as far as it is used. */
  memoryBytes: number;
  /** One for each further thread, which is to call `CallQueue.help` with the given number. */
  helpers?: ((kernels: SharedKernels, thread: number) => void)[];
}

let compiled: WebAssembly.Module | undefined;

/** The kernels, their threads and their memory, which is handed out and taken back like a stack. */
export class Engine {
  readonly threads: number;
  readonly memoryBytes: number;
  readonly floats: Float32Array;
  readonly words: Uint32Array;
  readonly queue: CallQueue;
  /** Visits to tiles so far: a measure of effort that is the same on every machine and for any number of threads. */
  work = 0;
  marches = 0;

  constructor({ memoryBytes, helpers = [] }: EngineOptions) {
    const pages = Math.floor(Math.min(memoryBytes, MOST_MEMORY_BYTES) / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages, shared: true });
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(binary), (character) => character.charCodeAt(0)));
    const kernels = { module: compiled, memory };
    this.threads = helpers.length + 1;
    this.memoryBytes = pages * PAGE_BYTES;
    this.floats = new Float32Array(memory.buffer);
    this.words = new Uint32Array(memory.buffer);
    this.words[ARENA_TOP / 4] = ARENA_START;
    this.words[ARENA_END / 4] = this.memoryBytes;
    this.queue = new CallQueue(kernels, 0);
    helpers.forEach((lend, i) => lend(kernels, i + 1));
  }

  get usedBytes(): number {
    return this.words[ARENA_TOP / 4];
  }

  /** The memory is not cleared. */
  allocate(bytes: number): number {
    const address = this.usedBytes;
    const top = address + Math.ceil(bytes / 64) * 64;
    if (top > this.words[ARENA_END / 4]) throw new OverBudgetError('Out of memory.');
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
    const [top, end] = [this.usedBytes, this.words[ARENA_END / 4]];
    this.words[ARENA_END / 4] = Math.min(end, top + Math.floor(budgetBytes));
    try {
      return use();
    } finally {
      [this.words[ARENA_TOP / 4], this.words[ARENA_END / 4]] = [top, end];
    }
  }

  /** One block of memory, seen as bytes. */
  bytesAt(address: number, length: number): Uint8Array {
    return new Uint8Array(this.words.buffer, address, length);
  }
}
