<script setup lang="ts">
import { countOf } from '@domain/text/format';
import { LIST_ROLES } from '@domain/files/column-roles';
import type { StationListOptions, StationListPreview } from '@domain/files/import-previews';
import { usualStationCost } from '@domain/scenario/presets';
import { computed, ref, watch } from 'vue';
import ColumnPreviews from '../imports/ColumnPreviews.vue';
import { useListPreview } from '../imports/list-preview';
import ListOptionFields from '../imports/ListOptionFields.vue';
import { hasNoCoordinates, nameListText } from '../places/name-list';
import { api } from '../project/api';
import { runCommand } from '../project/commands';
import { useProject } from '../project/project-store';
import { tidyRegions } from '../scenario/item-edits';
import { handOverFiles } from '../shell/dropped-files';
import { useWorkspace } from '../shell/workspace-store';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import AppNotice from '../ui/AppNotice.vue';
import CheckField from '../ui/CheckField.vue';
import { moneyCodec } from '../ui/codecs';
import FieldFrame from '../ui/FieldFrame.vue';
import SelectField from '../ui/SelectField.vue';
import ValueField from '../ui/ValueField.vue';
import { mergeRegions } from './merge-regions';

const { from } = defineProps<{ from: { path: string } | { text: string } }>();
const emit = defineEmits<{ close: [] }>();
const project = useProject();
const workspace = useWorkspace();
const text = ref('text' in from ? from.text : '');
const { options, preview, failure, reading, choose, assign } = useListPreview<StationListOptions, StationListPreview>(
  { defaultCost: usualStationCost(project.scenario) },
  (chosen, job) =>
    'path' in from || text.value.trim()
      ? api.previewStationList('path' in from ? from : { text: text.value }, chosen, job)
      : undefined,
);
const replace = ref(false);

const DECIMAL_MARKS = [
  [undefined, 'As the list shows'],
  ['.', 'A point: 1,500.00'],
  [',', 'A comma: 1.500,00'],
] as const;

watch(text, () => choose({ columns: undefined }));

const regions = computed(() => preview.value?.regions ?? []);
const stationCount = computed(() => regions.value.flatMap(({ stations = [] }) => stations).length);

/** Of a file that has more places than a scenario takes. */
const tooMany = computed(() => ('path' in from ? preview.value?.tooMany : undefined));

function pickSome(): void {
  if ('path' in from) handOverFiles('placesToPick', [from.path]);
  emit('close');
}

function matchNames(): void {
  emit('close');
  nameListText.value = text.value;
}

async function add(): Promise<void> {
  try {
    await project.editScenario('Import stations', (draft) => {
      draft.regions = mergeRegions(replace.value ? [] : draft.regions, regions.value);
      tidyRegions(draft);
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
      <p class="muted">
        {{ preview.format }}{{ preview.sheet ? `, “${preview.sheet}”` : '' }}. Check how each column was read.
      </p>
      <ColumnPreviews
        :columns="preview.columns"
        :roles="LIST_ROLES.stations"
        :default-cost="options.defaultCost"
        @assign="assign"
      />
      <AppNotice v-if="tooMany">
        This file has {{ countOf(tooMany, 'place') }}, more than one scenario takes. Pick the ones that you want from
        the map or from a table.
      </AppNotice>
      <AppNotice v-else-if="preview.problems.length" kind="error">{{ preview.problems.join('\n') }}</AppNotice>
      <p v-if="preview.datumShift" class="hint">Datum shift: {{ preview.datumShift }}.</p>
      <AppNotice v-if="preview.warnings.length" kind="warning">{{ preview.warnings.join('\n') }}</AppNotice>
    </template>
    <ListOptionFields
      v-if="(preview || failure) && !tooMany"
      :options="options"
      :preview="preview"
      :pasted="'text' in from"
      @choose="choose"
    >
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
    </ListOptionFields>

    <template #actions>
      <CheckField
        v-if="project.scenario.regions.length"
        v-model="replace"
        class="grow"
        label="Replace the present regions"
      />
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton v-if="tooMany" variant="primary" @click="pickSome"
        >Pick from {{ countOf(tooMany, 'place') }}</AppButton
      >
      <AppButton v-else variant="primary" :disabled="!regions.length || reading" @click="add">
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
textarea {
  tab-size: 32;
}
</style>
