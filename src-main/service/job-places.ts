import type { Job } from '../domain/jobs';
import type { Result } from '../domain/result/result';
import type { EditableRoute } from '../domain/route/editable-route';

export type Places = readonly (readonly number[])[];

/** A solved network lies where its scenario's bathymetry was loaded. A given one may lie anywhere. */
export const placesOfResult = ({ optimality, cables }: Result): Places =>
  optimality === 'given' ? cables.flatMap(({ path }) => path) : [];

export const placesOfRoute = ({ segments }: EditableRoute): Places =>
  segments.flatMap(({ points }) => points.map(({ at }) => at));

/** Where a job needs bathymetry, beside what its scenario does. */
export function placesOfJob(job: Job): Places {
  if (job.kind === 'reroute') return placesOfRoute(job.route);
  if ('route' in job) return job.route.lines.flatMap(({ points }) => points);
  if ('result' in job) return placesOfResult(job.result);
  return 'at' in job ? [job.at] : [];
}
