// From a traced network to legs.
export { onCheaperSides } from './finish/cheaper-sides';
export { Finisher } from './finish/finish';
export { withinLongestLeg, type Course } from './laying/course';
export { CourseChecker, isBetter, type Effort, type Setting } from './laying/course-checker';
export { keptClear } from './laying/keep-apart';
export {
  laidAlone,
  laidCablesCost,
  layGraph,
  layTogether,
  limitError,
  LimitError,
  unlessLimitsFail,
} from './laying/lay';
export { finishedApart, spacedOut, withFreeNodesSlid, withPairsImproved } from './spacing/space-out';
export { Spacing } from './spacing/spacing';
export { isPlacedSurely } from './trimming/move-units';
export { MOST_SHORTENING } from './trimming/pull-taut';
export { finishTrimmed, trim, type Trimmed } from './trimming/trim';
