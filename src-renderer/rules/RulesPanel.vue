<script setup lang="ts">
import { formatNumber } from '@domain/text/format';
import { PRESETS } from '@domain/scenario/presets';
import { computed } from 'vue';
import { useProject } from '../project/project-store';
import ScenarioCheck from '../scenario/ScenarioCheck.vue';
import ScenarioField from '../scenario/ScenarioField.vue';
import ScenarioSection from '../scenario/ScenarioSection.vue';
import SidePanel from '../ui/SidePanel.vue';
import LimitsSection from './LimitsSection.vue';
import TerritorialSeasSection from './TerritorialSeasSection.vue';

const project = useProject();
const terrainSummary = computed(() => {
  const { maxDepthM, maxSlopeDeg, slopePenalty } = project.scenario.terrain ?? {};
  if (maxDepthM !== undefined || maxSlopeDeg !== undefined) return 'Limited';
  return slopePenalty ? `Penalty above ${formatNumber(slopePenalty.fromDeg)}°` : 'No limits';
});
</script>

<template>
  <SidePanel title="Rules">
    <p class="muted">Where a cable may go, and what a ship can lay.</p>
    <template #sections>
      <LimitsSection />
      <TerritorialSeasSection />

      <ScenarioSection title="Slope and depth" :paths="[['terrain']]" :summary="terrainSummary">
        <div class="columns">
          <ScenarioField :path="['terrain', 'maxSlopeDeg']" label="Never steeper than" unit="°" optional="No limit" />
          <ScenarioField :path="['terrain', 'maxDepthM']" label="Never deeper than" unit="m" optional="No limit" />
        </div>
        <ScenarioCheck
          :path="['terrain', 'slopePenalty']"
          label="Steer away from steep ground"
          hint="A penalty is risk: it moves the route, and is never part of the bill."
          :value="PRESETS.engineering.prices.terrain.slopePenalty"
        >
          <div class="columns">
            <ScenarioField :path="['terrain', 'slopePenalty', 'fromDeg']" label="From a slope of" unit="°" />
            <ScenarioField
              :path="['terrain', 'slopePenalty', 'perKmPerDeg']"
              kind="money"
              label="Penalty for each degree"
              unit="/km"
            />
          </div>
        </ScenarioCheck>
      </ScenarioSection>

      <ScenarioSection
        title="Land and stations"
        :paths="[['land'], ['maxLeadKm'], ['maxCablesPerStation']]"
        :summary="project.scenario.land === 'allow' ? 'Land may be crossed' : 'Land is avoided'"
      >
        <ScenarioCheck
          :path="['land']"
          value="allow"
          label="Let cables cross land"
          hint="Otherwise only a station’s lead to the shore does."
        />
        <ScenarioField
          :path="['maxLeadKm']"
          label="Longest lead from a station to the sea"
          unit="km"
          optional="Automatic"
          hint="Left empty: 20 km, or three data cells if that is more."
        />
        <ScenarioField
          :path="['maxCablesPerStation']"
          label="Most cables at one station"
          optional="No limit"
          hint="With 1, no station passes traffic on, so branches need units."
        />
      </ScenarioSection>

      <ScenarioSection
        v-if="!project.scenario.checks?.enforce"
        title="Route position list"
        :paths="[['routeList']]"
        :summary="project.scenario.routeList ? 'Own tolerance' : 'Automatic'"
      >
        <ScenarioField
          :path="['routeList', 'toleranceKm']"
          label="How far a leg may stray from the best path"
          unit="km"
          optional="Half a cell"
          hint="A wider tolerance gives fewer alter courses."
        />
      </ScenarioSection>
    </template>
  </SidePanel>
</template>
