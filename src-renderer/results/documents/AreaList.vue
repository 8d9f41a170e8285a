<script setup lang="ts">
import { areaListingNote, describeAttributes, type ListedArea } from '@domain/route/listings';
import type { RouteDocuments } from '@domain/route/route-documents';
import type { ListedWaters } from '@domain/route/waters';
import type { Scenario } from '@domain/scenario/scenario';
import { formatKm, formatNumber } from '@domain/text/format';
import { computed } from 'vue';
import ExemptButton from '../../rules/ExemptButton.vue';
import { useInspection } from './inspection-store';
import ListingTable from './ListingTable.vue';

const { documents, scenario } = defineProps<{ documents: RouteDocuments; scenario: Scenario }>();
const inspection = useInspection();

const hasAttributes = computed(() => documents.areas.some(describeAttributes));
const note = computed(
  () =>
    (documents.areas.length ? '' : 'The route enters no territorial sea, and no area of the scenario. ') +
    areaListingNote(scenario),
);
const watersOf = ({ name, credit }: ListedArea): ListedWaters[] =>
  documents.waters.filter(({ names }) => credit && names.includes(name));
const show = ({ cableId, fromKp, toKp }: ListedArea): void => inspection.showStretch({ cableId, fromKp, toKp });
</script>

<template>
  <ListingTable
    label="Area listing"
    heading="Area"
    :documents="documents"
    :rows="documents.areas"
    :note="note"
    @show="show"
  >
    <template #head>
      <th>Layer</th>
      <th class="number">Entry KP</th>
      <th class="number">Exit KP</th>
      <th class="number">Length</th>
      <th v-if="hasAttributes" class="attributes">Attributes</th>
    </template>
    <template #default="{ row }">
      <td class="short">
        {{ row.layer }}
        <ExemptButton v-for="(waters, i) in watersOf(row)" :key="i" :waters="waters" />
      </td>
      <td class="number">{{ formatNumber(row.fromKp, 2) }}</td>
      <td class="number">{{ formatNumber(row.toKp, 2) }}</td>
      <td class="number">{{ formatKm(row.toKp - row.fromKp) }}</td>
      <td v-if="hasAttributes" class="attributes short" :title="describeAttributes(row)">
        {{ describeAttributes(row) }}
      </td>
    </template>
  </ListingTable>
</template>
