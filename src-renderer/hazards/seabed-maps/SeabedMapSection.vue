<script setup lang="ts">
import { boxAround, stepKm, type Bounds } from '@domain/geo/geodesy';
import { countOf, formatNumber } from '@domain/text/format';
import { computed } from 'vue';
import { whileReading } from '../../imports/file-reading';
import { askForLayer } from '../../imports/list-questions';
import { api } from '../../project/api';
import { useProject } from '../../project/project-store';
import { usePlanningArea } from '../../seabed/planning-area';
import AppButton from '../../ui/AppButton.vue';
import AppMenu from '../../ui/AppMenu.vue';
import FoldSection from '../../ui/FoldSection.vue';
import type { MenuItem } from '../../ui/menu-item';
import { useSeabedMaps } from './seabed-map-store';
import { meansSomething, putSeabedMap, seabedMapsOf, type SeabedMap } from './seabed-maps';

/** Of the planning area's height. A solve widens the area where a detour needs it. */
const MARGIN_SHARE = 0.25;

const project = useProject();
const store = useSeabedMaps();
const planningArea = usePlanningArea();
const maps = computed(() => seabedMapsOf(project.scenario));

function areaToTake(): Bounds | undefined {
  if (!planningArea.value) return undefined;
  const [west, south, east, north] = planningArea.value;
  const marginKm = MARGIN_SHARE * stepKm([west, south], [west, north]);
  const box = boxAround([west, south], [east < west ? east + 360 : east, north], marginKm);
  return [box[0], Math.max(-90, box[1]), box[2], Math.min(90, box[3])];
}

async function importFrom(kind: 'layer' | 'classRaster'): Promise<void> {
  const [path] = await api.chooseFiles(kind);
  if (!path) return;
  const layer = await (kind === 'layer'
    ? askForLayer(path)
    : whileReading((job) => api.previewClassRaster(job, path, areaToTake())));
  if (layer) store.asked = { layer };
}

const sources: MenuItem[] = [
  { label: 'Polygons…', icon: 'polygon', run: () => importFrom('layer') },
  { label: 'A raster of classes…', icon: 'raster', run: () => importFrom('classRaster') },
];

const summaryOf = ({ classes }: SeabedMap): string =>
  `${classes.filter(meansSomething).length} of ${countOf(classes.length, 'type')} with a meaning`;

const remove = ({ name }: SeabedMap): Promise<void> =>
  project.editScenario('Delete sediment map', (draft) => putSeabedMap(draft, { name, classes: [] }));
</script>

<template>
  <FoldSection title="Sediment maps" :summary="maps.length ? formatNumber(maps.length) : 'None'">
    <p v-if="!maps.length" class="hint">Types of seabed that need armour, hinder burial or cause faults.</p>
    <div v-for="map in maps" :key="map.name" class="row">
      <div class="grow">
        <p class="truncate">{{ map.name }}</p>
        <p class="hint truncate">{{ summaryOf(map) }}</p>
      </div>
      <AppButton @click="store.asked = { map }">Meanings…</AppButton>
      <AppButton icon="trash" :label="`Delete ${map.name}`" @click="remove(map)" />
    </div>
    <AppMenu icon="import" :items="sources">Import a sediment map</AppMenu>
  </FoldSection>
</template>
