<script setup lang="ts">
import { protectionBreaches } from '@domain/resilience/wording';
import { formatDifference } from '@domain/result/compare';
import type { Result } from '@domain/result/result';
import { gapsOf } from '@domain/route/gaps';
import { countOf, showsAsKm, showsAsMoney } from '@domain/text/format';
import { computed } from 'vue';
import { useProject } from '../project/project-store';
import { formatExtra } from '../results/labels';
import { useResults } from '../results/result-store';
import { useRevisions } from './revision-store';

/** How a route that was brought in or edited stands beside the best network for the same inputs. */
const { result } = defineProps<{ result: Result }>();
const project = useProject();
const results = useResults();
const revisions = useRevisions();

const difference = computed(() => {
  const { optimum } = results;
  if (!optimum) return undefined;
  const moreRisk = result.risk.total - optimum.risk;
  const moreKm = result.lengthKm - optimum.lengthKm;
  // A saving alone would make a route that leaves a region out look better than the best.
  const gaps = gapsOf(project.scenario, result);
  const missed = gaps.flatMap((gap) => gap.missed);
  const others = [
    missed.length > 0 && `misses ${countOf(missed.length, 'region')}`,
    gaps.some((gap) => !gap.missed.length) && 'not all joined',
    protectionBreaches(project.scenario, result)?.length && 'not protected',
    showsAsKm(moreKm) && formatDifference(moreKm, 'km', ''),
    showsAsMoney(moreRisk) && `risk ${formatExtra(moreRisk, result.currency)}`,
  ];
  return { cost: formatExtra(result.cost.total - optimum.cost, result.currency), others: others.filter(Boolean) };
});
</script>

<template>
  <output v-if="!results.stale" class="difference" aria-label="Difference from the optimum" aria-live="off">
    <template v-if="difference">
      <b>{{ difference.cost }}</b> on the optimum<span
        v-for="text in difference.others"
        :key="String(text)"
        class="muted"
      >
        · {{ text }}</span
      >
    </template>
    <span v-else-if="revisions.job.running" class="muted">Finding the optimum…</span>
    <button v-else-if="revisions.canSolve" class="link" @click="revisions.findOptimum">
      Solve, to compare with the optimum
    </button>
    <span v-else class="muted">No optimum until the scenario can be solved</span>
  </output>
</template>

<style scoped>
.difference {
  font-variant-numeric: tabular-nums;
}
b {
  font-weight: 600;
}
</style>
