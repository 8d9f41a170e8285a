import type { PlainError } from '../domain/errors';
import type { Job, Planning, Progress } from '../domain/jobs';
import type { Draft } from '../domain/result/draft';
import type { Result } from '../domain/result/result';
import type { FieldCacheLink } from './field-cache-bridge';
import type { OfferLink } from './offers';

export interface JobRequest {
  job: Job;
  planning: Planning;
  threads: number;
  fieldCache?: FieldCacheLink;
  wantsDrafts: boolean;
}

export type JobMessage =
  | { type: 'progress'; progress: Progress }
  | { type: 'draft'; draft: Draft }
  | { type: 'network'; result: Result }
  | { type: 'done'; output: unknown; isReusable: boolean }
  | { type: 'offer'; link: OfferLink }
  | { type: 'failed'; error: PlainError };
