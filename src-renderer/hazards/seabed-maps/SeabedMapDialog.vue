<script setup lang="ts">
import type { ImportedLayer } from '@domain/files/import-previews';
import { LIMITS } from '@domain/files/size-limits';
import { countOf } from '@domain/text/format';
import { computed, ref, shallowRef, watch } from 'vue';
import { shapesOf } from '../../layers/feature-shapes';
import { useProject } from '../../project/project-store';
import { useWorkspace } from '../../shell/workspace-store';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import AppNotice from '../../ui/AppNotice.vue';
import SelectField from '../../ui/SelectField.vue';
import { idleFactorsOf } from '../seabed-choices';
import MeaningRow from './MeaningRow.vue';
import { classesOf, classFieldsOf, freeMapName, putSeabedMap, type Meaning, type SeabedMap } from './seabed-maps';

/** Asks what each class of a sediment map means, and saves them all as one step of undo. It is given a layer or a map. */
const { layer = undefined, map = undefined } = defineProps<{ layer?: ImportedLayer; map?: SeabedMap }>();
const emit = defineEmits<{ close: [] }>();
const project = useProject();
const workspace = useWorkspace();

const name = map?.name ?? freeMapName(project.scenario, layer!.name);
const areas = layer ? shapesOf(layer, ['area'], false) : [];
const fields = classFieldsOf(areas).map((field) => [field, field ?? 'Their own names'] as const);
const field = ref(fields[0]?.[0]);
const classes = shallowRef(map?.classes ?? []);
if (layer && fields.length) watch(field, () => (classes.value = classesOf(areas, field.value)), { immediate: true });

const failure = ref('');
const saving = ref(false);
const leftOut = layer ? layer.features.length - areas.length : 0;
const obstacle = areas.length
  ? `No attribute has ${LIMITS.seabedClasses} values or fewer, so none can be a type of seabed.`
  : 'It holds no areas.';
const idle = computed(() => idleFactorsOf(project.scenario, ...classes.value.map(({ meaning }) => meaning)));

function change(index: number, changed: Meaning): void {
  const old = classes.value[index];
  classes.value = classes.value.with(index, { ...old, meaning: { ...old.meaning, ...changed } });
}

async function save(): Promise<void> {
  saving.value = true;
  try {
    const label = layer ? 'Import sediment map' : 'Change sediment map';
    await project.editScenario(label, (draft) => putSeabedMap(draft, { name, classes: classes.value }));
  } catch (error) {
    failure.value = (error as Error).message;
    return;
  } finally {
    saving.value = false;
  }
  workspace.select();
  workspace.showTab('hazards');
  emit('close');
}
</script>

<template>
  <AppDialog :title="`Sediment map: ${name}`" :width="760" @close="emit('close')">
    <AppNotice v-for="warning in layer?.warnings" :key="warning" kind="warning">{{ warning }}</AppNotice>
    <p v-if="layer?.datumShift" class="hint">Datum shift: {{ layer.datumShift }}.</p>
    <AppNotice v-if="!classes.length" kind="error">{{ obstacle }}</AppNotice>
    <template v-else>
      <SelectField v-if="fields.length > 1" v-model="field" label="The type of seabed is in" :options="fields" />
      <p class="hint">
        Say once what each value means. You can change that later, in the Hazards tab.
        <template v-if="leftOut">This leaves out {{ countOf(leftOut, 'point or line', 'points or lines') }}.</template>
      </p>
      <div class="classes">
        <span v-for="head in ['Value', 'Cable', 'Burial', 'Burial price', 'Faults']" :key="head" class="muted">
          {{ head }}
        </span>
        <MeaningRow v-for="(each, i) in classes" :key="each.value" :seabed-class="each" @change="change(i, $event)" />
      </div>
    </template>
    <AppNotice v-for="remark in idle" :key="remark" kind="warning">{{ remark }}</AppNotice>
    <AppNotice v-if="failure" kind="error">{{ failure }}</AppNotice>
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" :disabled="saving || !classes.length" @click="save">
        {{ layer ? 'Add' : 'Save' }}
      </AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.classes {
  --control-height: 28px;
  display: grid;
  grid-template-columns: minmax(0, 1fr) 190px 130px 90px 90px;
  align-items: center;
  gap: 6px 10px;
}
</style>
