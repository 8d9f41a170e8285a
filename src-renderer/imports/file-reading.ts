import type { JobId } from '@api';
import { effectScope } from 'vue';
import { useJob } from '../project/job';

/** Reads a file as a job that the status bar shows, and can cancel. Gives nothing where it was cancelled. */
export async function whileReading<Output>(read: (job: JobId) => Promise<Output>): Promise<Output | undefined> {
  const scope = effectScope(true);
  try {
    return await scope.run(() => useJob('Reading the file'))!.run(read);
  } finally {
    scope.stop();
  }
}
