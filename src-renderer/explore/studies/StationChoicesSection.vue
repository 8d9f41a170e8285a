<script setup lang="ts">
import type { StoredResult } from '@api';
import { chosenIn } from '@domain/result/topology';
import type { StationChoice } from '@domain/studies';
import { countOf, formatMoney, showsAsMoney } from '@domain/text/format';
import { computed } from 'vue';
import { pointAt } from '../../map/geometry';
import { Z_ORDER } from '../../map/layer-list';
import { palette } from '../../map/palette';
import { useShapeLayer } from '../../map/shape-layer';
import { zoomToPlace } from '../../map/view';
import { formatExtra } from '../../results/labels';
import { leftLabelStyle } from '../../results/map/network-shapes';
import { passedOverIn } from '../../results/passed-over';
import { useExplore } from '../explore-store';
import StationPin from '../pins/StationPin.vue';
import { useStudy } from '../study';
import StudySection from '../StudySection.vue';

const { shown } = defineProps<{ shown: StoredResult }>();
const study = useStudy('stationChoices', 'Pricing the other candidates');
const money = (amount: number): string => formatMoney(amount, shown.currency);
const passedOver = computed(() => passedOverIn(shown));

function notesOn({ wouldCostMore, riskMore, reason, optimality }: StationChoice, price: number): string[] {
  if (wouldCostMore === null) return reason ? [reason] : [];
  const verdict =
    wouldCostMore < 0
      ? 'It would win at its own price.'
      : wouldCostMore > price
        ? 'It would not win even if it were free.'
        : `It wins at a price below ${money(price - wouldCostMore)}.`;
  return [
    verdict,
    ...(!showsAsMoney(riskMore) ? [] : [`Money ${money(wouldCostMore - riskMore)}, risk ${money(riskMore)}.`]),
    ...(optimality && optimality !== 'exact' ? ['Not proven to be the least.'] : []),
  ];
}

const rows = computed(() =>
  (shown.studies.stationChoices ?? []).flatMap((choice) => {
    const candidate = passedOver.value.find(({ region, name }) => region === choice.region && name === choice.station);
    const chosen = chosenIn(shown.result, choice.region) || choice.region;
    return candidate
      ? { ...choice, chosen, at: [candidate.lon, candidate.lat], notes: notesOn(choice, candidate.cost) }
      : [];
  }),
);

const isRisky = computed(() => rows.value.some(({ riskMore }) => showsAsMoney(riskMore)));

const explore = useExplore();
// On the side of each candidate that is away from its name.
useShapeLayer({ zIndex: Z_ORDER.places + 4 }, () =>
  (explore.onMap === 'stationChoices' ? rows.value : []).map(({ at, wouldCostMore, riskMore }) => {
    const remark = showsAsMoney(riskMore) ? ' with risk' : '';
    const text = wouldCostMore === null ? 'Out of reach' : formatExtra(wouldCostMore, shown.currency) + remark;
    return { geometry: pointAt(at), style: leftLabelStyle(text, palette.value.comparison) };
  }),
);
</script>

<template>
  <StudySection
    :study="study"
    title="Why this station"
    :summary="rows.length ? `${countOf(rows.length, 'other')} priced` : 'What would another cost?'"
    about="What the best network through each candidate passed over would cost more, counting any risk. That is the discount that would make it win."
    action="Price the other candidates"
    :obstacle="passedOver.length ? '' : 'No candidate was passed over. Give a region more than one to compare them.'"
    @run="study.run({ kind: 'stationChoices' })"
  >
    <table v-if="rows.length" class="table selectable" aria-label="Candidates passed over">
      <thead>
        <tr>
          <th>Passed over</th>
          <th class="number">{{ isRisky ? 'More cost plus risk' : 'Would cost more' }}</th>
          <th class="buttons"><span class="visually-hidden">Pin</span></th>
        </tr>
      </thead>
      <tbody v-for="(row, i) in rows" :key="i">
        <tr class="figures">
          <th scope="row">
            <button class="link" title="Show on the map" @click="zoomToPlace(row.at)">{{ row.station }}</button>
            <span class="muted"> for {{ row.chosen }}</span>
          </th>
          <td class="number">{{ row.wouldCostMore === null ? 'Out of reach' : money(row.wouldCostMore) }}</td>
          <td class="buttons" rowspan="2">
            <StationPin v-if="row.wouldCostMore !== null" :region="row.region" :station="row.station" />
          </td>
        </tr>
        <tr class="notes">
          <td colspan="2">
            <span v-for="note in row.notes" :key="note" class="hint">{{ note }}</span>
          </td>
        </tr>
      </tbody>
    </table>
  </StudySection>
</template>

<style scoped>
.figures > :not(.buttons) {
  padding-bottom: 0;
  border-bottom: 0;
}
.notes td {
  padding-top: 0;
}
</style>
