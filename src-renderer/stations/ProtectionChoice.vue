<script setup lang="ts">
import { likelyJoins } from '@domain/resilience/line-ends';
import { joiningLinesOf } from '@domain/scenario/protection';
import { listOf } from '@domain/text/format';
import { computed } from 'vue';
import ProblemNotes from '../problems/ProblemNotes.vue';
import { setAt } from '../project/paths';
import { useProject } from '../project/project-store';
import SelectField from '../ui/SelectField.vue';
import RegionTicks from './RegionTicks.vue';

const CHOICES = [
  ['none', 'None: the cheapest network'],
  ['all', 'Every region survives a cut'],
  ['some', 'Chosen regions survive a cut'],
] as const;
type Choice = (typeof CHOICES)[number][0];

/** A line that ends this near two regions probably lands in them. */
const LANDING_REACH_KM = 30;
const MOST_OFFERED = 5;

const project = useProject();
const protection = computed(() => project.scenario.protection);
const choice = computed((): Choice => (!protection.value ? 'none' : protection.value.regions ? 'some' : 'all'));
const counted = computed(() => joiningLinesOf(project.scenario).map(({ name }) => `“${name}”`));

// Apart from the scenario as a whole, so that many lines are not looked through at every edit.
const lines = computed(() => project.scenario.existingLines ?? []);
const regions = computed(() => project.scenario.regions);
const offers = computed(() =>
  lines.value
    .flatMap(({ name, kind, joins, geometry }, index) => {
      const likely = !joins && kind !== 'pipeline' && likelyJoins(geometry, regions.value);
      return likely && likely.offKm <= LANDING_REACH_KM ? { name, index, joins: likely.joins } : [];
    })
    .slice(0, MOST_OFFERED),
);

const choose = (next?: Choice): Promise<void> =>
  project.editScenario('Change protection', (draft) => {
    const { regions: _chosen, ...settings } = draft.protection ?? {};
    if (next === 'none') delete draft.protection;
    else if (next === 'all') draft.protection = settings;
    else draft.protection = { regions: draft.regions.map(({ name }) => name), ...settings };
  });

const count = ({ index, joins }: (typeof offers.value)[number]): Promise<void> =>
  project.editScenario('Join regions by a line', (draft) => setAt(draft, ['existingLines', index, 'joins'], joins));
</script>

<template>
  <SelectField label="Protection" :options="CHOICES" :model-value="choice" @update:model-value="choose" />
  <ProblemNotes :path="['protection']" />
  <RegionTicks v-if="choice === 'some'" list="regions" label="Protected regions" />
  <template v-if="protection">
    <p v-if="counted.length" class="hint">Counts on {{ listOf(counted) }}.</p>
    <p v-for="offer in offers" :key="offer.index" class="hint">
      “{{ offer.name }}” seems to join {{ listOf(offer.joins) }}.
      <button class="link" @click="count(offer)">Count on it</button>
    </p>
  </template>
</template>
