// The kernels' memory starts small and grows as a job fills it, since Windows commits every page that is asked for.
//
// Any thread may grow it. A thread learns of another's growth only by growing it too, if only by nothing, and until then
// its views end short and its bulk instructions trap. So each thread keeps the size that it has seen, and asks again
// before it touches anything beyond that.
import { ARENA_MOST } from './assembly/layout';

export const PAGE_BYTES = 65_536;

/** Growing interrupts every thread, so it goes in steps: this many pages, or this share of what there is. */
const LEAST_STEP_PAGES = 128;
const STEP_SHARE = 1 / 8;

/** One thread's hold on the shared memory. */
export class GrowingMemory {
  private seenBytes = 0;
  private readonly header: Uint32Array;

  constructor(
    readonly memory: WebAssembly.Memory,
    private readonly onGrowth?: (buffer: ArrayBufferLike) => void,
  ) {
    this.header = new Uint32Array(memory.buffer);
  }

  /** Makes the addresses below `end` usable on this thread. False if that is more than is allowed or can be had. */
  cover(end: number): boolean {
    if (end <= this.seenBytes) return true;
    for (let pages = this.catchUp(); this.seenBytes < end; pages = this.catchUp()) {
      const mostBytes = Atomics.load(this.header, ARENA_MOST / 4);
      if (end > mostBytes) return false;
      const step = Math.max(LEAST_STEP_PAGES, STEP_SHARE * pages);
      const wantedPages = Math.min(Math.ceil(end / PAGE_BYTES + step), mostBytes / PAGE_BYTES);
      try {
        this.memory.grow(wantedPages - pages);
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
        // Unless another thread grew it meanwhile, the system has no more to give, and the job must do with this.
        if (this.catchUp() === pages) Atomics.store(this.header, ARENA_MOST / 4, this.seenBytes);
      }
    }
    return true;
  }

  private catchUp(): number {
    const pages = this.memory.grow(0);
    if (pages * PAGE_BYTES > this.seenBytes) {
      this.seenBytes = pages * PAGE_BYTES;
      this.onGrowth?.(this.memory.buffer);
    }
    return pages;
  }
}
