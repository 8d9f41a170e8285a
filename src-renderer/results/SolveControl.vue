<script setup lang="ts">
import { onCommand } from '../project/commands';
import { listedTasks } from '../project/task';
import AppButton from '../ui/AppButton.vue';
import { useSolver } from './solver-store';
import TaskProgress from './TaskProgress.vue';

const solver = useSolver();

// The button stays enabled, so that it keeps the keyboard's focus.
const solve = (): unknown => solver.task.running || solver.solve();
onCommand('solve', solve);
onCommand('cancel', () => [solver.task, ...listedTasks].forEach((task) => task.cancel()));
</script>

<template>
  <TaskProgress v-if="solver.task.running" class="progress" :task="solver.task" label="Solving" />
  <AppButton icon="play" variant="primary" :aria-disabled="solver.task.running" @click="solve">Solve</AppButton>
</template>

<style scoped>
.progress {
  flex: 0 1 340px;
}
[aria-disabled='true'] {
  opacity: 0.42;
  pointer-events: none;
}
</style>
