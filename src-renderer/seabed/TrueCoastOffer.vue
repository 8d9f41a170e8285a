<script setup lang="ts">
import { bathymetryNames, ETOPO5_RELIEF, reliefOf, WORLD_RELIEF } from '@domain/scenario/reliefs';
import { useProject } from '../project/project-store';
import AppButton from '../ui/AppButton.vue';
import AppNotice from '../ui/AppNotice.vue';

/** A scenario on ETOPO5 stays there until its owner chooses otherwise. */
const project = useProject();

const change = (): Promise<void> =>
  project.editScenario('Change to the true coast', (draft) => {
    draft.bathymetry = bathymetryNames(draft).map((name) => (name === ETOPO5_RELIEF ? WORLD_RELIEF : name));
  });
</script>

<template>
  <AppNotice v-if="reliefOf(project.scenario) === ETOPO5_RELIEF">
    <div class="offer stack">
      <span>
        This scenario is planned on ETOPO5, whose coast can be over 10 km out. The world relief has the same depths and
        a true coast. Results made so far are kept, and marked as out of date.
      </span>
      <AppButton icon="coast" @click="change">Change to the true coast</AppButton>
    </div>
  </AppNotice>
</template>

<style scoped>
.offer {
  align-items: flex-start;
  gap: 8px;
  white-space: normal;
}
</style>
