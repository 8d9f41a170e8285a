import type { LonLat } from '../geo/geodesy';
import type { Scenario } from '../scenario/scenario';

/** A network to look at while the real one is worked out. It is never stored, and need not keep the laying limits. */
export interface Draft {
  routes: LonLat[][];
  units: LonLat[];
  /** Money. */
  total: number;
}

/** The parts of a scenario that a drag can change. None of them changes the price of a cable. */
export const DRAGGED_PARTS = { regions: true, pins: true, extend: true, branchingUnits: true } as const;

export type DraggedParts = Pick<Scenario, keyof typeof DRAGGED_PARTS>;
