import type { CheckLimits, Checks, Scenario } from './scenario';

/** What applies where a scenario names no limit. Indicative figures from trade practice; 0 turns a least value off. */
export const DEFAULT_CHECK_LIMITS: Required<CheckLimits> = {
  maxSlopeDeg: 20,
  maxSideSlopeDeg: 15,
  maxAlterCourseDeg: 25,
  minCrossingAngleDeg: 45,
  minSeparationDepths: 3,
  maxDataCellKm: 1,
  minLegKm: 0,
  minSectionKm: 0,
  minDepthM: 0,
  minShoreDistanceKm: 0,
};

export const DEFAULT_BREACH_PER_KM = 500_000;

/** Where limits are enforced, a `hard` one always holds and a `soft` one may be broken at a price. */
export type LimitKind = 'hard' | 'soft' | 'advice';

/** How each limit is named wherever it is shown or edited. */
export const CHECK_FIELDS: Record<keyof CheckLimits, { label: string; unit: string; kind: LimitKind }> = {
  maxAlterCourseDeg: { label: 'Greatest alter course', unit: '°', kind: 'hard' },
  minLegKm: { label: 'Shortest leg', unit: 'km', kind: 'hard' },
  minCrossingAngleDeg: { label: 'Least crossing angle', unit: '°', kind: 'hard' },
  minSectionKm: { label: 'Shortest cable section', unit: 'km', kind: 'hard' },
  maxSlopeDeg: { label: 'Greatest slope along the route', unit: '°', kind: 'soft' },
  maxSideSlopeDeg: { label: 'Greatest side slope', unit: '°', kind: 'soft' },
  minDepthM: { label: 'Least depth', unit: 'm', kind: 'soft' },
  minShoreDistanceKm: { label: 'Least distance from the shore', unit: 'km', kind: 'soft' },
  minSeparationDepths: { label: 'Least separation from other lines', unit: 'water depths', kind: 'soft' },
  maxDataCellKm: { label: 'Coarsest bathymetry', unit: 'km', kind: 'advice' },
};

export function checkLimitsOf({ checks = {} }: Pick<Scenario, 'checks'>): Required<CheckLimits> {
  const { enforce, breachPerKm, ...limits } = checks;
  const given = Object.entries(limits).filter(([, limit]) => limit !== undefined);
  return { ...DEFAULT_CHECK_LIMITS, ...Object.fromEntries(given) };
}

/** The limits that steer a route. */
export type LayingLimits = Required<Omit<CheckLimits, 'maxDataCellKm' | 'minShoreDistanceKm'>> &
  Pick<CheckLimits, 'minShoreDistanceKm'> & { breachPerKm: number };

/** Undefined where the limits only report. Projects store a digest of it, so a limit that is added later is there only where it is set. */
export function enforcedLimitsOf(scenario: Pick<Scenario, 'checks'>): LayingLimits | undefined {
  if (!scenario.checks?.enforce) return undefined;
  const { maxDataCellKm, minShoreDistanceKm, ...limits } = checkLimitsOf(scenario);
  return {
    ...limits,
    ...(minShoreDistanceKm > 0 && { minShoreDistanceKm }),
    breachPerKm: scenario.checks.breachPerKm ?? DEFAULT_BREACH_PER_KM,
  };
}

/** Sets of limits that the window offers. Every figure is indicative, and meant to be edited. */
export const LIMIT_SETS = {
  ship: {
    label: 'Cable ship',
    summary: 'What a cable ship can lay on the seabed.',
    limits: {
      maxAlterCourseDeg: 25,
      minLegKm: 0.3,
      minCrossingAngleDeg: 45,
      minSectionKm: 1,
      maxSlopeDeg: 20,
      maxSideSlopeDeg: 15,
      minDepthM: 15,
      minShoreDistanceKm: 3,
      minSeparationDepths: 3,
    },
  },
  plough: {
    label: 'Plough',
    summary: 'Gentler slopes and turns, for a ship that tows a plough.',
    limits: {
      maxAlterCourseDeg: 15,
      minLegKm: 0.5,
      minCrossingAngleDeg: 45,
      minSectionKm: 1,
      maxSlopeDeg: 12,
      maxSideSlopeDeg: 6,
      minDepthM: 15,
      minShoreDistanceKm: 3,
      minSeparationDepths: 3,
    },
  },
} satisfies Record<string, { label: string; summary: string; limits: Checks }>;

export type LimitSetName = keyof typeof LIMIT_SETS;

/** The set that a scenario's limits are, if they are one. Sets that were stored by earlier releases name no distance from the shore. */
export function limitSetOf(scenario: Pick<Scenario, 'checks'>): LimitSetName | undefined {
  const own = checkLimitsOf(scenario);
  return (Object.keys(LIMIT_SETS) as LimitSetName[]).find((name) =>
    Object.entries(LIMIT_SETS[name].limits).every(
      ([key, limit]) =>
        own[key as keyof CheckLimits] === limit ||
        (key === 'minShoreDistanceKm' && scenario.checks?.minShoreDistanceKm === undefined),
    ),
  );
}
