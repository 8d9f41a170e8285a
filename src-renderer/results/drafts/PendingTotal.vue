<script setup lang="ts">
import { formatMoneyShort } from '@domain/text/format';
import { useProject } from '../../project/project-store';
import { useDrafts } from './draft-store';

const project = useProject();
const drafts = useDrafts();
</script>

<template>
  <section aria-label="Totals">
    <div class="row wrap">
      <output class="total muted" aria-label="Total cost" aria-live="off">
        {{ drafts.shown ? `About ${formatMoneyShort(drafts.shown.total, project.currency)}` : 'Solving…' }}
      </output>
      <span v-if="drafts.shown" class="badge">Draft</span>
    </div>
    <p v-if="drafts.shown && project.scenario.budget" class="muted">For the network, before the budget lines.</p>
    <p class="muted">The scenario has changed, and is being solved again. The details below are from before.</p>
  </section>
</template>

<style scoped>
.row {
  justify-content: space-between;
}
.total {
  font-size: 24px;
  font-weight: 600;
  letter-spacing: -0.01em;
}
</style>
