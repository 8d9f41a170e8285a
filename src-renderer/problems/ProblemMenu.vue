<script setup lang="ts">
import { countOf } from '@domain/text/format';
import { computed } from 'vue';
import AppButton from '../ui/AppButton.vue';
import AppIcon from '../ui/AppIcon.vue';
import AppPopover from '../ui/AppPopover.vue';
import { useProblems } from './problems-store';
import RemedyButtons from './RemedyButtons.vue';
import { showProblem } from './show-problem';

const problems = useProblems();
const summary = computed(() =>
  problems.faults.length ? countOf(problems.faults.length, 'problem') : countOf(problems.warnings.length, 'note'),
);
</script>

<template>
  <AppPopover v-if="problems.faults.length || problems.warnings.length" align="right">
    <template #trigger="{ toggle, open }">
      <AppButton variant="quiet" :aria-expanded="open" @click="toggle">
        <span class="row" :class="{ fault: problems.faults.length }">
          <AppIcon :name="problems.faults.length ? 'alert' : 'info'" />{{ summary }}
        </span>
      </AppButton>
    </template>
    <template #default="{ close }">
      <ul aria-label="Problems">
        <li v-for="problem in problems.faults" :key="problem.message">
          <button class="entry" @click="(close(), showProblem(problem))">
            <AppIcon name="alert" class="fault" />{{ problem.message }}
          </button>
        </li>
        <li v-for="warning in problems.warnings" :key="warning" class="entry selectable">
          <AppIcon name="info" class="muted" />
          <div>
            {{ warning }}
            <RemedyButtons
              v-for="(caution, i) in problems.cautions.filter(({ message }) => message === warning)"
              :key="i"
              :problem="caution"
            />
          </div>
        </li>
      </ul>
    </template>
  </AppPopover>
</template>

<style scoped>
ul {
  width: 380px;
  padding: 5px;
}
.entry {
  display: flex;
  gap: 8px;
  width: 100%;
  padding: 8px;
  border-radius: var(--radius);
  outline-offset: -2px;
  overflow-wrap: anywhere;
}
.entry .icon {
  margin-top: 1px;
}
button.entry:hover {
  background: var(--surface-hover);
}
.fault {
  color: var(--danger);
}
</style>
