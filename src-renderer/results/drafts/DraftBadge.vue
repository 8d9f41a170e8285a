<script setup lang="ts">
import { formatMoneyShort } from '@domain/text/format';
import { useProject } from '../../project/project-store';
import { useDrafts } from './draft-store';

const project = useProject();
const drafts = useDrafts();
</script>

<template>
  <p
    v-if="drafts.shown"
    class="draft"
    aria-label="Draft network"
    title="A first look. It is not stored, and may not keep the laying limits."
  >
    <strong>Draft</strong> · about {{ formatMoneyShort(drafts.shown.total, project.currency) }}
  </p>
</template>

<style scoped>
.draft {
  flex: none;
  padding: 3px 10px;
  border: 1px dashed var(--border-strong);
  border-radius: var(--radius);
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
</style>
