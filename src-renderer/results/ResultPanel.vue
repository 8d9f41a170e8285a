<script setup lang="ts">
import EmptyState from '../ui/EmptyState.vue';
import SidePanel from '../ui/SidePanel.vue';
</script>

<template>
  <SidePanel title="Result">
    <EmptyState icon="network" title="No result yet">Place two or more stations, then choose Solve.</EmptyState>
  </SidePanel>
</template>
