import type { Bounds } from '@domain/geo/geodesy';
import { computed, type ComputedRef } from 'vue';
import { useProblems } from '../problems/problems-store';
import { useProject } from '../project/project-store';
import { useResults } from '../results/result-store';

/** The area that the user set, or else the one that the program chose. A solve may have had to widen that. */
export function usePlanningArea(): ComputedRef<Bounds | undefined> {
  const project = useProject();
  const problems = useProblems();
  const results = useResults();
  const solved = computed(() => (results.optimum?.id === results.stored?.id ? results.stored?.result.grid : undefined));
  return computed(() => project.scenario.grid?.bounds ?? (solved.value ?? problems.grid)?.bounds);
}
