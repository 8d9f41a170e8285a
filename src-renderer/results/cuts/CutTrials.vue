<script setup lang="ts">
import { InputError } from '@domain/errors';
import { PART_LABELS, type Cuts } from '@domain/resilience/cuts';
import { GREATEST_EVENT_RADIUS_KM } from '@domain/resilience/events';
import { computed } from 'vue';
import { activeTool } from '../../map/tools';
import AppButton from '../../ui/AppButton.vue';
import { numberCodec } from '../../ui/codecs';
import SelectField from '../../ui/SelectField.vue';
import ValueField from '../../ui/ValueField.vue';
import { useCuts } from './cut-store';
import CutOutcome from './CutOutcome.vue';
import WorstPlaces from './WorstPlaces.vue';

const { cuts } = defineProps<{ cuts: Cuts }>();
const store = useCuts();

const chosenId = computed(() => (store.trial.parts && store.lost.length === 1 ? store.lost[0] : undefined));
const parts = computed(() => [
  [undefined, 'Choose what is lost…'] as const,
  ...cuts.parts.map(
    ({ id, kind, name }) => [id, kind === 'segment' ? name : `${name} (${PART_LABELS[kind].toLowerCase()})`] as const,
  ),
]);

function setRadius(km: number): void {
  if (!(km > 0 && km <= GREATEST_EVENT_RADIUS_KM))
    throw new InputError(`Give a radius above 0, and of at most ${GREATEST_EVENT_RADIUS_KM} km.`);
  store.radiusKm = km;
}
</script>

<template>
  <div class="controls row wrap">
    <SelectField
      class="part"
      label="What is lost"
      hide-label
      :options="parts"
      :model-value="chosenId"
      @update:model-value="(id) => store.attempt(id ? { parts: [id] } : {})"
    />
    <AppButton icon="line" :pressed="activeTool?.id === 'cut-track'" @click="store.drawTrack">
      Draw an anchor’s track
    </AppButton>
    <AppButton icon="point" :pressed="activeTool?.id === 'cut-circle'" @click="store.placeCircle">
      Place a circle
    </AppButton>
    <ValueField
      class="radius"
      label="Radius of the event"
      hide-label
      prefix="Radius"
      unit="km"
      :codec="numberCodec"
      :value="store.radiusKm"
      :commit="setRadius"
    />
    <AppButton v-if="Object.keys(store.trial).length" variant="quiet" @click="store.attempt({})">Restore all</AppButton>
  </div>
  <div class="halves">
    <CutOutcome :cuts="cuts" />
    <WorstPlaces :cuts="cuts" />
  </div>
</template>

<style scoped>
.controls {
  --control-height: 26px;
  flex: none;
  align-items: start;
  padding: 6px 12px;
}
.part {
  width: 180px;
}
.radius {
  width: 130px;
}
.halves {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / repeat(2, minmax(0, 1fr));
  min-height: 0;
}
</style>
