import { z } from 'zod';
import type { LonLat } from './geo/geodesy';
import type { AreaGeometry } from './geo/geometry';
import type { Baseline, Optimality, Result } from './result/result';

const money = z.number().min(0).max(1e15);

/**
 * The one list of studies, in the order in which they are shown. Each has a module named after it in `solver/studies/`,
 * `reports/studies/`, `cli/studies/` and the window's `explore/studies/`; CONTRIBUTING.md has the recipe.
 *
 * `settings` are what the user gives. With `needsResult` the solver is also given the network to start from.
 * Projects store a study's output under its name, so a name must never change.
 */
export const STUDIES = {
  sweep: { settings: { low: money, high: money }, needsResult: false, output: z.custom<Sweep>() },
  tradeoff: { settings: {}, needsResult: false, output: z.custom<Tradeoff>() },
  stationChoices: { settings: {}, needsResult: true, output: z.custom<StationChoice[]>() },
  roomToMove: { settings: { extraCost: money }, needsResult: true, output: z.custom<RoomToMove>() },
  protectionPrices: { settings: {}, needsResult: false, output: z.custom<ProtectionPrices>() },
} as const;

type Listed = typeof STUDIES;

export type StudyKind = keyof Listed;
export type StudySettings<Kind extends StudyKind> = {
  -readonly [Name in keyof Listed[Kind]['settings']]: z.infer<Listed[Kind]['settings'][Name]>;
};
export type StudyInput<Kind extends StudyKind> = StudySettings<Kind> &
  (Listed[Kind]['needsResult'] extends true ? { result: Result } : unknown);
export type StudyOutput<Kind extends StudyKind> = z.infer<Listed[Kind]['output']>;
/** Those that have been worked out for one result. */
export type StudyOutputs = { [Kind in StudyKind]?: StudyOutput<Kind> };

export const STUDY_KINDS = Object.keys(STUDIES) as StudyKind[];

export const isStudy = (kind: string): kind is StudyKind => Object.hasOwn(STUDIES, kind);

/**
 * A study's own among the modules of a folder, as `import.meta.glob` gives them.
 * That of `roomToMove` is `room-to-move.ts` or, in the window, `RoomToMoveSection.vue`.
 */
export function moduleOfStudy<Module>(kind: StudyKind, modules: Record<string, Module>): Module {
  const studyNameOf = (path: string): string => path.replace(/^.*\/|-|(Section\.vue|\.ts)$/g, '').toLowerCase();
  const paths = Object.keys(modules);
  const own = paths.find((path) => studyNameOf(path) === kind.toLowerCase());
  if (!own) throw new Error(`The study "${kind}" has no module beside ${paths[0]}.`);
  return modules[own];
}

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

/** The networks that are best as the price of a repair rises, cheapest to build first. */
export interface Tradeoff {
  points: {
    /** Money: `result.cost.total`. */
    cost: number;
    faultsPerYear: number;
    /** The price of a repair at which it was found best. */
    repairCost: number;
    /** It is the best at the scenario's own price. */
    isBest: boolean;
    /** Billed at the scenario's own prices. */
    result: Result;
  }[];
}

/** Whom it pays to protect. A scenario with no protection is priced as if all its regions had it. */
export interface ProtectionPrices {
  /** The cheapest network that only joins the regions, with the help of any lines that do. */
  unprotected: Baseline;
  protected: Baseline;
  regions: {
    region: string;
    isProtected: boolean;
    /** Money: what dropping its protection would save, or what giving it protection would add. Null where that cannot be. */
    cost: number | null;
    /** Likewise. */
    risk: number;
    reason?: string;
  }[];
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
