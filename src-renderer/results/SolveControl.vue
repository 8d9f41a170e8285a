<script setup lang="ts">
import { api } from '../project/api';
import { onCommand, runCommand } from '../project/commands';
import { useProject } from '../project/project-store';
import { useTask } from '../project/task';
import { useWorkspace } from '../shell/workspace-store';
import AppButton from '../ui/AppButton.vue';

const project = useProject();
const workspace = useWorkspace();
const task = useTask('Solving');

onCommand('cancel', task.cancel);
onCommand('solve', async () => {
  if (await task.run((id) => api.solve(id, project.scenarioId))) workspace.showTab('result');
});
</script>

<template>
  <AppButton icon="play" variant="primary" :disabled="task.running" @click="runCommand('solve')">Solve</AppButton>
</template>
