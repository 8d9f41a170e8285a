import type { Scenario } from '@domain/scenario/scenario';
import { findProblems } from '@domain/scenario/problems';
import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { draftOf } from '../../project/paths';
import { useProject } from '../../project/project-store';
import { useResults } from '../result-store';
import { useSolver } from '../solver-store';
import { useDrafts } from './draft-store';

/** How long the hand must rest before the full solve starts. */
const REST_MS = 400;

/** While it is on, a draft follows each drag, and every edit is solved. */
export const useLive = defineStore('live', () => {
  const project = useProject();
  const results = useResults();
  const solver = useSolver();
  const drafts = useDrafts();
  const isOn = ref(false);
  /** Set while an edit waits for the hand to rest. */
  const rest = ref<ReturnType<typeof setTimeout>>();

  /** The solve on show is of a scenario that has been left, and the present one's is on its way. */
  const isCatchingUp = computed(() => {
    const isLeft = results.stale && results.result?.optimality !== 'given' && !results.optimum;
    return isLeft && (solver.job.running || rest.value !== undefined || drafts.shown !== undefined);
  });

  function stopWaiting(): void {
    clearTimeout(rest.value);
    rest.value = undefined;
  }

  function solveNow(): void {
    stopWaiting();
    if (!solver.isSolving(project.scenario)) void solver.solve({ staysOnTab: true });
  }

  /** Shows what a change would do, without making it. */
  function follow(change: (draft: Scenario) => unknown): void {
    if (!isOn.value) return;
    stopWaiting();
    // The solve is of a scenario that is about to change, and it takes every core.
    solver.giveWay();
    const changed = draftOf(project.scenario);
    change(changed);
    const { regions, pins, extend, branchingUnits } = changed;
    drafts.ask({ regions, pins, extend, branchingUnits });
  }

  /** Called when a drag ends, and after every edit. */
  function settle(): void {
    stopWaiting();
    if (!isOn.value || project.saving) return;
    if (solver.isSolving(project.scenario)) return;
    if (results.optimum || findProblems(project.scenario).length) {
      solver.job.cancel();
      drafts.replace();
      return results.optimum && drafts.warmUp();
    }
    solver.giveWay();
    drafts.ask();
    rest.value = setTimeout(solveNow, REST_MS);
  }

  watch([isOn, () => project.scenario, () => project.saving], settle);
  watch(isOn, (on) => on || solver.job.running || drafts.replace());
  watch(
    () => project.state?.path,
    () => (isOn.value = false),
  );
  return { isOn, isCatchingUp, follow, settle };
});
