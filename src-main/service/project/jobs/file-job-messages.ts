import type { PlainError } from '../../../domain/errors';
import type { Progress } from '../../../domain/jobs';
import type { Tile } from '../../../store/source-table';
import type { Watch } from './running-jobs';

export interface FileJobContext extends Watch {
  /** Hands tiles to the main thread. It waits until the batch before is stored, so memory stays bounded. */
  deliver(tiles: Tile[]): Promise<void>;
}

export type ToFileJob = 'stored' | 'cancel';

export type FromFileJob =
  | { type: 'progress'; progress: Progress }
  | { type: 'tiles'; tiles: Tile[] }
  | { type: 'done'; output: unknown }
  | { type: 'failed'; error: PlainError };
