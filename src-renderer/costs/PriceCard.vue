<script setup lang="ts">
import { formatMoney, formatNumber } from '@domain/text/format';
import { computed } from 'vue';
import { pointAt } from '../map/geometry';
import { Z_ORDER } from '../map/layer-list';
import { palette } from '../map/palette';
import { useShapeLayer } from '../map/shape-layer';
import { markerStyle } from '../map/styles';
import { useLiveJob } from '../project/live-job';
import { useProject } from '../project/project-store';
import { formatElevation, formatPlace } from '../settings/format-place';
import AppNotice from '../ui/AppNotice.vue';
import { usePriceProbe } from './price-probe';

const project = useProject();
const probe = usePriceProbe();
const { output: price, failure } = useLiveJob<'explainPrice'>(
  '',
  () => probe.at && { kind: 'explainPrice', at: probe.at },
);
const money = (amount: number): string => formatMoney(amount, project.currency);

const groups = computed(() =>
  [
    { kind: 'money', total: 'To pay for each km', perKm: price.value?.moneyPerKm ?? 0 },
    { kind: 'risk', total: 'Risk for each km', perKm: price.value?.riskPerKm ?? 0 },
  ]
    .map((group) => ({ ...group, items: price.value?.items.filter(({ kind }) => kind === group.kind) ?? [] }))
    .filter(({ items }) => items.length),
);

useShapeLayer({ zIndex: Z_ORDER.cursor }, () =>
  probe.at ? [{ geometry: pointAt(probe.at), style: markerStyle({ fill: palette.value.ink, radiusPx: 5 }) }] : [],
);
</script>

<template>
  <section v-if="probe.at" class="price floating stack selectable" aria-label="Price at this place" aria-live="polite">
    <div>
      <h3>{{ formatPlace(probe.at) }}</h3>
      <p v-if="price && price.elevationM !== null" class="hint">
        {{ formatElevation(price.elevationM) }}, sloping {{ formatNumber(price.slopeDeg ?? 0, 1) }}°
      </p>
    </div>
    <AppNotice v-if="failure" kind="error">{{ failure }}</AppNotice>
    <p v-else-if="!price" class="muted">Working it out…</p>
    <AppNotice v-else-if="price.forbidden.length" kind="warning"
      >No cable may lie here.{{ price.forbidden.map((reason) => `\n${reason}`).join('') }}</AppNotice
    >
    <template v-else>
      <dl v-for="{ kind, items, total, perKm } in groups" :key="kind">
        <div v-for="(item, i) in items" :key="i" class="row">
          <dt class="grow muted">{{ item.label }}</dt>
          <dd>{{ money(item.perKm) }}</dd>
        </div>
        <div class="total row">
          <dt class="grow">{{ total }}</dt>
          <dd>{{ money(perKm) }}</dd>
        </div>
      </dl>
      <p class="hint">
        {{
          price.unitCost === null
            ? 'No branching unit may stand here.'
            : `A branching unit here costs ${money(price.unitCost)}.`
        }}
      </p>
    </template>
  </section>
</template>

<style scoped>
.price {
  position: absolute;
  top: 60px;
  right: 12px;
  width: 270px;
  max-height: calc(100% - 160px);
  padding: 12px 14px;
  overflow: auto;
  font-variant-numeric: tabular-nums;
}
.total {
  margin-top: 3px;
  padding-top: 3px;
  border-top: 1px solid var(--border);
  font-weight: 600;
}
</style>
