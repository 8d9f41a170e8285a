<script setup lang="ts">
import { InputError } from '@domain/errors';
import type { Scenario } from '@domain/scenario/scenario';
import { computed, useTemplateRef } from 'vue';
import { useProblems } from '../problems/problems-store';
import { isSamePath, removeAt, setAt, valueAt, type Path } from '../project/paths';
import { useProject } from '../project/project-store';
import { preferences } from '../settings/preferences';
import { coordinateCodec, moneyCodec, numberCodec, textCodec, type Codec } from '../ui/codecs';
import ValueField from '../ui/ValueField.vue';
import { followRename } from './item-edits';
import { onRevealed } from './revealing';

/** Edits one value of the open scenario, and shows its problem. Other attributes go to `ValueField`. */
const {
  path,
  label,
  kind = 'number',
  optional = undefined,
} = defineProps<{
  path: Path;
  label: string;
  kind?: 'text' | 'number' | 'money' | 'lon' | 'lat';
  /** Lets the field be emptied, and says what empty means. */
  optional?: string;
}>();

const project = useProject();
const problems = useProblems();
const field = useTemplateRef<{ $el: HTMLElement }>('field');
const codec = computed((): Codec<unknown> =>
  kind === 'lon' || kind === 'lat'
    ? coordinateCodec(kind, preferences.coordinates)
    : { text: textCodec, number: numberCodec, money: moneyCodec }[kind],
);

function change(edit: (draft: Scenario) => void): void {
  try {
    void project.editScenario(`Change ${label[0].toLowerCase()}${label.slice(1)}`, edit);
  } catch (error) {
    // Beside the field, its place in the scenario goes without saying.
    throw error instanceof InputError ? new InputError(error.problems[0].message.replace(/ \(in ".*"\)/, '')) : error;
  }
}

const commit = (value: unknown): void =>
  change((draft) => {
    if (path.at(-1) === 'name') followRename(draft, path.slice(0, -1), value as string);
    setAt(draft, path, value);
  });

onRevealed(
  (revealed) => isSamePath(revealed, path),
  () => field.value?.$el.querySelector('input')?.focus(),
);
</script>

<template>
  <ValueField
    ref="field"
    v-bind="{ label, codec, commit }"
    :value="valueAt(project.scenario, path)"
    :clear="optional === undefined ? undefined : () => change((draft) => removeAt(draft, path))"
    :placeholder="optional"
    :prefix="kind === 'money' ? project.currency : undefined"
    :problem="problems.at(path)[0]?.message"
  />
</template>
