import { editableRouteSchema, type EditableRoute } from '../../../domain/route/editable-route';
import type { RevisionApi } from '../../revision-api';
import type { Workspace } from '../workspace';
import { createRevision, editRevision, previewRevision, refreshRevision } from './revisions';

const routeIn = (json: string): EditableRoute => editableRouteSchema.parse(JSON.parse(json));

export const revisionCalls = (workspace: Workspace): RevisionApi => ({
  createRevision: (job, source) => workspace.jobs.run(job, (watch) => createRevision(workspace.project, source, watch)),
  previewRevision: async (id, json, since) => previewRevision(workspace.project, id, routeIn(json), since),
  editRevision: async (id, json, label) => editRevision(workspace.project, id, routeIn(json), label),
  refreshRevision: async (id) => refreshRevision(workspace.project, id),
});
