<script setup lang="ts">
import { PRESETS, withPreset, type PresetName } from '@domain/scenario/presets';
import { shareUnchanged } from '@domain/scenario/share-unchanged';
import { computed } from 'vue';
import { useProject } from '../project/project-store';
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
  <div class="columns" role="group" aria-label="Presets">
    <button v-for="name in names" :key="name" class="card" :aria-pressed="current === name" @click="apply(name)">
      <strong>{{ PRESETS[name].label }}</strong>
      <span class="hint">{{ PRESETS[name].summary }}</span>
    </button>
  </div>
  <p class="hint">
    {{ current ? 'These prices are indicative: put in your own below.' : 'This scenario has prices of its own.' }}
  </p>
</template>

<style scoped>
.columns {
  align-items: stretch;
}
.card {
  display: flex;
  flex-direction: column;
  align-items: stretch;
  gap: 2px;
  padding: 9px 11px;
}
.card:hover {
  background: var(--surface-sunken);
}
.card[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
}
strong {
  font-weight: 600;
}
</style>
