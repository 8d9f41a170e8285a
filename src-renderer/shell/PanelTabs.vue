<script setup lang="ts">
import { computed, type Component } from 'vue';
import CostsPanel from '../costs/CostsPanel.vue';
import HazardsPanel from '../hazards/HazardsPanel.vue';
import { useProblems } from '../problems/problems-store';
import ResultPanel from '../results/ResultPanel.vue';
import RulesPanel from '../rules/RulesPanel.vue';
import SeabedPanel from '../seabed/SeabedPanel.vue';
import { preferences } from '../settings/preferences';
import StationsPanel from '../stations/StationsPanel.vue';
import AppIcon from '../ui/AppIcon.vue';
import type { IconName } from '../ui/icons';
import { moveFocus } from '../ui/roving-focus';
import { useKeys } from './keys';
import { tabOf, useWorkspace, type Tab } from './workspace-store';

const TABS: { tab: Tab; label: string; icon: IconName; panel: Component }[] = [
  { tab: 'seabed', label: 'Seabed', icon: 'seabed', panel: SeabedPanel },
  { tab: 'stations', label: 'Stations', icon: 'station', panel: StationsPanel },
  { tab: 'costs', label: 'Costs', icon: 'coins', panel: CostsPanel },
  { tab: 'hazards', label: 'Hazards', icon: 'hazard', panel: HazardsPanel },
  { tab: 'rules', label: 'Rules', icon: 'settings', panel: RulesPanel },
  { tab: 'result', label: 'Result', icon: 'network', panel: ResultPanel },
];
const LEAST_WIDTH_PX = 320;
const MOST_WIDTH_PX = 720;
const TABLE_WIDTH_PX = 620;

const workspace = useWorkspace();
const problems = useProblems();
const troubled = computed(() => new Set(problems.faults.map(({ path }) => tabOf(path))));
const widthPx = computed(() =>
  Math.max(preferences.panelWidthPx, workspace.tab === 'stations' && workspace.stationsAsTable ? TABLE_WIDTH_PX : 0),
);
useKeys(Object.fromEntries(TABS.map(({ tab }, i) => [i + 1, () => workspace.showTab(tab)])));

function toggle(tab: Tab): void {
  if (workspace.tab === tab && workspace.panelOpen) workspace.panelOpen = false;
  else workspace.showTab(tab);
}

function widen(byPx: number): void {
  preferences.panelWidthPx = Math.max(LEAST_WIDTH_PX, Math.min(MOST_WIDTH_PX, widthPx.value + byPx));
}

function dragEdge({ currentTarget, pointerId, clientX }: PointerEvent): void {
  const edge = currentTarget as HTMLElement;
  if (edge.hasPointerCapture(pointerId)) widen(clientX - edge.parentElement!.getBoundingClientRect().right);
}
</script>

<template>
  <nav role="tablist" aria-orientation="vertical" aria-label="Steps" @keydown="moveFocus($event)?.click()">
    <button
      v-for="({ tab, label, icon }, i) in TABS"
      :id="`tab-${tab}`"
      :key="tab"
      role="tab"
      :title="`${label} (${i + 1})`"
      :aria-selected="workspace.tab === tab && workspace.panelOpen"
      :aria-controls="`panel-${tab}`"
      :tabindex="workspace.tab === tab ? 0 : -1"
      @click="toggle(tab)"
    >
      <AppIcon :name="icon" :size="21" />
      {{ label }}
      <span v-if="troubled.has(tab)" class="trouble" aria-hidden="true">!</span>
    </button>
  </nav>
  <aside v-show="workspace.panelOpen" :style="{ width: `${widthPx}px` }">
    <!-- Every panel stays mounted, since each owns map layers and menu commands. -->
    <div
      v-for="{ tab, panel } in TABS"
      v-show="workspace.tab === tab"
      :id="`panel-${tab}`"
      :key="tab"
      role="tabpanel"
      :aria-labelledby="`tab-${tab}`"
    >
      <component :is="panel" />
    </div>
    <div
      class="edge"
      role="separator"
      tabindex="0"
      aria-label="Panel width"
      aria-orientation="vertical"
      :aria-valuenow="widthPx"
      @pointerdown="($event.currentTarget as HTMLElement).setPointerCapture($event.pointerId)"
      @pointermove="dragEdge"
      @keydown.left="widen(-20)"
      @keydown.right="widen(20)"
    />
  </aside>
</template>

<style scoped>
nav {
  display: flex;
  flex: 0 0 64px;
  flex-direction: column;
  gap: 2px;
  padding: 6px 4px;
  border-right: 1px solid var(--border);
  background: var(--surface-sunken);
}
[role='tab'] {
  position: relative;
  display: grid;
  justify-items: center;
  gap: 2px;
  padding: 8px 0 6px;
  border-radius: 8px;
  outline-offset: -2px;
  color: var(--text-muted);
  font-size: 11px;
}
[role='tab']:hover {
  background: var(--surface-hover);
}
[role='tab'][aria-selected='true'] {
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 600;
}
.trouble {
  position: absolute;
  top: 4px;
  right: 7px;
  width: 14px;
  border-radius: 7px;
  background: var(--danger);
  color: var(--surface);
  font: 700 10px/14px var(--font);
  text-align: center;
}
aside {
  position: relative;
  flex: none;
  max-width: 60vw;
  border-right: 1px solid var(--border);
}
[role='tabpanel'] {
  height: 100%;
}
.edge {
  position: absolute;
  z-index: 2;
  inset: 0 -4px 0 auto;
  width: 5px;
  cursor: col-resize;
}
.edge:hover {
  background: var(--accent);
}
</style>
