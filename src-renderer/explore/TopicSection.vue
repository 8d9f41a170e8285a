<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import FoldSection from '../ui/FoldSection.vue';
import { useExplore, type Topic } from './explore-store';

/** `output` changes when the section has something new to show, which brings it into view. */
const { topic, output = undefined } = defineProps<{
  topic: Topic;
  title: string;
  summary?: string;
  output?: unknown;
}>();
const explore = useExplore();
const section = useTemplateRef('section');

watch(
  [() => explore.onMap === topic, () => output],
  ([isOpen]) => isOpen && section.value?.$el.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);
</script>

<template>
  <FoldSection
    ref="section"
    v-bind="{ title, summary }"
    :open="explore.open === topic"
    @update:open="explore.open = $event ? topic : undefined"
  >
    <slot />
  </FoldSection>
</template>
