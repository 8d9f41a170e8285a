<script setup lang="ts">
import { DEFAULT_SEPARATION_KM, DEFAULT_SHARED_PENALTY_PER_KM, protectionOf } from '@domain/scenario/protection';
import { formatNumber } from '@domain/text/format';
import { computed } from 'vue';
import { useProject } from '../project/project-store';
import ScenarioField from '../scenario/ScenarioField.vue';
import ScenarioSection from '../scenario/ScenarioSection.vue';
import RegionTicks from './RegionTicks.vue';

const PATHS = ['dualLanding', 'separationKm', 'penaltyPerKm'].map((field) => ['protection', field]);

const project = useProject();
const protection = computed(() => protectionOf(project.scenario));
</script>

<template>
  <ScenarioSection
    v-if="protection"
    title="Landings and separation"
    :paths="PATHS"
    :summary="`${protection.dualLanding.length ? `${protection.dualLanding.length} dual, ` : ''}${protection.separationKm} km`"
  >
    <div>
      <h4>Two landings</h4>
      <p class="hint">A region with one station is lost with it. These get two, joined over land.</p>
    </div>
    <RegionTicks list="dualLanding" label="Regions with two landings" />
    <div class="columns">
      <ScenarioField
        :path="['protection', 'separationKm']"
        label="Keep backups apart"
        unit="km"
        :optional="formatNumber(DEFAULT_SEPARATION_KM)"
      />
      <ScenarioField
        :path="['protection', 'penaltyPerKm']"
        kind="money"
        label="Risk when nearer"
        unit="/km"
        :optional="formatNumber(DEFAULT_SHARED_PENALTY_PER_KM)"
      />
    </div>
  </ScenarioSection>
</template>
