import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { useResults } from '../result-store';
import { useInspection } from './inspection-store';

const LEAST_SPAN_KM = 0.2;

/** The stretch that the profile shows. It keeps the shared cursor in view. */
export const useProfileZoom = defineStore('profileZoom', () => {
  const results = useResults();
  const inspection = useInspection();
  /** Absent: the whole segment. */
  const wanted = shallowRef<{ fromKp: number; spanKm: number }>();
  const routeKm = computed(() => inspection.cable?.routeKm ?? 0);
  const spanKm = computed(() => Math.min(routeKm.value, wanted.value?.spanKm ?? Infinity));
  const fromKp = computed(() => Math.max(0, Math.min(routeKm.value - spanKm.value, wanted.value?.fromKp ?? 0)));
  const range = computed((): [number, number] => [fromKp.value, fromKp.value + spanKm.value]);

  /** The cursor stays where it is on the screen. */
  function zoomBy(factor: number): void {
    const nextKm = Math.max(LEAST_SPAN_KM, spanKm.value / factor);
    const share = (inspection.kp - fromKp.value) / spanKm.value || 0;
    wanted.value = nextKm < routeKm.value ? { fromKp: inspection.kp - share * nextKm, spanKm: nextKm } : undefined;
  }

  function panBy(km: number): void {
    if (wanted.value) wanted.value = { fromKp: fromKp.value + km, spanKm: spanKm.value };
  }

  const showWhole = (): void => (wanted.value = undefined);
  watch([() => results.shown?.id, () => inspection.cable?.id], showWhole);
  watch(
    () => inspection.kp,
    (kp) => (kp < range.value[0] || kp > range.value[1]) && panBy(kp - spanKm.value / 2 - fromKp.value),
  );
  return { range, spanKm, isZoomed: computed(() => spanKm.value < routeKm.value), zoomBy, panBy, showWhole };
});
