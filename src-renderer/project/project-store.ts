import type { ProjectState } from '@api';
import { InputError } from '@domain/errors';
import { newScenario } from '@domain/scenario/presets';
import { DEFAULT_CURRENCY, type Scenario } from '@domain/scenario/scenario';
import { parseDraftScenario } from '@domain/scenario/parse';
import { shareUnchanged } from '@domain/scenario/share-unchanged';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { api, onEvent } from './api';
import { HeldFeatures } from './held-features';
import { draftOf, outlineOf } from './paths';

const NO_SCENARIO = newScenario('');

/** The open project as the main process last reported it, and the one way to change its open scenario. */
export const useProject = defineStore('project', () => {
  /** Null on the first screen; undefined until the main process has answered. */
  const state = shallowRef<ProjectState | null>();
  /** An edit is shown at once, while it is being saved. */
  const unsaved = shallowRef<{ id: number; scenario: Scenario }>();
  /** Set when an example is opened, until the workspace has acted on it. */
  const solveOnOpen = ref(false);

  const scenarioId = computed(() => state.value?.openScenarioId ?? 0);
  /** Never change it in place. A part that an edit leaves alone stays the same object. */
  const scenario = computed<Scenario>((previous) => {
    const entry = [unsaved.value, ...(state.value?.scenarios ?? [])].find((entry) => entry?.id === scenarioId.value);
    return shareUnchanged(previous, entry?.scenario ?? NO_SCENARIO);
  });
  const currency = computed(() => scenario.value.currency ?? DEFAULT_CURRENCY);

  function receive(next: ProjectState | null): void {
    state.value = shareUnchanged(state.value, next);
  }
  const held = new HeldFeatures(() => state.value);
  async function fetchState(): Promise<void> {
    const whole = await api.projectState();
    held.forget();
    receive(whole);
  }
  onEvent('project', (json) => {
    const next = held.read(json);
    return next === undefined ? fetchState() : receive(next);
  });
  void fetchState();

  /**
   * Changes the open scenario as one step of undo. `label` follows "Undo" in the menu: "Move station".
   * Throws an `InputError` at once, and changes nothing, where the draft would not be a scenario.
   */
  function editScenario(label: string, change: (draft: Scenario) => unknown): Promise<void> {
    if (state.value?.readOnly) throw new InputError(state.value.readOnly);
    const draft = draftOf(scenario.value);
    change(draft);
    if (shareUnchanged(scenario.value, draft) === scenario.value) return Promise.resolve();
    parseDraftScenario(outlineOf(draft));
    const edit = (unsaved.value = { id: scenarioId.value, scenario: draft });
    return api
      .editJson(JSON.stringify({ kind: 'setScenario', label, id: edit.id, scenario: held.pack(draft) }))
      .finally(() => unsaved.value === edit && (unsaved.value = undefined));
  }

  return { state, scenarioId, scenario, currency, saving: computed(() => !!unsaved.value), solveOnOpen, editScenario };
});
