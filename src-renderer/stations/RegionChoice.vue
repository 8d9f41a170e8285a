<script setup lang="ts">
import type { Station } from '@domain/scenario/scenario';
import { computed } from 'vue';
import { appendAt, removeAt, valueAt, type Path } from '../project/paths';
import { useProject } from '../project/project-store';
import { addAndReveal, tidyRegions } from '../scenario/item-edits';
import { moveProtection } from '../scenario/protection-upkeep';
import SelectField from '../ui/SelectField.vue';
import { regionIndex } from './station-edits';

/** Moves the candidate at `path` to another region. */
const { path } = defineProps<{ path: Path }>();
const project = useProject();
const from = computed(() => path[1] as number);
const options = computed(() => {
  const { regions } = project.scenario;
  const alone = regions[from.value].stations?.length === 1 && !regions[from.value].coast;
  return [
    ...regions.map(({ name }, r) => [r, name] as const),
    ...(alone ? [] : [[undefined, 'A new region'] as const]),
  ];
});

const move = (to?: number): Promise<void> =>
  addAndReveal('Move station to another region', (draft) => {
    const index = to ?? regionIndex(draft);
    const region = draft.regions[index];
    appendAt(region, ['stations'], valueAt<Station>(draft, path));
    removeAt(draft, path);
    const left = draft.regions[from.value];
    if (!left.stations && !left.coast) moveProtection(draft, left.name, region.name);
    tidyRegions(draft, from.value);
    return ['regions', draft.regions.indexOf(region), 'stations', region.stations!.length - 1];
  });
</script>

<template>
  <SelectField
    v-if="options.length > 1"
    label="Candidate for"
    inline
    :options="options"
    :model-value="from"
    @update:model-value="move"
  />
</template>
