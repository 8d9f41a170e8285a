// A revision is a stored result that changes in place. This is all of it that an edit changes, and that undo restores.
import type { Result } from '../../../domain/result/result';
import type { Scenario } from '../../../domain/scenario/scenario';
import type { ResultHeading, ResultTable } from '../../../store/result-table';

export interface RevisionState {
  heading: ResultHeading;
  sourceIds: ReadonlyMap<string, number>;
  /** With the studies that were worked out from this very network. */
  parts: { result: Result; scenario: Scenario; [study: string]: unknown };
}

/** What the route is set beside is the user's choice, and outlasts every edit. */
const LASTING_PART = 'comparison';

export function readRevision(table: ResultTable, id: number): RevisionState {
  const { [LASTING_PART]: _lasting, ...parts } = table.parts(id);
  return { heading: table.heading(id), sourceIds: table.sourceIds(id), parts: parts as RevisionState['parts'] };
}

export function writeRevision(table: ResultTable, id: number, { heading, sourceIds, parts }: RevisionState): void {
  table.setHeading(id, heading, sourceIds);
  for (const part of table.partNames(id)) if (part !== LASTING_PART && !(part in parts)) table.deletePart(id, part);
  for (const [part, value] of Object.entries(parts)) table.setPart(id, part, value);
}
