<script setup lang="ts">
import { useProject } from '../project/project-store';
import { moneyCodec, numberCodec } from '../ui/codecs';
import ValueField from '../ui/ValueField.vue';
import type { Figure } from './feature-uses';

defineProps<{ figure: Figure }>();
const value = defineModel<number>({ required: true });
const project = useProject();

const FIGURES: Record<Figure, { label: string; unit?: string; money?: true }> = {
  bufferKm: { label: 'Buffer round points and lines', unit: 'km' },
  penaltyPerKm: { label: 'Risk inside', unit: '/km', money: true },
  cableCostFactor: { label: 'Cable price factor', unit: '×' },
  crossingCost: { label: 'Price of a crossing', money: true },
  separationDepths: { label: 'Keep away', unit: '× depth' },
  cost: { label: 'Price of a station', money: true },
};
</script>

<template>
  <ValueField
    :label="FIGURES[figure].label"
    :unit="FIGURES[figure].unit"
    :prefix="FIGURES[figure].money ? project.currency : undefined"
    :codec="FIGURES[figure].money ? moneyCodec : numberCodec"
    :value="value"
    :commit="(next) => (value = next)"
  />
</template>
