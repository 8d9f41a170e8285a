<script setup lang="ts">
import { formatCoordinate } from '@domain/geo/coordinates';
import {
  CHECK_LABELS,
  eventTextOf,
  type Finding,
  type RouteLeg,
  type RoutePosition,
} from '@domain/route/route-documents';
import { formatTurn } from '@domain/route/turns';
import { formatNumber } from '@domain/text/format';
import { moveListed, remarkOnListed } from '../../editor/position-edits';
import { coordinateCodec, textCodec } from '../../ui/codecs';
import ValueField from '../../ui/ValueField.vue';

/** A position of the list, and under it the leg that leaves it. */
const { position, findings = [] } = defineProps<{
  position: RoutePosition;
  leg?: RouteLeg;
  findings?: Finding[];
  editable: boolean;
}>();

const AXES = { lat: 'Latitude', lon: 'Longitude' } as const;

const describeLeg = (leg: RouteLeg): string =>
  [
    `Bearing ${formatNumber(leg.bearingDeg, 1).padStart(5, '0')}°`,
    `${formatNumber(leg.routeKm, 3)} km`,
    `slack ${formatNumber(leg.slackPercent, 1)}%`,
    `${formatNumber(leg.cableKm, 3)} km of cable`,
    `${leg.cableType}${leg.buried ? ', buried' : leg.onLand ? ', on land' : ''}`,
  ].join('  ·  ');

function move(axis: keyof typeof AXES, degrees: number): void {
  moveListed(position, axis === 'lon' ? [degrees, position.lat] : [position.lon, degrees]);
}
</script>

<template>
  <tbody>
    <tr :class="{ position: leg }">
      <td class="number">{{ position.number }}</td>
      <td class="event">{{ eventTextOf(position) }}</td>
      <td v-for="(name, axis) in AXES" :key="axis" class="number">
        <ValueField
          v-if="editable"
          class="coordinate"
          :label="name"
          hide-label
          :value="position[axis]"
          :codec="coordinateCodec(axis, 'minutes')"
          :commit="(degrees) => move(axis, degrees)"
        />
        <template v-else>{{ formatCoordinate(position[axis], axis, 'minutes') }}</template>
      </td>
      <td class="number muted degrees">{{ formatNumber(position.lat, 5) }}, {{ formatNumber(position.lon, 5) }}</td>
      <td class="number">{{ formatTurn(position.alterCourseDeg) }}</td>
      <td class="number">{{ formatNumber(position.depthM) }}</td>
      <td class="number">{{ formatNumber(position.kp, 3) }}</td>
      <td class="number">{{ formatNumber(position.cableKm, 3) }}</td>
      <td class="remarks">
        <ValueField
          v-if="editable"
          label="Remarks"
          hide-label
          :value="position.remarks || undefined"
          :codec="textCodec"
          :commit="(text) => remarkOnListed(position, text)"
          :clear="() => remarkOnListed(position, '')"
        />
        <template v-else>{{ position.remarks }}</template>
      </td>
    </tr>
    <tr v-if="leg" class="leg">
      <td />
      <td colspan="9">
        {{ describeLeg(leg) }}
        <b
          v-for="({ check, severity, message }, i) in findings"
          :key="i"
          class="badge"
          :class="severity"
          :title="message"
        >
          {{ CHECK_LABELS[check] }}
        </b>
      </td>
    </tr>
  </tbody>
</template>

<style scoped>
tbody {
  --control-height: 20px;
  font-size: 12px;
}
tbody.selected {
  background: var(--accent-soft);
}
.selected td:first-child {
  box-shadow: inset 3px 0 var(--accent);
}
.position td {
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
.coordinate {
  width: 102px;
  margin-left: auto;
  white-space: normal;
}
.field {
  margin-block: -1px;
}
.leg td {
  padding-top: 1px;
  color: var(--text-muted);
  font-size: 11.5px;
  white-space: pre-wrap;
}
.badge {
  margin-left: 4px;
  white-space: nowrap;
}
.warning {
  background: var(--warning-soft);
  color: var(--warning);
}
.error {
  background: var(--danger-soft);
  color: var(--danger);
}
</style>
