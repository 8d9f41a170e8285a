<script setup lang="ts">
import { profileBetween } from '@domain/route/profile';
import type { Cable } from '@domain/result/result';
import type { ProfileSample } from '@domain/route/route-documents';
import type { Scenario } from '@domain/scenario/scenario';
import { slopePeaks } from '@domain/route/slope-peaks';
import { scaleLinear } from 'd3-scale';
import { computed, useTemplateRef } from 'vue';
import { cableColour } from '../cable-colour';
import { formatTick } from '../labels';
import ValueAxis from '../ValueAxis.vue';
import { repeaterScale, segmentRange } from './chart-frame';
import CursorSlider from './CursorSlider.vue';
import { useInspection } from './inspection-store';

const { scenario, cable, profile } = defineProps<{ scenario: Scenario; cable: Cable; profile: ProfileSample[] }>();
const inspection = useInspection();
const slider = useTemplateRef('slider');
const size = computed(() => slider.value?.size ?? { width: 0, height: 0 });

const [TOP_PX, GAP_PX, AXIS_PX] = [10, 16, 20];
const base = computed(() => size.value.height - AXIS_PX);
const slopeTop = computed(() => base.value - Math.max(32, Math.round(size.value.height * 0.2)));
const floor = computed(() => slopeTop.value - GAP_PX);

const x = computed(() => scaleLinear([0, cable.routeKm], segmentRange(size.value.width)));
const y = computed(() => {
  const highestM = profile.reduce((most, { elevationM }) => Math.max(most, elevationM), 0);
  const deepestM = profile.reduce((most, { elevationM }) => Math.max(most, -elevationM), 1);
  return scaleLinear([-highestM, deepestM * 1.08], [TOP_PX, floor.value]);
});
const points = (samples: ProfileSample[]): string =>
  samples.map(({ kp, elevationM }) => `${x.value(kp).toFixed(1)},${y.value(-elevationM).toFixed(1)}`).join(' ');

const seabed = computed(() => {
  const [left, right] = x.value.range();
  const spans = cable.spans.map((span) => ({
    points: points(profileBetween(profile, span.fromKp, span.toKp)),
    colour: cableColour(scenario, span),
  }));
  return { left, right, spans, ground: `${left},${floor.value} ${points(profile)} ${right},${floor.value}` };
});

const slopes = computed(() => {
  const [left, right] = x.value.range();
  const [along, across] = (['slopeDeg', 'sideSlopeDeg'] as const).map((key) => slopePeaks(profile, key, right - left));
  const scale = scaleLinear([0, Math.max(1, ...along, ...across)], [base.value, slopeTop.value]).nice(2);
  const raised = (peaks: number[]): string => peaks.map((peak, i) => `${left + i},${scale(peak).toFixed(1)}`).join(' ');
  return { scale, along: raised(along), across: `${left},${base.value} ${raised(across)} ${right},${base.value}` };
});

const findings = computed(() => inspection.findings.filter(({ cableId }) => cableId === cable.id));
</script>

<template>
  <CursorSlider ref="slider" label="Depth and slope profile" :kp-at="x.invert">
    <rect
      class="water"
      :x="seabed.left"
      :y="y(0)"
      :width="seabed.right - seabed.left"
      :height="Math.max(0, floor - y(0))"
    />
    <ValueAxis :x="x" :y="y" :values="y.ticks(Math.max(2, floor / 36))" :format="formatTick" />
    <text :transform="`translate(18 ${(TOP_PX + floor) / 2}) rotate(-90)`" text-anchor="middle">Depth, m</text>
    <polygon class="ground" :points="seabed.ground" />
    <polyline v-for="(span, i) in seabed.spans" :key="i" class="cable" :points="span.points" :stroke="span.colour" />
    <circle
      v-for="(mark, i) in cable.repeaters"
      :key="i"
      class="repeater"
      :cx="x(mark.kp)"
      :cy="y(-mark.elevationM)"
      :r="3.5 * repeaterScale(cable.repeaters.length, size.width)"
    />
    <path
      v-for="(mark, i) in cable.crossings"
      :key="i"
      class="crossing"
      :d="`M${x(mark.kp) - 4} ${y(-mark.elevationM) - 4}l8 8m0-8-8 8`"
    />
    <path v-for="({ kp }, i) in findings" :key="i" class="finding" :d="`M${x(kp)} 1l4.5 8h-9z`" />

    <ValueAxis :x="x" :y="slopes.scale" :values="slopes.scale.domain()" :format="(deg) => `${formatTick(deg)}°`" />
    <text :transform="`translate(18 ${(slopeTop + base) / 2}) rotate(-90)`" text-anchor="middle">Slope</text>
    <polygon class="across" :points="slopes.across" />
    <polyline class="along" :points="slopes.along" />

    <text :x="18" :y="base + 15" text-anchor="middle">KP</text>
    <g v-for="kp in x.ticks(size.width / 90)" :key="kp" :transform="`translate(${x(kp)} ${base})`">
      <line class="rule" y2="4" /><text y="15" text-anchor="middle">{{ formatTick(kp) }}</text>
    </g>

    <g v-if="inspection.sample" class="cursor" :transform="`translate(${x(inspection.kp)})`">
      <line :y2="base" /><circle :cy="y(-inspection.sample.elevationM)" r="4.5" />
    </g>
  </CursorSlider>
</template>

<style scoped>
.water {
  fill: var(--accent-soft);
}
.ground {
  fill: var(--ground);
}
polyline {
  fill: none;
  stroke-linejoin: round;
}
.cable {
  stroke-width: 2.5;
}
.repeater {
  fill: var(--text);
  stroke: var(--surface);
}
.crossing {
  stroke: var(--text);
  stroke-width: 2;
}
.finding {
  fill: var(--danger);
}
.across {
  fill: var(--border-strong);
}
.along {
  stroke: var(--text);
}
</style>
