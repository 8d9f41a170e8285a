<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue';
import { verticesOf } from '../map/geometry';
import { zoomToPoints } from '../map/view';
import { useElementSize } from '../results/element-size';
import AppIcon from '../ui/AppIcon.vue';
import { fieldsOf, textOf, valueOf, type Field } from './attributes';
import type { Order } from './feature-search';
import { useLayers, type Features } from './layer-store';

/** The features whose indices are `listed`. Only the rows in sight exist, so that any number scroll alike. */
const { features, listed } = defineProps<{ features: Features; listed: number[] }>();
const order = defineModel<Order | undefined>('order');
const layers = useLayers();
const scroller = useTemplateRef('scroller');
const size = useElementSize(scroller);
const scrolledPx = ref(0);

const ROW_PX = 26;
const SPARE_ROWS = 6;
const TICK_COLUMN_PX = 34;
const COLUMN = { sampledRows: 200, pxPerLetter: 7, marginPx: 34, mostPx: 300 };
const STEPS: Record<string, number> = {
  ...{ ArrowDown: 1, PageDown: 10, End: Infinity },
  ...{ ArrowUp: -1, PageUp: -10, Home: -Infinity },
};

const columns = [undefined, ...fieldsOf(features)].map((field: Field) => {
  const title = field ?? 'Name';
  const sample = features.slice(0, COLUMN.sampledRows);
  const letters = Math.max(title.length, ...sample.map((feature) => textOf(feature, field).length));
  const isNumeric = sample.some((feature) => typeof valueOf(feature, field) === 'number');
  return { field, title, isNumeric, widthPx: Math.min(COLUMN.mostPx, COLUMN.marginPx + COLUMN.pxPerLetter * letters) };
});
const widthPx = columns.reduce((sum, column) => sum + column.widthPx, TICK_COLUMN_PX);

const firstRow = computed(() =>
  Math.max(0, Math.min(listed.length, Math.floor(scrolledPx.value / ROW_PX)) - SPARE_ROWS),
);
const inSight = computed(() =>
  listed.slice(firstRow.value, firstRow.value + Math.ceil(size.height / ROW_PX) + 2 * SPARE_ROWS),
);
const currentIndex = computed(() => (layers.current?.features === features ? layers.current.index : undefined));
const selectedCount = computed(() => listed.filter((index) => layers.selected.has(index)).length);

function scrollTo(row: number): void {
  const element = scroller.value!;
  // The header takes the room of one row.
  const leastPx = (row + 2) * ROW_PX - element.clientHeight;
  element.scrollTop = Math.min(row * ROW_PX, Math.max(element.scrollTop, leastPx));
}
watch(
  [currentIndex, scroller],
  ([index]) => scroller.value && listed.includes(index!) && scrollTo(listed.indexOf(index!)),
  {
    flush: 'post',
  },
);
defineExpose({ scrollToTop: () => scrollTo(0) });

function sortBy(field: Field): void {
  const was = order.value && order.value.field === field ? order.value : undefined;
  order.value = was?.descending ? undefined : { field, descending: Boolean(was) };
}

const sortOf = (field: Field): 'ascending' | 'descending' | undefined =>
  order.value && order.value.field === field ? (order.value.descending ? 'descending' : 'ascending') : undefined;

let lastTicked: number | undefined;

/** With Shift, the rows from the last one ticked follow suit. */
function tick(index: number, withShift: boolean): void {
  const row = listed.indexOf(index);
  const from = withShift && listed.includes(lastTicked!) ? listed.indexOf(lastTicked!) : row;
  layers.select(listed.slice(Math.min(from, row), Math.max(from, row) + 1), !layers.selected.has(index));
  lastTicked = index;
}

function showOnMap(index: number): void {
  layers.current = { features, index };
  zoomToPoints(verticesOf(features[index].geometry));
}

function onKey(event: KeyboardEvent): void {
  if (event.target !== scroller.value || !listed.length) return;
  const row = listed.indexOf(currentIndex.value!);
  const step = STEPS[event.key];
  if (step) layers.current = { features, index: listed[Math.max(0, Math.min(listed.length - 1, row + step))] };
  else if (row >= 0 && event.key === ' ') tick(listed[row], event.shiftKey);
  else if (row >= 0 && event.key === 'Enter') showOnMap(listed[row]);
  else return;
  event.preventDefault();
}
</script>

<template>
  <div
    ref="scroller"
    class="scroller"
    role="region"
    tabindex="0"
    aria-label="Features"
    aria-description="The arrow keys move, Space selects, and Enter shows the feature on the map."
    @scroll="scrolledPx = scroller!.scrollTop"
    @keydown="onKey"
  >
    <table
      class="table"
      :style="{ minWidth: `${widthPx}px`, '--row': `${ROW_PX}px` }"
      :aria-rowcount="listed.length + 1"
    >
      <thead>
        <tr aria-rowindex="1">
          <th class="tick" :style="{ width: `${TICK_COLUMN_PX}px` }">
            <input
              type="checkbox"
              aria-label="Select all that are listed"
              title="Select all that are listed"
              :disabled="!listed.length"
              :checked="selectedCount > 0 && selectedCount === listed.length"
              :indeterminate="selectedCount > 0 && selectedCount < listed.length"
              @change="layers.select(listed, selectedCount < listed.length)"
            />
          </th>
          <th
            v-for="(column, c) in columns"
            :key="c"
            :style="{ width: `${column.widthPx}px` }"
            :aria-sort="sortOf(column.field)"
          >
            <button class="row" :class="{ numeric: column.isNumeric }" @click="sortBy(column.field)">
              <span class="truncate">{{ column.title }}</span>
              <AppIcon v-if="sortOf(column.field)" :name="order!.descending ? 'chevronDown' : 'chevronUp'" :size="12" />
            </button>
          </th>
          <td class="filler" />
        </tr>
      </thead>
      <tbody>
        <tr aria-hidden="true" :style="{ height: `${firstRow * ROW_PX}px` }" />
        <tr
          v-for="(index, i) in inSight"
          :key="index"
          class="feature"
          :class="{ selected: layers.selected.has(index) }"
          :aria-rowindex="firstRow + i + 2"
          :aria-current="index === currentIndex || undefined"
          @click="showOnMap(index)"
        >
          <td class="tick" @click.stop="tick(index, $event.shiftKey)">
            <input
              type="checkbox"
              tabindex="-1"
              :aria-label="features[index].name"
              :checked="layers.selected.has(index)"
            />
          </td>
          <td
            v-for="({ field, isNumeric }, c) in columns"
            :key="c"
            class="truncate"
            :class="{ number: isNumeric }"
            :title="textOf(features[index], field)"
          >
            {{ textOf(features[index], field) }}
          </td>
          <td />
        </tr>
        <tr aria-hidden="true" :style="{ height: `${(listed.length - firstRow - inSight.length) * ROW_PX}px` }" />
      </tbody>
    </table>
    <slot v-if="!listed.length" name="empty" />
  </div>
</template>

<style scoped>
.scroller {
  flex: 1;
  min-height: 0;
  overflow: auto;
  outline-offset: -2px;
  overflow-anchor: none;
}
.table {
  border-collapse: separate;
  border-spacing: 0;
  font-size: 12px;
  table-layout: fixed;
}
.table th,
.table td {
  height: var(--row);
  padding: 0 8px;
}
.filler {
  position: sticky;
  top: 0;
  background: var(--surface);
}
th button {
  gap: 3px;
  width: 100%;
  outline-offset: -1px;
}
.numeric {
  justify-content: flex-end;
}
.tick input {
  display: block;
  margin: auto;
  cursor: pointer;
}
.feature {
  cursor: pointer;
}
.feature:not(.selected):hover {
  background: var(--surface-sunken);
}
.feature[aria-current] {
  font-weight: 600;
}
.feature[aria-current] .tick {
  box-shadow: inset 3px 0 var(--accent);
}
</style>
