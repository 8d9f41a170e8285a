<script setup lang="ts">
import { watersName, type ListedWaters } from '@domain/route/waters';
import { computed } from 'vue';
import { useProject } from '../project/project-store';
import { setExempt } from './exemptions';

/** It follows the scenario as it is now, while `waters` are as the result was solved. */
const { waters } = defineProps<{ waters: ListedWaters }>();
const project = useProject();
const isExempt = computed(() => waters.names.some((name) => project.scenario.territorialSeas?.exempt?.includes(name)));
const action = computed(() => (isExempt.value ? 'Stop exempting' : 'Exempt'));
</script>

<template>
  <button
    v-if="waters.penalty && !project.state?.readOnly"
    class="link"
    :aria-label="`${action} ${watersName(waters)}`"
    :title="isExempt ? 'Price its waters as risk again' : 'Let the next solve use its waters freely'"
    @click.stop="setExempt(waters.names, !isExempt)"
  >
    {{ action }}
  </button>
</template>
