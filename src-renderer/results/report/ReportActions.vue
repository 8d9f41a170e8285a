<script setup lang="ts">
import { ref } from 'vue';
import { onCommand } from '../../project/commands';
import AppButton from '../../ui/AppButton.vue';
import { useResults } from '../result-store';
import ExportDialog from './ExportDialog.vue';
import { useOutputs } from './output-store';
import ReportPreview from './ReportPreview.vue';

type Dialog = 'preview' | 'export';

const results = useResults();
const outputs = useOutputs();
const dialog = ref<Dialog>();
const open = (which: Dialog): unknown => outputs.resultId() !== undefined && (dialog.value = which);

onCommand('previewReport', () => open('preview'));
onCommand('exportResult', () => open('export'));
onCommand('savePdf', outputs.savePdf);
onCommand('print', outputs.print);
</script>

<template>
  <template v-if="results.summary">
    <AppButton icon="export" @click="open('export')">Export</AppButton>
    <AppButton icon="document" @click="open('preview')">Report</AppButton>
    <ReportPreview v-if="dialog === 'preview'" :summary="results.summary" @close="dialog = undefined" />
    <ExportDialog v-if="dialog === 'export'" :summary="results.summary" @close="dialog = undefined" />
  </template>
</template>
