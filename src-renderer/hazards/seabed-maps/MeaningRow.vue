<script setup lang="ts">
import { InputError } from '@domain/errors';
import { polygonsOf } from '@domain/geo/geometry';
import { countOf } from '@domain/text/format';
import { computed } from 'vue';
import { useProject } from '../../project/project-store';
import { numberCodec, type Codec } from '../../ui/codecs';
import SelectField from '../../ui/SelectField.vue';
import ValueField from '../../ui/ValueField.vue';
import { cableChoicesOf } from '../seabed-choices';
import type { Meaning, SeabedClass } from './seabed-maps';

/** Five cells of the table in which the user says what each class means. */
const { seabedClass } = defineProps<{ seabedClass: SeabedClass }>();
const emit = defineEmits<{ change: [change: Meaning] }>();
const project = useProject();

const MOST_FACTOR = 1e6;
const BURIALS = [
  [undefined, 'As elsewhere'],
  [true, 'None'],
] as const;
const factorCodec: Codec<number> = {
  ...numberCodec,
  parse(text) {
    const factor = numberCodec.parse(text);
    if (factor < 0 || factor > MOST_FACTOR) throw new InputError('From 0 to a million.');
    return factor;
  },
};

const meaning = computed(() => seabedClass.meaning);
/** False forbids any cable. */
const cables = computed(() => [
  ...cableChoicesOf(project.scenario, meaning.value),
  [false, 'No cable may enter'] as const,
]);

const chooseCable = (choice?: string | boolean): void =>
  emit('change', typeof choice === 'boolean' ? { forbidden: true } : { forbidden: undefined, cableType: choice });
</script>

<template>
  <div class="name" :title="seabedClass.value">
    <strong class="truncate">{{ seabedClass.value }}</strong>
    <span class="hint">{{ countOf(polygonsOf(seabedClass.geometry).length, 'area') }}</span>
  </div>
  <SelectField
    hide-label
    :label="`Cable in ${seabedClass.value}`"
    :options="cables"
    :model-value="meaning.forbidden ? false : meaning.cableType"
    @update:model-value="chooseCable"
  />
  <span v-if="meaning.forbidden" class="rest" />
  <template v-else>
    <SelectField
      hide-label
      :label="`Burial in ${seabedClass.value}`"
      :options="BURIALS"
      :model-value="meaning.noBurial || undefined"
      @update:model-value="(noBurial) => emit('change', { noBurial })"
    />
    <span v-if="meaning.noBurial" />
    <ValueField
      v-else
      hide-label
      :label="`Burial price factor in ${seabedClass.value}`"
      unit="×"
      placeholder="1"
      :codec="factorCodec"
      :value="meaning.burialCostFactor"
      :commit="(burialCostFactor) => emit('change', { burialCostFactor })"
      :clear="() => emit('change', { burialCostFactor: undefined })"
    />
    <ValueField
      hide-label
      :label="`Fault factor in ${seabedClass.value}`"
      unit="×"
      placeholder="1"
      :codec="factorCodec"
      :value="meaning.faultFactor"
      :commit="(faultFactor) => emit('change', { faultFactor })"
      :clear="() => emit('change', { faultFactor: undefined })"
    />
  </template>
</template>

<style scoped>
.name {
  display: grid;
  line-height: 1.2;
}
.rest {
  grid-column: span 3;
}
</style>
