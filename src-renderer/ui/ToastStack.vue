<script setup lang="ts">
import AppButton from './AppButton.vue';
import AppNotice from './AppNotice.vue';
import { openDialogs } from './open-dialogs';
import { dismissToast, toasts } from './toasts';
</script>

<template>
  <!-- Outside a modal dialog they would be dimmed and out of reach. -->
  <Teleport :to="openDialogs.at(-1) ?? 'body'">
    <div class="toasts stack" aria-live="polite">
      <div v-for="toast in toasts" :key="toast.message" class="toast row">
        <AppNotice :kind="toast.kind" class="grow">{{ toast.message }}</AppNotice>
        <AppButton v-if="toast.action" @click="(dismissToast(toast), toast.action.run())">
          {{ toast.action.label }}
        </AppButton>
        <AppButton icon="close" label="Dismiss" @click="dismissToast(toast)" />
      </div>
    </div>
  </Teleport>
</template>

<style scoped>
.toasts {
  position: fixed;
  z-index: 40;
  right: 16px;
  bottom: 42px;
  align-items: flex-end;
  max-width: 480px;
  pointer-events: none;
}
.toast {
  padding: 4px 6px 4px 4px;
  border-radius: var(--radius-large);
  background: var(--surface);
  box-shadow: var(--shadow-large);
  pointer-events: auto;
}
.toast .notice {
  max-height: 40vh;
  overflow: auto;
  background: none;
}
</style>
