<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import ProblemNotes from '../problems/ProblemNotes.vue';
import { useProblems } from '../problems/problems-store';
import { isSamePath, isWithin, type Path } from '../project/paths';
import { useWorkspace } from '../shell/workspace-store';
import AppButton from '../ui/AppButton.vue';
import AppIcon from '../ui/AppIcon.vue';
import type { IconName } from '../ui/icons';
import { deleteItem, placesOf, zoomToItem } from './item-edits';
import { onRevealed } from './revealing';

/** One station, zone or the like. Selected, here or on the map, it unfolds to show its fields. */
const { path } = defineProps<{ path: Path; icon: IconName; title: string; summary?: string }>();
const workspace = useWorkspace();
const problems = useProblems();
const card = useTemplateRef('card');
const selected = computed(() => isSamePath(workspace.selection, path));

function unfold(): void {
  workspace.select(path);
  requestAnimationFrame(() => card.value?.scrollIntoView({ block: 'nearest' }));
}

onRevealed(
  // Anything under a further index belongs to the card of another item.
  (revealed) => isWithin(revealed, path) && revealed.slice(path.length).every((key) => typeof key === 'string'),
  unfold,
);
</script>

<template>
  <div ref="card" class="item" :class="{ selected }" role="group" :aria-label="title">
    <div class="head row">
      <button class="title row grow" :aria-expanded="selected" @click="selected ? workspace.select() : unfold()">
        <AppIcon v-if="problems.within(path).length" name="alert" class="fault" />
        <AppIcon v-else :name="icon" class="muted" />
        <span class="grow truncate">{{ title }}</span>
        <span v-if="!selected" class="summary hint truncate">{{ summary }}</span>
      </button>
      <template v-if="selected">
        <AppButton v-if="placesOf(path).length" icon="target" label="Show on the map" @click="zoomToItem(path)" />
        <AppButton icon="trash" :label="`Delete ${title}`" @click="deleteItem(path)" />
      </template>
    </div>
    <div v-if="selected" class="body stack">
      <ProblemNotes :path="path" />
      <slot />
    </div>
  </div>
</template>

<style scoped>
.item {
  border: 1px solid transparent;
  border-radius: 8px;
  scroll-margin: 48px 0 16px;
}
.selected {
  border-color: var(--accent);
  background: var(--surface-sunken);
}
.head {
  gap: 0;
}
.title {
  gap: 8px;
  height: 32px;
  padding: 0 8px;
  border-radius: 7px;
  outline-offset: -2px;
}
.item:not(.selected) .title:hover {
  background: var(--surface-hover);
}
.selected .title {
  font-weight: 600;
}
.summary {
  max-width: 55%;
}
.body {
  padding: 2px 10px 12px;
}
.fault {
  color: var(--danger);
}
</style>
