import {
  isStudy,
  STUDIES,
  type GivenRoute,
  type PriceExplanation,
  type StudyInput,
  type StudyKind,
  type StudyOutput,
} from './studies';
import type { Problem } from './errors';
import type { Bounds, LonLat } from './geo/geodesy';
import type { AreaGeometry } from './geo/geometry';
import type { BathymetryLayer, Grid } from './geo/grid';
import type { Baseline, Network, Result, Shortcut } from './result/result';
import type { EditableRoute } from './route/editable-route';
import type { RouteDocuments } from './route/route-documents';
import type { Pins, Scenario } from './scenario/scenario';

/** All that a job works from. */
export interface Planning {
  scenario: Scenario;
  /** In any order; the finer wins. */
  bathymetry: BathymetryLayer[];
  /** In the order of `scenario.hazardRasters`. */
  hazardRasters: Grid[];
  /** Where transits are priced: the territorial seas of the countries in which no region lies. */
  foreignSeas?: { name: string; geometry: AreaGeometry }[];
  /** As the user has it, where `scenario` has been rid of what lies out of reach. */
  wholeScenario?: Scenario;
}

/** What a solve would use, and what stands in its way. */
export interface Preflight {
  problems: Problem[];
  warnings: string[];
  /** Those of the warnings that concern one station, with its place and any remedy. */
  cautions?: Problem[];
  /** Absent until there is something to plan around. */
  grid?: { bounds: Bounds; cellKm: number; columns: number; rows: number; memoryBytes: number };
}

type StudyJobs = { [Kind in StudyKind]: { input: StudyInput<Kind>; output: StudyOutput<Kind> } };

/** The work that runs off the main thread: what each kind takes and gives. */
export interface Jobs extends StudyJobs {
  preflight: { input: object; output: Preflight };
  /** With `comparisons: false`, the result has none of the fields that begin with "without". */
  solve: { input: { exhaustive?: boolean; alternatives?: number; comparisons?: boolean }; output: Result };
  /** One of a result's comparisons, with the given topology or with any, on an area widened as often as the result's was. */
  baseline: {
    input: {
      field: 'withoutPenalties' | 'withoutLimits' | 'withoutProtection';
      topology?: Pins['topology'];
      widenings?: number;
    };
    output: Baseline | undefined;
  };
  /** Those that a solve would offer, from quick trials alone. */
  shortcuts: { input: object; output: Shortcut[] };
  /** Those of a network that has been solved. */
  shortcutsOf: { input: { network: Network & Pick<Result, 'grid'> }; output: Shortcut[] };
  priceRoute: { input: { route: GivenRoute }; output: Result };
  /** All of a segment's positions, with the best that can be found between two of them. */
  reroute: { input: { route: EditableRoute; segment: number; first: number; last: number }; output: LonLat[] };
  documents: { input: { result: Result }; output: RouteDocuments };
  /** Cost plus risk of a cable from one place to everywhere; NaN where it cannot go. */
  costField: { input: { from: LonLat }; output: Grid };
  /** Cost plus risk of a kilometre; NaN where a cable cannot go. */
  costSurface: { input: object; output: Grid };
  explainPrice: { input: { at: LonLat }; output: PriceExplanation };
}

export type JobKind = keyof Jobs;
export type Job<Kind extends JobKind = JobKind> = { [K in Kind]: { kind: K } & Jobs[K]['input'] }[Kind];
export type JobOutput<Kind extends JobKind> = Jobs[Kind]['output'];

/** A search needs a finished scenario, takes every core and leaves fields worth storing. Other jobs are quick. */
export const isSearch = (kind: JobKind): boolean => kind === 'solve' || isStudy(kind);

/** The parts of a solve that another core may do. */
export type OfferedKind = 'baseline' | 'shortcutsOf';
export const isOffered = (kind: JobKind): boolean => kind === 'baseline' || kind === 'shortcutsOf';

/** Whether a job may have to design a protected network. One that checks a scenario does when it looks for a way over land. */
export const designsProtection = (kind: JobKind, { protection }: Scenario): boolean =>
  kind === 'protectionPrices' ||
  (protection !== undefined && (isSearch(kind) || isOffered(kind) || kind === 'shortcuts' || kind === 'preflight'));

export const needsResult = (kind: JobKind): boolean =>
  isStudy(kind) ? STUDIES[kind].needsResult : kind === 'documents';

export interface Progress {
  /** For people, such as "Marching from each station". */
  phase: string;
  /** Of the whole job, from 0 to 1. */
  fraction: number;
}

/** Marched fields, under a key that covers all that they depend on. Losing or refusing an entry is always safe. */
export interface FieldCache {
  /** The bytes are the caller's own, and may be moved to another thread. */
  get(key: string): Uint8Array | undefined;
  put(key: string, field: Uint8Array): void;
  /** Gets ready for the likeliest next `get`, while the solver is busy with the last. */
  readAhead?(): void;
}
