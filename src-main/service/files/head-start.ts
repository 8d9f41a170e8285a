import { startThreadEarly } from '../../workers/job-threads';

/** For a command that is sure to solve: a thread takes as long to start as a scenario does to read. */
export const getReadyToSolve = (): void => startThreadEarly('solve');
