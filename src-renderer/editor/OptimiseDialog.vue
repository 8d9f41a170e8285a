<script setup lang="ts">
import { CancelledError, InputError } from '@domain/errors';
import { reroute } from '@domain/route/editing/legs';
import { pointsAtRange } from '@domain/route/editing/points';
import type { SegmentDocuments } from '@domain/route/route-documents';
import { formatNumber } from '@domain/text/format';
import { ref } from 'vue';
import { api } from '../project/api';
import { useJob } from '../project/job';
import { useProject } from '../project/project-store';
import { useInspection } from '../results/documents/inspection-store';
import { useSelection } from '../results/documents/selection-store';
import JobProgress from '../results/JobProgress.vue';
import { numberCodec } from '../ui/codecs';
import { showToast } from '../ui/toasts';
import ValueField from '../ui/ValueField.vue';
import EditDialog from './EditDialog.vue';
import { useEditor } from './editor-store';
import { editSegment } from './position-edits';

const { segment } = defineProps<{ segment: SegmentDocuments }>();
const project = useProject();
const editor = useEditor();
const inspection = useInspection();
const job = useJob();

const { positions } = segment.routeList;
const selected = useSelection().positions;
const from = ref(selected[0]?.number ?? 1);
const to = ref(selected.length > 1 ? selected.at(-1)!.number : positions.length);

function inList(number: number): number {
  if (!positions[number - 1]) throw new InputError(`Positions run from 1 to ${positions.length}.`);
  return number;
}
const kpText = (number: number): string => `KP ${formatNumber(positions[number - 1].kp, 3)}`;

async function apply(): Promise<void> {
  const { index } = inspection;
  const { route, first, last } = pointsAtRange(editor.route!, index, [
    positions[from.value - 1].kp,
    positions[to.value - 1].kp,
  ]);
  if (from.value >= to.value || first >= last) throw new InputError('The second position must lie beyond the first.');
  const request = { kind: 'reroute', route, segment: index, first, last } as const;
  const found = await job.run((id) => api.runJob<'reroute'>(id, { scenarioId: project.scenarioId }, request));
  if (!found) throw new CancelledError();
  const { points } = route.segments[index];
  if (String(found) === String(points.map(({ at }) => at)))
    return showToast('info', 'Nothing better was found for that stretch, so it stays as it is.');
  editSegment('Optimise between positions', () => reroute(route, index, [first, last], found));
}
</script>

<template>
  <EditDialog title="Optimise between these two positions" action="Optimise" :apply="apply" :disabled="job.running">
    <div class="columns">
      <ValueField
        label="From position"
        :hint="kpText(from)"
        :value="from"
        :codec="numberCodec"
        :commit="(number) => (from = inList(number))"
      />
      <ValueField
        label="To position"
        :hint="kpText(to)"
        :value="to"
        :codec="numberCodec"
        :commit="(number) => (to = inList(number))"
      />
    </div>
    <p class="hint">
      Routes this stretch of {{ segment.name }} afresh, for the least cost plus risk within the scenario’s limits, so
      the cost alone may rise. Its cable then follows the depth. Nothing else moves.
    </p>
    <JobProgress v-if="job.running" :job="job" />
  </EditDialog>
</template>
