<script setup lang="ts">
import { formatCoordinate } from '@domain/geo/coordinates';
import { countOf, formatKm, formatMoney, formatNumber } from '@domain/text/format';
import { positionIndexAtKp } from '@domain/route/profile';
import { moreOrLess } from '@domain/result/wording';
import { describeEvents, type RouteLeg, type RouteList } from '@domain/route/route-documents';
import { computed } from 'vue';
import CursorTable from './CursorTable.vue';
import { useInspection } from './inspection-store';

const { list, currency } = defineProps<{ list: RouteList; toleranceKm: number; currency: string }>();
const inspection = useInspection();
const kps = computed(() => list.positions.map(({ pathKp }) => pathKp));
const current = computed(() => positionIndexAtKp(list, inspection.kp));

const describeLeg = (leg: RouteLeg): string =>
  [
    `Bearing ${formatNumber(leg.bearingDeg, 1).padStart(5, '0')}°`,
    `${formatNumber(leg.routeKm, 3)} km`,
    `slack ${formatNumber(leg.slackPercent, 1)}%`,
    `${formatNumber(leg.cableKm, 3)} km of cable`,
    `${leg.cableType}${leg.buried ? ', buried' : leg.onLand ? ', on land' : ''}`,
  ].join('  ·  ');
</script>

<template>
  <CursorTable label="Route position list" :kps="kps" :current="current">
    <template #note>
      {{ countOf(list.legs.length, 'rhumb line') }}
      on WGS84, within
      {{ formatKm(list.greatestOffsetKm) }}
      of the best path (the tolerance is
      {{ formatKm(toleranceKm) }}). They take
      {{ formatNumber(list.totals.cableKm, 3) }}
      km of cable against the bill’s
      {{ formatNumber(list.billed.cableKm, 3) }}
      km, and cost
      {{ moreOrLess(list.totals.cost - list.billed.cost, currency) }}
      than its
      {{ formatMoney(list.billed.cost, currency) }}.
    </template>
    <thead>
      <tr>
        <th class="number">No.</th>
        <th>Event</th>
        <th class="number">Latitude</th>
        <th class="number">Longitude</th>
        <th class="number">In degrees</th>
        <th class="number">Depth, m</th>
        <th class="number">KP</th>
        <th class="number">Cable, km</th>
        <th>Remarks</th>
      </tr>
    </thead>
    <tbody
      v-for="(position, i) in list.positions"
      :key="i"
      v-memo="[list, i === current]"
      :aria-current="i === current"
    >
      <tr :class="{ position: list.legs[i] }">
        <td class="number">{{ position.number }}</td>
        <td class="event">{{ describeEvents(position.events) }}</td>
        <td class="number">{{ formatCoordinate(position.lat, 'lat', 'minutes') }}</td>
        <td class="number">{{ formatCoordinate(position.lon, 'lon', 'minutes') }}</td>
        <td class="number muted">{{ formatNumber(position.lat, 5) }}, {{ formatNumber(position.lon, 5) }}</td>
        <td class="number">{{ formatNumber(position.depthM) }}</td>
        <td class="number">{{ formatNumber(position.kp, 3) }}</td>
        <td class="number">{{ formatNumber(position.cableKm, 3) }}</td>
        <td :rowspan="list.legs[i] ? 2 : 1" class="remarks">{{ position.remarks }}</td>
      </tr>
      <tr v-if="list.legs[i]" class="leg">
        <td />
        <td colspan="7">{{ describeLeg(list.legs[i]) }}</td>
      </tr>
    </tbody>
  </CursorTable>
</template>

<style scoped>
tbody {
  font-size: 12px;
}
.position td:not(.remarks) {
  padding-bottom: 0;
  border-bottom: 0;
}
.event {
  min-width: 110px;
  font-weight: 500;
}
.remarks {
  min-width: 130px;
}
.leg td {
  padding-top: 1px;
  color: var(--text-muted);
  font-size: 11.5px;
  white-space: pre;
}
</style>
