// The reliefs that come with the program, by their names in `bathymetry`.
import type { Scenario } from './scenario';

/** ETOPO5's depths inside Natural Earth's coast. A scenario that names no bathymetry is planned on it. */
export const WORLD_RELIEF = 'builtin:world';
/** ETOPO5 as it was published, on which earlier projects were planned. */
export const ETOPO5_RELIEF = 'builtin:etopo5';

export type ReliefName = typeof WORLD_RELIEF | typeof ETOPO5_RELIEF;

export const isRelief = (name: unknown): name is ReliefName => name === WORLD_RELIEF || name === ETOPO5_RELIEF;

export const bathymetryNames = ({ bathymetry = [] }: Scenario): string[] =>
  bathymetry.map((entry) => (typeof entry === 'string' ? entry : entry.file));

/** The bundled relief that a scenario plans on, if it plans on one. */
export function reliefOf(scenario: Scenario): ReliefName | undefined {
  const names = bathymetryNames(scenario);
  return !names.length || names.includes(WORLD_RELIEF) ? WORLD_RELIEF : names.find(isRelief);
}
