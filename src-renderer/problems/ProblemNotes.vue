<script setup lang="ts">
import type { Path } from '../project/paths';
import AppNotice from '../ui/AppNotice.vue';
import { useProblems } from './problems-store';

/** The problems of a whole item or list, which have no one field to stand at. */
defineProps<{ path: Path }>();
const problems = useProblems();
</script>

<template>
  <AppNotice v-for="{ message } in problems.at(path)" :key="message" kind="error">{{ message }}</AppNotice>
</template>
