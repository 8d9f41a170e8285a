import type { Scenario } from '../../../domain/scenario/scenario';
import type { RevisionState } from '../revisions/revision-state';

/** One row before and after an edit. Null is a row that is not there; sources and results only change their name, and revisions their route. */
export type Change =
  | { table: 'scenarios'; id: number; before: Scenario | null; after: Scenario | null }
  | { table: 'revisions'; id: number; before: RevisionState; after: RevisionState }
  | { table: 'sources' | 'results'; id: number; before: string | null; after: string | null };

/** What one undo takes back. */
export interface Step {
  label: string;
  changes: Change[];
  /** The scenario to open, so that the user sees what changed. */
  scenarioId?: number;
  mergeKey?: string;
}

const MOST_STEPS = 500;

/** None where the step takes that very scenario away. */
export const scenarioShownBy = ({ scenarioId, changes }: Step): number | undefined =>
  changes.some(({ table, id, after }) => table === 'scenarios' && id === scenarioId && !after) ? undefined : scenarioId;

const reversed = (step: Step): Step => ({
  ...step,
  changes: step.changes
    .map((change) => ({ ...change, before: change.after, after: change.before }) as Change)
    .reverse(),
});

export class History {
  private readonly done: Step[] = [];
  private readonly undone: Step[] = [];
  /** The step that the next may join. None after an undo or a redo. */
  private latest?: Step;

  get toUndo(): Step | undefined {
    return this.done.at(-1);
  }

  get toRedo(): Step | undefined {
    return this.undone.at(-1);
  }

  record(step: Step): void {
    const { latest } = this;
    this.undone.length = 0;
    if (step.mergeKey !== undefined && latest?.mergeKey === step.mergeKey && latest.scenarioId === step.scenarioId) {
      latest.changes[0].after = step.changes[0].after;
      return;
    }
    this.latest = step;
    if (this.done.push(step) > MOST_STEPS) this.done.shift();
  }

  /** The step moves only once `apply` has saved it. */
  undo(apply: (step: Step) => void): void {
    this.move(this.done, this.undone, (step) => apply(reversed(step)));
  }

  redo(apply: (step: Step) => void): void {
    this.move(this.undone, this.done, apply);
  }

  private move(from: Step[], to: Step[], apply: (step: Step) => void): void {
    const step = from.at(-1);
    if (!step) return;
    apply(step);
    to.push(from.pop()!);
    this.latest = undefined;
  }
}
