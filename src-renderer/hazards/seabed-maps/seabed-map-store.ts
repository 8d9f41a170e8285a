import type { ImportedLayer } from '@domain/files/import-previews';
import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { SeabedMap } from './seabed-maps';

/** The sediment map whose meanings are being asked for: one just read from a file, or one that the scenario holds. */
export const useSeabedMaps = defineStore('seabedMaps', () => ({
  asked: shallowRef<{ layer: ImportedLayer } | { map: SeabedMap }>(),
}));
