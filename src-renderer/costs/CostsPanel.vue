<script setup lang="ts">
import { usualBurial } from '@domain/scenario/burial-price';
import { countOf, formatMoney, formatMoneyShort, formatNumber } from '@domain/text/format';
import { PRESETS } from '@domain/scenario/presets';
import { DEFAULT_CURRENCY } from '@domain/scenario/scenario';
import { computed } from 'vue';
import { useProject } from '../project/project-store';
import ScenarioCheck from '../scenario/ScenarioCheck.vue';
import ScenarioField from '../scenario/ScenarioField.vue';
import ScenarioSection from '../scenario/ScenarioSection.vue';
import SidePanel from '../ui/SidePanel.vue';
import BudgetSection from './BudgetSection.vue';
import CableTypes from './CableTypes.vue';
import CostSurfaceControls from './CostSurfaceControls.vue';
import FaultsSection from './FaultsSection.vue';
import PresetChoice from './PresetChoice.vue';
import ShipSection from './ShipSection.vue';
import UnitFields from './UnitFields.vue';

const project = useProject();
const cable = computed(() => project.scenario.cable);
const repeaters = computed(() => project.scenario.repeaters);
const typical = PRESETS.engineering.prices;
const perKm = (price: number): string => `${formatMoney(price, project.currency)}/km`;
</script>

<template>
  <SidePanel title="Costs">
    <PresetChoice />
    <CostSurfaceControls />

    <template #sections>
      <ScenarioSection
        title="Cable"
        :paths="[
          ['cable', 'costPerKm'],
          ['cable', 'types'],
          ['cable', 'slackPercent'],
          ['cable', 'landCostPerKm'],
        ]"
        :summary="cable.types ? `${countOf(cable.types.length, 'type')} by depth` : perKm(cable.costPerKm)"
      >
        <CableTypes />
        <div class="columns">
          <ScenarioField
            :path="['cable', 'costPerKm']"
            kind="money"
            :label="cable.types ? 'Where no type applies' : 'Price of cable'"
            unit="/km"
          />
          <ScenarioField
            :path="['cable', 'landCostPerKm']"
            kind="money"
            label="Price on land"
            unit="/km"
            optional="As at sea"
          />
          <ScenarioField :path="['cable', 'slackPercent']" label="Slack" unit="%" optional="None" />
        </div>
      </ScenarioSection>

      <ScenarioSection
        title="Burial"
        :paths="[['cable', 'burial']]"
        :summary="cable.burial ? `Down to ${formatNumber(cable.burial.maxDepthM)} m` : 'None'"
      >
        <ScenarioCheck
          :path="['cable', 'burial']"
          label="Bury the cable in shallow water"
          :value="usualBurial(project.scenario)"
        >
          <div class="columns">
            <ScenarioField :path="['cable', 'burial', 'maxDepthM']" label="Bury down to" unit="m" />
            <ScenarioField :path="['cable', 'burial', 'costPerKm']" kind="money" label="Price of burial" unit="/km" />
            <ScenarioField
              :path="['cable', 'burial', 'slackPercent']"
              label="Slack where buried"
              unit="%"
              optional="As elsewhere"
            />
            <ScenarioField
              :path="['cable', 'burial', 'maxSlopeDeg']"
              label="Bury on slopes up to"
              unit="°"
              optional="Any"
            />
          </div>
          <p v-if="project.scenario.ship?.dayRate" class="hint">
            Ploughing is paid in the ship’s days. A price here comes on top.
          </p>
        </ScenarioCheck>
      </ScenarioSection>

      <ScenarioSection
        title="Branching units"
        :paths="[['branchingUnits']]"
        :summary="formatMoneyShort(project.scenario.branchingUnits.cost, project.currency)"
      >
        <UnitFields />
      </ScenarioSection>

      <ScenarioSection
        title="Repeaters"
        :paths="[['repeaters']]"
        :summary="repeaters ? `Every ${formatNumber(repeaters.spacingKm)} km` : 'None'"
      >
        <ScenarioCheck :path="['repeaters']" label="Count repeaters" :value="typical.repeaters">
          <div class="columns">
            <ScenarioField :path="['repeaters', 'spacingKm']" label="Spacing" unit="km" />
            <ScenarioField :path="['repeaters', 'cost']" kind="money" label="Price of a repeater" />
            <ScenarioField :path="['repeaters', 'minSpanKm']" label="None on spans up to" unit="km" optional="0" />
            <ScenarioField :path="['repeaters', 'minDepthM']" label="Least depth" unit="m" optional="Any" />
          </div>
        </ScenarioCheck>
      </ScenarioSection>

      <ShipSection />
      <FaultsSection />
      <BudgetSection />

      <ScenarioSection title="Currency" :paths="[['currency']]" :summary="project.currency">
        <ScenarioField
          :path="['currency']"
          kind="text"
          label="Currency symbol"
          :optional="DEFAULT_CURRENCY"
          hint="It is only shown: no price is converted."
        />
      </ScenarioSection>
    </template>
  </SidePanel>
</template>
