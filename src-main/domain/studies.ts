import type { LonLat } from './geo/geodesy';
import type { AreaGeometry } from './geo/geometry';
import type { Optimality, Result } from './result/result';

/** The best network for a range of the unit price, over which its total is a line. */
export interface SweepRange {
  from: number;
  to: number;
  branchingUnits: number;
  lengthKm: number;
  /** Money at the two ends of the range. */
  totalFrom: number;
  totalTo: number;
  /** The network, priced in the middle of the range at `unitCost`. */
  result: Result;
  unitCost: number;
}

export interface Sweep {
  ranges: SweepRange[];
}

/** The best network through a candidate that was passed over. */
export interface StationChoice {
  region: string;
  station: string;
  /** Cost plus risk above the best network: the discount that would make it win. Null where it cannot be reached. */
  wouldCostMore: number | null;
  /** The share of `wouldCostMore` that is risk. */
  riskMore: number;
  /** Why it cannot be reached. */
  reason?: string;
  optimality?: Optimality;
}

/** Where each segment and unit can lie while the network grows dearer by at most `extraCost`. */
export interface RoomToMove {
  extraCost: number;
  corridors: { cableId: string; name: string; geometry: AreaGeometry; areaKm2: number }[];
  unitAreas: { nodeId: string; name: string; geometry: AreaGeometry; areaKm2: number }[];
}

export type { GivenRoute } from './route/given-route';

/** Why a kilometre of seabed costs what it does at one place. */
export interface PriceExplanation {
  at: LonLat;
  elevationM: number | null;
  slopeDeg: number | null;
  /** Reasons why no cable may lie here; empty where one may. */
  forbidden: string[];
  items: { label: string; perKm: number; kind: 'money' | 'risk' }[];
  moneyPerKm: number;
  riskPerKm: number;
  /** Null where no unit may stand. */
  unitCost: number | null;
}
