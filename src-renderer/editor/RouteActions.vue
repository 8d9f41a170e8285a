<script setup lang="ts">
import type { StoredResult } from '@api';
import { useProject } from '../project/project-store';
import AppButton from '../ui/AppButton.vue';
import { useEditor } from './editor-store';
import OptimumDifference from './OptimumDifference.vue';

defineProps<{ shown: StoredResult }>();
const project = useProject();
const editor = useEditor();
</script>

<template>
  <template v-if="!editor.isOn">
    <OptimumDifference v-if="shown.optimality === 'given'" :result="shown.result" />
    <AppButton
      v-if="!project.state?.readOnly && shown.result.cables.length"
      icon="edit"
      shortcut="E"
      :disabled="editor.job.running"
      @click="editor.start"
    >
      Edit this route
    </AppButton>
  </template>
</template>
