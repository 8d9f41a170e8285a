<script setup lang="ts">
import { CancelledError, UserError } from '@domain/errors';
import { ref } from 'vue';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import AppNotice from '../ui/AppNotice.vue';

/** A dialog that ends in one edit. It stays open, and says why, where `apply` is refused. */
const { apply } = defineProps<{
  title: string;
  action: string;
  apply: () => unknown;
  disabled?: boolean;
  width?: number;
}>();
const emit = defineEmits<{ close: [] }>();
const refusal = ref('');

async function submit(): Promise<void> {
  refusal.value = '';
  // A field that holds what it could not take has said so itself.
  if (document.querySelector('dialog [aria-invalid="true"]')) return;
  try {
    await apply();
    emit('close');
  } catch (error) {
    if (error instanceof CancelledError) return;
    if (!(error instanceof UserError)) throw error;
    refusal.value = error.problems.map(({ message }) => message).join(' ');
  }
}
</script>

<template>
  <AppDialog :title="title" :width="width ?? 440" @close="$emit('close')">
    <slot />
    <AppNotice v-if="refusal" kind="error">{{ refusal }}</AppNotice>
    <template #actions>
      <AppButton @click="$emit('close')">Cancel</AppButton>
      <AppButton variant="primary" :disabled="disabled" @click="submit">{{ action }}</AppButton>
    </template>
  </AppDialog>
</template>
