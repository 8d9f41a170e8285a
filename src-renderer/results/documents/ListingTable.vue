<script setup lang="ts" generic="Row extends { cableId: string; name: string }">
import type { RouteDocuments } from '@domain/route/route-documents';
import { formatNumber } from '@domain/text/format';
import { computed, shallowRef } from 'vue';
import { moveFocus } from '../../ui/roving-focus';

/** Things that the route meets, by segment and name. The slots add columns, and a click on a row shows it on the map. */
const { documents, rows } = defineProps<{
  label: string;
  heading: string;
  documents: RouteDocuments;
  rows: Row[];
  note: string;
}>();
const emit = defineEmits<{ show: [row: Row] }>();

const MOST_SHOWN = 2000;

const chosen = shallowRef<Row>();
const segments = computed(() => new Map(documents.segments.map(({ cableId, name }) => [cableId, name])));

function choose(row: Row): void {
  chosen.value = row;
  emit('show', row);
}
</script>

<template>
  <div class="scroller selectable" role="region" :aria-label="label">
    <table v-if="rows.length" class="table">
      <thead>
        <tr>
          <th>Segment</th>
          <th>{{ heading }}</th>
          <slot name="head" />
        </tr>
      </thead>
      <tbody @keydown="moveFocus($event)?.click()">
        <tr
          v-for="(row, i) in rows.slice(0, MOST_SHOWN)"
          :key="i"
          class="choosable"
          :class="{ selected: row === chosen }"
          @click="choose(row)"
        >
          <td class="short">{{ segments.get(row.cableId) }}</td>
          <td class="name">
            <button class="link" title="Show on the map" :tabindex="row === (chosen ?? rows[0]) ? 0 : -1">
              {{ row.name }}
            </button>
          </td>
          <slot :row="row" />
        </tr>
      </tbody>
    </table>
    <p class="note hint">
      <template v-if="rows.length > MOST_SHOWN"
        >The exports have the other {{ formatNumber(rows.length - MOST_SHOWN) }}.</template
      >
      {{ note }}
    </p>
  </div>
</template>

<style scoped>
.scroller {
  scroll-padding-top: 30px;
}
.name {
  min-width: 120px;
}
.scroller :deep(.short) {
  max-width: 200px;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
/* The chosen row shows all of its text. */
.scroller .selected :deep(.short) {
  white-space: normal;
}
.scroller :deep(.attributes) {
  padding-left: 18px;
}
</style>
