<script setup lang="ts">
import { computed } from 'vue';
import ProblemNotes from '../problems/ProblemNotes.vue';
import { useProject } from '../project/project-store';
import CheckField from '../ui/CheckField.vue';

/** A tick for each region, which puts it in one of the lists of `protection`. */
const { list, label } = defineProps<{ list: 'regions' | 'dualLanding'; label: string }>();
const project = useProject();
const ticked = computed(() => project.scenario.protection?.[list] ?? []);

const tick = (region: string, on?: boolean): Promise<void> =>
  project.editScenario(`Change ${label.toLowerCase()}`, (draft) => {
    const names = draft.regions.map(({ name }) => name);
    const chosen = names.filter((name) => (name === region ? on : ticked.value.includes(name)));
    if (chosen.length || list === 'regions') draft.protection![list] = chosen;
    else delete draft.protection![list];
  });
</script>

<template>
  <div class="columns" role="group" :aria-label="label">
    <CheckField
      v-for="({ name }, i) in project.scenario.regions"
      :key="i"
      :label="name"
      :disabled="Boolean(project.state?.readOnly)"
      :model-value="ticked.includes(name)"
      @update:model-value="tick(name, $event)"
    />
  </div>
  <ProblemNotes :path="['protection', list]" />
  <ProblemNotes v-for="(_, i) in ticked" :key="i" :path="['protection', list, i]" />
</template>

<style scoped>
.columns {
  gap: 4px 10px;
  overflow-wrap: anywhere;
}
</style>
