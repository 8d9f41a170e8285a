<script setup lang="ts">
import type { StoredResult } from '@api';
import type { SweepRange } from '@domain/studies';
import { countOf, formatKm, formatMoney, formatMoneyShort, listOf, showsAsMoney } from '@domain/text/format';
import { hasRisk } from '@domain/result/wording';
import { computed, ref } from 'vue';
import ValueField from '../../ui/ValueField.vue';
import { amountCodec, roundSum } from '../amounts';
import { useExplore } from '../explore-store';
import NetworkChoice from '../NetworkChoice.vue';
import { useOverlaidNetworks } from '../overlaid-networks';
import { useStudy } from '../study';
import StudySection from '../StudySection.vue';
import SweepChart from '../SweepChart.vue';

const { shown } = defineProps<{ shown: StoredResult }>();
const study = useStudy('sweep', 'Sweeping the unit price');
const codec = amountCodec(0, 'A price cannot be negative.');
const short = (amount: number): string => formatMoneyShort(amount, shown.currency);

const ranges = computed(() => shown.studies.sweep?.ranges ?? []);
const price = computed(() => shown.scenario.branchingUnits.cost);
const typed = ref<{ low?: number; high?: number }>({});
const low = computed(() => typed.value.low ?? ranges.value.at(0)?.from ?? 0);
/** Wide enough for most break-evens: a unit seldom saves more than a tenth of the cable. */
const high = computed(
  () =>
    typed.value.high ?? ranges.value.at(-1)?.to ?? roundSum(Math.max(3 * price.value, shown.result.cost.cable / 10)),
);
const problem = computed(() => (high.value > low.value ? undefined : 'It must be above the lowest.'));
const run = (): unknown => problem.value ?? study.run({ kind: 'sweep', low: low.value, high: high.value });

const breakEvens = computed(() => ranges.value.slice(1).map(({ from }) => formatMoney(from, shown.currency)));

const isRisky = computed(() => ranges.value.some(({ result }) => hasRisk(result)));

const chartNotes = computed(() => {
  const steps = breakEvens.value.length > 0 && isRisky.value;
  const staysLevel = ranges.value.some(
    (range) => range.branchingUnits > 0 && !showsAsMoney(range.totalTo - range.totalFrom),
  );
  return [
    steps && 'The line shows money alone, so it steps where the risk changes.',
    staysLevel && 'It is level where every unit is priced by its depth or its zone.',
  ]
    .filter(Boolean)
    .join(' ');
});

const linesOf = ({ lengthKm, totalFrom, totalTo, result }: SweepRange): string[] => [
  `${formatKm(lengthKm)} · total ${[...new Set([totalFrom, totalTo].map(short))].join(' to ')}`,
  ...(hasRisk(result) ? [`Risk ${short(result.risk.total)}, not in the total`] : []),
];

const explore = useExplore();
useOverlaidNetworks(() => {
  const range = explore.onMap === 'sweep' && explore.picked !== undefined && ranges.value[explore.picked];
  return range ? [{ name: `Best with ${countOf(range.branchingUnits, 'unit')}`, result: range.result }] : [];
});
</script>

<template>
  <StudySection
    :study="study"
    title="Unit-price sweep"
    :summary="ranges.length ? countOf(breakEvens.length, 'break-even') : 'When does a unit pay?'"
    about="Finds the prices of a branching unit at which the best network changes."
    action="Find the break-evens"
    @run="run"
  >
    <template #fields>
      <div class="columns">
        <ValueField
          label="Lowest price"
          :value="low"
          :codec="codec"
          :prefix="shown.currency"
          :commit="(value) => (typed.low = value)"
        />
        <ValueField
          label="Highest price"
          :value="high"
          :codec="codec"
          :prefix="shown.currency"
          :problem="problem"
          :commit="(value) => (typed.high = value)"
        />
      </div>
    </template>
    <template v-if="ranges.length">
      <output class="selectable" aria-label="Break-even prices">
        {{
          breakEvens.length
            ? `The best network${isRisky ? ', in cost plus risk,' : ''} changes at ${listOf(breakEvens)}.`
            : 'One network is the best over this whole range.'
        }}
      </output>
      <SweepChart :ranges="ranges" :price="price" :currency="shown.currency" />
      <p v-if="chartNotes" class="hint">{{ chartNotes }}</p>
      <ul class="stack choices" aria-label="Price ranges">
        <NetworkChoice
          v-for="(range, i) in ranges"
          :key="i"
          from="sweep"
          :index="i"
          :title="`${short(range.from)} to ${short(range.to)}`"
          :figure="countOf(range.branchingUnits, 'unit')"
          :lines="linesOf(range)"
        />
      </ul>
    </template>
  </StudySection>
</template>
