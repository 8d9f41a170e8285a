<script setup lang="ts">
import { computed, onScopeDispose } from 'vue';
import { isDialogOpen } from '../shell/keys';
import AppButton from '../ui/AppButton.vue';
import CheckField from '../ui/CheckField.vue';
import AttributeList from './AttributeList.vue';
import { useLayers } from './layer-store';

/** What was clicked on the map. Where several features lie together, it steps through them. */
const layers = useLayers();
const place = computed(() => layers.identified.findIndex((found) => found === layers.current));
const shown = computed(() => {
  const found = layers.identified[place.value];
  const layer = found && layers.layerWith(found.features);
  return layer && { layer, index: found.index, feature: layer.features[found.index] };
});

const isSelected = computed({
  get: () => layers.inTable === shown.value?.layer && layers.selected.has(shown.value!.index),
  set(wanted) {
    layers.showTable(shown.value!.layer.features);
    layers.select([shown.value!.index], wanted);
  },
});

function step(by: number): void {
  layers.current = layers.identified.at((place.value + by) % layers.identified.length);
}

const closeOnEscape = ({ key }: KeyboardEvent): unknown => key === 'Escape' && !isDialogOpen() && layers.identify();
addEventListener('keydown', closeOnEscape);
onScopeDispose(() => removeEventListener('keydown', closeOnEscape));
</script>

<template>
  <section v-if="shown" class="feature floating stack" aria-label="Feature" aria-live="polite">
    <header class="row">
      <div class="grow">
        <h3 class="selectable">{{ shown.feature.name }}</h3>
        <p class="hint truncate">{{ shown.layer.name }}</p>
      </div>
      <AppButton icon="close" label="Close the feature" shortcut="Escape" @click="layers.identify()" />
    </header>
    <div v-if="layers.identified.length > 1" class="steps row hint">
      <span class="grow">{{ place + 1 }} of {{ layers.identified.length }} here</span>
      <AppButton icon="chevronLeft" label="Previous feature" @click="step(-1)" />
      <AppButton icon="chevronRight" label="Next feature" @click="step(1)" />
    </div>
    <AttributeList :properties="shown.feature.properties" :name="shown.feature.name" />
    <footer class="row">
      <CheckField v-model="isSelected" class="grow" label="Selected" />
      <AppButton @click="layers.askForUse(shown.layer, [shown.index])">Use as…</AppButton>
    </footer>
  </section>
</template>

<style scoped>
.feature {
  --control-height: 26px;
  position: absolute;
  z-index: 1;
  top: 60px;
  left: 12px;
  gap: 6px;
  width: 280px;
  max-height: calc(100% - 72px);
  padding: 10px 10px 10px 14px;
}
header {
  align-items: flex-start;
}
h3 {
  overflow-wrap: anywhere;
}
.steps {
  --control-height: 22px;
  gap: 2px;
}
footer {
  margin-top: 2px;
}
</style>
