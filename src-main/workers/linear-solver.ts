import type { Highs } from 'highs';

let loading: Promise<Highs> | undefined;

/** Loaded once for a thread, and only by one that has protected networks to design. */
export const loadLinearSolver = (): Promise<Highs> => (loading ??= import('highs').then(({ default: load }) => load()));
