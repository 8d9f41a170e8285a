import type { Settings } from '@api';
import { onMounted, shallowRef, type ShallowRef } from 'vue';
import { api, onEvent } from '../project/api';

/** The settings that the main process keeps; undefined until it has answered. */
export function useSettings(): ShallowRef<Settings | undefined> {
  const settings = shallowRef<Settings>();
  onMounted(async () => (settings.value = await api.settings()));
  onEvent('settings', (changed) => (settings.value = changed));
  return settings;
}
