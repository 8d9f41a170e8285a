import type { StudyRequest } from '@api';
import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { useProject } from '../project/project-store';
import { useResults } from '../results/result-store';

export type Topic = StudyRequest['kind'] | 'pins' | 'route';

/** One topic is open at a time, and only that one is drawn, which keeps the map calm. */
export const useExplore = defineStore('explore', () => {
  const project = useProject();
  const results = useResults();
  const open = ref<Topic>();
  /** Which network of the open study is picked out. */
  const picked = ref<number>();
  const onMap = computed(() => (results.view === 'explore' ? open.value : undefined));
  const studies = computed(() => results.shown?.studies ?? {});

  /** What a route that the user brought or edited is set beside: the optimum, unless they have chosen another result. */
  const besideRoute = computed(() => {
    const other = results.shown?.optimality === 'given' ? studies.value.comparison : undefined;
    return other && { ...other, name: other.resultId === results.optimum?.id ? 'Optimum' : other.name };
  });

  function show(topic: Topic): void {
    open.value = topic;
    results.showView('explore');
  }

  const studied = [
    open,
    () => results.shown?.id,
    () => studies.value.sweep,
    () => studies.value.tradeoff,
    () => studies.value.alternatives,
  ];
  watch(studied, () => (picked.value = undefined));
  watch(
    () => project.state?.path,
    () => (open.value = undefined),
  );

  const pick = (index: number): void => void (picked.value = picked.value === index ? undefined : index);
  return { open, picked, onMap, studies, besideRoute, show, pick };
});
