<script setup lang="ts">
import { shallowRef } from 'vue';
import { runCommand } from '../project/commands';
import AppButton from '../ui/AppButton.vue';
import { useLayers, type Features } from './layer-store';
import LayerSettings from './LayerSettings.vue';
import LayerSwatch from './LayerSwatch.vue';

/** The scenario's own layers, in the map's layer list. `done` asks for that list to close. */
const emit = defineEmits<{ done: [] }>();
const layers = useLayers();
const unfolded = shallowRef<Features>();
</script>

<template>
  <div class="own stack">
    <template v-for="(layer, i) in layers.all" :key="i">
      <div class="entry row">
        <label class="row grow" :title="layer.name">
          <input
            type="checkbox"
            :checked="layers.isShown(layer)"
            @change="layers.show(layer, ($event.target as HTMLInputElement).checked)"
          />
          <LayerSwatch :layer="layer" />
          <span class="truncate">{{ layer.name }}</span>
        </label>
        <AppButton
          icon="table"
          :label="`Table of ${layer.name}`"
          @click="(emit('done'), layers.showTable(layer.features))"
        />
        <AppButton
          icon="settings"
          :label="`Colour and labels of ${layer.name}`"
          :pressed="unfolded === layer.features"
          @click="unfolded = unfolded === layer.features ? undefined : layer.features"
        />
      </div>
      <LayerSettings v-if="unfolded === layer.features" class="settings" :layer="layer" />
    </template>
    <div><AppButton icon="plus" @click="(emit('done'), runCommand('importLayer'))">Add a layer…</AppButton></div>
  </div>
</template>

<style scoped>
.own {
  gap: 4px;
  margin-bottom: 3px;
  padding-bottom: 10px;
  border-bottom: 1px solid var(--border);
}
.entry {
  --control-height: 26px;
  gap: 2px;
}
label {
  gap: 8px;
  cursor: pointer;
}
input {
  flex: none;
  width: 15px;
  height: 15px;
}
.settings {
  margin-bottom: 4px;
  padding: 10px;
  border-radius: 8px;
  background: var(--surface-sunken);
}
</style>
