<script setup lang="ts">
import { countOf, formatNumber } from '@domain/text/format';
import { CHECK_LABELS, type Finding, type RouteDocuments } from '@domain/route/route-documents';
import { describeUnchecked, passedText } from '@domain/route/unchecked';
import { computed, onMounted, useTemplateRef, watch } from 'vue';
import AppIcon from '../../ui/AppIcon.vue';
import EmptyState from '../../ui/EmptyState.vue';
import { moveFocus } from '../../ui/roving-focus';
import { useInspection } from './inspection-store';
import WaysOut from './WaysOut.vue';

/** A surveyed track may turn too sharply at thousands of its points. */
const MOST_SHOWN = 500;

const { documents } = defineProps<{ documents: RouteDocuments }>();
const inspection = useInspection();
const scroller = useTemplateRef('scroller');

const names = computed(() => new Map(documents.segments.map(({ cableId, name }) => [cableId, name])));
const isError = ({ severity }: Finding): number => Number(severity === 'error');
const findings = computed(() => [...documents.findings].sort((a, b) => isError(b) - isError(a)).slice(0, MOST_SHOWN));

const stretchOf = ({ fromKp, toKp }: Finding): string =>
  [...new Set([fromKp, toKp].map((kp) => formatNumber(kp, 1)))].join(' – ');

const keepInView = (): void => scroller.value?.querySelector('.selected')?.scrollIntoView({ block: 'nearest' });
onMounted(keepInView);
watch(() => inspection.finding, keepInView, { flush: 'post' });
</script>

<template>
  <div ref="scroller" class="scroller" role="region" aria-label="Route checks">
    <p v-if="!findings.length && documents.waysOut.length" class="note">{{ passedText(documents) }}.</p>
    <EmptyState v-else-if="!findings.length" icon="check" :title="passedText(documents)">
      {{ describeUnchecked(documents.unchecked) }}
    </EmptyState>
    <table v-else class="table">
      <thead>
        <tr>
          <th>Check</th>
          <th>Segment</th>
          <th class="number">KP</th>
          <th>Finding</th>
        </tr>
      </thead>
      <tbody @keydown="moveFocus($event)?.click()">
        <tr
          v-for="(finding, i) in findings"
          :key="i"
          class="choosable"
          :class="{ selected: finding === inspection.finding }"
          @click="inspection.showFinding(finding)"
        >
          <td class="short">
            <button
              class="row"
              title="Show on the map"
              :tabindex="finding === (inspection.finding ?? findings[0]) ? 0 : -1"
            >
              <AppIcon :name="isError(finding) ? 'hazard' : 'alert'" :class="finding.severity" :size="15" />
              <span class="link">{{ CHECK_LABELS[finding.check] }}</span>
              <span v-if="isError(finding)" class="badge error">Not allowed</span>
            </button>
          </td>
          <td class="segment truncate">{{ names.get(finding.cableId) }}</td>
          <td class="number">{{ stretchOf(finding) }}</td>
          <td>{{ finding.message }}</td>
        </tr>
      </tbody>
    </table>
    <p v-if="documents.findings.length > MOST_SHOWN" class="note hint">
      The workbook has {{ countOf(documents.findings.length - MOST_SHOWN, 'more finding') }}.
    </p>
    <WaysOut :documents="documents" />
    <p v-if="findings.length || documents.waysOut.length" class="note hint">
      {{ describeUnchecked(documents.unchecked) }}
    </p>
  </div>
</template>

<style scoped>
.table tr > :last-child {
  padding-left: 18px;
}
.scroller {
  scroll-padding-top: 30px;
}
.short {
  white-space: nowrap;
}
.segment {
  max-width: 160px;
}
.warning {
  color: var(--warning);
}
.error {
  color: var(--danger);
}
</style>
