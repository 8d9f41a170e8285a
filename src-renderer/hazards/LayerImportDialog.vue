<script setup lang="ts">
import { countOf, listOf } from '@domain/text/format';
import { boundsAround } from '@domain/geo/geodesy';
import type { ImportedLayer, LayerPreview } from '@domain/files/import-previews';
import { DEFAULT_STATION_COST } from '@domain/scenario/presets';
import { computed, reactive, ref } from 'vue';
import { verticesOf } from '../map/geometry';
import { zoomToBounds } from '../map/view';
import { setAt, valueAt } from '../project/paths';
import { useProject } from '../project/project-store';
import { addAndReveal } from '../scenario/item-edits';
import { handOverFiles } from '../shell/dropped-files';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import AppNotice from '../ui/AppNotice.vue';
import CheckField from '../ui/CheckField.vue';
import { moneyCodec, numberCodec } from '../ui/codecs';
import SelectField from '../ui/SelectField.vue';
import ValueField from '../ui/ValueField.vue';
import { USUAL_CROSSING, USUAL_HAZARD } from './hazard-edits';
import { kindOf, shapesOf, type ShapeKind } from './layer-shapes';

const { path, layer } = defineProps<{ path: string; layer: ImportedLayer & Pick<LayerPreview, 'rows'> }>();
const emit = defineEmits<{ close: [] }>();
const project = useProject();

type Figure = 'bufferKm' | 'penaltyPerKm' | 'cableCostFactor' | 'crossingCost' | 'separationDepths' | 'cost';
const FIGURES: Record<Figure, { label: string; unit?: string; money?: true }> = {
  bufferKm: { label: 'Buffer round points and lines', unit: 'km' },
  penaltyPerKm: { label: 'Risk inside', unit: '/km', money: true },
  cableCostFactor: { label: 'Cable price factor', unit: '×' },
  crossingCost: { label: 'Price of a crossing', money: true },
  separationDepths: { label: 'Keep away', unit: '× depth' },
  cost: { label: 'Price of a station', money: true },
};

interface Use {
  label: string;
  kinds: ShapeKind[];
  list: string;
  figures: Figure[];
  fixed?: object;
}

const crossing: Omit<Use, 'label'> = {
  kinds: ['line'],
  list: 'existingLines',
  figures: ['crossingCost', 'separationDepths'],
};
const USES: Use[] = [
  { label: 'Hazards', kinds: ['point', 'line', 'area'], list: 'hazards', figures: ['bufferKm', 'penaltyPerKm'] },
  { label: 'Zones', kinds: ['area'], list: 'zones', figures: ['cableCostFactor'] },
  { label: 'Existing cables', ...crossing, fixed: { kind: 'cable' } },
  { label: 'Pipelines', ...crossing, fixed: { kind: 'pipeline' } },
  { label: 'Stretches of coast to land on', kinds: ['area'], list: 'regions', figures: ['cost'] },
];

const counts = (['point', 'line', 'area'] as const)
  .map((kind) => ({ kind, count: shapesOf(layer, [kind], false).length }))
  .filter(({ count }) => count);
const has = (kind: ShapeKind): boolean => counts.some((found) => found.kind === kind);
const options = USES.flatMap(({ label, kinds }, i) => (kinds.some(has) ? [[i, label] as const] : []));

const chosen = ref(layer.rows === 'line' ? USES.findIndex(({ list }) => list === 'existingLines') : 0);
const use = computed(() => USES[chosen.value]);
const asOne = ref(false);
const forbidden = ref(false);
const mayForbid = computed(() => ['hazards', 'zones'].includes(use.value.list));
const values = reactive({ ...USUAL_HAZARD, ...USUAL_CROSSING, cableCostFactor: 2, cost: DEFAULT_STATION_COST });
const failure = ref('');

const shapes = computed(() => shapesOf(layer, use.value.kinds, asOne.value));
const leftOut = computed(() => layer.features.length - shapesOf(layer, use.value.kinds, false).length);
const figures = computed(() =>
  use.value.figures.filter((figure) =>
    figure === 'bufferKm' ? has('point') || has('line') : !(mayForbid.value && forbidden.value),
  ),
);

function itemOf({ name, geometry }: ImportedLayer['features'][number]): object {
  if (use.value.list === 'regions') return { name, coast: { area: geometry, cost: values.cost } };
  const own = figures.value.filter((figure) => figure !== 'bufferKm' || kindOf(geometry) !== 'area');
  const ban = mayForbid.value && forbidden.value ? { forbidden: true } : {};
  return {
    name,
    ...use.value.fixed,
    geometry,
    ...ban,
    ...Object.fromEntries(own.map((figure) => [figure, values[figure]])),
  };
}

async function add(): Promise<void> {
  const { list } = use.value;
  try {
    await addAndReveal('Import layer', (draft) => {
      const present = valueAt<unknown[]>(draft, [list]) ?? [];
      setAt(draft, [list], present.concat(shapes.value.map(itemOf)));
      return [list, present.length];
    });
  } catch (error) {
    failure.value = (error as Error).message;
    return;
  }
  if (!project.scenario.regions.length)
    zoomToBounds(boundsAround(shapes.value.flatMap(({ geometry }) => verticesOf(geometry))));
  emit('close');
}
</script>

<template>
  <AppDialog title="Import a layer" @close="emit('close')">
    <div>
      <h3 class="truncate">{{ layer.name }}</h3>
      <p class="muted">{{ listOf(counts.map(({ kind, count }) => countOf(count, kind))) }}</p>
    </div>
    <AppNotice v-for="warning in layer.warnings" :key="warning" kind="warning">{{ warning }}</AppNotice>
    <SelectField
      v-model="chosen"
      label="Use as"
      :options="options"
      :hint="leftOut ? `This leaves out ${countOf(leftOut, 'shape')} of another kind.` : undefined"
    />
    <CheckField v-if="mayForbid" v-model="forbidden" label="No cable may enter" />
    <div v-if="figures.length" class="columns">
      <ValueField
        v-for="figure in figures"
        :key="figure"
        :label="FIGURES[figure].label"
        :unit="FIGURES[figure].unit"
        :prefix="FIGURES[figure].money ? project.currency : undefined"
        :codec="FIGURES[figure].money ? moneyCodec : numberCodec"
        :value="values[figure]"
        :commit="(value) => (values[figure] = value)"
      />
    </div>
    <CheckField
      v-if="layer.features.length > 1"
      v-model="asOne"
      label="Keep the shapes together"
      hint="They then share one name and one set of figures."
    />
    <AppNotice v-if="failure" kind="error">{{ failure }}</AppNotice>
    <template #actions>
      <span v-if="has('point')" class="grow">
        <button class="link" @click="(emit('close'), handOverFiles('stationList', [path]))">
          Read the points as stations
        </button>
      </span>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" :disabled="!shapes.length" @click="add">Add</AppButton>
    </template>
  </AppDialog>
</template>
