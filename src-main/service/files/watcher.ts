import type { Watch } from '../../bathymetry/grid-source';
import type { Progress } from '../../domain/jobs';

/** How long work reports back and is stopped. */
export interface Watcher {
  onProgress: (progress: Progress) => void;
  onWarning: (warning: string) => void;
  signal: AbortSignal;
}

export const watchReading = ({ onProgress, signal }: Watcher): Watch => ({
  onProgress: (fraction) => onProgress({ phase: 'Reading the grid', fraction }),
  signal,
});
