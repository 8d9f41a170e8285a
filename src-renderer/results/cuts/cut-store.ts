import type { LonLat } from '@domain/geo/geodesy';
import { Cuts } from '@domain/resilience/cuts';
import { takenByCircle, takenByTrack, USUAL_EVENT_RADIUS_KM } from '@domain/resilience/events';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { drawShape, pickPlace } from '../../map/tools';
import { useProject } from '../../project/project-store';
import { useInspection } from '../documents/inspection-store';
import { useResults } from '../result-store';

/** What is being tried: the loss of some parts, a circle, or an anchor's track. */
export interface Trial {
  parts?: string[];
  at?: LonLat;
  track?: LonLat[];
}

/** The loss that is being tried on the result on show. It is only looked at, and never stored. */
export const useCuts = defineStore('cuts', () => {
  const project = useProject();
  const results = useResults();
  const inspection = useInspection();
  const trial = shallowRef<Trial>({});
  const radiusKm = ref(USUAL_EVENT_RADIUS_KM);
  /** The circle's centre while it is under the hand. */
  const draggedTo = shallowRef<LonLat>();

  const isOn = computed(() => inspection.tab === 'cuts');
  const cuts = computed(() => results.shown && new Cuts(results.shown.scenario, results.shown.result));
  const circle = computed(() => trial.value.at && { at: draggedTo.value ?? trial.value.at, radiusKm: radiusKm.value });

  /** It stays the same list while a drag takes the same parts, so that nothing is worked out again. */
  const lost = computed<string[]>((before) => {
    const { parts = [], track } = trial.value;
    if (!cuts.value) return [];
    const now = circle.value
      ? takenByCircle(cuts.value.courses, circle.value)
      : track
        ? takenByTrack(cuts.value.courses, track)
        : parts.filter((id) => cuts.value!.parts.some((part) => part.id === id));
    return before?.join() === now.join() ? before : now;
  });
  const outcome = computed(() => cuts.value?.outcomeOf(lost.value));

  function attempt(next: Trial): void {
    trial.value = next;
    draggedTo.value = undefined;
  }

  function toggle(id: string): void {
    const { parts = [] } = trial.value;
    attempt({ parts: parts.includes(id) ? parts.filter((other) => other !== id) : [...parts, id] });
  }

  async function placeCircle(): Promise<void> {
    const at = await pickPlace('cut-circle', 'Click the centre of the event. It can then be dragged.');
    if (at) attempt({ at });
  }

  async function drawTrack(): Promise<void> {
    const line = await drawShape('cut-track', 'LineString', 'the track of an anchor');
    if (line) attempt({ track: line.coordinates as LonLat[] });
  }

  // Ids mean other parts in another result, but an event can be tried on each in turn.
  watch(
    () => results.shown?.id,
    () => trial.value.parts && attempt({}),
  );
  watch([() => project.state?.path, () => project.scenarioId], () => attempt({}));

  return { trial, radiusKm, draggedTo, isOn, cuts, circle, lost, outcome, attempt, toggle, placeCircle, drawTrack };
});
