<script setup lang="ts">
import type { StoredResult } from '@api';
import { describePrices, priceMeaningOf, PRICES_CAVEAT, PRICES_TITLE } from '@domain/resilience/price-wording';
import { countOf, formatMoney, showsAsMoney } from '@domain/text/format';
import { computed } from 'vue';
import { useStudy } from '../study';
import StudySection from '../StudySection.vue';

const { shown } = defineProps<{ shown: StoredResult }>();
const study = useStudy('protectionPrices', 'Pricing each region’s protection');
const prices = computed(() => shown.studies.protectionPrices);
const money = (amount: number): string => formatMoney(amount, shown.currency);

const about = computed(() =>
  shown.scenario.protection
    ? 'What dropping each protected region would save, and what protecting each other region would add.'
    : 'What it would cost for every region to survive a cut, and what leaving each one out would save.',
);
</script>

<template>
  <StudySection
    :study="study"
    :title="PRICES_TITLE"
    :summary="prices ? `${countOf(prices.regions.length, 'region')} priced` : 'Whom does it pay to protect?'"
    :about="about"
    action="Price each region"
    :obstacle="shown.scenario.extend ? 'A network that extends a cable cannot be protected.' : ''"
    @run="study.run({ kind: 'protectionPrices' })"
  >
    <template v-if="prices">
      <p class="selectable">{{ describePrices(prices, shown.scenario, shown.currency) }}</p>
      <table class="table selectable" aria-label="Price of protection by region">
        <tbody>
          <tr v-for="price in prices.regions" :key="price.region">
            <th scope="row">
              {{ price.region }}<span class="hint">{{ price.reason ?? priceMeaningOf(price) }}</span>
            </th>
            <td v-if="price.cost === null" class="number">No figure</td>
            <td v-else class="number">
              {{ money(price.cost) }}
              <span v-if="showsAsMoney(price.risk)" class="hint">risk {{ money(price.risk) }}</span>
            </td>
          </tr>
        </tbody>
      </table>
      <p class="hint">{{ PRICES_CAVEAT }}</p>
    </template>
  </StudySection>
</template>
