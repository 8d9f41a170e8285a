<script setup lang="ts">
import { computed } from 'vue';
import { draftOf, removeAt, setAt, valueAt, type Path } from '../project/paths';
import { useProject } from '../project/project-store';
import CheckField from '../ui/CheckField.vue';

/** A tick that sets a part of the scenario to `value` or leaves it out. The slot shows while it is ticked. */
const { path, label, value = true } = defineProps<{ path: Path; label: string; hint?: string; value?: unknown }>();
const project = useProject();
const ticked = computed(() => {
  const current = valueAt(project.scenario, path);
  return typeof value === 'object' ? current !== undefined : current === value;
});

const tick = (on?: boolean): Promise<void> =>
  project.editScenario(`Turn ${on ? 'on' : 'off'} "${label}"`, (draft) =>
    on ? setAt(draft, path, draftOf(value)) : removeAt(draft, path),
  );
</script>

<template>
  <CheckField
    v-bind="{ label, hint }"
    :disabled="Boolean(project.state?.readOnly)"
    :model-value="ticked"
    @update:model-value="tick"
  />
  <slot v-if="ticked" />
</template>
