<script setup lang="ts">
import type { WatchedJob } from '../project/job';
import AppButton from '../ui/AppButton.vue';
import ProgressBar from '../ui/ProgressBar.vue';

defineProps<{ job: WatchedJob; label?: string }>();
</script>

<template>
  <div class="job row">
    <div class="grow">
      <p class="row hint">
        <span class="grow truncate" role="status">{{ job.progress.phase || label || job.label }}</span>
        <span v-if="job.timeLeft" class="left">{{ job.timeLeft }} ·</span>
        <span>{{ Math.floor(job.progress.fraction * 100) }}%</span>
      </p>
      <ProgressBar :fraction="job.progress.fraction" :label="label ?? job.label" />
    </div>
    <AppButton @click="job.cancel()">Cancel</AppButton>
  </div>
</template>

<style scoped>
.job {
  gap: 10px;
  min-width: 0;
  font-variant-numeric: tabular-nums;
}
.left {
  flex: none;
}
p {
  margin-bottom: 2px;
}
</style>
