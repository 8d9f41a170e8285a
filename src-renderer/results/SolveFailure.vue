<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue';
import RemedyButtons from '../problems/RemedyButtons.vue';
import { showProblem } from '../problems/show-problem';
import AppNotice from '../ui/AppNotice.vue';
import type { SolveFailure } from './solver-store';

defineProps<{ failure: SolveFailure }>();
const notice = useTemplateRef('notice');
onMounted(() => notice.value?.$el.scrollIntoView({ block: 'nearest' }));
</script>

<template>
  <AppNotice ref="notice" kind="error">
    <h3>{{ failure.title }}</h3>
    <div class="problem" v-for="(problem, i) in failure.problems" :key="i">
      {{ problem.message }}
      <button v-if="problem.path.length || problem.at" class="link" @click="showProblem(problem)">Show me</button>
      <RemedyButtons :problem="problem" />
    </div>
  </AppNotice>
</template>

<style scoped>
.problem {
  margin-top: 4px;
}
</style>
