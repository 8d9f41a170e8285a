<script setup lang="ts">
import type { StoredResult } from '@api';
import { straightLineDiagram } from '@domain/route/diagram';
import type { Cable } from '@domain/result/result';
import type { SegmentDocuments } from '@domain/route/route-documents';
import { computed } from 'vue';
import AssemblyTable from './AssemblyTable.vue';
import CursorReadout from './CursorReadout.vue';
import { useInspection } from './inspection-store';
import KpControls from './KpControls.vue';
import LineDiagram from './LineDiagram.vue';
import PositionList from './PositionList.vue';
import ProfileChart from './ProfileChart.vue';

const { shown, cable } = defineProps<{
  shown: StoredResult;
  cable: Cable;
  segment: SegmentDocuments;
  toleranceKm: number;
  /** Whether there is room for the profile above the list. */
  tall: boolean;
  /** Whether there is room for only one chart. */
  low: boolean;
}>();
const inspection = useInspection();
const diagram = computed(() => straightLineDiagram(shown.result, cable));
</script>

<template>
  <div class="at-cursor row">
    <CursorReadout v-if="inspection.sample" :scenario="shown.scenario" :cable="cable" :sample="inspection.sample" />
    <KpControls :with-zoom="inspection.tab === 'profile' || tall" />
  </div>
  <LineDiagram
    v-if="inspection.tab === 'diagram' || (inspection.tab === 'profile' && !low) || tall"
    :scenario="shown.scenario"
    :diagram="diagram"
  />
  <ProfileChart
    v-if="inspection.tab === 'profile' || tall"
    :class="inspection.tab === 'profile' ? 'grow' : 'strip'"
    :scenario="shown.scenario"
    :cable="cable"
    :profile="segment.profile"
  />
  <PositionList
    v-if="inspection.tab === 'positions'"
    :list="segment.routeList"
    :tolerance-km="toleranceKm"
    :currency="shown.currency"
  />
  <AssemblyTable
    v-if="inspection.tab === 'diagram'"
    :scenario="shown.scenario"
    :diagram="diagram"
    :currency="shown.currency"
  />
</template>

<style scoped>
.at-cursor {
  flex: none;
  border-bottom: 1px solid var(--border);
  background: var(--surface-sunken);
}
.strip {
  flex: 0 0 140px;
}
</style>
