import type { PreparedScenario } from './prepared-scenario';
import { bestProtected } from './protected/best-protected';
import type { Solution, SolveRequest } from './solution';
import { bestTree } from './trees/best-tree';

export const bestNetwork = (prepared: PreparedScenario, request: SolveRequest): Solution =>
  prepared.scenario.protection ? bestProtected(prepared, request) : bestTree(prepared, request);
