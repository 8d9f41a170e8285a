<script setup lang="ts">
import { onBeforeUnmount, onMounted, useId, useTemplateRef } from 'vue';
import AppButton from './AppButton.vue';
import { openDialogs } from './open-dialogs';

/** Modal for as long as it is mounted, so show it with `v-if`. */
const { title, width = 480 } = defineProps<{ title: string; width?: number }>();
defineOptions({ inheritAttrs: false });
const emit = defineEmits<{ close: [] }>();
const dialog = useTemplateRef('dialog');
const titleId = useId();

onMounted(() => {
  dialog.value!.showModal();
  openDialogs.push(dialog.value!);
});
onBeforeUnmount(() => {
  openDialogs.splice(openDialogs.indexOf(dialog.value!), 1);
  // Closing, unlike removal, hands the focus back to where it was.
  dialog.value!.close();
});
</script>

<template>
  <!-- Its owner may lie in a tab that is hidden. -->
  <Teleport to="body">
    <dialog
      ref="dialog"
      v-bind="$attrs"
      :aria-labelledby="titleId"
      :style="{ width: `${width}px` }"
      @cancel.prevent="emit('close')"
    >
      <h2 :id="titleId" class="truncate">{{ title }}</h2>
      <div class="body stack"><slot /></div>
      <footer v-if="$slots.actions" class="row"><slot name="actions" /></footer>
      <AppButton class="close" icon="close" label="Close" @click="emit('close')" /></dialog
  ></Teleport>
</template>

<style scoped>
dialog[open] {
  display: flex;
  flex-direction: column;
  max-width: calc(100vw - 48px);
  max-height: calc(100vh - 48px);
  padding: 0;
  border: 0;
  border-radius: 12px;
  background: var(--surface);
  color: var(--text);
  box-shadow: var(--shadow-large);
}
dialog::backdrop {
  background: rgb(8 18 28 / 48%);
}
h2 {
  flex: none;
  padding: 16px 52px 8px 20px;
}
.body {
  min-height: 0;
  padding: 6px 20px 20px;
  overflow: auto;
  gap: 12px;
}
.body > :deep(*) {
  flex-shrink: 0;
}
footer {
  justify-content: flex-end;
  gap: 8px;
  padding: 12px 20px;
  border-top: 1px solid var(--border);
  background: var(--surface-sunken);
}
.close {
  position: absolute;
  top: 12px;
  right: 12px;
}
</style>
