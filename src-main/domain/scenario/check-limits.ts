import type { CheckLimits, Scenario } from './scenario';

/** Indicative figures from trade practice, meant to be edited. */
export const DEFAULT_CHECK_LIMITS: Required<CheckLimits> = {
  maxSlopeDeg: 20,
  maxSideSlopeDeg: 15,
  maxAlterCourseDeg: 25,
  minCrossingAngleDeg: 45,
  minSeparationDepths: 3,
  maxDataCellKm: 1,
};

/** How each limit is named wherever it is shown or edited. */
export const CHECK_FIELDS: Record<keyof CheckLimits, { label: string; unit: string }> = {
  maxSlopeDeg: { label: 'Greatest slope along the route', unit: '°' },
  maxSideSlopeDeg: { label: 'Greatest side slope', unit: '°' },
  maxAlterCourseDeg: { label: 'Greatest alter course', unit: '°' },
  minCrossingAngleDeg: { label: 'Least crossing angle', unit: '°' },
  minSeparationDepths: { label: 'Least separation from other lines', unit: 'water depths' },
  maxDataCellKm: { label: 'Coarsest bathymetry', unit: 'km' },
};

export function checkLimitsOf({ checks = {} }: Pick<Scenario, 'checks'>): Required<CheckLimits> {
  const given = Object.entries(checks).filter(([, limit]) => limit !== undefined);
  return { ...DEFAULT_CHECK_LIMITS, ...Object.fromEntries(given) };
}
