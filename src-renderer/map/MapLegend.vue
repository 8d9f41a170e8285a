<script setup lang="ts">
import { computed, ref } from 'vue';
import AppIcon from '../ui/AppIcon.vue';
import { layerList } from './layer-list';

const open = ref(true);
const items = computed(() =>
  layerList
    .filter(({ visible, present }) => visible.value && present())
    .sort((a, b) => b.zIndex - a.zIndex)
    .flatMap(({ legend }) => legend()),
);
</script>

<template>
  <section class="legend floating" :class="{ open }" aria-label="Legend">
    <button class="row" :aria-expanded="open" @click="open = !open">
      <span class="grow">Legend</span><AppIcon :name="open ? 'chevronDown' : 'chevronUp'" :size="13" />
    </button>
    <ul v-if="open">
      <li v-for="item in items" :key="item.label" :class="{ row: item.kind !== 'ramp' }">
        <template v-if="item.kind === 'ramp'">
          <div class="truncate">{{ item.label }}</div>
          <div class="ramp" :style="{ background: `linear-gradient(to right, ${item.colours.join()})` }" />
          <div class="ticks row muted">
            <span v-for="(tick, i) in item.ticks" :key="i">{{ tick }}</span>
          </div>
        </template>
        <template v-else>
          <span class="key"><i :class="item.kind" :style="{ color: item.colour }" /></span>
          <span class="truncate">{{ item.label }}</span>
        </template>
      </li>
    </ul>
  </section>
</template>

<style scoped>
.legend {
  display: flex;
  flex-direction: column;
  min-height: 0;
  font-size: 11.5px;
}
.open {
  width: 184px;
}
button {
  padding: 5px 8px 5px 10px;
  border-radius: 8px;
  font-weight: 600;
}
ul {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 2px;
  padding: 0 10px 6px;
  overflow: auto;
}
.ramp {
  height: 7px;
  margin-top: 2px;
  border-radius: 2px;
}
.ticks {
  justify-content: space-between;
  font-size: 10.5px;
}
.key {
  display: grid;
  flex: 0 0 18px;
  place-items: center;
}
.line,
.thin,
.dotted,
.dashed {
  width: 18px;
  border-top: 3px solid;
}
.dashed {
  border-top: 2px dashed;
}
.dotted {
  border-top: 2px dotted;
}
.thin {
  border-top-width: 1px;
}
.area,
.hatched {
  width: 16px;
  height: 11px;
  border: 1px solid;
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
</style>
