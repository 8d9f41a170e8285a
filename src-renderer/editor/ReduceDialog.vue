<script setup lang="ts">
import { InputError } from '@domain/errors';
import type { EditableRoute } from '@domain/route/editable-route';
import { reduceRoute } from '@domain/route/editing/reduce';
import { sumOf } from '@domain/sum';
import { countOf } from '@domain/text/format';
import { computed, ref } from 'vue';
import { useInspection } from '../results/documents/inspection-store';
import { numberCodec } from '../ui/codecs';
import SelectField from '../ui/SelectField.vue';
import ValueField from '../ui/ValueField.vue';
import EditDialog from './EditDialog.vue';
import { useEditor } from './editor-store';
import { editSegment } from './position-edits';

const editor = useEditor();
const inspection = useInspection();
const toleranceM = ref(50);
const only = ref<number | undefined>(inspection.index);

const reduced = computed(() => reduceRoute(editor.route!, toleranceM.value / 1000, only.value));
const legCountOf = ({ segments }: EditableRoute): number =>
  sumOf(
    segments.filter((_, i) => i === (only.value ?? i)),
    ({ points }) => points.length - 1,
  );

function setTolerance(metres: number): void {
  if (!(metres > 0)) throw new InputError('It must be more than 0.');
  toleranceM.value = metres;
}
</script>

<template>
  <EditDialog title="Reduce to fewer legs" action="Reduce" :apply="() => editSegment('Reduce to legs', () => reduced)">
    <div class="columns">
      <ValueField label="Tolerance" unit="m" :value="toleranceM" :codec="numberCodec" :commit="setTolerance" />
      <SelectField
        v-model="only"
        label="Segments"
        :options="[
          [inspection.index, inspection.cable!.name],
          [undefined, 'All of them'],
        ]"
      />
    </div>
    <p role="status">
      From {{ countOf(legCountOf(editor.route!), 'leg') }} to {{ countOf(legCountOf(reduced), 'leg') }}.
    </p>
    <p class="hint">
      No position that goes lies farther than this from the new legs. Those with an event, a remark or a change of cable
      stay.
    </p>
  </EditDialog>
</template>
