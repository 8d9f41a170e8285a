<script setup lang="ts">
import { InputError } from '@domain/errors';
import { formatBytes } from '@domain/text/format';
import { computed } from 'vue';
import { api } from '../project/api';
import { useProject } from '../project/project-store';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import { numberCodec } from '../ui/codecs';
import ProgressBar from '../ui/ProgressBar.vue';
import SelectField from '../ui/SelectField.vue';
import ValueField from '../ui/ValueField.vue';
import { preferences } from './preferences';
import { useSettings } from './settings';
import WorldGridSetting from './WorldGridSetting.vue';

defineEmits<{ close: [] }>();
const project = useProject();
const cache = computed(() => project.state?.cache ?? { bytes: 0, limitBytes: 0 });
const settings = useSettings();

const THEMES = [
  ['system', 'Same as the system'],
  ['light', 'Light'],
  ['dark', 'Dark'],
] as const;
const COORDINATE_STYLES = [
  ['decimal', 'Decimal degrees'],
  ['minutes', 'Degrees and minutes'],
  ['seconds', 'Degrees, minutes, seconds'],
] as const;

function setLimit(megabytes: number): Promise<unknown> {
  if (megabytes < 0) throw new InputError('Must be at least 0.');
  return api.setCacheLimit(Math.round(megabytes * 1e6));
}
</script>

<template>
  <AppDialog title="Settings" @close="$emit('close')">
    <div class="columns">
      <SelectField
        label="Theme"
        :options="THEMES"
        :model-value="settings?.theme"
        @update:model-value="api.changeSettings({ theme: $event })"
      />
      <SelectField v-model="preferences.coordinates" label="Show coordinates as" :options="COORDINATE_STYLES" />
    </div>

    <h3>Your grid of the world</h3>
    <WorldGridSetting />

    <h3>Stored cost fields</h3>
    <p class="muted">
      The project keeps fields from earlier solves, to make the next one faster. Clearing them shrinks the file and
      loses no result.
    </p>
    <ProgressBar label="Space used by stored fields" :fraction="cache.bytes / (cache.limitBytes || 1)" />
    <div class="cache row">
      <ValueField
        label="Keep at most"
        unit="MB"
        :codec="numberCodec"
        :value="Math.round(cache.limitBytes / 1e6)"
        :commit="setLimit"
      />
      <output class="grow" aria-label="Space used">{{ formatBytes(cache.bytes) }} used</output>
      <AppButton icon="trash" :disabled="!cache.bytes" @click="api.clearCache()">Clear</AppButton>
    </div>
  </AppDialog>
</template>

<style scoped>
h3 {
  margin: 8px 0 -8px;
}
.cache {
  align-items: flex-end;
  gap: 12px;
}
.cache .field {
  width: 130px;
}
output {
  line-height: var(--control-height);
  text-align: right;
}
</style>
