import type { TaskId } from '@api';
import { CancelledError } from '@domain/errors';
import type { Progress } from '@domain/jobs';
import { onScopeDispose, shallowReactive } from 'vue';
import { api, onEvent } from './api';

/** One long call at a time, with its progress. */
export interface Task {
  label: string;
  running: boolean;
  progress: Progress;
  /** Cancels any earlier run. Gives nothing where it was cancelled, and throws where it failed. */
  run<Output>(call: (task: TaskId) => Promise<Output>): Promise<Output | undefined>;
  cancel(): void;
}

/** The tasks that the status bar shows while they run. */
export const listedTasks = shallowReactive(new Set<Task>());

/** With a label, the status bar shows its progress and a Cancel button. It is cancelled when its owner goes. */
export function useTask(label = ''): Task {
  let current: TaskId | undefined;
  const task: Task = shallowReactive({
    label,
    running: false,
    progress: { phase: label, fraction: 0 },

    async run(call) {
      task.cancel();
      const id = (current = crypto.randomUUID());
      Object.assign(task, { running: true, progress: { phase: label || 'Starting', fraction: 0 } });
      try {
        const output = await call(id);
        return current === id ? output : undefined;
      } catch (error) {
        if (current !== id || error instanceof CancelledError) return undefined;
        throw error;
      } finally {
        if (current === id) [current, task.running] = [undefined, false];
      }
    },

    cancel() {
      if (current) void api.cancel(current);
      [current, task.running] = [undefined, false];
    },
  });

  onEvent('progress', ({ task: id, ...progress }) => id === current && (task.progress = progress));
  if (label) listedTasks.add(task);
  onScopeDispose(() => (task.cancel(), listedTasks.delete(task)));
  return task;
}
