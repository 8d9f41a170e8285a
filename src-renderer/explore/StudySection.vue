<script setup lang="ts">
import { computed } from 'vue';
import { useResults } from '../results/result-store';
import JobProgress from '../results/JobProgress.vue';
import AppButton from '../ui/AppButton.vue';
import AppNotice from '../ui/AppNotice.vue';
import { useExplore } from './explore-store';
import type { Study } from './study';
import TopicSection from './TopicSection.vue';

/** The frame of a study: what it is for, its fields, its button or progress, and then its output. */
const { study, obstacle = '' } = defineProps<{
  study: Study;
  title: string;
  summary?: string;
  about: string;
  action: string;
  /** Why the result on show cannot be studied so. */
  obstacle?: string;
}>();
const emit = defineEmits<{ run: [] }>();
const results = useResults();
const explore = useExplore();

const output = computed(() => explore.studies[study.kind]);
const isOwn = computed(() => study.resultId === results.shown?.id);
const isBest = computed(() => results.shown?.origin === 'solve' || results.shown?.origin === 'sweep');
</script>

<template>
  <TopicSection :topic="study.kind" v-bind="{ title, summary }" :output="output">
    <p class="hint">{{ about }}</p>
    <AppNotice v-if="!isBest">
      This starts from the best network.
      <button v-if="results.optimum" class="link" @click="results.show(results.optimum.id)">Show it</button>
      <template v-else>Choose Solve first.</template>
    </AppNotice>
    <AppNotice v-else-if="obstacle">{{ obstacle }}</AppNotice>
    <template v-else>
      <slot name="fields" />
      <JobProgress v-if="study.job.running && isOwn" :job="study.job" />
      <div v-else class="row">
        <AppButton icon="play" class="run" @click="emit('run')">{{ action }}</AppButton>
        <AppButton v-if="output" icon="trash" label="Remove from the result and its report" @click="study.remove" />
      </div>
      <AppNotice v-if="study.failure && isOwn" kind="error">{{ study.failure }}</AppNotice>
      <slot />
    </template>
  </TopicSection>
</template>

<style scoped>
.row .run {
  flex: 1;
}
</style>
