<script setup lang="ts">
import { USUAL_CROSSING, USUAL_HAZARD } from '@domain/scenario/default-prices';
import { usualStationCost } from '@domain/scenario/presets';
import type { Layer, LayerFeature, Scenario } from '@domain/scenario/scenario';
import { countOf, formatMoneyShort } from '@domain/text/format';
import { computed, reactive, ref, watch } from 'vue';
import { useProject } from '../project/project-store';
import { addAndReveal } from '../scenario/item-edits';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import AppNotice from '../ui/AppNotice.vue';
import CheckField from '../ui/CheckField.vue';
import SelectField from '../ui/SelectField.vue';
import { fieldsOf, type Field } from './attributes';
import { describeKinds, kindsIn, shapesOf, type ShapeKind } from './feature-shapes';
import { addFeatures, namedBy, priceFieldsOf, priceIn, USES, type Choices, type Use } from './feature-uses';
import FigureField from './FigureField.vue';

/** Asks what the features of a file, or those selected in a layer, are to become, and adds them as one step of undo. */
const {
  layer,
  from,
  likeliest = undefined,
} = defineProps<{
  layer: Layer & { warnings?: string[]; datumShift?: string };
  from: 'file' | 'selection';
  likeliest?: Use;
}>();
const emit = defineEmits<{ close: []; added: [use: Use] }>();
const project = useProject();

const USUAL_USE: Record<ShapeKind, Use> = { point: 'stations', line: 'cables', area: 'zones' };
const FEATURES_SHOWN = 5;

const kinds = kindsIn(layer.features).map(({ kind }) => kind);
// A whole file becomes stations through the station list, which reads its regions and prices.
const notOffered: Use = from === 'file' ? 'stations' : 'layer';
const uses = (Object.keys(USES) as Use[])
  .filter((use) => use !== notOffered && USES[use].kinds.some((kind) => kinds.includes(kind)))
  .map((use) => [use, USES[use].label] as const);
const nameFields: [Field, string][] = [
  [undefined, 'Their own names'],
  ...fieldsOf(layer.features).map((field): [Field, string] => [field, field]),
];
const regions: [Choices['region'], string][] = [
  ['each', 'A region for each: all are built'],
  ['new', 'One new region: the cheapest is built'],
  ...project.scenario.regions.map(({ name }, r): [number, string] => [r, `Candidates for ${name}`]),
];
const priceFields = from === 'selection' ? priceFieldsOf(shapesOf(layer, ['point'], false)) : [];
const priceSources = [undefined, ...priceFields].map((field) => [field, field ?? 'One price for all'] as const);

const use = ref(likeliest ?? USUAL_USE[kinds[0]]);
const nameField = ref<Field>();
// A field such as "Cost (M)" is in a unit that only the user can judge.
const priceField = ref(priceFields.find((field) => /^(cost|price)$/i.test(field)));
const region = ref<Choices['region']>('each');
const together = ref(false);
const forbidden = ref(false);
const values = reactive({
  ...USUAL_HAZARD,
  ...USUAL_CROSSING,
  cableCostFactor: 2,
  cost: usualStationCost(project.scenario),
});
const failure = ref('');
const saving = ref(false);
watch([use, region, together], () => (failure.value = ''));

const mayForbid = computed(() => use.value === 'hazards' || use.value === 'zones');
const isForbidden = computed(() => mayForbid.value && forbidden.value);
const fitting = computed(() => namedBy(shapesOf(layer, USES[use.value].kinds, false), nameField.value));
const mayJoin = computed(() => fitting.value.length > 1 && use.value !== 'layer' && use.value !== 'stations');
const isJoined = computed(() => mayJoin.value && together.value);
const features = computed(() => (isJoined.value ? shapesOf(layer, USES[use.value].kinds, true) : fitting.value));
const firstFew = (describe: (feature: LayerFeature) => string): string =>
  features.value.slice(0, FEATURES_SHOWN).map(describe).join(' · ') +
  (features.value.length > FEATURES_SHOWN ? ' · …' : '');
const prices = computed(() =>
  use.value === 'stations' && priceField.value !== undefined
    ? firstFew((feature) => formatMoneyShort(priceIn(feature, priceField.value!), project.currency))
    : undefined,
);
const figures = computed(() =>
  USES[use.value].figures.filter((figure) =>
    figure === 'bufferKm' ? kinds.some((kind) => kind !== 'area') : !isForbidden.value && !prices.value,
  ),
);
const useHint = computed(() => {
  const leftOut = layer.features.length - fitting.value.length;
  if (leftOut) return `This leaves out ${countOf(leftOut, 'shape')} of another kind.`;
  return use.value === 'layer' ? 'It changes no route and no price. You can pick features from it later.' : undefined;
});

async function add(): Promise<void> {
  const choices: Choices = {
    use: use.value,
    figures: Object.fromEntries(figures.value.map((figure) => [figure, values[figure]])),
    forbidden: isForbidden.value,
    region: region.value,
    priceField: priceField.value,
  };
  const label = from === 'file' ? 'Import layer' : `Add ${USES[use.value].label.toLowerCase()}`;
  const change = (draft: Scenario) => addFeatures(draft, { name: layer.name, features: features.value }, choices);
  saving.value = true;
  try {
    await (use.value === 'layer' ? project.editScenario(label, change) : addAndReveal(label, change));
  } catch (error) {
    failure.value = (error as Error).message;
    return;
  } finally {
    saving.value = false;
  }
  emit('added', use.value);
  emit('close');
}
</script>

<template>
  <AppDialog :title="from === 'file' ? 'Import a layer' : 'Use in the scenario'" @close="emit('close')">
    <div>
      <h3 class="truncate">{{ layer.name }}</h3>
      <p class="muted">{{ describeKinds(layer.features) }}</p>
      <p v-if="layer.datumShift" class="hint">Datum shift: {{ layer.datumShift }}.</p>
    </div>
    <AppNotice v-for="warning in layer.warnings" :key="warning" kind="warning">{{ warning }}</AppNotice>
    <SelectField v-model="use" label="Use as" :options="uses" :hint="useHint" />
    <SelectField v-if="use === 'stations'" v-model="region" label="Regions" :options="regions" />
    <SelectField
      v-if="use === 'stations' && priceFields.length"
      v-model="priceField"
      label="Priced by"
      :options="priceSources"
      :hint="prices"
    />
    <CheckField v-if="mayForbid" v-model="forbidden" label="No cable may enter" />
    <div v-if="figures.length" class="columns">
      <FigureField v-for="figure in figures" :key="figure" v-model="values[figure]" :figure="figure" />
    </div>
    <SelectField
      v-if="nameFields.length > 1 && !isJoined"
      v-model="nameField"
      label="Named by"
      :options="nameFields"
      :hint="firstFew(({ name }) => name)"
    />
    <CheckField
      v-if="mayJoin"
      v-model="together"
      label="Keep the shapes together"
      hint="They then share one name and one set of figures, and have no attributes."
    />
    <AppNotice v-if="failure" kind="error">{{ failure }}</AppNotice>
    <template #actions>
      <span class="grow"><slot name="otherwise" /></span>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" :disabled="saving" @click="add">Add</AppButton>
    </template>
  </AppDialog>
</template>
