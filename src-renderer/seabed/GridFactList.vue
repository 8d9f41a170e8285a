<script setup lang="ts">
import type { GridFacts, SourceContent } from '@api';
import { formatNumber } from '@domain/text/format';
import { wrapLon } from '@domain/geo/geodesy';
import AppNotice from '../ui/AppNotice.vue';
import { formatCell } from './format-cell';

const { content } = defineProps<{ facts: GridFacts; content: SourceContent }>();
const angle = (degrees: number, [positive, negative]: string): string =>
  `${Math.abs(degrees).toFixed(2)}°${degrees < 0 ? negative : positive}`;
const value = (figure: number): string =>
  content === 'elevation' ? `${formatNumber(figure)} m` : `${Number(figure.toPrecision(4))}`;
</script>

<template>
  <dl class="facts selectable">
    <dt>Format</dt>
    <dd>{{ facts.format }}</dd>
    <template v-if="facts.datumShift">
      <dt>Datum shift</dt>
      <dd>{{ facts.datumShift }}</dd>
    </template>
    <dt>Samples</dt>
    <dd>{{ formatNumber(facts.columns) }} × {{ formatNumber(facts.rows) }}, {{ formatCell(facts.cellKm) }} apart</dd>
    <dt>Latitude</dt>
    <dd>{{ angle(facts.bounds[1], 'NS') }} to {{ angle(facts.bounds[3], 'NS') }}</dd>
    <dt>Longitude</dt>
    <dd>{{ angle(wrapLon(facts.bounds[0]), 'EW') }} to {{ angle(wrapLon(facts.bounds[2]), 'EW') }}</dd>
    <dt>{{ content === 'elevation' ? 'Elevation' : 'Values' }}</dt>
    <dd>{{ facts.min === null || facts.max === null ? 'No data' : `${value(facts.min)} to ${value(facts.max)}` }}</dd>
  </dl>
  <AppNotice v-for="warning in facts.warnings" :key="warning" kind="warning">{{ warning }}</AppNotice>
</template>
