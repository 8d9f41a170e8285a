<script setup lang="ts">
import type { StoredResult } from '@api';
import { protectionRemark, servedRemark } from '@domain/resilience/wording';
import type { NetworkNode } from '@domain/result/result';
import { formatMoney } from '@domain/text/format';
import { stationsOf } from '@domain/result/topology';
import { remarksOn } from '@domain/result/wording';
import { computed } from 'vue';
import StationPin from '../../explore/pins/StationPin.vue';
import { zoomToPlace } from '../../map/view';
import { formatPlace } from '../../settings/format-place';
import AppButton from '../../ui/AppButton.vue';
import FoldSection from '../../ui/FoldSection.vue';
import { useCostField } from '../map/cost-field';
import { passedOverIn } from '../passed-over';

const { shown } = defineProps<{ shown: StoredResult }>();
const field = useCostField();

const rows = computed(() => {
  const passedOver = passedOverIn(shown);
  const stations = stationsOf(shown.result);
  // Those of a region with two landings are listed once, under the second.
  const isLastOfRegion = (node: NetworkNode): boolean =>
    stations.findLast(({ region }) => region === node.region) === node;
  return stations.map((node) => ({
    node,
    others: passedOver.filter(({ region }) => region === node.region && isLastOfRegion(node)),
  }));
});

const served = computed(() => servedRemark(shown.scenario, shown.result));

const summary = computed(() => {
  const others = rows.value.flatMap((row) => row.others).length;
  return `${rows.value.length} chosen${others ? `, ${others} passed over` : ''}`;
});
</script>

<template>
  <FoldSection title="Landing stations" :summary="summary">
    <table class="table selectable" aria-label="Landing stations">
      <tbody v-for="{ node, others } in rows" :key="node.id">
        <tr>
          <th scope="row">
            <button class="link" title="Show on the map" @click="zoomToPlace([node.lon, node.lat])">
              {{ node.name }}
            </button>
            <span v-if="node.region && node.region !== node.name" class="muted"> · {{ node.region }}</span>
            <span class="hint">{{ formatPlace([node.lon, node.lat]) }}</span>
            <span class="hint">{{ remarksOn(node) }}</span>
            <span class="hint">{{ protectionRemark(shown.scenario, node.region) }}</span>
          </th>
          <td class="number">{{ formatMoney(node.cost, shown.currency) }}</td>
          <td class="buttons">
            <AppButton
              icon="raster"
              :label="`Cost field of ${node.name}`"
              :pressed="field.from.value === node"
              @click="field.toggle(node)"
            />
          </td>
          <td class="buttons"><StationPin v-if="!node.onCoast" :region="node.region" :station="node.name" /></td>
        </tr>
        <tr v-for="other in others" :key="other.name" class="muted">
          <th scope="row" class="other">
            <button title="Show on the map" @click="zoomToPlace([other.lon, other.lat])">{{ other.name }}</button>
            <span class="hint">Passed over</span>
          </th>
          <td class="number">{{ formatMoney(other.cost, shown.currency) }}</td>
          <td class="buttons" />
          <td class="buttons"><StationPin :region="other.region" :station="other.name" /></td>
        </tr>
      </tbody>
    </table>
    <p v-if="served" class="hint">{{ served }}</p>
  </FoldSection>
</template>

<style scoped>
.table .other {
  padding-left: 18px;
}
</style>
