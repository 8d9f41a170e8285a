<script setup lang="ts">
import { describeSaving } from '@domain/result/land-crossings';
import { verticesOf } from '../../map/geometry';
import { zoomToPoints } from '../../map/view';
import { useProject } from '../../project/project-store';
import AppButton from '../../ui/AppButton.vue';
import AppNotice from '../../ui/AppNotice.vue';
import { useSolver } from '../solver-store';
import { takeShortcuts, useShortcutLayer, useShortcuts } from './shortcuts';

const project = useProject();
const solver = useSolver();
const shortcuts = useShortcuts();
useShortcutLayer();
</script>

<template>
  <AppNotice v-if="shortcuts.length" class="shortcuts" kind="success">
    <div class="offer stack">
      <h3>There is a shorter way over land</h3>
      <p v-for="(shortcut, i) in shortcuts" :key="i">
        <button class="link" title="Show on the map" @click="zoomToPoints(verticesOf(shortcut.zone.geometry))">
          {{ shortcut.zone.name }}
        </button>
        <br />{{ i ? 'A further ' : '' }}{{ describeSaving(shortcut, project.currency) }}.
      </p>
      <div class="row">
        <AppButton variant="primary" :disabled="solver.job.running" @click="takeShortcuts(shortcuts)">
          {{ shortcuts.length > 1 ? 'Take them all' : 'Take the shortcut' }}
        </AppButton>
        <AppButton v-if="shortcuts.length > 1" :disabled="solver.job.running" @click="takeShortcuts([shortcuts[0]])">
          Only the first
        </AppButton>
      </div>
    </div>
  </AppNotice>
</template>

<style scoped>
.shortcuts {
  margin: 12px 16px 0;
}
.offer {
  gap: 6px;
  white-space: normal;
}
.link {
  text-align: left;
}
</style>
