<script setup lang="ts">
import { moreOrLess } from '@domain/result/wording';
import { positionsAsText } from '@domain/route/position-text';
import { indexAt, positionIndexAtKp } from '@domain/route/profile';
import type { Finding, RouteList } from '@domain/route/route-documents';
import { countOf, formatKm, formatMoney, formatNumber } from '@domain/text/format';
import { computed, onScopeDispose, ref, useTemplateRef, watch } from 'vue';
import { useEditor } from '../../editor/editor-store';
import { showToast } from '../../ui/toasts';
import CursorTable from './CursorTable.vue';
import { useInspection } from './inspection-store';
import PositionRows from './PositionRows.vue';
import { useSelection } from './selection-store';

/** A longer list is shown this many positions at a time, around the cursor. */
const MOST_SHOWN = 200;
/** The ends of a finding are known only so well, and one that just reaches a position must not mark the leg beyond. */
const TOUCH = { leastKm: 0.001, mostKm: 0.3, share: 0.1 };

const { list, currency } = defineProps<{ list: RouteList; toleranceKm: number; currency: string }>();
const inspection = useInspection();
const selection = useSelection();
const editor = useEditor();
const table = useTemplateRef('table');

const kps = computed(() => list.positions.map(({ pathKp }) => pathKp));
const current = computed(() =>
  positionIndexAtKp(list, inspection.kp < inspection.cable!.routeKm ? inspection.kp : Infinity),
);

const firstShown = ref(0);
const shown = computed(() => list.positions.slice(firstShown.value, firstShown.value + MOST_SHOWN));
const laterCount = computed(() => list.positions.length - firstShown.value - shown.value.length);
watch(
  [current, () => list.positions.length],
  ([index, count]) => {
    const isShown = index >= firstShown.value && index < firstShown.value + MOST_SHOWN;
    firstShown.value = Math.max(0, Math.min(count - MOST_SHOWN, isShown ? firstShown.value : index - MOST_SHOWN / 2));
  },
  { immediate: true },
);

/** By the index of the position, or of the leg that leaves it. */
const findings = computed(() => {
  const byIndex = new Map<number, Finding[]>();
  for (const finding of inspection.findings) {
    if (finding.cableId !== inspection.cable?.id || finding.check === 'coarseData') continue;
    const touchKm = Math.max(TOUCH.leastKm, Math.min(TOUCH.mostKm, TOUCH.share * (finding.toKp - finding.fromKp)));
    const first = indexAt(kps.value, finding.fromKp + touchKm, Number);
    const last = Math.max(first, indexAt(kps.value, finding.toKp - touchKm, Number));
    for (let i = first; i <= last; i++) byIndex.set(i, [...(byIndex.get(i) ?? []), finding]);
  }
  return byIndex;
});

const selected = computed(() => new Set(selection.positions));
const select = (index: number, extend: boolean): void =>
  selection.select(inspection.cable!.id, list.positions[index].kp, extend);

function onKey(event: KeyboardEvent): void {
  if (event.target !== table.value?.$el || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'a') return;
  event.preventDefault();
  select(0, false);
  select(list.positions.length - 1, true);
}

function onCopy(event: ClipboardEvent): void {
  if (document.activeElement !== table.value?.$el) return;
  const positions = selection.positions.length ? selection.positions : [list.positions[current.value]];
  event.clipboardData?.setData('text/plain', positionsAsText(list, positions));
  event.preventDefault();
  showToast('success', `Copied ${countOf(positions.length, 'position')}.`);
}
document.addEventListener('copy', onCopy);
onScopeDispose(() => document.removeEventListener('copy', onCopy));
</script>

<template>
  <CursorTable
    ref="table"
    label="Route position list"
    :kps="kps"
    :current="current"
    :first-shown="firstShown"
    @choose="select"
    @keydown="onKey"
  >
    <template #note>
      {{ countOf(list.legs.length, 'rhumb line') }}
      <template v-if="inspection.cable?.positions">on WGS84, along which the bill is measured.</template>
      <template v-else>
        on WGS84, within {{ formatKm(list.greatestOffsetKm) }} of the best path (the tolerance is
        {{ formatKm(toleranceKm) }}). They take {{ formatNumber(list.totals.cableKm, 3) }} km of cable against the
        bill’s {{ formatNumber(list.billed.cableKm, 3) }} km, and cost
        {{ moreOrLess(list.totals.cost - list.billed.cost, currency) }} than its
        {{ formatMoney(list.billed.cost, currency) }}.
      </template>
      Shift selects a run of positions, and Ctrl+C copies them.
    </template>
    <thead>
      <tr>
        <th class="number">No.</th>
        <th>Event</th>
        <th class="number">Latitude</th>
        <th class="number">Longitude</th>
        <th class="number degrees">In degrees</th>
        <th class="number">Turn</th>
        <th class="number">Depth, m</th>
        <th class="number">KP</th>
        <th class="number">Cable, km</th>
        <th>Remarks</th>
      </tr>
      <tr v-if="firstShown">
        <td colspan="10">
          <button class="link" @click="inspection.moveTo(kps[firstShown - 1])">
            {{ countOf(firstShown, 'earlier position') }}
          </button>
        </td>
      </tr>
    </thead>
    <PositionRows
      v-for="position in shown"
      :key="position.number"
      :position="position"
      :leg="list.legs[position.number - 1]"
      :findings="findings.get(position.number - 1)"
      :editable="editor.isOn && !editor.dragged && selected.size === 1 && selected.has(position)"
      :class="{ selected: selected.has(position) }"
      :aria-current="position.number - 1 === current"
    />
    <tfoot v-if="laterCount">
      <tr>
        <td colspan="10">
          <button class="link" @click="inspection.moveTo(kps[firstShown + shown.length])">
            {{ countOf(laterCount, 'later position') }}
          </button>
        </td>
      </tr>
    </tfoot>
  </CursorTable>
</template>

<style scoped>
.scroller {
  container-type: inline-size;
}
@container (width < 960px) {
  :deep(.degrees) {
    display: none;
  }
}
</style>
