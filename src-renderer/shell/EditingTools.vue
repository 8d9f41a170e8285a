<script setup lang="ts">
import { usePriceProbe } from '../costs/price-probe';
import { DRAW_TOOL_ID, drawRoute } from '../editor/draw-route';
import { drawZone } from '../hazards/hazard-edits';
import { activeTool, stopTool } from '../map/tools';
import { runCommand } from '../project/commands';
import { deleteItem } from '../scenario/item-edits';
import { drawCoast, placeStations } from '../stations/station-edits';
import AppButton from '../ui/AppButton.vue';
import type { IconName } from '../ui/icons';
import { useKeys } from './keys';
import { useWorkspace } from './workspace-store';

const workspace = useWorkspace();
const TOOLS: { id: string; key: string; icon: IconName; label: string; start: () => unknown }[] = [
  { id: 'stations', key: 's', icon: 'station', label: 'Place stations', start: () => placeStations() },
  { id: 'coast', key: 'c', icon: 'coast', label: 'Draw a stretch of coast', start: () => drawCoast() },
  { id: 'zone', key: 'z', icon: 'polygon', label: 'Draw a zone', start: drawZone },
  { id: DRAW_TOOL_ID, key: 'r', icon: 'line', label: 'Draw a route', start: drawRoute },
  { id: 'price', key: 'p', icon: 'coins', label: 'Explain the price at a place', start: usePriceProbe().start },
  { id: 'measure', key: 'm', icon: 'ruler', label: 'Measure', start: () => runCommand('measure') },
];

const toggle = ({ id, start }: (typeof TOOLS)[number]): unknown => (activeTool.value?.id === id ? stopTool() : start());
const deleteSelection = (): unknown => workspace.selection && !activeTool.value && deleteItem(workspace.selection);

useKeys({
  ...Object.fromEntries(TOOLS.map((tool) => [tool.key, () => toggle(tool)])),
  f: () => runCommand('zoomToFit'),
  Escape: () => (activeTool.value ? stopTool() : workspace.select()),
  Delete: deleteSelection,
  Backspace: deleteSelection,
});
</script>

<template>
  <AppButton icon="pointer" label="Select and move" shortcut="Escape" :pressed="!activeTool" @click="stopTool" />
  <AppButton
    v-for="tool in TOOLS"
    :key="tool.id"
    :icon="tool.icon"
    :label="tool.label"
    :shortcut="tool.key.toUpperCase()"
    :pressed="activeTool?.id === tool.id"
    @click="toggle(tool)"
  />
</template>
