<script setup lang="ts">
import { CHART_FORMAT } from '@domain/files/chart-classes';
import type { ListOptions, ListPreview } from '@domain/files/import-previews';
import { computed } from 'vue';
import { textCodec } from '../ui/codecs';
import SelectField from '../ui/SelectField.vue';
import ValueField from '../ui/ValueField.vue';

const { preview = undefined } = defineProps<{ options: ListOptions; preview?: ListPreview; pasted?: boolean }>();
const emit = defineEmits<{ choose: [change: ListOptions] }>();

const ENCODINGS = [
  [undefined, 'Recognise it'],
  ['windows-1252', 'Western European'],
  ['windows-1250', 'Central European'],
  ['windows-1251', 'Cyrillic'],
  ['windows-1253', 'Greek'],
  ['windows-1254', 'Turkish'],
  ['windows-1255', 'Hebrew'],
  ['windows-1256', 'Arabic'],
  ['windows-1257', 'Baltic'],
  ['windows-874', 'Thai'],
  ['shift_jis', 'Japanese'],
  ['gb18030', 'Simplified Chinese'],
  ['big5', 'Traditional Chinese'],
  ['euc-kr', 'Korean'],
] as const;

const isDrawing = computed(() => !!preview?.format.startsWith('DXF'));
/** What one of the file's parts is called, and which are read where none is chosen. */
const part = computed(() => {
  if (preview?.format === CHART_FORMAT) return { label: 'Class', usual: 'What bears on a cable' };
  if (preview?.columns.length) return { label: 'Sheet', usual: 'Recognise it' };
  return { label: isDrawing.value ? 'Layer' : 'Table', usual: 'All' };
});
const sheets = computed(() => [
  [undefined, part.value.usual] as const,
  ...(preview?.sheets ?? []).map((sheet) => [sheet, sheet] as const),
]);
</script>

<template>
  <div class="options">
    <SelectField
      v-if="sheets.length > 2"
      :label="part.label"
      :options="sheets"
      :model-value="options.sheet"
      @update:model-value="emit('choose', { sheet: $event, columns: undefined })"
    />
    <slot />
    <ValueField
      label="Coordinate system"
      placeholder="As the file says, or EPSG:…"
      :codec="textCodec"
      :value="options.crs"
      :commit="(crs) => emit('choose', { crs })"
      :clear="() => emit('choose', { crs: undefined })"
    />
    <SelectField
      v-if="!pasted && (!preview?.sheets || isDrawing)"
      label="Alphabet of an older file"
      :options="ENCODINGS"
      :model-value="options.encoding"
      @update:model-value="emit('choose', { encoding: $event })"
    />
  </div>
</template>

<style scoped>
.options {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: 10px;
}
</style>
