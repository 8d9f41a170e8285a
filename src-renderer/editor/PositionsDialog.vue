<script setup lang="ts">
import { InputError } from '@domain/errors';
import type { EditableRoute, RoutePoint } from '@domain/route/editable-route';
import { insertPoints, pointAtKp, replacePoints } from '@domain/route/editing/points';
import { positionsFromText } from '@domain/route/position-text';
import { positionIndexAtKp } from '@domain/route/profile';
import type { SegmentDocuments } from '@domain/route/route-documents';
import { cableTypesOf } from '@domain/scenario/cable-types';
import { countOf } from '@domain/text/format';
import { computed, ref } from 'vue';
import { useProject } from '../project/project-store';
import { useInspection } from '../results/documents/inspection-store';
import { useSelection } from '../results/documents/selection-store';
import FieldFrame from '../ui/FieldFrame.vue';
import SelectField from '../ui/SelectField.vue';
import EditDialog from './EditDialog.vue';
import { editSegment } from './position-edits';

type Where = 'after' | 'instead' | 'whole';

const { segment, pasted } = defineProps<{ segment: SegmentDocuments; pasted: string }>();
const project = useProject();
const text = ref(pasted);

const { positions } = segment.routeList;
const selected = useSelection().positions;
const first = selected[0] ?? positions[positionIndexAtKp(segment.routeList, useInspection().kp)];
const last = selected.at(-1) ?? first;
const isAtEnd = last === positions.at(-1);
const where = ref<Where>(first === last ? 'after' : 'instead');
const places: [Where, string][] = [
  ['after', `After position ${last.number}${isAtEnd ? ', to lengthen the segment' : ''}`],
  [
    'instead',
    first === last ? `In place of position ${first.number}` : `In place of positions ${first.number} to ${last.number}`,
  ],
  ['whole', 'In place of every position'],
];

const read = computed((): { points: RoutePoint[]; fault?: string } => {
  const typeNames = cableTypesOf(project.scenario).map(({ name }) => name);
  try {
    return { points: positionsFromText(text.value, typeNames) };
  } catch (error) {
    if (error instanceof InputError) return { points: [], fault: error.message };
    throw error;
  }
});

function changed(route: EditableRoute, index: number): EditableRoute {
  const { points } = read.value;
  if (where.value === 'whole') return replacePoints(route, index, [0, Infinity], points);
  if (where.value === 'instead') return replacePoints(route, index, [first.kp, last.kp], points);
  if (isAtEnd) return replacePoints(route, index, [last.kp, last.kp], [{ at: [last.lon, last.lat] }, ...points]);
  const before = pointAtKp(route, index, last.kp);
  return insertPoints(before.route, index, before.index, points);
}
</script>

<template>
  <EditDialog
    :title="`Positions for ${segment.name}`"
    :action="read.points.length ? `Put in ${countOf(read.points.length, 'position')}` : 'Put in'"
    :apply="() => editSegment(pasted ? 'Paste positions' : 'Type positions', changed)"
    :disabled="!read.points.length"
    :width="540"
  >
    <FieldFrame
      v-slot="ties"
      label="Positions"
      hint="One a line, latitude first. Under a row of headings, cable type, burial, slack and remarks are read too."
      :error="read.fault"
    >
      <textarea
        v-bind="ties"
        v-model="text"
        class="control"
        rows="8"
        wrap="off"
        spellcheck="false"
        placeholder="43°12.500'N 5°20.250'E&#10;43.1502, 5.4107"
      />
    </FieldFrame>
    <SelectField v-model="where" label="Where" :options="places" />
  </EditDialog>
</template>
