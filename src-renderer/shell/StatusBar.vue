<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import { pointerPlace } from '../map/pointer';
import { api } from '../project/api';
import { useProject } from '../project/project-store';
import { listedJobs } from '../project/job';
import { formatElevation, formatPlace } from '../settings/format-place';
import AppIcon from '../ui/AppIcon.vue';
import ProgressBar from '../ui/ProgressBar.vue';

const project = useProject();
const running = computed(() => [...listedJobs].filter((job) => job.running));
const ground = shallowRef<Awaited<ReturnType<typeof api.elevationAt>>>(null);

// One request at a time, however fast the pointer moves.
let asking = false;
async function readGround(): Promise<void> {
  const place = pointerPlace.value;
  if (asking || !place) return;
  asking = true;
  ground.value = await api.elevationAt(place).catch(() => null);
  asking = false;
  if (place !== pointerPlace.value) await readGround();
}
watch(pointerPlace, readGround);
</script>

<template>
  <footer class="status-bar row">
    <span v-for="job in running" :key="job.label" class="job row">
      <ProgressBar :fraction="job.progress.fraction" :label="job.label" />
      <span class="truncate">{{ job.progress.phase }}</span>
      <button class="link" :aria-label="`Cancel: ${job.label}`" @click="job.cancel()">Cancel</button>
    </span>
    <span v-if="!running.length" class="row">
      <template v-if="project.state?.readOnly">Read only</template>
      <template v-else
        ><AppIcon name="check" :size="13" />{{ project.saving ? 'Saving…' : 'All changes saved' }}</template
      >
    </span>
    <span class="grow" />
    <output v-if="pointerPlace" class="readout row" aria-label="Under the pointer" aria-live="off">
      <span class="source truncate">{{ ground?.source }}</span>
      <span class="place">{{ formatPlace(pointerPlace) }}</span>
      <span class="depth">{{ ground ? formatElevation(ground.elevationM) : 'No data' }}</span>
    </output>
  </footer>
</template>

<style scoped>
.status-bar {
  flex: 0 0 26px;
  gap: 18px;
  padding: 0 14px;
  border-top: 1px solid var(--border);
  color: var(--text-muted);
  font-size: 12px;
  white-space: nowrap;
}
.job {
  gap: 10px;
  min-width: 0;
}
.job .track {
  flex: none;
  width: 100px;
}
.readout {
  gap: 18px;
  font-variant-numeric: tabular-nums;
}
.source {
  max-width: 260px;
}
.place,
.depth {
  min-width: 140px;
  color: var(--text);
  text-align: right;
}
</style>
