<script setup lang="ts">
import { PLACES_CREDIT, whereabouts, type NameMatch, type Place } from '@domain/atlas';
import { countOf, formatNumber } from '@domain/text/format';
import { computed, reactive, ref, shallowRef, watch } from 'vue';
import { api } from '../project/api';
import { runCommand } from '../project/commands';
import { addPlaces } from '../stations/station-edits';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import AppNotice from '../ui/AppNotice.vue';
import FieldFrame from '../ui/FieldFrame.vue';
import SelectField from '../ui/SelectField.vue';

const { names } = defineProps<{ names: string }>();
const emit = defineEmits<{ close: [] }>();
const PAUSE_MS = 200;
const LEFT_OUT = -1;
const REMARKS: Record<NameMatch['verdict'], string> = {
  clear: '',
  ambiguous: 'Several: choose one',
  inexact: 'No exact match: check it',
  unknown: 'Not found: left out',
};

const text = ref(names);
const matched = shallowRef<{ text: string; matches: NameMatch[] }>({ text: '', matches: [] });
const failure = ref('');
/** By line and name, so that a choice outlives typing further down. */
const choices = reactive(new Map<string, number>());

watch(
  text,
  (now, before, onCleanup) => {
    const timer = setTimeout(match, before === undefined ? 0 : PAUSE_MS, now);
    onCleanup(() => clearTimeout(timer));
  },
  { immediate: true },
);

async function match(list: string): Promise<void> {
  const matches = await api.matchNameList(list).catch((error: Error) => error);
  if (list !== text.value) return;
  failure.value = matches instanceof Error ? matches.message : '';
  matched.value = { text: list, matches: matches instanceof Error ? [] : matches };
}

const describe = (place: Place): string =>
  `${place.name}, ${whereabouts(place)}${place.population ? ` (${formatNumber(place.population)} people)` : ''}`;

const rows = computed(() =>
  matched.value.matches.map((found, i) => {
    const key = `${i} ${found.text}`;
    const options = found.places.map((place, index) => [index, describe(place)] as const);
    return { ...found, key, choice: choices.get(key) ?? 0, options: [...options, [LEFT_OUT, 'Leave it out'] as const] };
  }),
);
const chosen = computed(() => rows.value.flatMap(({ places, choice }) => places[choice] ?? []));

async function add(): Promise<void> {
  try {
    await addPlaces(chosen.value);
  } catch (error) {
    failure.value = (error as Error).message;
    return;
  }
  emit('close');
  await runCommand('zoomToFit');
}
</script>

<template>
  <AppDialog title="Stations from names" :width="760" @close="emit('close')">
    <FieldFrame v-slot="ties" label="Towns, one to a line. Add a country after a comma where it helps.">
      <textarea v-model="text" v-bind="ties" class="control" rows="5" :placeholder="'Marseille\nAlexandria, Egypt'" />
    </FieldFrame>
    <AppNotice v-if="failure" kind="error">{{ failure }}</AppNotice>
    <div v-if="rows.length" class="matches">
      <template v-for="{ key, text: name, places, options, choice, verdict } in rows" :key="key">
        <span class="truncate" :title="name">{{ name }}</span>
        <SelectField
          v-if="places.length"
          hide-label
          :label="`Place for ${name}`"
          :options="options"
          :model-value="choice"
          @update:model-value="choices.set(key, $event!)"
        />
        <span v-else />
        <span class="remark">{{ choices.has(key) ? '' : REMARKS[verdict] }}</span>
      </template>
    </div>
    <template #actions>
      <span class="hint grow">{{ PLACES_CREDIT }}</span>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" :disabled="!chosen.length || matched.text !== text" @click="add">
        {{ chosen.length ? `Add ${countOf(chosen.length, 'station')}` : 'Add stations' }}
      </AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.matches {
  display: grid;
  grid-template-columns: 140px minmax(0, 1fr) 150px;
  grid-auto-rows: var(--control-height);
  align-items: center;
  gap: 6px 12px;
}
.remark {
  color: var(--warning);
  font-size: 12px;
}
</style>
