<script setup lang="ts">
import { computed } from 'vue';
import { useProject } from '../project/project-store';
import { useLive } from '../results/drafts/live-store';
import { addItem, deleteItem } from '../scenario/item-edits';
import ScenarioField from '../scenario/ScenarioField.vue';
import AppButton from '../ui/AppButton.vue';
import UnitPriceSlider from './UnitPriceSlider.vue';

const DEEPEST_M = 12_000;
const NEXT_BAND_M = 2000;

const project = useProject();
const live = useLive();
const units = computed(() => project.scenario.branchingUnits);
const at = (...keys: (string | number)[]): (string | number)[] => ['branchingUnits', ...keys];

function addDepthPrice(): Promise<void> {
  const last = units.value.depthPrices?.at(-1) ?? { fromDepthM: 0, cost: units.value.cost };
  return addItem('Add unit price by depth', at('depthPrices'), {
    ...last,
    fromDepthM: Math.min(DEEPEST_M, last.fromDepthM + NEXT_BAND_M),
  });
}
</script>

<template>
  <div class="columns">
    <ScenarioField :path="at('cost')" kind="money" label="Price of a unit" />
    <ScenarioField :path="at('maxBranches')" label="Most branches" optional="3" />
    <ScenarioField
      v-if="(units.maxBranches ?? 3) > 3 || units.extraBranchCost"
      :path="at('extraBranchCost')"
      kind="money"
      label="Each branch beyond three"
      optional="0"
    />
  </div>
  <UnitPriceSlider v-if="live.isOn" />
  <div v-for="(_, i) in units.depthPrices" :key="i" class="band row">
    <ScenarioField :path="at('depthPrices', i, 'fromDepthM')" label="From a depth of" unit="m" class="grow" />
    <ScenarioField :path="at('depthPrices', i, 'cost')" kind="money" label="Price there" class="grow" />
    <AppButton icon="trash" label="Delete this price" @click="deleteItem(at('depthPrices', i))" />
  </div>
  <div><AppButton icon="plus" @click="addDepthPrice">Add a price by depth</AppButton></div>
  <h4>Where a unit may stand</h4>
  <div class="columns">
    <ScenarioField :path="at('minDepthM')" label="Least depth" unit="m" optional="Any" />
    <ScenarioField :path="at('maxDepthM')" label="Greatest depth" unit="m" optional="Any" />
    <ScenarioField :path="at('maxSlopeDeg')" label="Greatest slope" unit="°" optional="Any" />
  </div>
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
