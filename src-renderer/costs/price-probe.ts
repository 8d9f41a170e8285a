import type { LonLat } from '@domain/geo/geodesy';
import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { startTool } from '../map/tools';

/** The place whose price is being explained. */
export const usePriceProbe = defineStore('priceProbe', () => {
  const at = shallowRef<LonLat>();
  const start = (): void =>
    startTool({
      id: 'price',
      prompt: 'Click a place to see what a kilometre costs there.',
      onClick: (place) => (at.value = place),
      onStop: () => (at.value = undefined),
    });
  return { at, start };
});
