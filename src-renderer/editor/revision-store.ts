import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { useProblems } from '../problems/problems-store';
import { api } from '../project/api';
import { useJob } from '../project/job';
import { useProject } from '../project/project-store';
import { useResults } from '../results/result-store';

/** So that typing a price does not re-price every revision at each key. */
const PAUSE_MS = 200;

/** Keeps the open scenario's revisions priced as it stands, and set beside its optimum. */
export const useRevisions = defineStore('revisions', () => {
  const project = useProject();
  const results = useResults();
  const problems = useProblems();
  const job = useJob('Finding the optimum');
  /** Why a revision could not be priced again, by its id. */
  const failures = ref<Record<number, string>>({});
  const all = computed(() => results.all.filter(({ origin }) => origin === 'revision'));
  const canSolve = computed(() => !problems.all.length && !project.state?.readOnly);

  /** The one on show comes first. Those that are up to date only take a new optimum. */
  async function bringUpToDate(isWanted: () => boolean): Promise<void> {
    const isShown = ({ id }: { id: number }): number => Number(id === results.summary?.id);
    failures.value = {};
    for (const { id } of [...all.value].sort((a, b) => isShown(b) - isShown(a))) {
      if (!isWanted()) return;
      await api.refreshRevision(id).then(
        (stored) => stored && results.update(stored),
        (error: Error) => isWanted() && (failures.value[id] = error.message),
      );
    }
  }

  const staleIds = computed(() => all.value.flatMap(({ id, stale }) => (stale ? id : [])));
  let round = 0;
  function schedule(): void {
    const own = ++round;
    if (!project.state?.readOnly) setTimeout(() => void bringUpToDate(() => own === round), PAUSE_MS);
  }
  watch([() => project.scenario, () => results.optimum?.id], schedule, { immediate: true });
  watch(staleIds, (ids, before) => ids.some((id) => !before.includes(id)) && schedule());

  // An edit that is undone or redone is shown, whichever result was on show.
  watch(all, (now, before) => {
    const changed = now.find(({ id, editedAt }) => before.some((each) => each.id === id && each.editedAt !== editedAt));
    if (changed) results.show(changed.id);
  });

  /** Leaves the route on show. */
  async function findOptimum(): Promise<void> {
    results.show(results.summary!.id);
    await job.run((id) => api.solve(id, project.scenarioId));
  }

  watch([() => project.state?.path, () => project.scenario], job.cancel);
  return { job, failures, canSolve, findOptimum };
});
