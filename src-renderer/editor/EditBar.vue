<script setup lang="ts">
import type { StoredResult } from '@api';
import { releaseRepeaters } from '@domain/route/editing/legs';
import { deleteSegment, reverseSegment } from '@domain/route/editing/segments';
import { placesRepeater } from '@domain/route/position-note';
import { countOf, formatMoney } from '@domain/text/format';
import { computed, onMounted, onScopeDispose, ref } from 'vue';
import { activeTool } from '../map/tools';
import { useInspection } from '../results/documents/inspection-store';
import { useSelection } from '../results/documents/selection-store';
import { useResults } from '../results/result-store';
import { isDialogOpen, isTyping } from '../shell/keys';
import { useWorkspace } from '../shell/workspace-store';
import AppButton from '../ui/AppButton.vue';
import AppMenu from '../ui/AppMenu.vue';
import type { MenuItem } from '../ui/menu-item';
import { showError } from '../ui/toasts';
import { drawRoute } from './draw-route';
import { useEditorLayers } from './editor-layers';
import { useEditor } from './editor-store';
import { useNearbyFindings } from './nearby-findings';
import OptimiseDialog from './OptimiseDialog.vue';
import OptimumDifference from './OptimumDifference.vue';
import { deleteRange, editSegment } from './position-edits';
import PositionsDialog from './PositionsDialog.vue';
import ReduceDialog from './ReduceDialog.vue';
import { useRevisions } from './revision-store';
import { useRoutePointer } from './route-pointer';
import SetCableDialog from './SetCableDialog.vue';

/** There for as long as a revision is edited, as are its layers and its keys. */
const { shown } = defineProps<{ shown: StoredResult }>();
const editor = useEditor();
const results = useResults();
const revisions = useRevisions();
const inspection = useInspection();
const selection = useSelection();
const workspace = useWorkspace();
const nearby = useNearbyFindings();
useEditorLayers();
useRoutePointer();

const dialog = ref<'cable' | 'optimise' | 'positions' | 'reduce'>();
const pasted = ref('');
const close = (): void => (dialog.value = undefined);

function typePositions(text: string): void {
  pasted.value = text;
  dialog.value = 'positions';
}

const items = computed((): MenuItem[] => {
  const { name = 'segment', notes = [] } = inspection.cable ?? {};
  return [
    { label: 'Type or paste positions…', icon: 'clipboard', run: () => typePositions('') },
    {
      label: 'Delete the selected positions',
      icon: 'close',
      disabled: !selection.range,
      run: () => deleteRange(selection.range!),
    },
    { label: 'Reduce to fewer legs…', run: () => (dialog.value = 'reduce') },
    {
      label: 'Space the repeaters evenly',
      disabled: !notes.some(placesRepeater),
      run: () => editSegment('Space repeaters', releaseRepeaters),
    },
    { label: `Reverse ${name}`, startsGroup: true, run: () => editSegment('Reverse segment', reverseSegment) },
    { label: `Delete ${name}`, icon: 'trash', run: () => editSegment('Delete segment', deleteSegment) },
    { label: 'Draw another segment', icon: 'line', run: drawRoute },
    {
      label: 'Go on in a new revision',
      icon: 'copy',
      startsGroup: true,
      run: () => editor.create({ resultId: shown.id }),
    },
  ];
});

const breaches = computed(() => inspection.findings.filter(({ check }) => check !== 'coarseData'));

/** Beside the checks' count: what matters most where the engineer is working. */
const status = computed(() => {
  if (editor.failure) return { kind: 'error', text: editor.failure };
  const [finding] = nearby.value;
  if (finding) return { kind: finding.severity, text: finding.message };
  return { kind: 'muted', text: 'Drag a position to move it, or a leg to add one. Shift-click selects a run.' };
});

/** These come before the keys and the pasting that would otherwise act on the scenario. */
const isOurs = ({ target }: Event): boolean =>
  !isTyping(target) && !isDialogOpen() && !activeTool.value && !workspace.selection;

function onKey(event: KeyboardEvent): void {
  if (!isOurs(event) || !selection.range) return;
  if ((event.target as Element).closest('[role="menu"]')) return;
  if (event.key === 'Escape') selection.clear();
  if (event.key !== 'Delete' && event.key !== 'Backspace') return;
  event.preventDefault();
  try {
    deleteRange(selection.range!);
  } catch (error) {
    showError(error);
  }
}

function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain');
  if (!text?.trim() || !isOurs(event) || workspace.tab === 'stations') return;
  event.preventDefault();
  event.stopPropagation();
  typePositions(text);
}

addEventListener('keydown', onKey, true);
addEventListener('paste', onPaste, true);
onScopeDispose(() => {
  removeEventListener('keydown', onKey, true);
  removeEventListener('paste', onPaste, true);
});
onMounted(() => {
  workspace.select();
  if (!results.optimum && revisions.canSolve && !revisions.job.running) revisions.findOptimum().catch(showError);
});
</script>

<template>
  <section class="bar" aria-label="Route editor">
    <div class="figures grow">
      <p class="truncate">
        <b>{{ shown.name }}</b>
        <output aria-label="Cost of the revision" aria-live="off">{{
          formatMoney(shown.result.cost.total, shown.currency)
        }}</output>
        <OptimumDifference :result="shown.result" />
      </p>
      <p class="status truncate" :title="status.text">
        <button v-if="breaches.length" class="link" @click="inspection.showTab('checks')">
          {{ countOf(breaches.length, 'breach', 'breaches') }}
        </button>
        <span :class="status.kind" role="status">{{ status.text }}</span>
      </p>
    </div>
    <AppButton @click="dialog = 'cable'">Set cable…</AppButton>
    <AppButton title="Optimise between two positions" @click="dialog = 'optimise'">Optimise…</AppButton>
    <AppMenu icon="more" label="More edits" align="right" :items="items" />
    <AppButton variant="primary" shortcut="E" @click="editor.stop">Done</AppButton>

    <template v-if="inspection.segment">
      <SetCableDialog v-if="dialog === 'cable'" :segment="inspection.segment" @close="close" />
      <OptimiseDialog v-if="dialog === 'optimise'" :segment="inspection.segment" @close="close" />
      <PositionsDialog v-if="dialog === 'positions'" :segment="inspection.segment" :pasted="pasted" @close="close" />
      <ReduceDialog v-if="dialog === 'reduce'" @close="close" />
    </template>
  </section>
</template>

<style scoped>
.bar {
  --control-height: 28px;
  display: flex;
  flex: none;
  align-items: center;
  gap: 6px;
  padding: 4px 8px 4px 12px;
  border-top: 1px solid var(--border);
  background: var(--accent-soft);
}
.figures {
  font-variant-numeric: tabular-nums;
  line-height: 17px;
}
.figures p > * {
  margin-right: 10px;
}
b {
  font-weight: 600;
}
.status {
  font-size: 12px;
}
.warning {
  color: var(--warning);
}
.error {
  color: var(--danger);
}
</style>
