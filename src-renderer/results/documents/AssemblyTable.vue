<script setup lang="ts">
import type { StraightLineDiagram } from '@domain/route/diagram';
import { formatMoney, formatNumber } from '@domain/text/format';
import { indexAt } from '@domain/route/profile';
import type { Scenario } from '@domain/scenario/scenario';
import { computed } from 'vue';
import { cableColour } from '../cable-colour';
import CursorTable from './CursorTable.vue';
import { useInspection } from './inspection-store';

const { diagram } = defineProps<{ scenario: Scenario; diagram: StraightLineDiagram; currency: string }>();
const inspection = useInspection();
const kps = computed(() => diagram.spans.map(({ fromKp }) => fromKp));
const current = computed(() => indexAt(kps.value, inspection.kp, Number));
</script>

<template>
  <CursorTable label="Stretches of cable" :kps="kps" :current="current">
    <template #note>
      On the diagram, a dot is a repeater, a cross a crossing and a bar a change of cable type. Hatching marks burial.
    </template>
    <thead>
      <tr>
        <th>Cable type</th>
        <th>Laid</th>
        <th class="number">From KP</th>
        <th class="number">To KP</th>
        <th class="number">Slack</th>
        <th class="number">Cable, km</th>
        <th class="number">Cable and burial</th>
      </tr>
    </thead>
    <tbody v-for="(span, i) in diagram.spans" :key="i" :aria-current="i === current">
      <tr>
        <td><i class="swatch" :style="{ background: cableColour(scenario, span) }" />{{ span.type }}</td>
        <td>{{ span.onLand ? 'On land' : span.buried ? 'Buried' : 'On the seabed' }}</td>
        <td class="number">{{ formatNumber(span.fromKp, 2) }}</td>
        <td class="number">{{ formatNumber(span.toKp, 2) }}</td>
        <td class="number">{{ formatNumber(span.slackPercent, 1) }}%</td>
        <td class="number">{{ formatNumber(span.cableKm, 2) }}</td>
        <td class="number">{{ formatMoney(span.cableCost + span.burialCost, currency) }}</td>
      </tr>
    </tbody>
  </CursorTable>
</template>
