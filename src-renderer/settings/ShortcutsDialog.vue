<script setup lang="ts">
import AppDialog from '../ui/AppDialog.vue';

defineEmits<{ close: [] }>();

const GROUPS: Record<string, [keys: string[], action: string][]> = {
  Anywhere: [
    [['1 to 6'], 'Show a tab, from Seabed to Result'],
    [['/'], 'Find a place'],
    [['S'], 'Place stations'],
    [['C'], 'Draw a stretch of coast'],
    [['Z'], 'Draw a zone'],
    [['R'], 'Draw a route'],
    [['E'], 'Edit the route on show, or finish'],
    [['P'], 'Explain the price at a place'],
    [['M'], 'Measure'],
    [['F'], 'Zoom to fit'],
    [['D'], 'Show or hide the route documents'],
    [['K'], 'Go to a KP'],
    [['Delete'], 'Delete what is selected'],
    [['Esc'], 'Put the tool down, or select nothing'],
  ],
  'On the map': [
    [['Arrows'], 'Pan'],
    [['+', '−'], 'Zoom'],
    [['Space'], 'Click at the crosshair'],
    [['Enter'], 'Finish a shape'],
    [['Backspace'], 'Take back the last corner'],
    [['Alt + click'], 'Remove a corner of the selected shape, or a position'],
    [['Shift + click'], 'Select a run of positions'],
    [['Shift + drag'], 'Zoom to a box'],
  ],
};
</script>

<template>
  <AppDialog title="Keyboard shortcuts" :width="720" @close="$emit('close')">
    <div class="columns">
      <section v-for="(shortcuts, title) in GROUPS" :key="title" class="stack">
        <h3>{{ title }}</h3>
        <dl>
          <template v-for="[keys, action] in shortcuts" :key="action">
            <dt class="row">
              <kbd v-for="key in keys" :key="key">{{ key }}</kbd>
            </dt>
            <dd>{{ action }}</dd>
          </template>
        </dl>
      </section>
    </div>
    <p class="hint">The menus show the shortcuts of their own items, such as Solve, Undo and Print.</p>
  </AppDialog>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 7px 12px;
}
</style>
