<script setup lang="ts">
import { ref } from 'vue';
import { useProblems } from '../problems/problems-store';
import { isWithin, type Path } from '../project/paths';
import FoldSection from '../ui/FoldSection.vue';
import { onRevealed } from './revealing';

/** A fold over the parts of the scenario in `paths`. It flags their problems, and opens when one is revealed. */
const { paths, startsOpen = false } = defineProps<{ title: string; paths: Path[]; startsOpen?: boolean }>();
const problems = useProblems();
const open = ref(startsOpen);
onRevealed(
  (revealed) => paths.some((path) => isWithin(revealed, path)),
  () => (open.value = true),
);
</script>

<template>
  <FoldSection v-model:open="open" :title="title" :alert="paths.some((path) => problems.within(path).length)">
    <slot />
  </FoldSection>
</template>
