import { contourIntervalFor, depthRangeOf, depthScaleFor } from '@domain/drawing/depth-scale';
import { SEA_DEPTHS_M } from '@domain/drawing/relief-colours';
import { reactive, watch, type Ref } from 'vue';
import { api } from '../../project/api';
import { restingView } from '../resting-view';
import { resampleRelief } from './resample';

const SAMPLES_ACROSS = 96;

export interface DepthFit {
  /** What `SEA_DEPTHS_M` is multiplied by. */
  depthScale: number;
  contourIntervalM: number;
}

const fitOf = ([shallowestM, deepestM]: [number, number]): DepthFit => ({
  depthScale: depthScaleFor(deepestM),
  contourIntervalM: contourIntervalFor(shallowestM, deepestM),
});

/** Fitted each time that the map comes to rest, or `gridNames` changes. A view with no sea keeps the last fit. */
export function useDepthFit(sourceIds: Ref<number[]>, gridNames: Ref<string>): DepthFit {
  const fit = reactive(fitOf([0, SEA_DEPTHS_M.at(-1)!]));
  watch(
    [restingView, gridNames],
    async ([{ bounds }], _, onCleanup) => {
      let isWanted = true;
      onCleanup(() => (isWanted = false));
      const [west, south, east, north] = bounds;
      const across = (from: number, to: number): Float64Array =>
        Float64Array.from({ length: SAMPLES_ACROSS }, (_, i) => from + ((to - from) * i) / (SAMPLES_ACROSS - 1));
      const windows = await api.elevationWindows(bounds, (east - west) / SAMPLES_ACROSS, sourceIds.value);
      const { elevationM } = resampleRelief(windows, { lons: across(west, east), lats: across(north, south) });
      const range = depthRangeOf(elevationM);
      if (isWanted && range) Object.assign(fit, fitOf(range));
    },
    { immediate: true },
  );
  return fit;
}
