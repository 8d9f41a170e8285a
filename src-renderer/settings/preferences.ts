import { computed, reactive, ref, watch } from 'vue';
import type { CoordinateStyle } from '../ui/codecs';

interface Preferences {
  theme: 'system' | 'light' | 'dark';
  coordinates: CoordinateStyle;
  panelWidthPx: number;
}

const STORAGE_KEY = 'preferences';

/** How this user likes the window. None of it belongs to a project. */
export const preferences = reactive<Preferences>({
  theme: 'system',
  coordinates: 'decimal',
  panelWidthPx: 392,
  ...JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}'),
});
watch(preferences, () => localStorage.setItem(STORAGE_KEY, JSON.stringify(preferences)));

const darkSystem = matchMedia('(prefers-color-scheme: dark)');
const systemIsDark = ref(darkSystem.matches);
darkSystem.addEventListener('change', () => (systemIsDark.value = darkSystem.matches));

export const theme = computed(() =>
  preferences.theme === 'system' ? (systemIsDark.value ? 'dark' : 'light') : preferences.theme,
);
