<script setup lang="ts">
import { formatNumber } from '@domain/text/format';
import type { ColumnPreview, ColumnRole } from '@domain/files/import-previews';
import { computed } from 'vue';
import SelectField from '../ui/SelectField.vue';

const { roles, defaultCost = 0 } = defineProps<{
  columns: ColumnPreview[];
  roles: readonly ColumnRole[];
  defaultCost?: number;
}>();
defineEmits<{ assign: [column: number, role: ColumnRole] }>();

const LABELS: Record<ColumnRole, string> = {
  region: 'Region',
  name: 'Name',
  lat: 'Latitude',
  lon: 'Longitude',
  position: 'Latitude and longitude',
  easting: 'Easting',
  northing: 'Northing',
  cost: 'Price',
  segment: 'Segment',
  number: 'Position number',
  event: 'Event',
  remarks: 'Remarks',
  depth: 'Depth',
  kp: 'KP',
  distance: 'Leg length',
  bearing: 'Bearing',
  type: 'Cable type',
  burial: 'Burial',
  slack: 'Slack',
  attribute: 'Attribute',
  ignored: 'Leave out',
};
const choices = computed(() => roles.map((role) => [role, LABELS[role]] as const));

/** What a cell was understood as, where that is not plain from the cell. */
function understood(role: ColumnRole, { text, value }: ColumnPreview['samples'][number]): string {
  if (role === 'cost' && !text.trim()) return formatNumber(defaultCost);
  if (value === null) return role === 'ignored' || !text.trim() ? '' : 'not understood';
  const shown =
    typeof value === 'string' ? value : role === 'cost' ? formatNumber(value) : `${Number(value.toFixed(5))}`;
  return shown === text.trim() || value === Number(text) ? '' : shown;
}
</script>

<template>
  <div class="previews card">
    <section
      v-for="({ header, role, readAs, samples }, i) in columns"
      :key="i"
      :class="{ muted: role === 'ignored' }"
      :aria-label="`Column ${header}`"
    >
      <h3 class="truncate" :title="header">{{ header }}</h3>
      <SelectField
        hide-label
        :label="`Read ${header} as`"
        :options="choices"
        :model-value="role"
        @update:model-value="$emit('assign', i, $event!)"
      />
      <p class="read-as hint" :title="readAs">{{ readAs }}</p>
      <p v-for="(sample, row) in samples" :key="row" class="sample selectable">
        <span class="truncate">{{ sample.text }}</span>
        <span v-if="understood(role, sample)" class="understood">→ {{ understood(role, sample) }}</span>
      </p>
    </section>
  </div>
</template>

<style scoped>
.previews {
  position: relative;
  display: flex;
  flex: none;
  overflow-x: auto;
}
section {
  flex: 1 0 auto;
  min-width: 116px;
  max-width: 280px;
  padding: 10px;
}
section + section {
  border-left: 1px solid var(--border);
}
h3 {
  margin-bottom: 6px;
}
.read-as {
  width: 0;
  min-width: 100%;
  height: 36px;
  margin-top: 5px;
  overflow: hidden;
}
.sample {
  display: flex;
  gap: 6px;
  height: 24px;
  border-top: 1px solid var(--border);
  font-size: 12px;
  line-height: 23px;
}
.understood {
  color: var(--accent);
  white-space: nowrap;
}
section :deep(select) {
  width: 0;
  min-width: 100%;
}
</style>
