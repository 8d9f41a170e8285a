<script setup lang="ts">
import { InputError } from '@domain/errors';
import { setLegs } from '@domain/route/editing/legs';
import { indexAt } from '@domain/route/profile';
import type { SegmentDocuments } from '@domain/route/route-documents';
import { cableTypesOf } from '@domain/scenario/cable-types';
import { formatNumber } from '@domain/text/format';
import { ref } from 'vue';
import { useProject } from '../project/project-store';
import { useSelection } from '../results/documents/selection-store';
import { numberCodec } from '../ui/codecs';
import SelectField from '../ui/SelectField.vue';
import ValueField from '../ui/ValueField.vue';
import EditDialog from './EditDialog.vue';
import { editSegment } from './position-edits';

const { segment } = defineProps<{ segment: SegmentDocuments }>();
const project = useProject();
const { positions } = segment.routeList;
const toMetre = (kp: number): number => Number(kp.toFixed(3));
const lastKp = toMetre(positions.at(-1)!.kp);

/** One position stands for the leg that leaves it, and none for the whole segment. */
const [firstKp, secondKp] = useSelection().range ?? [0, lastKp];
const nextKp = positions[indexAt(positions, firstKp, ({ kp }) => kp) + 1]?.kp ?? lastKp;
const fromKp = ref(toMetre(firstKp));
const toKp = ref(toMetre(secondKp > firstKp ? secondKp : nextKp));

const type = ref<string | null>();
const buried = ref<boolean | null>();
const slack = ref<'set' | null>();
const slackPercent = ref(project.scenario.cable.slackPercent ?? 1);

const AS_IT_IS = [undefined, 'Leave as it is'] as const;
const BY_DEPTH = [null, 'As the scenario says'] as const;
const types = [AS_IT_IS, BY_DEPTH, ...cableTypesOf(project.scenario).map(({ name }) => [name, name] as const)];

function onSegment(kp: number): number {
  if (kp < 0 || kp > lastKp) throw new InputError(`It runs from KP 0 to ${formatNumber(lastKp, 3)}.`);
  return kp;
}

function setSlack(percent: number): void {
  if (percent < 0 || percent > 100) throw new InputError('Slack is from 0 to 100%.');
  slackPercent.value = percent;
}

function apply(): void {
  const change = { type: type.value, buried: buried.value, slackPercent: slack.value && slackPercent.value };
  editSegment('Set cable', (route, index) => setLegs(route, index, [fromKp.value, toKp.value], change));
}
</script>

<template>
  <EditDialog
    :title="`Set the cable on ${segment.name}`"
    action="Set"
    :apply="apply"
    :disabled="[type, buried, slack].every((choice) => choice === undefined)"
  >
    <div class="columns">
      <ValueField label="From KP" :value="fromKp" :codec="numberCodec" :commit="(kp) => (fromKp = onSegment(kp))" />
      <ValueField label="To KP" :value="toKp" :codec="numberCodec" :commit="(kp) => (toKp = onSegment(kp))" />
      <SelectField v-model="type" label="Cable type" :options="types" />
      <SelectField
        v-model="buried"
        label="Burial"
        :options="[AS_IT_IS, BY_DEPTH, [true, 'Buried'], [false, 'On the surface']]"
      />
      <SelectField v-model="slack" label="Slack" :options="[AS_IT_IS, BY_DEPTH, ['set', 'A share of my own']]" />
      <ValueField
        v-if="slack"
        label="Share of slack"
        unit="%"
        :value="slackPercent"
        :codec="numberCodec"
        :commit="setSlack"
      />
    </div>
    <p class="hint">Each of the two KPs becomes a position. What is set stays with its legs when they move.</p>
  </EditDialog>
</template>
