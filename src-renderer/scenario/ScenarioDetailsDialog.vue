<script setup lang="ts">
import type { TitleBlock } from '@domain/scenario/scenario';
import { reactive, ref } from 'vue';
import { useProject } from '../project/project-store';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import FieldFrame from '../ui/FieldFrame.vue';

const emit = defineEmits<{ close: [] }>();
const project = useProject();
const name = ref(project.scenario.name ?? '');
const description = ref(project.scenario.description ?? '');
const titleBlock = reactive<TitleBlock>({ ...project.scenario.titleBlock });

const TITLE_FIELDS: { key: keyof TitleBlock; label: string; placeholder?: string }[][] = [
  [
    { key: 'client', label: 'Client' },
    { key: 'author', label: 'Author' },
  ],
  [
    { key: 'revision', label: 'Revision' },
    { key: 'date', label: 'Date', placeholder: 'The day of printing' },
  ],
];

async function save(): Promise<void> {
  if (!name.value.trim()) return;
  emit('close');
  const filled = Object.entries(titleBlock).flatMap(([key, text]) => (text.trim() ? [[key, text.trim()]] : []));
  const isRenamed = name.value.trim() !== project.scenario.name;
  await project.editScenario(isRenamed ? 'Rename scenario' : 'Change title block', (draft) => {
    if (filled.length) draft.titleBlock = Object.fromEntries(filled);
    else delete draft.titleBlock;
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
    <div v-for="(pair, i) in TITLE_FIELDS" :key="i" class="columns">
      <FieldFrame v-for="{ key, label, placeholder } in pair" :key="key" v-slot="ties" :label="label">
        <input
          v-model="titleBlock[key]"
          v-bind="ties"
          class="control"
          maxlength="200"
          :placeholder="placeholder"
          @keydown.enter.prevent="save"
        />
      </FieldFrame>
    </div>
    <FieldFrame v-slot="ties" label="Description" hint="All of these head the report.">
      <textarea v-model="description" v-bind="ties" class="control" rows="5" maxlength="10000" />
    </FieldFrame>
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" :disabled="!name.trim()" @click="save">Save</AppButton>
    </template>
  </AppDialog>
</template>
