<script setup lang="ts">
import { formatMoneyShort } from '@domain/text/format';
import { computed } from 'vue';
import { useProject } from '../project/project-store';
import { useInspection } from '../results/documents/inspection-store';
import ScenarioField from '../scenario/ScenarioField.vue';
import ScenarioSection from '../scenario/ScenarioSection.vue';
import AppButton from '../ui/AppButton.vue';
import { setExempt } from './exemptions';
import WatersTable from './WatersTable.vue';

const project = useProject();
const inspection = useInspection();
const seas = computed(() => project.scenario.territorialSeas ?? {});
const transits = computed(() =>
  (inspection.documents?.waters ?? []).filter(
    ({ names, penalty }) => penalty && !names.some((name) => seas.value.exempt?.includes(name)),
  ),
);
</script>

<template>
  <ScenarioSection
    title="Territorial seas"
    :paths="[['territorialSeas']]"
    :summary="seas.transitPerKm ? `${formatMoneyShort(seas.transitPerKm, project.currency)}/km` : 'Free to cross'"
  >
    <ScenarioField
      :path="['territorialSeas', 'transitPerKm']"
      kind="money"
      label="Price of a transit"
      unit="/km"
      optional="None"
      hint="In the waters of a country in which no region lies, where it means a permit. It is risk, and never paid."
    />
    <template v-if="transits.length">
      <h4>The route on show passes through</h4>
      <WatersTable :waters="transits" />
    </template>
    <template v-if="seas.exempt?.length">
      <h4>Exempt</h4>
      <div v-for="name in seas.exempt" :key="name" class="row">
        <span class="grow truncate">{{ name }}</span>
        <AppButton icon="close" :label="`Price the waters of ${name} again`" @click="setExempt([name], false)" />
      </div>
    </template>
  </ScenarioSection>
</template>
