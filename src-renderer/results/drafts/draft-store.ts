import type { Draft, DraggedParts } from '@domain/result/draft';
import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import { api } from '../../project/api';
import { useProject } from '../../project/project-store';

/** The draft on the map. One is worked out at a time, and of those asked for meanwhile only the last. */
export const useDrafts = defineStore('drafts', () => {
  const project = useProject();
  const shown = shallowRef<Draft>();
  /** Rises whenever an answer that is on its way is no longer wanted. */
  let generation = 0;
  let next: { dragged?: DraggedParts; generation: number } | undefined;
  let isBusy = false;

  async function work(): Promise<void> {
    isBusy = true;
    while (next) {
      const asked = next;
      next = undefined;
      // A draft that fails is not missed: the solve that follows it names the cause.
      const draft = await api.draftNetwork(project.scenarioId, asked.dragged).catch(() => undefined);
      if (asked.generation === generation) shown.value = draft;
    }
    isBusy = false;
  }

  /** Of the scenario as it is saved, or as a drag would leave it. */
  function ask(dragged?: DraggedParts): void {
    next = { dragged, generation };
    if (!isBusy) void work();
  }

  /** Gets the mesh and the fields ready, and shows nothing. */
  function warmUp(): void {
    next ??= { generation: generation - 1 };
    if (!isBusy) void work();
  }

  function replace(draft?: Draft): void {
    generation++;
    next = undefined;
    shown.value = draft;
  }

  watch([() => project.state?.path, () => project.scenarioId], () => replace());
  return { shown, ask, warmUp, replace };
});
