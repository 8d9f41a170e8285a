// Questions asked of a solve.
export { resultWithAlternatives } from './alternatives';
export { baseline, Baselines, SEABED_SHARE } from './baselines';
export { draftOf } from './drafts/draft-of';
export { Drafter } from './drafts/drafter';
export { memoryCache } from './drafts/memory-cache';
export { explainPrice } from './explain-price';
export { costField, costSurface } from './overlays';
export { preflight } from './preflight';
export { relayBetween } from './relay';
export type { CrossingNamer } from './shortcuts/corridors';
export { withNeededCrossing } from './shortcuts/needed-crossing';
export { foreseeShortcuts, shortcutsOf } from './shortcuts/shortcuts';
export { performerOfStudy } from './study-performers';
