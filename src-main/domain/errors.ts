import type { LonLat } from './geo/geodesy';
import type { Zone } from './scenario/scenario';

/** An edit that would mend a problem, which the window offers as a button. */
export type Remedy =
  | { kind: 'addZone'; zone: Zone }
  | { kind: 'moveStation'; to: LonLat; label: string }
  | { kind: 'setLongestLead'; km: number };

/** Something wrong with the input, with enough to show it at its field and on the map. */
export interface Problem {
  /** Where in the scenario, such as `['regions', 1, 'stations', 0]`. */
  path: (string | number)[];
  /** The cause and what to do about it. */
  message: string;
  at?: LonLat;
  remedies?: Remedy[];
}

export const formatPath = (path: Problem['path']): string =>
  path.map((part, i) => (typeof part === 'number' ? `[${part}]` : i ? `.${part}` : part)).join('');

const describe = ({ path, message }: Problem): string => (path.length ? `${formatPath(path)}: ${message}` : message);

/** A failure that the user can mend. Its message is shown as it is, with no stack trace. */
export abstract class UserError extends Error {
  readonly problems: Problem[];

  constructor(cause: string | Problem[]) {
    super(typeof cause === 'string' ? cause : cause.map(describe).join('\n'));
    this.problems = typeof cause === 'string' ? [{ path: [], message: cause }] : cause;
  }
}

export class InputError extends UserError {
  override readonly name = 'InputError';
}

/** The input is sound, but no network can join its regions. */
export class NoNetworkError extends UserError {
  override readonly name = 'NoNetworkError';
}

export class CancelledError extends Error {
  override readonly name = 'CancelledError';

  constructor() {
    super('Cancelled.');
  }
}

/** An error as plain data, which keeps its kind across threads and IPC. */
export interface PlainError {
  name: string;
  message: string;
  problems?: Problem[];
  stack?: string;
}

export function toPlainError(error: unknown): PlainError {
  if (error instanceof UserError) return { name: error.name, message: error.message, problems: error.problems };
  if (error instanceof Error) return { name: error.name, message: error.message, stack: error.stack };
  return { name: 'Error', message: String(error) };
}

export function fromPlainError({ name, message, problems, stack }: PlainError): Error {
  if (name === 'InputError') return Object.assign(new InputError(problems ?? message), { message });
  if (name === 'NoNetworkError') return Object.assign(new NoNetworkError(problems ?? message), { message });
  if (name === 'CancelledError') return new CancelledError();
  return Object.assign(new Error(message), stack ? { stack } : {});
}
