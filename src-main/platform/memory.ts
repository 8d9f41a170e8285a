import { readFileSync } from 'node:fs';
import { totalmem } from 'node:os';

/** The rest is for the grids, the window and other programs. */
const SHARE_OF_ALL = 0.5;
/** The rest is for the JavaScript heaps, whose failure to grow would end the process. */
const SHARE_OF_UNUSED = 0.7;

function numberIn(path: string, pattern: RegExp): number | undefined {
  try {
    const digits = pattern.exec(readFileSync(path, 'utf8'))?.[1];
    return digits ? Number(digits) : undefined;
  } catch {
    return undefined;
  }
}

/** What `ulimit -d` leaves to this process. Only Linux holds a process to it. */
function unusedDataBytes(): number {
  if (process.platform !== 'linux') return Infinity;
  const limitBytes = numberIn('/proc/self/limits', /^Max data size\s+(\d+)/m);
  if (limitBytes === undefined) return Infinity;
  return limitBytes - 1024 * (numberIn('/proc/self/status', /^VmData:\s+(\d+) kB/m) ?? 0);
}

/** The most that one job may plan on, given the machine and any limit on its container or process. */
export function memoryForJobBytes(): number {
  const containerBytes = process.constrainedMemory?.() || Infinity;
  return Math.min(SHARE_OF_ALL * Math.min(totalmem(), containerBytes), SHARE_OF_UNUSED * unusedDataBytes());
}
