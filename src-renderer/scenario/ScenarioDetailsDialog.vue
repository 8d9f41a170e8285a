<script setup lang="ts">
import { ref } from 'vue';
import { useProject } from '../project/project-store';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import FieldFrame from '../ui/FieldFrame.vue';

const emit = defineEmits<{ close: [] }>();
const project = useProject();
const name = ref(project.scenario.name ?? '');
const description = ref(project.scenario.description ?? '');

async function save(): Promise<void> {
  if (!name.value.trim()) return;
  emit('close');
  await project.editScenario('Rename scenario', (draft) => {
    draft.name = name.value.trim();
    if (description.value.trim()) draft.description = description.value.trim();
    else delete draft.description;
  });
}
</script>

<template>
  <AppDialog title="Scenario" @close="emit('close')">
    <FieldFrame v-slot="ties" label="Name">
      <input
        v-model="name"
        v-bind="ties"
        class="control"
        maxlength="500"
        @focus="($event.target as HTMLInputElement).select()"
        @keydown.enter.prevent="save"
      />
    </FieldFrame>
    <FieldFrame v-slot="ties" label="Description" hint="Both appear in the report.">
      <textarea v-model="description" v-bind="ties" class="control" rows="5" maxlength="10000" />
    </FieldFrame>
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" :disabled="!name.trim()" @click="save">Save</AppButton>
    </template>
  </AppDialog>
</template>
