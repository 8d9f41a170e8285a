<script setup lang="ts">
import type { Problem, Remedy } from '@domain/errors';
import { appendAt } from '../project/paths';
import { useProject } from '../project/project-store';
import { moveStation } from '../scenario/item-edits';
import AppButton from '../ui/AppButton.vue';

const { problem } = defineProps<{ problem: Problem }>();
const project = useProject();

function offerOf(remedy: Remedy): { label: string; apply: () => Promise<void> } {
  switch (remedy.kind) {
    case 'moveStation':
      return { label: remedy.label, apply: () => moveStation(problem.path, remedy.to) };
    case 'setLongestLead':
      return {
        label: `Allow leads of ${remedy.km} km`,
        apply: () => project.editScenario('Allow longer leads', (draft) => (draft.maxLeadKm = remedy.km)),
      };
    case 'addZone':
      return {
        label: 'Allow this crossing',
        apply: () => project.editScenario('Allow a land crossing', (draft) => appendAt(draft, ['zones'], remedy.zone)),
      };
  }
}
</script>

<template>
  <div v-if="problem.remedies?.length" class="remedies row">
    <AppButton v-for="{ label, apply } in problem.remedies.map(offerOf)" :key="label" @click="apply">
      {{ label }}
    </AppButton>
  </div>
</template>

<style scoped>
.remedies {
  flex-wrap: wrap;
  margin-top: 8px;
}
</style>
