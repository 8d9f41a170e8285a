import type { Scenario } from '@domain/scenario/scenario';
import { defineStore } from 'pinia';
import { computed, nextTick, ref, shallowRef, watch } from 'vue';
import { isSamePath, valueAt, type Path } from '../project/paths';
import { useProject } from '../project/project-store';

export type Tab = 'seabed' | 'stations' | 'costs' | 'hazards' | 'rules' | 'result';

const TAB_OF_FIELD: Record<string, Tab | undefined> = {
  bathymetry: 'seabed',
  grid: 'seabed',
  regions: 'stations',
  extend: 'stations',
  protection: 'stations',
  cable: 'costs',
  branchingUnits: 'costs',
  repeaters: 'costs',
  ship: 'costs',
  faults: 'costs',
  budget: 'costs',
  currency: 'costs',
  zones: 'hazards',
  hazards: 'hazards',
  hazardRasters: 'hazards',
  existingLines: 'hazards',
  land: 'rules',
  maxLeadKm: 'rules',
  maxCablesPerStation: 'rules',
  terrain: 'rules',
  routeList: 'rules',
  checks: 'rules',
  territorialSeas: 'rules',
  pins: 'result',
} satisfies Partial<Record<keyof Scenario, Tab>>;

/** The tab that edits a part of the scenario. */
export const tabOf = ([field]: Path): Tab | undefined => TAB_OF_FIELD[field];

/** What the user is looking at. */
export const useWorkspace = defineStore('workspace', () => {
  const project = useProject();
  const tab = ref<Tab>('seabed');
  const panelOpen = ref(true);
  const stationsAsTable = ref(false);
  const chosen = shallowRef<Path>();
  /** The station, zone or other part of the scenario that is picked out on the map and in the panel. */
  const selection = computed(() =>
    chosen.value && valueAt(project.scenario, chosen.value) ? chosen.value : undefined,
  );
  /** Sections, cards and fields watch this, and open or come into view when it leads to them. */
  const revealed = shallowRef<Path>();

  function showTab(next: Tab): void {
    tab.value = next;
    panelOpen.value = true;
  }

  function select(path?: Path): void {
    // Selecting redraws the shape, which would break off an Alt-click on its corner.
    if (!path || !isSamePath(chosen.value, path)) chosen.value = path;
  }

  /** Brings the editor of a part of the scenario into view. */
  function reveal(path: Path): void {
    showTab(tabOf(path) ?? tab.value);
    revealed.value = path;
    // It lasts until whatever it unfolds has mounted.
    void nextTick(() => requestAnimationFrame(() => revealed.value === path && (revealed.value = undefined)));
  }

  watch([() => project.state?.path, () => project.scenarioId], () => select());
  // Nothing stays selected out of sight, where Delete would still act on it.
  watch(tab, () => chosen.value && tabOf(chosen.value) !== tab.value && select());
  return { tab, panelOpen, stationsAsTable, selection, revealed, showTab, select, reveal };
});
