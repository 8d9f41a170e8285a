<script setup lang="ts">
import { cableKmAtKp, kpAtCableKm, type DiagramMark, type StraightLineDiagram } from '@domain/route/diagram';
import { formatNumber } from '@domain/text/format';
import type { Scenario } from '@domain/scenario/scenario';
import { scaleLinear } from 'd3-scale';
import { computed, useTemplateRef } from 'vue';
import { cableColour } from '../cable-colour';
import { repeaterScale, segmentRange } from './chart-frame';
import CursorSlider from './CursorSlider.vue';
import { useInspection } from './inspection-store';

const { scenario, diagram } = defineProps<{ scenario: Scenario; diagram: StraightLineDiagram }>();
const inspection = useInspection();
const slider = useTemplateRef('slider');

const LINE_Y = 28;
const CHARACTER_PX = 6.6;
const LABEL_GAP_PX = 9;
const LONGEST_LABEL = 28;
/** In the order in which their labels get room. */
const SYMBOLS: Record<DiagramMark['kind'], string> = {
  station: 'M-6.5 0a6.5 6.5 0 1 0 13 0a6.5 6.5 0 1 0-13 0',
  branchingUnit: 'M0-8.5l8.5 8.5-8.5 8.5-8.5-8.5z',
  crossing: 'M-5-7 0-2 5-7 7-5 2 0 7 5 5 7 0 2-5 7-7 5-2 0-7-5z',
  transition: 'M-1.5-7h3v14h-3z',
  repeater: 'M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0',
};

const x = computed(() => scaleLinear([0, diagram.cableKm], segmentRange(slider.value?.size.width ?? 0)).clamp(true));

const dotScale = computed(() => repeaterScale(diagram.marks.length, x.value.range()[1]));

/** One line of labels, without those for which there is no room. */
function labels(textOf: (mark: DiagramMark) => string) {
  const [left, right] = x.value.range();
  const rank = ({ kind }: DiagramMark): number => Object.keys(SYMBOLS).indexOf(kind);
  const placed: { text: string; at: number; from: number; to: number; anchor: string; isEnd: boolean }[] = [];
  for (const mark of [...diagram.marks].sort((a, b) => rank(a) - rank(b))) {
    const full = textOf(mark);
    const text = full.length > LONGEST_LABEL ? `${full.slice(0, LONGEST_LABEL - 1)}…` : full;
    const [centre, width] = [x.value(mark.cableKm), text.length * CHARACTER_PX];
    const [anchor, at, from] =
      centre - width / 2 < left - 7
        ? ['start', centre - 7, centre - 7]
        : centre + width / 2 > right + 7
          ? ['end', centre + 7, centre + 7 - width]
          : ['middle', centre, centre - width / 2];
    const isFree = placed.every((other) => from > other.to + LABEL_GAP_PX || from + width + LABEL_GAP_PX < other.from);
    if (text && isFree) placed.push({ text, at, from, to: from + width, anchor, isEnd: rank(mark) < 2 });
  }
  return placed;
}

const names = computed(() => labels(({ kind, label }) => (kind === 'transition' ? '' : label)));
const distances = computed(() => labels(({ cableKm }) => formatNumber(cableKm, diagram.cableKm < 20 ? 2 : 1)));
</script>

<template>
  <CursorSlider
    ref="slider"
    class="diagram"
    label="Straight line diagram"
    :kp-at="(px) => kpAtCableKm(diagram, x.invert(px))"
  >
    <g v-for="(span, i) in diagram.spans" :key="i">
      <rect
        :x="x(span.fromCableKm)"
        :y="LINE_Y - 3"
        :width="x(span.toCableKm) - x(span.fromCableKm)"
        height="6"
        :fill="cableColour(scenario, span)"
      />
      <path v-if="span.buried" class="buried" :d="`M${x(span.fromCableKm)} ${LINE_Y + 7}H${x(span.toCableKm)}`" />
    </g>
    <path
      v-for="(mark, i) in diagram.marks"
      :key="i"
      class="symbol"
      :d="SYMBOLS[mark.kind]"
      :transform="`translate(${x(mark.cableKm)} ${LINE_Y}) scale(${mark.kind === 'repeater' ? dotScale : 1})`"
    />
    <text
      v-for="(label, i) in names"
      :key="i"
      :class="{ strong: label.isEnd }"
      :x="label.at"
      :y="LINE_Y - 13"
      :text-anchor="label.anchor"
    >
      {{ label.text }}
    </text>
    <text v-for="(label, i) in distances" :key="i" :x="label.at" :y="LINE_Y + 22" :text-anchor="label.anchor">
      {{ label.text }}
    </text>
    <text x="9" :y="LINE_Y + 22">Cable km</text>
    <g class="cursor" :transform="`translate(${x(cableKmAtKp(diagram, inspection.kp))} ${LINE_Y})`">
      <line y1="-11" y2="11" /><circle r="4" />
    </g>
  </CursorSlider>
</template>

<style scoped>
.diagram {
  flex: 0 0 56px;
}
.buried {
  stroke: var(--text-muted);
  stroke-width: 4;
  stroke-dasharray: 1.5 2;
}
.symbol {
  fill: var(--text);
  stroke: var(--surface);
}
</style>
