<script setup lang="ts">
import type { Zone } from '@domain/scenario/scenario';
import { useProblems } from '../problems/problems-store';
import { removeAt, setAt, type Path } from '../project/paths';
import { useProject } from '../project/project-store';
import ScenarioCheck from '../scenario/ScenarioCheck.vue';
import ScenarioField from '../scenario/ScenarioField.vue';
import AppNotice from '../ui/AppNotice.vue';
import SelectField from '../ui/SelectField.vue';
import { cableChoicesOf, idleFactorsOf } from './seabed-choices';

/** The fields of a zone that say what its seabed is like. */
const { path } = defineProps<{ zone: Zone; path: Path }>();
const project = useProject();
const problems = useProblems();

const chooseType = (type?: string): Promise<void> =>
  project.editScenario('Change cable type', (draft) =>
    type === undefined ? removeAt(draft, [...path, 'cableType']) : setAt(draft, [...path, 'cableType'], type),
  );
</script>

<template>
  <SelectField
    label="Cable type, at least"
    :options="cableChoicesOf(project.scenario, zone)"
    :hint="problems.at([...path, 'cableType'])[0]?.message"
    :model-value="zone.cableType"
    @update:model-value="chooseType"
  />
  <ScenarioCheck :path="[...path, 'noBurial']" label="No burial" />
  <div class="columns">
    <ScenarioField
      v-if="!zone.noBurial"
      :path="[...path, 'burialCostFactor']"
      label="Burial price factor"
      unit="×"
      optional="1"
    />
    <ScenarioField :path="[...path, 'faultFactor']" label="Fault factor" unit="×" optional="1" />
  </div>
  <AppNotice v-for="remark in idleFactorsOf(project.scenario, zone)" :key="remark" kind="warning">{{
    remark
  }}</AppNotice>
</template>
