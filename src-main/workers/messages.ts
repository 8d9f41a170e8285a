import type { PlainError } from '../domain/errors';
import type { Job, Planning, Progress } from '../domain/jobs';
import type { Draft } from '../domain/result/draft';
import type { FieldCacheLink } from './field-cache-bridge';

export interface JobStart {
  threads?: number;
}

export interface JobRequest {
  job: Job;
  planning: Planning;
  fieldCache?: FieldCacheLink;
  wantsDrafts: boolean;
}

export type JobMessage =
  | { type: 'progress'; progress: Progress }
  | { type: 'draft'; draft: Draft }
  | { type: 'done'; output: unknown }
  | { type: 'failed'; error: PlainError };
