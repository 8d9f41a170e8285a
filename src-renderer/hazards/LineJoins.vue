<script setup lang="ts">
import { likelyJoins } from '@domain/resilience/line-ends';
import type { ExistingLine } from '@domain/scenario/scenario';
import { computed } from 'vue';
import ProblemNotes from '../problems/ProblemNotes.vue';
import { removeAt, setAt, type Path } from '../project/paths';
import { useProject } from '../project/project-store';
import CheckField from '../ui/CheckField.vue';
import SelectField from '../ui/SelectField.vue';

/** Marks an existing cable as carrying traffic between two regions. */
const { line, path } = defineProps<{ line: ExistingLine; path: Path }>();
const project = useProject();
const options = computed(() => project.scenario.regions.map(({ name }) => [name, name] as const));

const setJoins = (joins?: string[]): Promise<void> =>
  project.editScenario('Change what a line joins', (draft) =>
    joins ? setAt(draft, [...path, 'joins'], joins) : removeAt(draft, [...path, 'joins']),
  );

const tick = (on?: boolean): Promise<void> =>
  setJoins(on ? likelyJoins(line.geometry, project.scenario.regions)?.joins : undefined);
</script>

<template>
  <CheckField
    v-if="line.joins || (line.kind !== 'pipeline' && options.length > 1)"
    label="Joins two regions"
    hint="Its traffic counts in protection and in cuts."
    :disabled="Boolean(project.state?.readOnly)"
    :model-value="Boolean(line.joins)"
    @update:model-value="tick"
  />
  <div v-if="line.joins" class="columns">
    <SelectField
      v-for="(label, end) in ['From region', 'To region']"
      :key="label"
      v-bind="{ label, options }"
      :model-value="line.joins[end]"
      @update:model-value="setJoins(line.joins!.with(end, $event!))"
    />
  </div>
  <ProblemNotes :path="[...path, 'joins']" />
</template>
