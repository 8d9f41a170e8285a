<script setup lang="ts">
import { describeDistances, describeLength } from '@domain/files/distance-wording';
import { LIST_ROLES } from '@domain/files/column-roles';
import type { LayerOptions, LayerPreview, RoutePreview } from '@domain/files/import-previews';
import { countOf, fileNameOf } from '@domain/text/format';
import { computed } from 'vue';
import { api } from '../project/api';
import { formatPlace } from '../settings/format-place';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import AppNotice from '../ui/AppNotice.vue';
import SelectField from '../ui/SelectField.vue';
import ColumnPreviews from './ColumnPreviews.vue';
import { useListPreview } from './list-preview';
import type { ListQuestion } from './list-questions';
import ListOptionFields from './ListOptionFields.vue';

const { question } = defineProps<{ question: ListQuestion }>();
const { kind, path, first } = question;

const MOST_LINES_SHOWN = 6;
const ROWS = [
  ['points', 'Points, such as wrecks'],
  ['line', 'The positions of one cable'],
] as const;
const BREAKS = [
  [undefined, 'As the list shows'],
  ['split', 'Split it into lines'],
  ['join', 'Join it into one line'],
] as const;

const { options, preview, failure, reading, choose, assign } = useListPreview<
  LayerOptions,
  RoutePreview | LayerPreview
>({}, (chosen, job) => {
  if (first && !Object.keys(chosen).length) return Promise.resolve(first);
  return kind === 'route' ? api.previewRoute({ path }, chosen, job) : api.previewLayer(path, chosen, job);
});

const layer = computed(() => (preview.value && 'features' in preview.value ? preview.value : undefined));
const lines = computed(() => (preview.value && 'lines' in preview.value ? preview.value.lines : []));
const isPositionList = computed(() => !!preview.value?.columns.length && layer.value?.rows !== 'points');
const isSound = computed(() => !!preview.value && !preview.value.problems.length);
const hasBreaks = computed(
  () =>
    !!options.value.breaks ||
    [...(preview.value?.problems ?? []), ...(preview.value?.warnings ?? [])].some((note) =>
      /breaks split|No leg joins|joined to it/.test(note),
    ),
);
const isBorneOut = computed(
  () => !!preview.value?.distances && preview.value.distances.agreeing === preview.value.distances.legs,
);
</script>

<template>
  <AppDialog :title="`Read ${fileNameOf(path)} as a ${kind}`" :width="920" @close="question.answer()">
    <AppNotice v-if="failure" kind="error">{{ failure }}</AppNotice>
    <p v-else-if="!preview" class="muted">Reading…</p>
    <template v-if="preview">
      <p class="muted">
        {{ preview.format }}{{ preview.sheet ? `, “${preview.sheet}”` : '' }}.
        {{ preview.datumShift ? `Datum shift: ${preview.datumShift}.` : '' }}
        {{ preview.columns.length ? 'Check how each column was read.' : '' }}
      </p>
      <ColumnPreviews
        v-if="preview.columns.length"
        :columns="preview.columns"
        :roles="isPositionList ? LIST_ROLES.route : LIST_ROLES.points"
        @assign="assign"
      />
      <AppNotice v-if="!isSound" kind="error">{{ preview.problems.join('\n') }}</AppNotice>
      <ul v-else class="found selectable" aria-label="What was read">
        <li v-if="layer" class="truncate">
          <strong>{{ countOf(layer.features.length, 'feature') }}:</strong>
          {{
            layer.features
              .slice(0, MOST_LINES_SHOWN)
              .map(({ name }) => name)
              .join(', ')
          }}{{ layer.features.length > MOST_LINES_SHOWN ? ', …' : '' }}
        </li>
        <li v-for="({ name, points, positions }, i) in lines.slice(0, MOST_LINES_SHOWN)" :key="i" class="truncate">
          <strong>{{ name ?? (lines.length > 1 ? `Line ${i + 1}` : 'One line') }}:</strong>
          {{ describeLength({ points, positions }) }}, from {{ formatPlace(points[0]) }} to
          {{ formatPlace(points.at(-1)!) }}
        </li>
        <li v-if="lines.length > MOST_LINES_SHOWN">And {{ countOf(lines.length - MOST_LINES_SHOWN, 'more line') }}</li>
      </ul>
      <AppNotice
        v-if="isSound && isPositionList"
        :kind="isBorneOut ? 'success' : preview.distances ? 'warning' : 'info'"
      >
        {{ describeDistances(preview.distances) }}
      </AppNotice>
      <AppNotice v-if="preview.warnings.length" kind="warning">{{ preview.warnings.join('\n') }}</AppNotice>
    </template>
    <ListOptionFields v-if="preview || failure" :options="options" :preview="preview" @choose="choose">
      <SelectField
        v-if="layer?.rows"
        label="The rows are"
        :options="ROWS"
        :model-value="layer.rows"
        @update:model-value="choose({ rows: $event })"
      />
      <SelectField
        v-if="hasBreaks"
        label="Breaks in the list"
        :options="BREAKS"
        :model-value="options.breaks"
        @update:model-value="choose({ breaks: $event })"
      />
    </ListOptionFields>
    <template #actions>
      <AppButton @click="question.answer()">Cancel</AppButton>
      <AppButton variant="primary" :disabled="!isSound || reading" @click="question.answer(preview)">{{
        question.action
      }}</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.found {
  margin: 0;
  padding: 0;
  list-style: none;
}
</style>
