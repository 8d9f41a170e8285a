<script setup lang="ts">
import type { StoredResult } from '@api';
import { formatKm, formatMoney, formatMoneyShort, formatNumber, showsAsKm } from '@domain/text/format';
import { hasRisk } from '@domain/result/wording';
import { computed, ref } from 'vue';
import { verticesOf } from '../../map/geometry';
import { Z_ORDER, type LegendItem } from '../../map/layer-list';
import { palette } from '../../map/palette';
import { useShapeLayer } from '../../map/shape-layer';
import { areaStyle } from '../../map/styles';
import { zoomToPoints } from '../../map/view';
import { useOutputs } from '../../results/report/output-store';
import AppButton from '../../ui/AppButton.vue';
import ValueField from '../../ui/ValueField.vue';
import { amountCodec, roundSum } from '../amounts';
import { useExplore } from '../explore-store';
import { useStudy } from '../study';
import StudySection from '../StudySection.vue';

const { shown } = defineProps<{ shown: StoredResult }>();
const study = useStudy('roomToMove', 'Finding the room to move');
const outputs = useOutputs();
const codec = amountCodec(1, 'Give a sum above nothing.');

const NOT_FOR_RINGS =
  'This has no meaning for a protected network: where one segment may lie depends on where its backups do.';

/** The extra cost that is offered first. */
const SHARE_OF_CABLE_COST = 0.005;

const room = computed(() => shown.studies.roomToMove);
const typed = ref<number>();
const extraCost = computed(
  () => typed.value ?? room.value?.extraCost ?? Math.max(1, roundSum(shown.result.cost.cable * SHARE_OF_CABLE_COST)),
);

const rows = computed(() => {
  const { corridors = [], unitAreas = [] } = room.value ?? {};
  const routeKmOf = (id: string): number => shown.result.cables.find((cable) => cable.id === id)?.routeKm ?? 0;
  return [
    ...corridors.map((area) => ({ ...area, routeKm: routeKmOf(area.cableId) })),
    ...unitAreas.map((area) => ({ ...area, routeKm: 0 })),
  ];
});

const explore = useExplore();
const onMap = computed(() => (explore.onMap === 'roomToMove' ? room.value : undefined));

function legend(): LegendItem[] {
  const { network, comparison } = palette.value;
  const units: LegendItem[] = [{ kind: 'area', label: 'Room for a unit', colour: comparison, edge: 'dashed' }];
  return [
    { kind: 'area', label: 'Corridor of a segment', colour: network },
    ...(onMap.value?.unitAreas.length ? units : []),
  ];
}

const subject = (): number[][] => onMap.value?.corridors.flatMap(({ geometry }) => verticesOf(geometry)) ?? [];

useShapeLayer({ label: 'Room to move', zIndex: Z_ORDER.routes - 3, legend, subject }, () => {
  const { corridors = [], unitAreas = [] } = onMap.value ?? {};
  const styles = [areaStyle(palette.value.network), areaStyle(palette.value.comparison, { dash: [5, 3] })];
  return [corridors, unitAreas].flatMap((areas, kind) =>
    areas.map(({ name, geometry, areaKm2 }) => ({
      geometry,
      style: styles[kind],
      tooltip: `Room for ${name}\n${formatNumber(areaKm2)} km²`,
    })),
  );
});
</script>

<template>
  <StudySection
    :study="study"
    title="Room to move"
    :summary="
      room
        ? `For ${formatMoneyShort(room.extraCost, shown.currency)} more${hasRisk(shown.result) ? ', with risk' : ''}`
        : 'What must be surveyed?'
    "
    about="The corridor in which each segment, and the area in which each unit, can lie for a little more."
    action="Show the room to move"
    :obstacle="shown.scenario.protection ? NOT_FOR_RINGS : ''"
    @run="study.run({ kind: 'roomToMove', extraCost })"
  >
    <template #fields>
      <ValueField
        :label="hasRisk(shown.result) ? 'Extra cost and risk allowed' : 'Extra cost allowed'"
        :value="extraCost"
        :codec="codec"
        :prefix="shown.currency"
        :commit="(value) => (typed = value)"
      />
    </template>
    <template v-if="room">
      <p>
        Any one of these can move within its area for at most {{ formatMoney(room.extraCost, shown.currency) }} more{{
          hasRisk(shown.result) ? ' in cost plus risk' : ''
        }}.
      </p>
      <table class="table selectable" aria-label="Areas to survey">
        <thead>
          <tr>
            <th>To survey</th>
            <th class="number">Mean width</th>
            <th class="number">Area</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ name, geometry, areaKm2, routeKm }, i) in rows" :key="i">
            <th scope="row">
              <button class="link" title="Show on the map" @click="zoomToPoints(verticesOf(geometry))">
                {{ name }}
              </button>
            </th>
            <td class="number">{{ showsAsKm(routeKm) ? formatKm(areaKm2 / routeKm) : '' }}</td>
            <td class="number">{{ formatNumber(areaKm2, areaKm2 < 100 ? 1 : 0) }} km²</td>
          </tr>
        </tbody>
      </table>
      <div class="columns">
        <AppButton icon="export" @click="outputs.exportFormat('roomGeoJson')">Export GeoJSON…</AppButton>
        <AppButton icon="export" @click="outputs.exportFormat('roomKml')">Export KML…</AppButton>
      </div>
    </template>
  </StudySection>
</template>
