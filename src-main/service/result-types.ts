// Results as a project keeps them, and as the window is given them. Types only.
import type { Optimality, Result } from '../domain/result/result';
import type { Scenario } from '../domain/scenario/scenario';
import type { StudyKind, StudyOutputs, StudySettings } from '../domain/studies';

export type ResultOrigin = 'solve' | 'alternative' | 'sweep' | 'route' | 'revision';

/** The studies whose networks can be opened as results. */
export type NetworkStudy = 'alternatives' | 'sweep' | 'tradeoff';

export interface ResultSummary {
  id: number;
  scenarioId: number;
  name: string;
  origin: ResultOrigin;
  /** ISO 8601. */
  createdAt: string;
  /** Of a revision: when its route last changed. */
  editedAt?: string;
  /** Something that it was worked out from has changed since. Names, check limits and the like do not count. */
  stale: boolean;
  currency: string;
  cost: number;
  risk: number;
  lengthKm: number;
  branchingUnits: number;
  optimality: Optimality;
}

/** Studies kept with a result. They reopen with it and go into its report. */
export interface Studies extends StudyOutputs {
  alternatives?: Result[];
  /** Another stored result, as it was when it was chosen. */
  comparison?: { resultId: number; name: string; result: Result };
}

export type StudyRequest =
  | { [Kind in StudyKind]: { kind: Kind } & StudySettings<Kind> }[StudyKind]
  | { kind: 'alternatives'; count: number }
  | { kind: 'comparison'; resultId: number };

export interface StoredResult extends ResultSummary {
  result: Result;
  /** What it was worked out from, with today's name, currency, check limits and route-list tolerance. */
  scenario: Scenario;
  studies: Studies;
}
