<script setup lang="ts">
import { useProject } from '../project/project-store';
import { useResults } from '../results/result-store';
import { useKeys } from '../shell/keys';
import EditBar from './EditBar.vue';
import { useEditor } from './editor-store';
import { useRevisions } from './revision-store';

const project = useProject();
const results = useResults();
const editor = useEditor();
useRevisions();
useKeys({
  e: () =>
    editor.isOn ? editor.stop() : results.stored?.result.cables.length && !project.state?.readOnly && editor.start(),
});
</script>

<template>
  <EditBar v-if="editor.isOn && editor.route && results.shown" :shown="results.shown" />
</template>
