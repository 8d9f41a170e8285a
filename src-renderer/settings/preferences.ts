import type { CoordinateStyle } from '@domain/geo/coordinates';
import { reactive, ref, watch } from 'vue';

interface Preferences {
  coordinates: CoordinateStyle;
  panelWidthPx: number;
  legendFolded: boolean;
  /** Whether the report ends with every route position list in full. */
  reportsRouteLists: boolean;
  reportsRouteCharts: boolean;
}

const STORAGE_KEY = 'preferences';

/** How this user likes the window. None of it belongs to a project. */
export const preferences = reactive<Preferences>({
  coordinates: 'decimal',
  panelWidthPx: 356,
  legendFolded: false,
  reportsRouteLists: false,
  reportsRouteCharts: false,
  ...JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}'),
});
watch(preferences, () => localStorage.setItem(STORAGE_KEY, JSON.stringify(preferences)));

const dark = matchMedia('(prefers-color-scheme: dark)');
const currentTheme = (): 'light' | 'dark' => (dark.matches ? 'dark' : 'light');

/** The theme on show. The main process decides it, from the setting or the system. */
export const theme = ref(currentTheme());
dark.addEventListener('change', () => (theme.value = currentTheme()));
