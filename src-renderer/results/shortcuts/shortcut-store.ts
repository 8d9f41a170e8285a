import { stepKm } from '@domain/geo/geodesy';
import type { Shortcut } from '@domain/result/result';
import type { Scenario } from '@domain/scenario/scenario';
import { findProblems } from '@domain/scenario/problems';
import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { api } from '../../project/api';
import { useJob } from '../../project/job';
import { useProject } from '../../project/project-store';
import { useResults } from '../result-store';
import { useSolver } from '../solver-store';

/** A smaller network is solved about as soon as its shortcuts could be foreseen. */
const LONG_NETWORK_KM = 1500;
const PAUSE_MS = 1000;

function isWorthForeseeing(scenario: Scenario): boolean {
  const places = scenario.regions.flatMap(({ stations = [] }) => stations.map(({ lon, lat }) => [lon, lat]));
  const isLong = places.some((place) => stepKm(places[0], place) > LONG_NETWORK_KM);
  return isLong && scenario.land !== 'allow' && !findProblems(scenario).length;
}

/** The shortcuts on offer. Those of a long network come before its first solve, which could take minutes to go round a continent. */
export const useShortcuts = defineStore('shortcuts', () => {
  const project = useProject();
  const results = useResults();
  const solver = useSolver();
  const job = useJob();
  const foreseen = shallowRef<{ scenario: Scenario; shortcuts: Shortcut[] }>();
  /** The scenario that taking them all led to, which has none left to foresee. */
  let settled: Scenario | undefined;

  async function foresee(): Promise<void> {
    const { scenario, scenarioId } = project;
    // Whatever stops it is shown as a problem, or by the solve.
    const shortcuts = await job.run((id) => api.runJob(id, { scenarioId }, { kind: 'shortcuts' })).catch(() => []);
    if (shortcuts) foreseen.value = { scenario, shortcuts };
  }

  watch(
    [() => project.scenario, () => results.all.length > 0],
    ([scenario, hasResults], _before, onCleanup) => {
      if (hasResults || scenario === settled || !isWorthForeseeing(scenario)) return;
      const timer = setTimeout(foresee, PAUSE_MS);
      onCleanup(() => {
        clearTimeout(timer);
        job.cancel();
      });
    },
    { immediate: true },
  );

  const offered = computed<Shortcut[]>(() => {
    if (results.summary) return results.stale ? [] : (results.result?.shortcuts ?? []);
    return foreseen.value?.scenario === project.scenario ? foreseen.value.shortcuts : [];
  });

  /** Adds the zones of the first so many, as one step of undo, and solves in place of any solve that is running. */
  async function take(count: number): Promise<void> {
    const zones = offered.value.slice(0, count).map(({ zone }) => zone);
    const takesAll = count >= offered.value.length;
    const saved = project.editScenario(zones.length > 1 ? 'Take the shortcuts' : 'Take the shortcut', (draft) => {
      draft.zones = [...(draft.zones ?? []), ...zones];
    });
    if (takesAll) settled = project.scenario;
    await saved;
    await solver.solve();
  }

  return { offered, take };
});
