<script setup lang="ts" generic="Value">
import { computed, ref, watch } from 'vue';
import type { Codec } from './codecs';
import FieldFrame from './FieldFrame.vue';

const props = defineProps<{
  label: string;
  value: Value | undefined;
  codec: Codec<Value>;
  /** Called on Enter or on leaving the field. What it throws is shown, and the text is kept for mending. */
  commit: (value: Value) => unknown;
  /** Makes the field optional: called when it is emptied. */
  clear?: () => unknown;
  prefix?: string;
  unit?: string;
  placeholder?: string;
  hint?: string;
  problem?: string;
  hideLabel?: boolean;
}>();

const saved = computed(() => (props.value === undefined ? '' : props.codec.format(props.value)));
/** What has been typed and not yet accepted. */
const draft = ref<string>();
const refusal = ref<string>();
const focused = ref(false);
/** A placeholder such as "No limit" takes no unit. */
const inWords = computed(() => !focused.value && !(draft.value ?? saved.value) && /^\D/.test(props.placeholder ?? ''));

function revert(): void {
  draft.value = refusal.value = undefined;
}
watch(saved, revert);

function accept(): void {
  const text = draft.value?.trim();
  if (text === undefined || text === saved.value) return revert();
  try {
    if (text) props.commit(props.codec.parse(text));
    else if (props.clear) props.clear();
    else throw new Error('This needs a value.');
    revert();
  } catch (error) {
    refusal.value = (error as Error).message;
  }
}

function onEscape(event: KeyboardEvent): void {
  if (draft.value === undefined) return;
  event.stopPropagation();
  event.preventDefault();
  revert();
}
</script>

<template>
  <FieldFrame v-slot="ties" v-bind="{ label, hideLabel, hint }" :error="refusal ?? problem">
    <div class="control row">
      <span v-if="prefix && !inWords" class="muted">{{ prefix }}</span>
      <input
        v-bind="ties"
        :class="{ numeric: codec.numeric }"
        :value="draft ?? saved"
        :placeholder="placeholder"
        :data-saved="draft === undefined || undefined"
        spellcheck="false"
        @input="draft = ($event.target as HTMLInputElement).value"
        @focus="focused = true"
        @blur="((focused = false), accept())"
        @keydown.enter="accept"
        @keydown.esc="onEscape"
      />
      <span v-if="unit && !inWords" class="unit hint">{{ unit }}</span>
    </div>
  </FieldFrame>
</template>

<style scoped>
.control {
  align-items: baseline;
  gap: 4px;
}
input {
  flex: 1;
  width: 0;
  height: calc(var(--control-height) - 2px);
  padding: 0;
  border: 0;
  outline: 0;
  background: none;
  text-overflow: ellipsis;
}
.numeric {
  font-variant-numeric: tabular-nums;
  text-align: right;
}
.unit {
  white-space: nowrap;
}
</style>
