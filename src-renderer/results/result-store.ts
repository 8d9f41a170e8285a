import type { StoredResult } from '@api';
import type { PricedRoute } from '@domain/route/revision';
import { shareUnchanged } from '@domain/scenario/share-unchanged';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { api } from '../project/api';
import { useProject } from '../project/project-store';
import { useWorkspace } from '../shell/workspace-store';

export type ResultView = 'summary' | 'explore';

/** The stored results of the open scenario, and the one on show. */
export const useResults = defineStore('results', () => {
  const project = useProject();
  const workspace = useWorkspace();
  const view = ref<ResultView>('summary');
  const chosenId = ref(project.state?.openResultId ?? undefined);
  const loaded = shallowRef<StoredResult>();
  const rereads = ref(0);
  /** The revision being edited as it was last priced, which runs ahead of what is stored. */
  const live = shallowRef<PricedRoute & { id: number }>();

  /** The latest first. */
  const all = computed(() => project.state?.results.filter((each) => each.scenarioId === project.scenarioId) ?? []);
  /** The best network for the scenario as it stands, if it has been solved so. */
  const optimum = computed(() => all.value.find(({ origin, stale }) => origin === 'solve' && !stale));
  const summary = computed(
    () =>
      all.value.find(({ id }) => id === chosenId.value) ??
      optimum.value ??
      all.value.find(({ origin }) => origin === 'solve') ??
      all.value.at(0),
  );
  /** It follows `summary` as soon as that is read. */
  const stored = computed(() => (all.value.some(({ id }) => id === loaded.value?.id) ? loaded.value : undefined));
  const isLive = computed(() => live.value !== undefined && live.value.id === stored.value?.id);
  const shown = computed(() => (isLive.value ? { ...stored.value!, result: live.value!.result } : stored.value));
  const result = computed(() => shown.value?.result);
  const stale = computed(() => !isLive.value && (all.value.find(({ id }) => id === stored.value?.id)?.stale ?? false));

  /** Takes a newer copy of the result on show. Its unchanged parts stay the same objects, and are not redrawn. */
  function update(newer: StoredResult): void {
    if (newer.id !== summary.value?.id) return;
    // It comes without the layers, which may be large.
    const { layers } = project.scenario;
    loaded.value = shareUnchanged(loaded.value, {
      ...newer,
      scenario: { ...newer.scenario, ...(layers && { layers }) },
    });
  }

  /** The project reopens with it. */
  function choose(id: number | undefined): void {
    if (id === chosenId.value) return;
    chosenId.value = id;
    void api.openResult(id ?? null);
  }

  function show(which: number | StoredResult): void {
    choose(typeof which === 'number' ? which : which.id);
    if (typeof which !== 'number') update(which);
  }

  /** For a result that has changed in the store. An earlier read that is still under way is dropped. */
  const reread = (): void => void rereads.value++;

  function showView(next: ResultView): void {
    view.value = next;
    workspace.showTab('result');
  }

  watch(
    () => project.state?.path,
    () =>
      ([chosenId.value, loaded.value, view.value] = [project.state?.openResultId ?? undefined, undefined, 'summary']),
    { flush: 'sync' },
  );
  // Undoing an edit brings back the result that went with it. A revision follows the edit by itself.
  watch([() => optimum.value?.id, () => project.state?.path], ([id, path], [, pathBefore]) => {
    const isOutdated = summary.value?.stale && summary.value.origin !== 'revision';
    if (id !== undefined && path === pathBefore && isOutdated) choose(undefined);
  });

  // These parts of the saved scenario show in a result without making it stale.
  const labels = computed(() => {
    const saved = project.state?.scenarios.find(({ id }) => id === project.scenarioId)?.scenario;
    return JSON.stringify([project.state?.path, saved?.name, saved?.currency, saved?.checks, saved?.routeList]);
  });
  // Likewise, but too large to compare as text. An unchanged part stays the same object.
  const annotations = (['layers', 'titleBlock', 'crossingTable', 'zones', 'hazards', 'existingLines'] as const).map(
    (key) => () => project.state?.scenarios.find(({ id }) => id === project.scenarioId)?.scenario[key],
  );
  watch(
    [
      () => summary.value?.id,
      () => summary.value?.name,
      () => summary.value?.createdAt,
      rereads,
      labels,
      ...annotations,
    ],
    async ([id], _, onCleanup) => {
      let wanted = id !== undefined;
      onCleanup(() => (wanted = false));
      try {
        const read = wanted && (await api.readResult(id!));
        if (read && wanted) update(read);
      } catch (error) {
        if (!wanted) return;
        loaded.value = undefined;
        throw error;
      }
    },
    { immediate: true },
  );

  return { view, all, optimum, summary, stored, live, isLive, shown, result, stale, update, show, reread, showView };
});
