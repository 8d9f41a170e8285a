<script setup lang="ts">
import type { StoredResult } from '@api';
import { describeTradeoff, faultDecimalsOf } from '@domain/result/tradeoff-wording';
import type { Tradeoff } from '@domain/studies';
import { countOf, formatKm, formatMoneyShort, formatNumber } from '@domain/text/format';
import { computed } from 'vue';
import { useExplore } from '../explore-store';
import NetworkChoice from '../NetworkChoice.vue';
import { useOverlaidNetworks } from '../overlaid-networks';
import { useStudy } from '../study';
import StudySection from '../StudySection.vue';
import TradeoffChart from '../TradeoffChart.vue';

const { shown } = defineProps<{ shown: StoredResult }>();
const study = useStudy('tradeoff', 'Trading money against faults');
const explore = useExplore();
const tradeoff = computed(() => shown.studies.tradeoff);
const short = (amount: number): string => formatMoneyShort(amount, shown.currency);

const linesOf = ({ faultsPerYear, result }: Tradeoff['points'][number]): string[] => [
  `${formatNumber(faultsPerYear, faultDecimalsOf(tradeoff.value!))} faults a year · ${formatKm(result.lengthKm)}`,
  `${short(result.ownership!.total)} to own`,
];

useOverlaidNetworks(() => {
  const { onMap, picked } = explore;
  const point = onMap === 'tradeoff' && picked !== undefined && tradeoff.value?.points[picked];
  return point ? [{ name: `Network ${picked + 1}`, result: point.result }] : [];
});
</script>

<template>
  <StudySection
    :study="study"
    title="Money against faults"
    :summary="tradeoff ? countOf(tradeoff.points.length, 'network') : 'Pay for fewer?'"
    about="Finds the networks that are best as the price of a repair rises from nothing to ten times yours."
    action="Find the trade-off"
    :obstacle="shown.scenario.faults ? '' : 'Turn on Faults and upkeep in the Costs tab, and solve again.'"
    @run="study.run({ kind: 'tradeoff' })"
  >
    <template v-if="tradeoff">
      <output class="selectable" aria-label="The trade-off">{{ describeTradeoff(tradeoff) }}</output>
      <template v-if="tradeoff.points.length > 1">
        <TradeoffChart :tradeoff="tradeoff" :currency="shown.currency" />
        <ul class="stack choices" aria-label="Networks">
          <NetworkChoice
            v-for="(point, i) in tradeoff.points"
            :key="i"
            from="tradeoff"
            :index="i"
            :title="`Network ${i + 1}${point.isBest ? ', the best' : ''}`"
            :figure="short(point.cost)"
            :lines="linesOf(point)"
          />
        </ul>
      </template>
    </template>
  </StudySection>
</template>
