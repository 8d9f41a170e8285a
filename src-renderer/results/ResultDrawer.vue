<script setup lang="ts">
import type { Cable } from '@domain/result/result';
import { computed, ref, useTemplateRef } from 'vue';
import { useEditor } from '../editor/editor-store';
import { useKeys } from '../shell/keys';
import { useWorkspace } from '../shell/workspace-store';
import AppButton from '../ui/AppButton.vue';
import AppNotice from '../ui/AppNotice.vue';
import DrawerEdge from '../ui/DrawerEdge.vue';
import SelectField from '../ui/SelectField.vue';
import { useCuts } from './cuts/cut-store';
import CutTrials from './cuts/CutTrials.vue';
import AreaList from './documents/AreaList.vue';
import AttributeChoice from './documents/AttributeChoice.vue';
import CrossingList from './documents/CrossingList.vue';
import FindingList from './documents/FindingList.vue';
import { useInspection, type DocumentTab } from './documents/inspection-store';
import LatencyTable from './documents/LatencyTable.vue';
import MaterialsTable from './documents/MaterialsTable.vue';
import SegmentDocuments from './documents/SegmentDocuments.vue';
import { endNames } from './labels';
import { useResults } from './result-store';
import TabStrip from './TabStrip.vue';
import JobProgress from './JobProgress.vue';

const LEAST_HEIGHT_PX = 180;
const LOW_PX = 240;
const TALL_PX = 420;
const LEAST_MAP_PX = 140;

const results = useResults();
const inspection = useInspection();
const trials = useCuts();
const workspace = useWorkspace();
const drawer = useTemplateRef('drawer');
const FIRST_HEIGHT = { leastPx: 290, shareOfWindow: 0.36 };
/** A route is edited on the map, so on a short window the drawer then gives way, until it is given a height by hand. */
const ABOVE_DRAWER_WHILE_EDITING_PX = 540;
const editor = useEditor();
const usualPx = Math.max(FIRST_HEIGHT.leastPx, Math.round(innerHeight * FIRST_HEIGHT.shareOfWindow));
const chosenPx = ref<number>();
const heightPx = computed(() => {
  const roomPx = editor.isOn ? Math.max(LEAST_HEIGHT_PX, innerHeight - ABOVE_DRAWER_WHILE_EDITING_PX) : Infinity;
  return chosenPx.value ?? Math.min(usualPx, roomPx);
});
/** Absent: the whole network. */
const billedId = ref<string>();

const tabs = computed((): { id: DocumentTab; label: string; count?: number }[] => [
  { id: 'profile', label: 'Profile' },
  { id: 'positions', label: 'Position list' },
  { id: 'diagram', label: 'Diagram' },
  { id: 'areas', label: 'Areas' },
  { id: 'crossings', label: 'Crossings' },
  { id: 'materials', label: 'Materials' },
  { id: 'latency', label: 'Latency' },
  { id: 'cuts', label: 'Cuts' },
  { id: 'checks', label: 'Checks', count: inspection.findings.length },
]);

const cables = computed(() => results.result?.cables ?? []);
const cableOf = (id?: string): Cable | undefined => cables.value.find((cable) => cable.id === id);
const segments = computed(() =>
  cables.value.map((cable) => [cable.id, `${cable.name}: ${endNames(results.result!, cable)}`] as const),
);

const toggle = (): unknown => results.shown && inspection.showTab(inspection.tab ? undefined : 'profile');
useKeys({ d: toggle });

function grow(byPx: number): void {
  const mostPx = drawer.value!.parentElement!.clientHeight - LEAST_MAP_PX;
  chosenPx.value = Math.max(LEAST_HEIGHT_PX, Math.min(mostPx, drawer.value!.offsetHeight + byPx));
}
</script>

<template>
  <section
    v-if="results.shown"
    ref="drawer"
    class="drawer results"
    aria-label="Route documents"
    :style="inspection.tab && { height: `${heightPx}px`, maxHeight: `calc(100% - ${LEAST_MAP_PX}px)` }"
  >
    <DrawerEdge
      v-if="inspection.tab"
      label="Height of the documents"
      :height-px="heightPx"
      @grow="grow"
      @pointerup="inspection.uncoverStations"
    />
    <header class="row">
      <TabStrip label="Documents" :tabs="tabs" :selected="inspection.tab" @select="inspection.showTab" />
      <span class="grow" />
      <SelectField
        v-if="inspection.showsSegment && cables.length"
        label="Segment"
        hide-label
        :options="segments"
        :model-value="inspection.cable?.id"
        @update:model-value="inspection.showSegment(cableOf($event)!)"
      />
      <SelectField
        v-else-if="inspection.tab === 'materials'"
        v-model="billedId"
        label="Materials of"
        hide-label
        :options="[[undefined, 'The whole network'], ...segments]"
      />
      <AttributeChoice
        v-else-if="inspection.tab === 'crossings'"
        :crossings="inspection.documents?.crossings ?? []"
        label="Attributes…"
        align="right"
      />
      <AppButton
        v-else-if="inspection.tab === 'checks'"
        icon="settings"
        variant="quiet"
        @click="workspace.reveal(['checks'])"
      >
        Edit limits
      </AppButton>
      <AppButton
        :icon="inspection.tab ? 'chevronDown' : 'chevronUp'"
        :label="inspection.tab ? 'Hide the documents' : 'Show the documents'"
        shortcut="D"
        @click="toggle"
      />
    </header>

    <div
      v-if="inspection.tab"
      class="page"
      role="tabpanel"
      :aria-label="tabs.find(({ id }) => id === inspection.tab)!.label"
    >
      <MaterialsTable v-if="inspection.tab === 'materials'" :shown="results.shown" :cable="cableOf(billedId)" />
      <LatencyTable
        v-else-if="inspection.tab === 'latency'"
        :result="results.shown.result"
        :scenario="results.shown.scenario"
      />
      <CutTrials v-else-if="inspection.tab === 'cuts'" :cuts="trials.cuts!" />
      <p v-else-if="!cables.length" class="note hint">This network needs no new cable, so there is none to show.</p>
      <div v-else-if="!inspection.documents" class="waiting stack">
        <JobProgress v-if="inspection.job.running" :job="inspection.job" label="Drawing up the documents" />
        <template v-else>
          <AppNotice v-if="inspection.failure" kind="error">{{ inspection.failure }}</AppNotice>
          <AppButton @click="inspection.load">Draw up the documents</AppButton>
        </template>
      </div>
      <FindingList v-else-if="inspection.tab === 'checks'" :documents="inspection.documents" />
      <component
        :is="inspection.tab === 'areas' ? AreaList : CrossingList"
        v-else-if="inspection.tab === 'areas' || inspection.tab === 'crossings'"
        :documents="inspection.documents"
        :scenario="results.shown.scenario"
      />
      <SegmentDocuments
        v-else-if="inspection.cable && inspection.segment"
        :shown="results.shown"
        :cable="inspection.cable"
        :segment="inspection.segment"
        :tolerance-km="inspection.documents.toleranceKm"
        :tall="heightPx >= TALL_PX"
        :low="heightPx < LOW_PX"
      />
    </div>
  </section>
</template>

<style scoped>
.drawer,
.page {
  position: relative;
  display: flex;
  flex: none;
  flex-direction: column;
  border-top: 1px solid var(--border);
}
.page {
  flex: 1;
  min-height: 0;
}
header {
  --control-height: 28px;
  flex: none;
  padding: 0 6px 0 2px;
  overflow: auto hidden;
}
header .field {
  flex: 0 1 280px;
  min-width: 90px;
}
.waiting {
  width: min(380px, 90%);
  margin: auto;
}
.page :deep(.scroller) {
  flex: 1;
  min-height: 0;
  margin: 0 0 0 6px;
  padding-right: 6px;
  overflow: auto;
  outline-offset: -2px;
}
.page :deep(thead th) {
  z-index: 1;
  white-space: nowrap;
}
.page :deep(.note) {
  padding: 6px;
}
.page :deep(.swatch) {
  margin-right: 6px;
}
</style>
