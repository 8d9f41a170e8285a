import type { Layer, LayerFeature } from '@domain/scenario/scenario';
import { defineStore } from 'pinia';
import { computed, shallowReactive, shallowRef, watch } from 'vue';
import { removeAt, setAt } from '../project/paths';
import { useProject } from '../project/project-store';

/** A layer is known by its list of features, which stays the same object through every edit. */
export type Features = LayerFeature[];

export interface FeatureOfLayer {
  features: Features;
  index: number;
}

const NO_LAYERS: Layer[] = [];
const keys = new WeakMap<Features, symbol>();

/** For a component that must start afresh with other features. */
export function keyOf({ features }: Layer): symbol {
  if (!keys.has(features)) keys.set(features, Symbol());
  return keys.get(features)!;
}

/** The scenario's layers, the one whose table is open, and the features that are picked out. */
export const useLayers = defineStore('layers', () => {
  const project = useProject();
  const all = computed(() => project.scenario.layers ?? NO_LAYERS);
  const layerWith = (features?: Features): Layer | undefined => all.value.find((layer) => layer.features === features);

  const tabled = shallowRef<Features>();
  const inTable = computed(() => layerWith(tabled.value));
  /** Indices in the layer whose table is open, in the order in which they were chosen. */
  const selected = shallowRef<ReadonlySet<number>>(new Set());
  /** Outlined on the map, and marked in the table. */
  const current = shallowRef<FeatureOfLayer>();
  /** All that lay under the last click on the map, while their card is open. */
  const identified = shallowRef<FeatureOfLayer[]>([]);
  /** What the user is being asked a use for. */
  const toUse = shallowRef<Layer>();
  /** A project that cannot be written to can still have its layers turned on and off. */
  const unsavedTicks = shallowReactive(new WeakMap<Features, boolean>());

  const isShown = ({ features, hidden }: Layer): boolean => unsavedTicks.get(features) ?? !hidden;

  /** Sets each field given, and takes away those given as undefined. */
  function change(layer: Layer, label: string, fields: Partial<Layer>): Promise<void> {
    const index = all.value.indexOf(layer);
    return project.editScenario(label, (draft) => {
      for (const [field, value] of Object.entries(fields)) {
        if (value === undefined) removeAt(draft, ['layers', index, field]);
        else setAt(draft, ['layers', index, field], value);
      }
    });
  }

  function show(layer: Layer, shown: boolean): unknown {
    if (project.state?.readOnly) return unsavedTicks.set(layer.features, shown);
    return change(layer, shown ? 'Show layer' : 'Hide layer', { hidden: shown ? undefined : true });
  }

  const remove = (layer: Layer): Promise<void> =>
    project.editScenario('Delete layer', (draft) => removeAt(draft, ['layers', all.value.indexOf(layer)]));

  function showTable(features?: Features): void {
    if (features === tabled.value) return;
    selected.value = new Set();
    tabled.value = features;
  }

  function select(indices: Iterable<number>, wanted = true): void {
    const next = new Set(selected.value);
    for (const index of indices) next[wanted ? 'add' : 'delete'](index);
    selected.value = next;
  }

  function identify(found: FeatureOfLayer[] = []): void {
    identified.value = found;
    current.value = found.at(0);
  }

  function askForUse(layer: Layer, indices: Iterable<number>): void {
    toUse.value = { name: layer.name, features: Array.from(indices, (index) => layer.features[index]) };
  }

  watch(all, () => {
    const isGone = ({ features }: FeatureOfLayer): boolean =>
      !all.value.some((layer) => layer.features === features && isShown(layer));
    if (identified.value.some(isGone) || (current.value && isGone(current.value))) identify();
    if (!inTable.value) showTable();
  });

  return {
    ...{ all, layerWith, isShown, show, change, remove },
    ...{ inTable, showTable, selected, select, current, identified, identify, toUse, askForUse },
  };
});
