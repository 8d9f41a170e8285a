<script setup lang="ts">
import { computed } from 'vue';
import { useProblems } from '../problems/problems-store';
import { isSamePath } from '../project/paths';
import { useProject } from '../project/project-store';
import { deleteItem } from '../scenario/item-edits';
import ScenarioField from '../scenario/ScenarioField.vue';
import { useWorkspace } from '../shell/workspace-store';
import AppButton from '../ui/AppButton.vue';
import AppNotice from '../ui/AppNotice.vue';
import { onRevealed } from '../scenario/revealing';

const project = useProject();
const workspace = useWorkspace();
const problems = useProblems();
const COLUMNS = [
  { key: 'name', kind: 'text', label: 'Name' },
  { key: 'lat', kind: 'lat', label: 'Latitude' },
  { key: 'lon', kind: 'lon', label: 'Longitude' },
  { key: 'cost', kind: 'money', label: 'Price' },
] as const;

const rows = computed(() =>
  project.scenario.regions.flatMap(({ stations = [], coast }, r) =>
    [...stations.map((_, s) => ['regions', r, 'stations', s]), ...(coast ? [['regions', r, 'coast']] : [])].map(
      (path, i) => ({ path, first: i === 0, isCoast: path[2] === 'coast' }),
    ),
  ),
);

onRevealed(
  ([field]) => field === 'regions',
  () => {
    workspace.select(workspace.revealed?.slice(0, workspace.revealed[2] === 'coast' ? 3 : 4));
    requestAnimationFrame(() => document.querySelector('.stations .selected')?.scrollIntoView({ block: 'nearest' }));
  },
);
</script>

<template>
  <table class="stations table" aria-label="Stations">
    <thead>
      <tr>
        <th>Region</th>
        <th v-for="{ label } in COLUMNS" :key="label">{{ label }}</th>
        <td class="end" />
      </tr>
    </thead>
    <tbody v-for="{ path, first, isCoast } in rows" :key="path.join()">
      <tr :class="{ selected: isSamePath(workspace.selection, path) }" @focusin="workspace.select(path)">
        <td>
          <ScenarioField
            v-if="first"
            :path="[...path.slice(0, 2), 'name']"
            kind="text"
            label="Region name"
            hide-label
          />
        </td>
        <td v-if="isCoast" colspan="3" class="coast muted">Anywhere on a stretch of coast</td>
        <td v-for="{ key, ...column } in COLUMNS.slice(isCoast ? 3 : 0)" :key="key">
          <ScenarioField :path="[...path, key]" v-bind="column" hide-label />
        </td>
        <td><AppButton icon="trash" label="Delete" @click="deleteItem(path)" /></td>
      </tr>
      <tr v-for="{ message } in problems.at(path)" :key="message">
        <td colspan="6">
          <AppNotice kind="error">{{ message }}</AppNotice>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.stations {
  table-layout: fixed;
}
.stations td {
  padding: 2px;
  vertical-align: top;
}
.stations th,
.stations .coast {
  padding: 7px 11px;
}
.end {
  width: 34px;
}
:deep(.field:not(.invalid) .control:not(:hover, :focus-within)) {
  border-color: transparent;
  background: none;
}
</style>
