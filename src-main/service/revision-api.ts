// The calls by which the window edits a route. Types only.
import type { EditableRoute } from '../domain/route/editable-route';
import type { JobId } from './job-id';
import type { StoredResult } from './result-types';

/** A stored result of any kind, or a route that has been drawn. */
export type RevisionSource = { resultId: number } | { scenarioId: number; route: EditableRoute };

/**
 * A revision is always priced under its scenario as that is now. Where speed counts, an `EditableRoute` goes in and a
 * `RouteUpdate` comes back as JSON, which crosses between processes far faster than objects do.
 */
export interface RevisionApi {
  /** One step of undo. */
  createRevision(job: JobId, source: RevisionSource): Promise<StoredResult>;
  /** Stores nothing. `since` is the stamp of an update that the caller still has. */
  previewRevision(id: number, routeJson: string, since?: string): Promise<string>;
  /** One step of undo, with this label. */
  editRevision(id: number, routeJson: string, label: string): Promise<string>;
  /** Prices a stale revision again, and sets the current optimum beside it. Null where it needed neither. */
  refreshRevision(id: number): Promise<StoredResult | null>;
}
