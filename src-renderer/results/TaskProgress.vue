<script setup lang="ts">
import type { Task } from '../project/task';
import AppButton from '../ui/AppButton.vue';
import ProgressBar from '../ui/ProgressBar.vue';

defineProps<{ task: Task; label?: string }>();
</script>

<template>
  <div class="task row">
    <div class="grow">
      <p class="row hint">
        <span class="grow truncate" role="status">{{ task.progress.phase || label || task.label }}</span>
        <span>{{ Math.floor(task.progress.fraction * 100) }}%</span>
      </p>
      <ProgressBar :fraction="task.progress.fraction" :label="label ?? task.label" />
    </div>
    <AppButton @click="task.cancel()">Cancel</AppButton>
  </div>
</template>

<style scoped>
.task {
  gap: 10px;
  min-width: 0;
  font-variant-numeric: tabular-nums;
}
p {
  margin-bottom: 2px;
}
</style>
