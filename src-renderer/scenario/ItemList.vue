<script setup lang="ts" generic="Item">
import { formatNumber } from '@domain/text/format';
import { computed, ref } from 'vue';
import { isWithin, type Path } from '../project/paths';
import { useWorkspace } from '../shell/workspace-store';

/** The cards of one list in the scenario. An imported layer can make it long, so it comes a page at a time. */
const { items = [], path } = defineProps<{ items?: Item[]; path: Path }>();
const PAGE = 50;
const workspace = useWorkspace();
const count = ref(PAGE);

const shown = computed(() =>
  [...items.entries()].filter(
    ([i]) => i < count.value || [workspace.selection, workspace.revealed].some((at) => isWithin(at, [...path, i])),
  ),
);
</script>

<template>
  <div v-if="items.length" class="list">
    <template v-for="[i, item] in shown" :key="i"><slot :item="item" :path="[...path, i]" /></template>
    <button v-if="items.length > count" class="link" @click="count += 4 * PAGE">
      Show more of the {{ formatNumber(items.length) }}
    </button>
  </div>
</template>

<style scoped>
.list {
  margin: 0 -8px;
}
.link {
  margin: 6px 9px;
}
</style>
