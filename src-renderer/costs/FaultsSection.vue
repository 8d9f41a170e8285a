<script setup lang="ts">
import { FAULT_DEFAULTS, faultsOf } from '@domain/scenario/faults';
import { PRESETS } from '@domain/scenario/presets';
import { countOf, formatNumber } from '@domain/text/format';
import { computed } from 'vue';
import { useProject } from '../project/project-store';
import { deleteItem } from '../scenario/item-edits';
import ScenarioCheck from '../scenario/ScenarioCheck.vue';
import ScenarioField from '../scenario/ScenarioField.vue';
import ScenarioSection from '../scenario/ScenarioSection.vue';
import AppButton from '../ui/AppButton.vue';

const DEEPEST_M = 12_000;
const NEXT_BAND_M = 1000;

const project = useProject();
const faults = computed(() => faultsOf(project.scenario));
const at = (...keys: (string | number)[]): (string | number)[] => ['faults', ...keys];
const usual = (field: keyof typeof FAULT_DEFAULTS): string => formatNumber(FAULT_DEFAULTS[field]);

/** It goes above the rate for all other depths. */
const addRate = (): Promise<void> =>
  project.editScenario('Add rate of faults', (draft) => {
    const { byDepth } = draft.faults!;
    const maxDepthM = Math.min(DEEPEST_M, Math.max(...byDepth.map((rate) => rate.maxDepthM ?? 0)) + NEXT_BAND_M);
    const last = byDepth.at(-1)!;
    byDepth.splice(byDepth.length - Number(last.maxDepthM === undefined), 0, { ...last, maxDepthM });
  });
</script>

<template>
  <ScenarioSection
    title="Faults and upkeep"
    :paths="[['faults']]"
    :summary="faults ? `Over ${countOf(faults.years, 'year')}` : 'None'"
  >
    <ScenarioCheck
      :path="['faults']"
      label="Count faults and their repairs"
      hint="They steer the route, and give the cost to own."
      :value="PRESETS.engineering.prices.faults"
    >
      <div class="columns">
        <ScenarioField
          :path="at('repairCost')"
          kind="money"
          label="Price of a repair"
          :optional="usual('repairCost')"
        />
        <ScenarioField :path="at('repairDays')" label="Out of service" unit="days" :optional="usual('repairDays')" />
        <ScenarioField :path="at('years')" label="Life" unit="years" :optional="usual('years')" />
        <ScenarioField :path="at('discountPercent')" label="Discount rate" unit="%" optional="0" />
        <ScenarioField :path="at('maintenancePercent')" label="Maintenance a year" unit="%" optional="0" />
        <ScenarioField :path="at('buriedFactor')" label="Faults where buried" unit="×" optional="1" />
      </div>
      <h4>Faults a year on 1,000 km, unburied</h4>
      <div v-for="(_, i) in project.scenario.faults?.byDepth" :key="i" class="band row">
        <ScenarioField
          :path="at('byDepth', i, 'maxDepthM')"
          label="Down to"
          unit="m"
          optional="Any depth"
          class="grow"
        />
        <ScenarioField :path="at('byDepth', i, 'perThousandKmYear')" label="Faults" class="grow" />
        <AppButton
          icon="trash"
          label="Delete this rate"
          :disabled="faults?.byDepth.length === 1"
          @click="deleteItem(at('byDepth', i))"
        />
      </div>
      <div><AppButton icon="plus" @click="addRate">Add a rate by depth</AppButton></div>
    </ScenarioCheck>
  </ScenarioSection>
</template>

<style scoped>
.band {
  align-items: flex-start;
}
.band .button {
  margin-top: 20px;
}
h4 {
  margin: 4px 0 -4px;
}
</style>
