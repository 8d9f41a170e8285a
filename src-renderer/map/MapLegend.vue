<script setup lang="ts">
import { computed, ref } from 'vue';
import { preferences } from '../settings/preferences';
import AppIcon from '../ui/AppIcon.vue';
import { shownLayers, useMapLayer, Z_ORDER } from './layer-list';
import { legendElement, mapSize } from './view';

/** On a smaller map the keys would cover too much, so they wait to be asked for. */
const ROOMY_MAP_PX = [640, 460];

const visible = useMapLayer({ label: 'Legend', zIndex: Z_ORDER.cursor });
const items = computed(() =>
  shownLayers()
    .sort((a, b) => b.zIndex - a.zIndex)
    .flatMap(({ legend }) => legend()),
);
/** An overlay hides the colours under it, so only the top scale is shown. */
const ramp = computed(() => items.value.find((item) => item.kind === 'ramp'));
const keys = computed(() => [
  ...new Map(items.value.filter((item) => item.kind !== 'ramp').map((key) => [key.label, key])).values(),
]);

const isCramped = computed(() => mapSize.value.some((px, axis) => px < ROOMY_MAP_PX[axis]));
const askedFor = ref(false);
const showsKeys = computed(() => (isCramped.value ? askedFor.value : !preferences.legendFolded));

function toggleKeys(): void {
  if (isCramped.value) askedFor.value = !askedFor.value;
  else preferences.legendFolded = !preferences.legendFolded;
}
</script>

<template>
  <section
    v-if="visible"
    :ref="(element) => (legendElement = element as HTMLElement | null)"
    class="legend floating"
    aria-label="Legend"
  >
    <div v-if="ramp" class="scale">
      <div class="truncate">{{ ramp.label }}</div>
      <div class="ramp" :style="{ background: `linear-gradient(to right, ${ramp.colours.join()})` }" />
      <div class="ticks row muted">
        <span v-for="(tick, i) in ramp.ticks" :key="i">{{ tick }}</span>
      </div>
    </div>
    <ul v-if="showsKeys && keys.length">
      <li v-for="{ kind, label, colour, edge } in keys" :key="label" class="row">
        <span class="key"><i :class="kind" :style="{ color: colour, borderStyle: edge }" /></span>
        <span class="truncate">{{ label }}</span>
      </li>
    </ul>
    <button
      v-if="keys.length"
      class="fold row muted"
      aria-label="Keys of the legend"
      :title="showsKeys ? 'Hide the keys' : 'Show the keys'"
      :aria-expanded="showsKeys"
      @click="toggleKeys"
    >
      <template v-if="!showsKeys">Keys</template>
      <AppIcon :name="showsKeys ? 'chevronLeft' : 'chevronRight'" :size="14" />
    </button>
  </section>
</template>

<style scoped>
/* Low and wide, so that it covers little of the network. */
.legend {
  display: flex;
  align-items: center;
  gap: 12px;
  min-width: 0;
  padding: 5px 10px 4px;
  font-size: 11px;
  line-height: 15px;
}
.scale {
  flex: none;
  min-width: 160px;
  max-width: 200px;
}
ul {
  display: flex;
  flex-wrap: wrap;
  gap: 0 10px;
  min-width: 0;
}
li {
  gap: 3px;
}
.fold {
  flex: none;
  align-self: stretch;
  gap: 2px;
  margin: -5px -10px -4px -6px;
  padding: 0 5px;
  border-radius: inherit;
  pointer-events: auto;
}
.fold:hover {
  background: var(--surface-hover);
}
.ramp {
  height: 6px;
  margin: 1px 0;
  border-radius: 2px;
}
.ticks {
  justify-content: space-between;
  gap: 12px;
  font-size: 10px;
  line-height: 13px;
}
.key {
  display: grid;
  flex: none;
  width: 18px;
  place-items: center;
}
.line,
.dotted,
.dashed {
  width: 18px;
  border-top: 3px solid;
}
.thin {
  width: 18px;
  border-top: 1.5px solid;
}
.cross {
  width: 12px;
  height: 12px;
  background:
    linear-gradient(currentColor, currentColor) center / 100% 2px no-repeat,
    linear-gradient(currentColor, currentColor) center / 2px 100% no-repeat;
  rotate: 45deg;
}
.dashed {
  border-top: 2px dashed;
}
.dotted {
  border-top: 2px dotted;
}

.area,
.hatched {
  width: 16px;
  height: 11px;
  border: 1.5px solid;
  background: color-mix(in srgb, currentColor 22%, transparent);
}
.hatched {
  background: repeating-linear-gradient(135deg, currentColor 0 1px, transparent 1px 4px);
}
.dot,
.ring {
  width: 11px;
  height: 11px;
  border: 2px solid;
  border-radius: 50%;
}
.dot,
.diamond {
  background: currentColor;
}
.diamond {
  width: 9px;
  height: 9px;
  rotate: 45deg;
}
.triangle {
  width: 12px;
  height: 11px;
  background: currentColor;
  clip-path: polygon(50% 0, 100% 100%, 0 100%);
}
.square {
  width: 10px;
  height: 10px;
  background: currentColor;
}
.frame {
  width: 11px;
  height: 11px;
  border: 2px solid;
}
.speck {
  width: 6px;
  height: 6px;
  border-radius: 50%;
  background: currentColor;
}
</style>
