// Virus scanners, indexers and sync clients open each new file for a moment, and Windows will not rename it meanwhile.
import { renameSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';

const HELD_CODES = ['EPERM', 'EBUSY', 'EACCES'];
/** About 8 s in all. A file that is held for longer is open in some program, which the user is then told. */
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800, 1000, 1000, 1500, 1500, 1500];

function pauseAfter(error: unknown, attempt: number): number {
  const isHeld = HELD_CODES.includes((error as NodeJS.ErrnoException).code ?? '');
  if (!isHeld || attempt >= PAUSES_MS.length) throw error;
  return PAUSES_MS[attempt];
}

export async function renamePatiently(from: string, to: string): Promise<void> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await rename(from, to);
    } catch (error) {
      await sleep(pauseAfter(error, attempt));
    }
  }
}

export function renamePatientlySync(from: string, to: string): void {
  for (let attempt = 0; ; attempt++) {
    try {
      return renameSync(from, to);
    } catch (error) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseAfter(error, attempt));
    }
  }
}
