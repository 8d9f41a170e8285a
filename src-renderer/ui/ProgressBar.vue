<script setup lang="ts">
/** `fraction` runs from 0 to 1. */
defineProps<{ fraction: number; label: string }>();
</script>

<template>
  <div class="track" role="progressbar" :aria-label="label" :aria-valuenow="Math.round(fraction * 100)">
    <div class="fill" :style="{ width: `${Math.min(100, Math.max(2, fraction * 100))}%` }" />
  </div>
</template>

<style scoped>
.track {
  height: 5px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--border);
}
.fill {
  height: 100%;
  background: var(--accent);
}
</style>
