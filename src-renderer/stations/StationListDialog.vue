<script setup lang="ts">
import { countOf } from '@domain/text/format';
import type { ColumnRole, StationListOptions, StationListPreview } from '@domain/files/import-previews';
import { DEFAULT_STATION_COST } from '@domain/scenario/presets';
import { computed, ref, shallowRef, watch } from 'vue';
import { hasNoCoordinates, nameListText } from '../places/name-list';
import { api } from '../project/api';
import { runCommand } from '../project/commands';
import { useProject } from '../project/project-store';
import { dropOrphanedPins } from '../scenario/pin-upkeep';
import { useWorkspace } from '../shell/workspace-store';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import AppNotice from '../ui/AppNotice.vue';
import CheckField from '../ui/CheckField.vue';
import { moneyCodec } from '../ui/codecs';
import FieldFrame from '../ui/FieldFrame.vue';
import SelectField from '../ui/SelectField.vue';
import ValueField from '../ui/ValueField.vue';
import ColumnPreviews from './ColumnPreviews.vue';
import { mergeRegions } from './merge-regions';

const { from } = defineProps<{ from: { path: string } | { text: string } }>();
const emit = defineEmits<{ close: [] }>();
const project = useProject();
const workspace = useWorkspace();
const text = ref('text' in from ? from.text : '');
const options = shallowRef<StationListOptions>({ defaultCost: DEFAULT_STATION_COST });
const preview = shallowRef<StationListPreview>();
const failure = ref('');
const replace = ref(false);

const DECIMAL_MARKS = [
  [undefined, 'As the list shows'],
  ['.', 'A point: 1,500.00'],
  [',', 'A comma: 1.500,00'],
] as const;
const ENCODINGS = [
  [undefined, 'Recognise it'],
  ['windows-1252', 'Western European'],
  ['windows-1250', 'Central European'],
  ['windows-1251', 'Cyrillic'],
  ['windows-1253', 'Greek'],
  ['windows-1254', 'Turkish'],
  ['windows-1256', 'Arabic'],
  ['windows-1257', 'Baltic'],
  ['shift_jis', 'Japanese'],
  ['gb18030', 'Simplified Chinese'],
  ['big5', 'Traditional Chinese'],
  ['euc-kr', 'Korean'],
] as const;

const choose = (change: StationListOptions): unknown => (options.value = { ...options.value, ...change });

/** Every other column keeps the role on show, except that two cannot share one. */
const assign = (column: number, role: ColumnRole): unknown =>
  choose({
    columns: preview.value!.columns.map((other, i) =>
      i === column ? role : other.role === role ? 'ignored' : other.role,
    ),
  });

watch(text, () => choose({ columns: undefined }));
watch(
  options,
  async (_now, _before, onCleanup) => {
    let latest = true;
    onCleanup(() => (latest = false));
    const source = 'path' in from ? from : text.value.trim() ? { text: text.value } : undefined;
    const read = source && (await api.previewStationList(source, options.value).catch((error: Error) => error));
    if (latest) [preview.value, failure.value] = read instanceof Error ? [undefined, read.message] : [read, ''];
  },
  { immediate: true },
);

const regions = computed(() => preview.value?.regions ?? []);
const stationCount = computed(() => regions.value.flatMap(({ stations = [] }) => stations).length);

function matchNames(): void {
  emit('close');
  nameListText.value = text.value;
}

async function add(): Promise<void> {
  try {
    await project.editScenario('Import stations', (draft) => {
      draft.regions = mergeRegions(replace.value ? [] : draft.regions, regions.value);
      dropOrphanedPins(draft);
    });
  } catch (error) {
    failure.value = (error as Error).message;
    return;
  }
  emit('close');
  workspace.showTab('stations');
  await runCommand('zoomToFit');
}
</script>

<template>
  <AppDialog :title="'path' in from ? 'Import stations' : 'Paste stations'" :width="920" @close="emit('close')">
    <FieldFrame v-if="'text' in from" v-slot="ties" label="Cells copied from a spreadsheet, with their header row">
      <textarea
        v-model="text"
        v-bind="ties"
        class="control"
        rows="4"
        wrap="off"
        :placeholder="'Region\tName\tLatitude\tLongitude\tCost\nLiguria\tGenoa\t44°24.42′N\t8°57.78′E\t10 M'"
      />
    </FieldFrame>
    <div v-if="text.trim() && hasNoCoordinates(text)" class="row">
      <span class="muted">These rows have no coordinates.</span>
      <AppButton icon="search" @click="matchNames">Look the names up</AppButton>
    </div>
    <AppNotice v-if="failure" kind="error">{{ failure }}</AppNotice>

    <template v-if="preview">
      <p class="muted">{{ preview.format }}. Check how each column was read.</p>
      <ColumnPreviews :columns="preview.columns" :default-cost="options.defaultCost" @assign="assign" />
      <AppNotice v-if="preview.problems.length" kind="error">{{ preview.problems.join('\n') }}</AppNotice>
      <AppNotice v-if="preview.warnings.length" kind="warning">{{ preview.warnings.join('\n') }}</AppNotice>
    </template>
    <div v-if="preview || failure" class="options">
      <SelectField
        v-if="preview?.sheets && preview.sheets.length > 1"
        label="Sheet"
        :options="preview.sheets.map((sheet) => [sheet, sheet] as const)"
        :model-value="preview.sheet"
        @update:model-value="choose({ sheet: $event, columns: undefined })"
      />
      <ValueField
        label="Price where none is given"
        :prefix="project.currency"
        :codec="moneyCodec"
        :value="options.defaultCost"
        :commit="(defaultCost) => choose({ defaultCost })"
      />
      <SelectField
        label="Decimal mark in prices"
        :options="DECIMAL_MARKS"
        :model-value="options.decimalMark"
        @update:model-value="choose({ decimalMark: $event })"
      />
      <SelectField
        v-if="'path' in from && !preview?.sheets"
        label="Alphabet of an older file"
        :options="ENCODINGS"
        :model-value="options.encoding"
        @update:model-value="choose({ encoding: $event })"
      />
    </div>

    <template #actions>
      <CheckField
        v-if="project.scenario.regions.length"
        v-model="replace"
        class="grow"
        label="Replace the present regions"
      />
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" :disabled="!regions.length" @click="add">
        {{
          regions.length
            ? `Add ${countOf(stationCount, 'station')} in ${countOf(regions.length, 'region')}`
            : 'Add stations'
        }}
      </AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.options {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: 10px;
}
textarea {
  tab-size: 32;
}
</style>
