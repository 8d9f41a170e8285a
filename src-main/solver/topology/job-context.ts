import type { Highs } from 'highs';
import type { FieldCache, Job, JobOutput, OfferedKind } from '../../domain/jobs';
import type { ProgressRange } from '../../domain/progress-range';
import type { Draft } from '../../domain/result/draft';
import type { Result } from '../../domain/result/result';
import type { Engine } from '../fields';

/** What a job is lent by the thread that runs it. */
export interface JobContext {
  engine: Engine;
  progress: ProgressRange;
  cache?: FieldCache;
  /** It takes a moment to load, so it is lent only for a job that designs protected networks. */
  highs?: Highs;
  /** Where someone is watching: takes the best network so far, whenever there is a better one. */
  onDraft?: (draft: Draft) => void;
  /** Likewise: takes the finished network, before its comparisons. */
  onNetwork?: (result: Result) => void;
  /** Where there are other cores: lets one of them begin on a job. */
  offer?: <Kind extends OfferedKind>(job: Job<Kind>) => Offer<Kind>;
}

/** A job that another core may take while this one is busy. */
export interface Offer<Kind extends OfferedKind> {
  /** Waits for the other core if it has begun, and otherwise calls `doHere`. */
  outcome(progress: ProgressRange, doHere: () => JobOutput<Kind>): JobOutput<Kind>;
  withdraw(): void;
}
