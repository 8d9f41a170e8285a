<script setup lang="ts">
import {
  CHECK_FIELDS,
  DEFAULT_BREACH_PER_KM,
  DEFAULT_CHECK_LIMITS,
  LIMIT_SETS,
  limitSetOf,
  type LimitKind,
  type LimitSetName,
} from '@domain/scenario/check-limits';
import type { CheckLimits } from '@domain/scenario/scenario';
import { formatNumber } from '@domain/text/format';
import { computed } from 'vue';
import { useProject } from '../project/project-store';
import ScenarioCheck from '../scenario/ScenarioCheck.vue';
import ScenarioField from '../scenario/ScenarioField.vue';
import ScenarioSection from '../scenario/ScenarioSection.vue';
import ChoiceCards from '../ui/ChoiceCards.vue';

const project = useProject();
const isEnforced = computed(() => project.scenario.checks?.enforce === true);
const currentSet = computed(() => limitSetOf(project.scenario));
const summary = computed(
  () =>
    `${currentSet.value ? LIMIT_SETS[currentSet.value].label : 'Limits'} ${isEnforced.value ? 'enforced' : 'checked only'}`,
);

const HEADINGS: Record<LimitKind, string> = {
  hard: 'Always kept',
  soft: 'Kept unless a breach is cheaper',
  advice: 'Only checked',
};

const fieldsOf = (kind: LimitKind): (keyof CheckLimits)[] =>
  (Object.keys(CHECK_FIELDS) as (keyof CheckLimits)[]).filter((key) => CHECK_FIELDS[key].kind === kind);

const useSet = (name: LimitSetName): Promise<void> =>
  project.editScenario(`Use the ${LIMIT_SETS[name].label} limits`, (draft) => {
    draft.checks = { ...draft.checks, ...LIMIT_SETS[name].limits };
  });
</script>

<template>
  <ScenarioSection title="Laying limits" :paths="[['checks']]" :summary="summary" starts-open>
    <ChoiceCards label="Sets of limits" :choices="LIMIT_SETS" :current="currentSet" @choose="useSet" />
    <ScenarioCheck
      :path="['checks', 'enforce']"
      label="Keep the route within these limits"
      hint="Otherwise they only report what breaks them."
    />
    <template v-for="(heading, kind) in HEADINGS" :key="kind">
      <h3 v-if="isEnforced">{{ heading }}</h3>
      <ScenarioField
        v-for="key in fieldsOf(kind)"
        :key="key"
        inline
        :path="['checks', key]"
        :label="CHECK_FIELDS[key].label"
        :unit="CHECK_FIELDS[key].unit"
        :optional="`${DEFAULT_CHECK_LIMITS[key] || 'None'}`"
      />
      <ScenarioField
        v-if="isEnforced && kind === 'soft'"
        :path="['checks', 'breachPerKm']"
        kind="money"
        label="Price of a breach"
        unit="/km"
        hint="It is risk: it moves the route, and is never part of the bill."
        :optional="formatNumber(DEFAULT_BREACH_PER_KM)"
      />
    </template>
  </ScenarioSection>
</template>
