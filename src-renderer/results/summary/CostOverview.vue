<script setup lang="ts">
import type { StoredResult } from '@api';
import { JOIN_LABELS } from '@domain/result/bill';
import { treeIgnoresLines } from '@domain/result/protection';
import { formatMoney, formatNumber, showsAsMoney } from '@domain/text/format';
import { againstBaseline, hasRisk, limitsRemark } from '@domain/result/wording';
import { unitCountOf } from '@domain/result/topology';
import { computed } from 'vue';
import { useExplore } from '../../explore/explore-store';
import { zoomToPlace } from '../../map/view';

const { shown } = defineProps<{ shown: StoredResult }>();
const explore = useExplore();

const parts = computed(() => {
  const { total, cable, branchingUnits, stations } = shown.result.cost;
  return Object.entries({ Cable: cable, 'Branching units': branchingUnits, 'Landing stations': stations }).map(
    ([label, amount]) => ({ label, amount, percent: total ? (100 * amount) / total : 0 }),
  );
});

/** Each is a figure in money; its title tells of any difference in risk too. */
const baselines = computed(() => {
  const { result } = shown;
  const { withoutUnits, withoutPenalties, withoutPins, withoutLimits, withoutProtection } = result;
  // A figure is never negative: its label says which way it goes.
  const rows = [
    {
      paid: 'Paid for protection',
      saved: 'Saved against a tree',
      baseline: treeIgnoresLines(shown.scenario) ? undefined : withoutProtection,
    },
    {
      paid: 'Paid for the units',
      saved: 'Saved against no units',
      baseline: unitCountOf(result) ? withoutUnits : undefined,
    },
    {
      paid: 'Paid to avoid risk',
      saved: 'Saved against ignoring risk',
      baseline: hasRisk(result) ? withoutPenalties : undefined,
    },
    { paid: 'Paid to keep the limits', saved: 'Saved against no limits', baseline: withoutLimits },
    { paid: 'Price of the pins', saved: 'Saved against no pins', baseline: withoutPins },
  ];
  return rows.flatMap(({ paid, saved, baseline }) => {
    if (!baseline) return [];
    const more = result.cost.total - baseline.cost;
    const label = more < 0 && showsAsMoney(more) ? saved : paid;
    const amount = Math.abs(more);
    // Without the limits no breach is priced, so the two risks cannot be compared.
    if (baseline === withoutLimits)
      return { label, amount, note: '', isOfProtection: false, title: limitsRemark(result) };
    const riskLess = baseline.risk - result.risk.total;
    const risk = `${formatMoney(Math.abs(riskLess), result.currency)} ${riskLess > 0 ? 'less' : 'more'} risk`;
    return {
      label,
      amount,
      note: !showsAsMoney(riskLess) ? '' : `with ${risk}`,
      isOfProtection: baseline === withoutProtection,
      title: `This network ${againstBaseline(result, baseline)}.`,
    };
  });
});

const joins = computed(() => shown.result.nodes.filter((node) => node.joins));
</script>

<template>
  <section class="overview stack selectable" aria-label="Cost breakdown">
    <div class="bar" aria-hidden="true">
      <i
        v-for="(part, i) in parts"
        v-show="part.amount"
        :key="i"
        :class="`part-${i}`"
        :style="{ flex: part.percent }"
      />
    </div>
    <dl>
      <div v-for="({ label, amount, percent }, i) in parts" :key="label" class="row">
        <dt class="grow row">
          <i class="key" :class="`part-${i}`" />{{ label }}<span class="hint">{{ formatNumber(percent) }}%</span>
        </dt>
        <dd class="amount">{{ formatMoney(amount, shown.currency) }}</dd>
      </div>
    </dl>
    <dl v-if="baselines.length" class="apart">
      <div
        v-for="{ label, amount, note, title, isOfProtection } in baselines"
        :key="label"
        class="baseline row"
        :title="title"
      >
        <dt class="grow">
          <span>{{ label }}</span>
          <p v-if="isOfProtection" class="hint">
            <button class="link" @click="explore.show('protectionPrices')">By region</button>
          </p>
        </dt>
        <dd class="amount">
          {{ formatMoney(amount, shown.currency) }}
          <p v-if="note" class="hint">{{ note }}</p>
        </dd>
      </div>
    </dl>
    <div v-if="joins.length" class="apart">
      <h3>Joins {{ shown.scenario.extend?.name }}</h3>
      <p v-for="node in joins" :key="node.id">
        At <button class="link" @click="zoomToPlace([node.lon, node.lat])">{{ node.name }}</button>, a
        {{ JOIN_LABELS[node.joins!] }}, for {{ formatMoney(node.cost, shown.currency) }}.
      </p>
      <p class="hint">Only what is new is counted.</p>
    </div>
  </section>
</template>

<style scoped>
.overview {
  gap: 8px;
  padding: 14px 16px 12px;
  border-top: 1px solid var(--border);
  font-variant-numeric: tabular-nums;
}
.bar {
  display: flex;
  gap: 2px;
  height: 8px;
  overflow: hidden;
  border-radius: 4px;
}
.key {
  width: 9px;
  height: 9px;
  border-radius: 2px;
}
.part-0 {
  background: var(--accent);
}
.part-1 {
  background: var(--units);
}
.part-2 {
  background: var(--border-strong);
}
dl {
  display: grid;
  gap: 3px;
}
.amount {
  text-align: right;
}
.baseline {
  align-items: baseline;
}
.apart {
  padding-top: 8px;
  border-top: 1px solid var(--border);
}
</style>
