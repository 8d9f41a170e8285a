<script setup lang="ts">
import type { StartScreen } from '@api';
import { onMounted, ref, shallowRef } from 'vue';
import { api } from '../project/api';
import { useProject } from '../project/project-store';
import { useJob } from '../project/job';
import AppLogo from '../shell/AppLogo.vue';
import AppButton from '../ui/AppButton.vue';
import ExamplePicture from './ExamplePicture.vue';

const project = useProject();
const job = useJob();
const content = shallowRef<StartScreen>({ recent: [], examples: [] });
const opening = ref<string>();
onMounted(async () => (content.value = await api.startScreen()));

async function openExample(id: string): Promise<void> {
  opening.value = id;
  project.solveOnOpen = true;
  // Only a failure takes the wish back: the answer may arrive before the project does.
  await job.run((jobId) =>
    api.openExample(jobId, id).catch((error) => {
      if (opening.value === id) project.solveOnOpen = false;
      throw error;
    }),
  );
}

async function forget(path: string): Promise<void> {
  content.value = await api.forgetRecent(path);
}

const dayOf = (iso: string): string => new Date(iso).toLocaleDateString('en-GB', { dateStyle: 'medium' });
</script>

<template>
  <main class="start">
    <section class="welcome">
      <AppLogo :size="60" />
      <h1>Seabranch</h1>
      <p class="tagline muted">The cheapest submarine cable network on the real seabed, planned offline.</p>
      <div class="actions row">
        <AppButton icon="plus" variant="primary" @click="api.newProject()">New project</AppButton>
        <AppButton icon="folder" @click="api.openProject()">Open…</AppButton>
      </div>

      <h2>Recent projects</h2>
      <ul v-if="content.recent.length" class="recent" aria-label="Recent projects">
        <li v-for="{ path, name, openedAt } in content.recent" :key="path" class="row">
          <button class="grow" :title="path" @click="api.openProject(path)">
            <span class="row">
              <strong class="grow truncate">{{ name }}</strong>
              <span class="hint">{{ dayOf(openedAt) }}</span>
            </span>
            <span class="path hint truncate">{{ path }}</span>
          </button>
          <AppButton icon="close" :label="`Remove ${name} from this list`" @click="forget(path)" />
        </li>
      </ul>
      <p v-else class="muted">None yet. Start a project, or drop a GMRT or GEBCO download on this window.</p>
    </section>

    <section class="examples">
      <h2>Examples</h2>
      <p class="muted">One click shows a solved network that you can change and solve again.</p>
      <ul aria-label="Examples">
        <li v-for="{ id, name, description, places } in content.examples" :key="id">
          <button class="card" :disabled="job.running" :title="description" @click="openExample(id)">
            <ExamplePicture :places="places.flat()" />
            <span class="words grow"
              ><strong>{{ name }}</strong>
              <span class="description muted">{{
                job.running && opening === id ? 'Opening…' : description
              }}</span></span
            >
          </button>
        </li>
      </ul>
    </section>
  </main>
</template>

<style scoped>
.start {
  display: grid;
  grid-template-columns: minmax(360px, 1fr) 2fr;
  height: 100%;
}
section {
  display: flex;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
  padding: 44px 44px 24px;
}
h1 {
  margin-top: 16px;
  font-size: 28px;
  font-weight: 600;
  letter-spacing: -0.02em;
}
.welcome img {
  margin: -4px;
  flex: none;
}
.tagline {
  max-width: 340px;
  font-size: 15px;
}
.actions {
  --control-height: 38px;
  gap: 10px;
  margin: 24px 0 40px;
  font-size: 14px;
}
.actions .button {
  padding: 0 18px;
}
h2 {
  margin-bottom: 6px;
}
strong {
  font-weight: 600;
}
.recent {
  margin: 0 -10px;
  overflow: auto;
}
.recent li {
  padding-right: 4px;
  border-radius: 8px;
}
.recent li:hover {
  background: var(--surface-sunken);
}
.recent .grow:is(button) {
  padding: 7px 4px 7px 10px;
  border-radius: 8px;
  outline-offset: -2px;
}
.recent li:not(:hover, :focus-within) .button {
  opacity: 0;
}
.path {
  display: block;
}
.examples {
  overflow: auto;
  border-left: 1px solid var(--border);
  background: var(--surface-sunken);
}
.examples ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(320px, 1fr));
  gap: 10px;
  margin-top: 16px;
}
.card {
  display: flex;
  width: 100%;
  height: 104px;
  overflow: hidden;
}
.card canvas {
  flex: none;
  width: 102px;
  height: 102px;
}
.words {
  padding: 9px 12px;
  line-height: 1.3;
}
.card:hover:enabled {
  border-color: var(--accent);
  box-shadow: var(--shadow);
}
.description {
  display: -webkit-box;
  overflow: hidden;
  margin-top: 3px;
  font-size: 12px;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
}
</style>
