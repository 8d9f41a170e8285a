// Coordinate systems. Those that need no work are told by their text, so that GDAL is loaded only for the others.
import type { DatumShifts, Projection } from './systems/types';

export { isWgs84, verticalOfCrs } from './systems/crs-text';
export type { DatumShifts, Projection } from './systems/types';

/** Its warnings are whole sentences. */
export function shiftsOfAll(projections: Iterable<Projection>): DatumShifts {
  const all = Array.from(projections, (projection) => projection.shifts());
  return {
    used: [...new Set(all.flatMap(({ used }) => used ?? []))].join('; ') || undefined,
    warnings: [...new Set(all.flatMap(({ warnings }) => warnings))].map((warning) => `It ${warning}`),
  };
}

/** `metresPerXy` is for files that state the unit of their coordinates apart from their system. */
export const projectionOf = async (fileName: string, crs: string, metresPerXy?: number): Promise<Projection> =>
  (await import('./systems/projection')).createProjection(fileName, crs, metresPerXy);
