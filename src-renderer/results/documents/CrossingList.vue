<script setup lang="ts">
import { describeShown, shownAttributes } from '@domain/route/crossing-attributes';
import { noCrossingsNote, UNPRICED_CROSSINGS_NOTE, type ListedCrossing } from '@domain/route/listings';
import type { RouteDocuments } from '@domain/route/route-documents';
import type { Scenario } from '@domain/scenario/scenario';
import { formatNumber } from '@domain/text/format';
import { computed } from 'vue';
import { formatPlace } from '../../settings/format-place';
import { useInspection } from './inspection-store';
import ListingTable from './ListingTable.vue';

const { documents, scenario } = defineProps<{ documents: RouteDocuments; scenario: Scenario }>();
const inspection = useInspection();

const hasUnpriced = computed(() => documents.crossings.some(({ priced }) => !priced));
const note = computed(() => {
  if (!documents.crossings.length) return noCrossingsNote(scenario);
  return hasUnpriced.value ? UNPRICED_CROSSINGS_NOTE : '';
});
const keys = computed(() => shownAttributes(scenario, documents.crossings));
const about = (crossing: ListedCrossing): string =>
  [crossing.priced ? crossing.kind : `layer: ${crossing.layer}`, describeShown(crossing, keys.value)]
    .filter(Boolean)
    .join('; ');
const show = ({ cableId, kp }: ListedCrossing): void => inspection.showStretch({ cableId, fromKp: kp, toKp: kp });
</script>

<template>
  <ListingTable
    label="Crossing table"
    heading="Line"
    :documents="documents"
    :rows="documents.crossings"
    :note="note"
    @show="show"
  >
    <template #head>
      <th class="number">KP</th>
      <th class="number">Position</th>
      <th class="number">Depth</th>
      <th class="number">Angle</th>
      <th class="attributes">Attributes</th>
    </template>
    <template #default="{ row }">
      <td class="number">{{ formatNumber(row.kp, 2) }}</td>
      <td class="number">{{ formatPlace(row.at) }}</td>
      <td class="number">{{ formatNumber(row.depthM) }} m</td>
      <td class="number">{{ formatNumber(row.angleDeg, 1) }}°</td>
      <td class="attributes short" :title="about(row)">{{ about(row) }}</td>
    </template>
  </ListingTable>
</template>
