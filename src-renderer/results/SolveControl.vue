<script setup lang="ts">
import { onCommand } from '../project/commands';
import { listedJobs } from '../project/job';
import { useProject } from '../project/project-store';
import AppButton from '../ui/AppButton.vue';
import DraftBadge from './drafts/DraftBadge.vue';
import { useLive } from './drafts/live-store';
import { useSolver } from './solver-store';
import JobProgress from './JobProgress.vue';

const project = useProject();
const solver = useSolver();
const live = useLive();

// The button stays enabled, so that it keeps the keyboard's focus.
const solve = (): unknown => solver.job.running || solver.solve();
onCommand('solve', solve);
onCommand('cancel', () => [solver.job, ...listedJobs].forEach((job) => job.cancel()));
</script>

<template>
  <DraftBadge />
  <JobProgress v-if="solver.job.running" class="progress" :job="solver.job" label="Solving" />
  <AppButton
    v-if="!project.state?.readOnly"
    :pressed="live.isOn"
    title="Solve after every edit, with a draft that follows a dragged station, unit or price"
    @click="live.isOn = !live.isOn"
  >
    Live
  </AppButton>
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
