import { isWithin, type KpRange } from '@domain/route/editing/points';
import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { useResults } from '../result-store';
import { useInspection } from './inspection-store';

/** The positions that are picked out in the list and on the map: a run along the segment being inspected. */
export const useSelection = defineStore('selection', () => {
  const results = useResults();
  const inspection = useInspection();
  /** By the list's KP, since rows come and go as repeaters and transitions move. */
  const run = shallowRef<{ cableId: string; anchorKp: number; headKp: number }>();

  const range = computed((): KpRange | undefined => {
    if (!run.value || run.value.cableId !== inspection.cable?.id) return undefined;
    const { anchorKp, headKp } = run.value;
    return [Math.min(anchorKp, headKp), Math.max(anchorKp, headKp)];
  });
  const positions = computed(() => {
    const within = range.value;
    return (within && inspection.segment?.routeList.positions.filter(({ kp }) => isWithin(kp, within))) ?? [];
  });

  /** To extend is to keep the run's first end. */
  function select(cableId: string, kp: number, extend = false): void {
    const anchorKp = extend && run.value?.cableId === cableId ? run.value.anchorKp : kp;
    run.value = { cableId, anchorKp, headKp: kp };
  }

  const clear = (): void => (run.value = undefined);
  watch(() => results.shown?.id, clear);
  return { range, positions, select, clear };
});
