<script setup lang="ts">
import type { ImportedLayer } from '@domain/files/import-previews';
import type { Scenario } from '@domain/scenario/scenario';
import { reactive, ref } from 'vue';
import type { Path } from '../project/paths';
import { useProject } from '../project/project-store';
import { addAndReveal } from '../scenario/item-edits';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import AppNotice from '../ui/AppNotice.vue';
import SelectField from '../ui/SelectField.vue';
import { addGroup, CHART_FIGURES, groupsOf } from './chart-uses';
import { describeKinds } from './feature-shapes';
import FigureField from './FigureField.vue';

/** Asks what each class of a chart is to become, and adds them all as one step of undo. */
const { chart } = defineProps<{ chart: ImportedLayer }>();
const emit = defineEmits<{ close: []; added: []; other: [] }>();
const project = useProject();

const groups = groupsOf(chart);
const uses = reactive(groups.map(({ usual }) => usual));
const figures = reactive({ ...CHART_FIGURES });
const failure = ref('');
const saving = ref(false);

function addGroups(draft: Scenario): Path {
  const paths = groups.flatMap(({ name, features }, i) => {
    const use = uses[i];
    return use === 'nothing' ? [] : [addGroup(draft, { name, features }, use, figures)];
  });
  return paths.find(([list]) => list !== 'layers') ?? [];
}

async function add(): Promise<void> {
  const label = 'Import chart';
  const isOnlyLayers = uses.every((use) => use === 'layer' || use === 'nothing');
  saving.value = true;
  try {
    await (isOnlyLayers ? project.editScenario(label, addGroups) : addAndReveal(label, addGroups));
  } catch (error) {
    failure.value = (error as Error).message;
    return;
  } finally {
    saving.value = false;
  }
  emit('added');
  emit('close');
}
</script>

<template>
  <AppDialog :title="`Import the chart ${chart.name}`" :width="660" @close="emit('close')">
    <AppNotice v-for="warning in chart.warnings" :key="warning" kind="warning">{{ warning }}</AppNotice>
    <div class="classes">
      <template v-for="({ name, features, choices }, i) in groups" :key="name">
        <strong>{{ name }}</strong>
        <span class="muted">{{ describeKinds(features) }}</span>
        <SelectField v-model="uses[i]" hide-label :label="`Use ${name} as`" :options="choices" />
      </template>
    </div>
    <div class="figures">
      <FigureField v-for="(_, figure) in figures" :key="figure" v-model="figures[figure]" :figure="figure" />
    </div>
    <AppNotice v-if="failure" kind="error">{{ failure }}</AppNotice>
    <template #actions>
      <span class="grow"><button class="link" @click="emit('other')">Read something else from it</button></span>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" :disabled="saving || uses.every((use) => use === 'nothing')" @click="add"
        >Add</AppButton
      >
    </template>
  </AppDialog>
</template>

<style scoped>
.classes {
  --control-height: 28px;
  display: grid;
  grid-template-columns: auto 1fr 230px;
  align-items: center;
  gap: 5px 14px;
}
.figures {
  display: grid;
  grid-template-columns: 1.5fr 1.2fr 1.1fr 1fr;
  align-items: end;
  gap: 10px;
}
</style>
