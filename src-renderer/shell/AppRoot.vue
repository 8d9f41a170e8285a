<script setup lang="ts">
import { watch } from 'vue';
import { onEvent } from '../project/api';
import { useProject } from '../project/project-store';
import StartScreen from '../start/StartScreen.vue';
import ToastStack from '../ui/ToastStack.vue';
import { dismissToast, showToast, toasts } from '../ui/toasts';
import FileDrop from './FileDrop.vue';
import { useMenuCommands } from './menu-commands';
import ProjectWorkspace from './ProjectWorkspace.vue';

const project = useProject();
useMenuCommands();
onEvent('notice', ({ kind, message }) => showToast(kind, message));
// An error stays until it is dismissed, but must not seem to be about the next project.
watch(
  () => project.state?.path,
  (path) => path && toasts.filter(({ kind }) => kind === 'error').forEach(dismissToast),
  { flush: 'sync' },
);
</script>

<template>
  <ProjectWorkspace v-if="project.state" :key="project.state.path" />
  <StartScreen v-else-if="project.state === null" />
  <FileDrop />
  <ToastStack />
</template>
