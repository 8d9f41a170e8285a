import { isOffered, isSearch, type JobKind } from '../domain/jobs';
import { ThreadKeeper } from './thread-keeper';

// Quick jobs are often cancelled, which must not cost a search its thread.
const searches = new ThreadKeeper('job');
const offered = new ThreadKeeper('job');
const quickJobs = new ThreadKeeper('job');

export function keeperFor(kind: JobKind): ThreadKeeper {
  if (isSearch(kind)) return searches;
  return isOffered(kind) ? offered : quickJobs;
}

export function startThreadEarly(kind: JobKind): void {
  const keeper = keeperFor(kind);
  keeper.keep(keeper.take());
}
