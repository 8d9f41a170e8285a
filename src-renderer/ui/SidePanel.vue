<script setup lang="ts">
/** The frame of a tab of the side panel: padded content first, then any `FoldSection`s. */
defineProps<{ title: string }>();
</script>

<template>
  <div class="side-panel">
    <header class="row">
      <h2 class="grow truncate">{{ title }}</h2>
      <slot name="actions" />
    </header>
    <div class="scroller">
      <div v-if="$slots.default" class="lead stack"><slot /></div>
      <slot name="sections" />
    </div>
  </div>
</template>

<style scoped>
.side-panel {
  display: flex;
  flex-direction: column;
  height: 100%;
}
header {
  flex: 0 0 50px;
  padding: 0 12px 0 16px;
}
.scroller {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: hidden auto;
}
.lead {
  padding: 2px 16px 16px;
}
</style>
