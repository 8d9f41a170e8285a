<script setup lang="ts">
import { CHART_FORMAT } from '@domain/files/chart-classes';
import type { ImportedLayer, LayerPreview } from '@domain/files/import-previews';
import { boundsAround } from '@domain/geo/geodesy';
import { shallowRef } from 'vue';
import { useSeabedMaps } from '../hazards/seabed-maps/seabed-map-store';
import SeabedMapDialog from '../hazards/seabed-maps/SeabedMapDialog.vue';
import { askForLayer } from '../imports/list-questions';
import { verticesOf } from '../map/geometry';
import { zoomToPoints } from '../map/view';
import { api } from '../project/api';
import { onCommand, runCommand } from '../project/commands';
import { useProject } from '../project/project-store';
import { handOverFiles, onDroppedFiles } from '../shell/dropped-files';
import { showToast } from '../ui/toasts';
import ChartDialog from './ChartDialog.vue';
import { kindOf } from './feature-shapes';
import { addFeatures, type Use } from './feature-uses';
import { useLayers } from './layer-store';
import UseFeaturesDialog from './UseFeaturesDialog.vue';

/** Takes vector files in, and asks what they or a layer's selected features are to become. */
const project = useProject();
const layers = useLayers();
const seabedMaps = useSeabedMaps();
/** A layer wider than this says nothing of where the work is. */
const WORLDWIDE_DEG = 300;
const waiting = shallowRef<{ path: string; layer: LayerPreview; likeliest: Use }[]>([]);

async function importFiles(paths: string[], likeliest: Use): Promise<void> {
  const read = [];
  for (const path of paths) {
    const layer = await askForLayer(path);
    if (layer) read.push({ path, layer, likeliest: layer.rows === 'line' ? 'cables' : likeliest } as const);
  }
  waiting.value = read;
}

function showImported({ features }: ImportedLayer, use: Use): void {
  if (use === 'layer') layers.showTable(layers.all.at(-1)!.features);
  if (project.scenario.regions.length) return;
  const places = features.flatMap(({ geometry }) => verticesOf(geometry));
  const [west, , east] = boundsAround(places);
  if (east - west < WORLDWIDE_DEG) zoomToPoints(places);
}

/** A list too long to be all stations is shown as a layer, with no further question. */
async function importToPickFrom([path]: string[]): Promise<void> {
  const layer = await askForLayer(path);
  if (!layer) return;
  await project.editScenario('Import layer', (draft) => addFeatures(draft, layer, { use: 'layer', figures: {} }));
  for (const warning of layer.warnings) showToast('info', warning);
  showImported(layer, 'layer');
}

function showUsed(use: Use): unknown {
  const used = new Set(layers.toUse?.features);
  layers.select(
    [...layers.selected].filter((index) => used.has(layers.inTable!.features[index])),
    false,
  );
  layers.identify();
  return use === 'stations' && project.scenario.regions.length > 1 && runCommand('zoomToFit');
}

async function readOtherClass(): Promise<void> {
  const [{ path }, ...others] = waiting.value;
  waiting.value = [];
  const layer = await askForLayer(path, { alwaysAsks: true });
  waiting.value = layer ? [{ path, layer, likeliest: 'layer' }, ...others] : others;
}

function readAsStations(): void {
  const [{ path }, ...others] = waiting.value;
  waiting.value = others;
  handOverFiles('stationList', [path]);
}

function readAsSeabedMap(): void {
  const [{ layer }, ...others] = waiting.value;
  waiting.value = others;
  seabedMaps.asked = { layer };
}

onCommand('importLayer', async () => importFiles(await api.chooseFiles('layer'), 'layer'));
onDroppedFiles('layer', (paths) => importFiles(paths, 'layer'));
onDroppedFiles('hazards', (paths) => importFiles(paths, 'hazards'));
onDroppedFiles('placesToPick', importToPickFrom);
</script>

<template>
  <SeabedMapDialog v-if="seabedMaps.asked" v-bind="seabedMaps.asked" @close="seabedMaps.asked = undefined" />
  <ChartDialog
    v-else-if="waiting[0]?.layer.format === CHART_FORMAT && !waiting[0].layer.sheet"
    :key="`chart ${waiting[0].path}`"
    :chart="waiting[0].layer"
    @added="showImported(waiting[0].layer, 'hazards')"
    @other="readOtherClass"
    @close="waiting = waiting.slice(1)"
  />
  <UseFeaturesDialog
    v-else-if="waiting.length"
    :key="waiting[0].path"
    from="file"
    :layer="waiting[0].layer"
    :likeliest="waiting[0].likeliest"
    @added="showImported(waiting[0].layer, $event)"
    @close="waiting = waiting.slice(1)"
  >
    <template v-if="waiting[0].layer.features.some(({ geometry }) => kindOf(geometry) === 'point')" #otherwise>
      <button class="link" @click="readAsStations">Read the points as stations</button>
    </template>
    <template v-else-if="waiting[0].layer.features.some(({ geometry }) => kindOf(geometry) === 'area')" #otherwise>
      <button class="link" @click="readAsSeabedMap">Read it as a sediment map</button>
    </template>
  </UseFeaturesDialog>
  <UseFeaturesDialog
    v-else-if="layers.toUse"
    from="selection"
    :layer="layers.toUse"
    @added="showUsed"
    @close="layers.toUse = undefined"
  />
</template>
