<script setup lang="ts">
import { InputError } from '@domain/errors';
import { passedText } from '@domain/route/unchecked';
import { countOf } from '@domain/text/format';
import { computed } from 'vue';
import { useProblems } from '../problems/problems-store';
import { onCommand } from '../project/commands';
import { useInspection } from '../results/documents/inspection-store';
import { useResults } from '../results/result-store';
import JobProgress from '../results/JobProgress.vue';
import { onDroppedFiles } from '../shell/dropped-files';
import AppButton from '../ui/AppButton.vue';
import AppNotice from '../ui/AppNotice.vue';
import { numberCodec } from '../ui/codecs';
import ValueField from '../ui/ValueField.vue';
import ComparisonTable from './ComparisonTable.vue';
import { useExplore } from './explore-store';
import { useRoutePricing } from './route-store';
import TopicSection from './TopicSection.vue';

const results = useResults();
const problems = useProblems();
const pricing = useRoutePricing();
const explore = useExplore();
const inspection = useInspection();

const route = computed(() => (results.shown?.optimality === 'given' ? results.shown : undefined));
const beside = computed(() => explore.besideRoute);

/** Such as regions that it does not reach. Those that the optimum shares are about the scenario. */
const ownWarnings = computed(() =>
  route.value?.result.warnings.filter((text) => !beside.value?.result.warnings.includes(text)),
);

function setTolerance(metres: number): void {
  if (!(metres > 0)) throw new InputError('It must be more than 0.');
  pricing.toleranceM = metres;
}

onCommand('importRoute', pricing.chooseFile);
onDroppedFiles('route', pricing.priceFile);

const checks = computed(() => {
  const { findings } = inspection;
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  if (errors)
    return {
      kind: 'error',
      text: `It goes where no cable may lie, or breaks a hard limit, in ${countOf(errors, 'place')}.`,
    } as const;
  if (findings.length)
    return { kind: 'warning', text: `The checks have ${countOf(findings.length, 'finding')}.` } as const;
  return { kind: 'success', text: inspection.documents && `${passedText(inspection.documents)}.` } as const;
});
</script>

<template>
  <TopicSection
    topic="route"
    title="Price your own route"
    :summary="route?.name ?? 'How good is mine?'"
    :output="beside?.result"
  >
    <p class="hint">
      Prices a route under this scenario’s model and checks, beside the optimum. It may be a position list in Excel, CSV
      or text, or a line in GeoJSON, KML, GPX, a GeoPackage or a Shapefile.
    </p>
    <ValueField
      label="Reduce a surveyed track to legs within"
      unit="m"
      placeholder="Keep every position"
      :value="pricing.toleranceM"
      :codec="numberCodec"
      :commit="setTolerance"
      :clear="() => (pricing.toleranceM = undefined)"
    />
    <JobProgress v-if="pricing.job.running" :job="pricing.job" />
    <AppButton v-else icon="import" @click="pricing.chooseFile">Choose a route file…</AppButton>
    <AppNotice v-if="pricing.failure" kind="error">{{ pricing.failure }}</AppNotice>
    <template v-if="route">
      <AppNotice v-if="inspection.documents" :kind="checks.kind">
        {{ checks.text }}
        <button v-if="inspection.findings.length" class="link" @click="inspection.showTab('checks')">
          Show the checks
        </button>
      </AppNotice>
      <AppNotice v-for="warning in ownWarnings" :key="warning" kind="warning">{{ warning }}</AppNotice>
      <ComparisonTable
        v-if="beside"
        :a="{ ...beside, dashed: true }"
        :b="{ name: 'Your route', result: route.result }"
      />
      <p v-else-if="problems.all.length" class="hint">
        There is no optimum to set beside it until the scenario can be solved.
      </p>
      <AppButton v-else-if="!pricing.job.running && !results.stale" icon="compare" @click="pricing.compare(route)">
        Set the optimum beside it
      </AppButton>
    </template>
  </TopicSection>
</template>
