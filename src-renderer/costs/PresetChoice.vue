<script setup lang="ts">
import { PRESETS, withPreset, type PresetName } from '@domain/scenario/presets';
import { shareUnchanged } from '@domain/scenario/share-unchanged';
import { computed } from 'vue';
import { useProject } from '../project/project-store';
import ChoiceCards from '../ui/ChoiceCards.vue';
import { showToast } from '../ui/toasts';

const project = useProject();
const names = Object.keys(PRESETS) as PresetName[];
const current = computed(() =>
  names.find((name) => shareUnchanged(project.scenario, withPreset(project.scenario, name)) === project.scenario),
);

async function apply(name: PresetName): Promise<void> {
  const replacesOwn = !current.value;
  await project.editScenario(`Use the ${PRESETS[name].label} preset`, (draft) => {
    const next = withPreset(draft, name);
    for (const field of Object.keys(draft)) Reflect.deleteProperty(draft, field);
    Object.assign(draft, next);
  });
  if (replacesOwn) showToast('info', 'The preset replaced your own prices. Undo brings them back.');
}
</script>

<template>
  <ChoiceCards label="Presets" :choices="PRESETS" :current="current" @choose="apply" />
  <p class="hint">
    {{ current ? 'These prices are indicative: put in your own below.' : 'This scenario has prices of its own.' }}
  </p>
</template>
