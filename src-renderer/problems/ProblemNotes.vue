<script setup lang="ts">
import type { Path } from '../project/paths';
import AppNotice from '../ui/AppNotice.vue';
import { useProblems } from './problems-store';
import RemedyButtons from './RemedyButtons.vue';

/** The problems of a whole item or list, which have no one field to stand at. */
defineProps<{ path: Path }>();
const problems = useProblems();
</script>

<template>
  <AppNotice v-for="problem in problems.at(path)" :key="problem.message" kind="error"
    ><span>{{ problem.message }}</span
    ><RemedyButtons :problem="problem"
  /></AppNotice>
</template>
