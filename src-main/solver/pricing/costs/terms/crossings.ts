import type { TermMaker } from '../term';

export const crossings: TermMaker = () => ({ line: 'crossings', perCrossing: (line) => line.crossingCost ?? 0 });
