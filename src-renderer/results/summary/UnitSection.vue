<script setup lang="ts">
import { countOf, formatMoney, listOf } from '@domain/text/format';
import type { Result } from '@domain/result/result';
import { neighboursOf, remarksOn } from '@domain/result/wording';
import { unitCountOf } from '@domain/result/topology';
import { computed } from 'vue';
import { usePins } from '../../explore/pins/pin-store';
import { zoomToPlace } from '../../map/view';
import { formatElevation, formatPlace } from '../../settings/format-place';
import AppButton from '../../ui/AppButton.vue';
import FoldSection from '../../ui/FoldSection.vue';

const { result } = defineProps<{ result: Result }>();
const pins = usePins();
const units = computed(() => result.nodes.filter(({ kind, role }) => kind === 'branchingUnit' && !role));
</script>

<template>
  <FoldSection title="Branching units" :summary="units.length ? countOf(unitCountOf(result), 'unit') : 'None'">
    <p v-if="!units.length" class="hint">This network has no branching units.</p>
    <table v-else class="table selectable" aria-label="Branching units">
      <tbody>
        <tr v-for="unit in units" :key="unit.id">
          <th scope="row">
            <button class="link" title="Show on the map" @click="zoomToPlace([unit.lon, unit.lat])">
              {{ unit.name }}
            </button>
            <span class="hint">{{ formatPlace([unit.lon, unit.lat]) }}</span>
            <span class="hint">Joins {{ listOf(neighboursOf(result, unit)) }}</span>
            <span class="hint">{{ remarksOn(unit) }}</span>
          </th>
          <td class="number">
            {{ formatMoney(unit.cost, result.currency) }}
            <span class="hint">{{ formatElevation(unit.elevationM) }}</span>
          </td>
          <td class="buttons">
            <AppButton
              v-if="pins.canPinUnit(unit)"
              icon="pin"
              :label="`Pin ${unit.name}`"
              :pressed="pins.isUnitPinned(unit.name)"
              @click="pins.toggleUnit(unit)"
            />
          </td>
        </tr>
      </tbody>
    </table>
  </FoldSection>
</template>
