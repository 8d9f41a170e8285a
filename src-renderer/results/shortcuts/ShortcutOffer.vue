<script setup lang="ts">
import { describeSaving } from '@domain/result/land-crossings';
import { verticesOf } from '../../map/geometry';
import { zoomToPoints } from '../../map/view';
import { useProject } from '../../project/project-store';
import AppButton from '../../ui/AppButton.vue';
import AppNotice from '../../ui/AppNotice.vue';
import { useShortcuts } from './shortcut-store';

const project = useProject();
const shortcuts = useShortcuts();
</script>

<template>
  <AppNotice v-if="shortcuts.offered.length" kind="success">
    <div class="offer stack">
      <h3>There is a shorter way over land</h3>
      <p v-for="(shortcut, i) in shortcuts.offered" :key="i">
        <button class="link" title="Show on the map" @click="zoomToPoints(verticesOf(shortcut.zone.geometry))">
          {{ shortcut.zone.name }}
        </button>
        <br />{{ i ? 'A further ' : '' }}{{ describeSaving(shortcut, project.currency) }}.
      </p>
      <div class="row">
        <AppButton variant="primary" @click="shortcuts.take(Infinity)">
          {{ shortcuts.offered.length > 1 ? 'Take them all' : 'Take the shortcut' }}
        </AppButton>
        <AppButton v-if="shortcuts.offered.length > 1" @click="shortcuts.take(1)"> Only the first </AppButton>
      </div>
    </div>
  </AppNotice>
</template>

<style scoped>
.offer {
  gap: 6px;
  white-space: normal;
}
.link {
  text-align: left;
}
</style>
