<script setup lang="ts">
import { setShip } from '@domain/scenario/burial-price';
import { SHIP_DEFAULTS } from '@domain/scenario/ship';
import { formatMoney } from '@domain/text/format';
import { computed } from 'vue';
import { useProject } from '../project/project-store';
import ScenarioField from '../scenario/ScenarioField.vue';
import ScenarioSection from '../scenario/ScenarioSection.vue';
import CheckField from '../ui/CheckField.vue';

const project = useProject();
const ship = computed(() => project.scenario.ship);
const summary = computed(() =>
  ship.value ? `${formatMoney(ship.value.dayRate ?? 0, project.currency)} a day` : 'None',
);

const tick = (isOn = false): Promise<void> =>
  project.editScenario(`Turn ${isOn ? 'on' : 'off'} ship time`, (draft) => setShip(draft, isOn));
</script>

<template>
  <ScenarioSection title="Ship" :paths="[['ship']]" :summary="summary">
    <CheckField
      label="Count the ship’s days"
      :hint="
        ship
          ? 'They pay for laying and ploughing, so leave those out of the prices of cable and burial.'
          : 'Without them, the prices of cable and burial should include laying.'
      "
      :disabled="Boolean(project.state?.readOnly)"
      :model-value="Boolean(ship)"
      @update:model-value="tick"
    />
    <div v-if="ship" class="columns">
      <ScenarioField :path="['ship', 'dayRate']" kind="money" label="Price of a day" optional="0" />
      <ScenarioField :path="['ship', 'capacityTonnes']" label="Carries" unit="t" optional="Not known" />
      <ScenarioField
        :path="['ship', 'layKmPerDay']"
        label="Lays"
        unit="km/day"
        :optional="String(SHIP_DEFAULTS.layKmPerDay)"
      />
      <ScenarioField
        :path="['ship', 'ploughKmPerDay']"
        label="Ploughs"
        unit="km/day"
        :optional="String(SHIP_DEFAULTS.ploughKmPerDay)"
      />
      <ScenarioField :path="['ship', 'daysPerLanding']" label="Each landing" unit="days" optional="0" />
      <ScenarioField :path="['ship', 'daysPerUnit']" label="Each unit" unit="days" optional="0" />
      <ScenarioField :path="['ship', 'daysPerCrossing']" label="Each crossing" unit="days" optional="0" />
    </div>
  </ScenarioSection>
</template>
