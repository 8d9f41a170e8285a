// Who joins whom.
export { EXACT_SHARE } from './allowances';
export { bestNetwork } from './best-network';
export type { JobContext, Offer } from './job-context';
export { meshPlanFor, placesOf, PreparedScenario, withPrepared } from './prepared-scenario';
export { bestProtected, quickProtected, spacedProtected } from './protected/best-protected';
export { resultOf } from './result-of';
export { landingCautions } from './sites/landfall';
export { pinnedPlaces } from './sites/pins';
export { CUT_OFF_CAUSES } from './sites/placement';
export { cablesCostOf, type CostedGraph, type Solution, type SolveRequest } from './solution';
export { laidContender } from './trees/best-laid';
export { bestTree, type TreeSolution } from './trees/best-tree';
export { simpleTree } from './trees/exact';
export {
  branchesBelow,
  marchTopology,
  resolveFields,
  setWindows,
  topologyOfTree,
  type PlannedBranch,
} from './trees/fixed-topology';
export type { Instance } from './trees/instance';
export { outsideOfBranch } from './trees/junction';
export { withWaypoints } from './trees/pinned-trees';
export { Ranking, type Contender } from './trees/ranking';
export { signatureOf } from './trees/signature';
export { treeOf } from './trees/stored-tree';
export { instanceOn, searchTrees, withinBudget, type SearchRequest } from './trees/strategy';
export { MOST_TERMINALS } from './trees/subset-table';
