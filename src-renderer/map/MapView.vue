<script setup lang="ts">
import ScaleLine from 'ol/control/ScaleLine';
import { computed, nextTick, onBeforeUnmount, onMounted, ref, toValue, useTemplateRef, watch } from 'vue';
import MapSearch from '../places/MapSearch.vue';
import { onCommand, runCommand } from '../project/commands';
import { useProject } from '../project/project-store';
import { useUsedSources } from '../seabed/used-sources';
import { useWorkspace } from '../shell/workspace-store';
import AppButton from '../ui/AppButton.vue';
import { useAtlasShoreline } from './atlas-shoreline';
import { useBaseMap } from './base-map';
import { fitScenario, liesOutOfView } from './fit-scenario';
import { useGraticule } from './graticule';
import LayerMenu from './LayerMenu.vue';
import MapLegend from './MapLegend.vue';
import { useMeasureTool } from './measure';
import { hover, hovered, pointerPlace, usePointer } from './pointer';
import { useReliefLayer } from './relief/relief-layer';
import { activeTool, finishTool, sendKeyToTool, stopTool } from './tools';
import { map, toPlace, viewCentre, zoomBy } from './view';

const project = useProject();
const workspace = useWorkspace();
const sources = useUsedSources();
const target = useTemplateRef('target');
const scale = useTemplateRef('scale');
/** While the keyboard steers, a crosshair at the centre stands in for the pointer. */
const keyboard = ref(false);

useReliefLayer();
useGraticule();
useAtlasShoreline();
const credits = useBaseMap();
usePointer(() => workspace.select());
const measure = useMeasureTool();

const fit = (animate: boolean): void =>
  fitScenario(
    project.scenario,
    sources.value.map(({ bounds }) => bounds),
    animate,
  );
onCommand('zoomIn', () => zoomBy(1));
onCommand('zoomOut', () => zoomBy(-1));
onCommand('zoomToFit', () => fit(true));
onCommand('measure', () => (activeTool.value?.id === 'measure' ? stopTool() : measure()));
watch(
  () => project.scenarioId,
  () => {
    stopTool();
    if (liesOutOfView(project.scenario)) fit(false);
  },
);

const followCentre = (): unknown => keyboard.value && (pointerPlace.value = toPlace(viewCentre()));
let scaleLine: ScaleLine;
onMounted(() => {
  map.setTarget(target.value!);
  map.addControl((scaleLine = new ScaleLine({ target: scale.value!, minWidth: 70 })));
  map.on('moveend', followCentre);
  fit(false);
});
onBeforeUnmount(() => {
  stopTool();
  map.un('moveend', followCentre);
  map.removeControl(scaleLine);
  map.setTarget(undefined);
});

function onKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey) return;
  if (event.key.startsWith('Arrow') || event.key === ' ') keyboard.value = true;
  if (sendKeyToTool(event.key, toPlace(viewCentre()))) event.preventDefault();
}

/** Leaving a field saves it, which redraws the shapes. That must be over before the map looks for one to drag. */
async function takeFocus(): Promise<void> {
  if (document.activeElement === target.value) return;
  target.value?.focus();
  await nextTick();
  map.renderSync();
}

function onLeave(): void {
  pointerPlace.value = undefined;
  hover();
}

const cursor = computed(() => {
  const shape = hovered.value?.shape;
  return activeTool.value ? 'crosshair' : shape?.onMove ? 'grab' : shape?.onClick ? 'pointer' : undefined;
});

const tooltipPlace = computed(() => {
  const [x = 0, y = 0] = hovered.value?.pixel ?? [];
  const [width, height] = map.getSize() ?? [0, 0];
  const turn = (far: boolean): string => (far ? 'calc(-100% - 12px)' : '14px');
  return { left: `${x}px`, top: `${y}px`, translate: `${turn(x > width - 300)} ${turn(y > height - 110)}` };
});
</script>

<template>
  <div class="map-view">
    <div
      ref="target"
      class="canvas"
      tabindex="0"
      role="application"
      aria-label="Map"
      aria-description="The arrow keys pan; plus and minus zoom. With a tool in use, Space clicks at the centre."
      :style="{ cursor }"
      @keydown="onKey"
      @pointerdown.capture="takeFocus"
      @pointermove="keyboard = false"
      @pointerleave="onLeave"
      @blur="keyboard = false"
    />
    <div v-if="keyboard" class="crosshair" />
    <div v-if="hovered?.shape.tooltip" class="tooltip floating" role="tooltip" :style="tooltipPlace">
      {{ hovered.shape.tooltip }}
    </div>

    <div class="edge top">
      <div class="tools floating" role="toolbar" aria-label="Map tools">
        <slot name="tools" />
      </div>
      <div v-if="activeTool" class="prompt floating row" role="status">
        <span>{{ toValue(activeTool.prompt) }}</span>
        <AppButton shortcut="Enter" @click="finishTool">Done</AppButton>
      </div>
      <div class="tools floating">
        <MapSearch />
        <LayerMenu />
        <AppButton icon="plus" label="Zoom in" @click="runCommand('zoomIn')" />
        <AppButton icon="minus" label="Zoom out" @click="runCommand('zoomOut')" />
        <AppButton icon="area" label="Zoom to fit" @click="runCommand('zoomToFit')" />
      </div>
    </div>
    <div class="edge bottom">
      <MapLegend />
      <div ref="scale" class="scale" />
    </div>
    <p v-if="credits.short" class="credits" :title="credits.full">{{ credits.short }}</p>
    <slot />
  </div>
</template>

<style scoped>
.map-view {
  position: relative;
  min-height: 0;
  overflow: hidden;
  background: var(--surface-sunken);
}
.canvas {
  position: absolute;
  inset: 0;
  outline: 0;
}
.canvas:focus-visible::after {
  position: absolute;
  inset: 0;
  border: 2px solid var(--accent);
  content: '';
  pointer-events: none;
}
.edge {
  position: absolute;
  right: 12px;
  left: 12px;
  display: flex;
  align-items: flex-end;
  justify-content: space-between;
  gap: 12px;
  pointer-events: none;
}
.top {
  top: 12px;
  align-items: flex-start;
}
.bottom {
  bottom: 22px;
}
.scale {
  flex: none;
  margin-left: auto;
}
.credits {
  position: absolute;
  right: 0;
  bottom: 0;
  padding: 2px 6px;
  border-radius: 4px 0 0;
  background: var(--surface);
  color: var(--text-muted);
  font-size: 10px;
}
.tools {
  display: flex;
  flex: none;
  gap: 1px;
  padding: 3px;
  pointer-events: auto;
}
.prompt {
  gap: 10px;
  padding: 3px 3px 3px 12px;
  line-height: 1.2;
  font-variant-numeric: tabular-nums;
  pointer-events: auto;
}
.tooltip {
  position: absolute;
  z-index: 1;
  width: max-content;
  max-width: 280px;
  padding: 5px 9px;
  font-size: 12px;
  overflow-wrap: anywhere;
  white-space: pre-line;
  pointer-events: none;
}
.crosshair {
  position: absolute;
  top: 50%;
  left: 50%;
  width: 25px;
  height: 25px;
  background:
    linear-gradient(var(--text), var(--text)) center / 100% 1px no-repeat,
    linear-gradient(var(--text), var(--text)) center / 1px 100% no-repeat;
  translate: -50% -50%;
  pointer-events: none;
}
.scale :deep(.ol-scale-line) {
  padding: 2px 5px 4px;
  border-radius: 4px;
  background: var(--surface);
}
.scale :deep(.ol-scale-line-inner) {
  border: 1.5px solid var(--text);
  border-top: 0;
  font-size: 11px;
  line-height: 13px;
  text-align: center;
}
.canvas :deep(.ol-box) {
  border: 1.5px solid var(--accent);
  background: rgb(255 255 255 / 25%);
}
</style>
