<script setup lang="ts">
import { onCommand } from '../project/commands';
import { listedJobs } from '../project/job';
import AppButton from '../ui/AppButton.vue';
import { useSolver } from './solver-store';
import JobProgress from './JobProgress.vue';

const solver = useSolver();

// The button stays enabled, so that it keeps the keyboard's focus.
const solve = (): unknown => solver.job.running || solver.solve();
onCommand('solve', solve);
onCommand('cancel', () => [solver.job, ...listedJobs].forEach((job) => job.cancel()));
</script>

<template>
  <JobProgress v-if="solver.job.running" class="progress" :job="solver.job" label="Solving" />
  <AppButton icon="play" variant="primary" :aria-disabled="solver.job.running" @click="solve">Solve</AppButton>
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
