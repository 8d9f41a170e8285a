<script setup lang="ts">
import type { FilePurpose } from '@api';
import AppDialog from '../ui/AppDialog.vue';
import AppIcon from '../ui/AppIcon.vue';
import type { IconName } from '../ui/icons';
import { moveFocus } from '../ui/roving-focus';
import type { Purpose } from './dropped-files';

const { purposes } = defineProps<{ fileName: string; purposes: FilePurpose[] }>();
const emit = defineEmits<{ choose: [purpose: Purpose]; close: [] }>();

const CHOICES: Partial<Record<Purpose, { icon: IconName; title: string; about: string }>> = {
  stationList: { icon: 'station', title: 'Landing stations', about: 'Places that the cable may reach' },
  layer: { icon: 'layers', title: 'A layer for the map', about: 'To look at, search and pick from' },
  hazards: { icon: 'hazard', title: 'Hazards or existing lines', about: 'Wrecks, faults, cables, pipelines' },
  route: { icon: 'network', title: 'A route to price', about: 'Checked, and set beside the optimum' },
  bathymetry: { icon: 'seabed', title: 'Depths of the seabed', about: 'Soundings, which must lie on a grid' },
};
const offered = purposes.flatMap((purpose): Purpose[] => (purpose === 'layer' ? ['layer', 'hazards'] : [purpose]));
</script>

<template>
  <AppDialog :title="`What does ${fileName} hold?`" :width="420" @close="emit('close')">
    <div class="stack" @keydown="moveFocus">
      <button
        v-for="{ purpose, icon, title, about } in offered.map((purpose) => ({ purpose, ...CHOICES[purpose]! }))"
        :key="purpose"
        class="card row"
        @click="emit('choose', purpose)"
      >
        <AppIcon :name="icon" :size="22" class="muted" />
        <span class="grow">
          <strong>{{ title }}</strong> <span class="hint">{{ about }}</span>
        </span>
      </button>
    </div>
  </AppDialog>
</template>

<style scoped>
button {
  gap: 12px;
  padding: 10px 14px;
  text-align: left;
}
button:hover {
  background: var(--surface-hover);
}
.hint {
  display: block;
}
</style>
