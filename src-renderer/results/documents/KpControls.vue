<script setup lang="ts">
import { InputError } from '@domain/errors';
import { formatNumber } from '@domain/text/format';
import { ref, useTemplateRef } from 'vue';
import { useKeys } from '../../shell/keys';
import AppButton from '../../ui/AppButton.vue';
import { numberCodec } from '../../ui/codecs';
import { useInspection } from './inspection-store';
import { useProfileZoom } from './profile-zoom-store';

/** The last KP, as it is shown, may be rounded up by this much. */
const ROUNDING_KM = 0.05;

defineProps<{ withZoom: boolean }>();
const inspection = useInspection();
const zoom = useProfileZoom();
const input = useTemplateRef('input');
const typed = ref('');
useKeys({ k: () => input.value!.focus() });

function go(): void {
  const kp = numberCodec.parse(typed.value.replace(/^\s*kp/i, ''));
  const { name, routeKm } = inspection.cable!;
  if (kp < 0 || kp > routeKm + ROUNDING_KM)
    throw new InputError(`${name} runs from KP 0 to KP ${formatNumber(routeKm, 3)}.`);
  inspection.moveTo(kp);
  inspection.showCursorOnMap();
  typed.value = '';
}
</script>

<template>
  <div class="controls row">
    <input
      ref="input"
      v-model="typed"
      class="control"
      aria-label="Go to KP"
      placeholder="Go to KP"
      title="Go to KP (K)"
      :data-saved="!typed || undefined"
      @keydown.enter="typed.trim() && go()"
    />
    <template v-if="withZoom">
      <AppButton icon="plus" label="Zoom in on the profile" @click="zoom.zoomBy(2)" />
      <AppButton icon="minus" label="Zoom out of the profile" :disabled="!zoom.isZoomed" @click="zoom.zoomBy(0.5)" />
      <AppButton icon="area" label="Show the whole profile" :disabled="!zoom.isZoomed" @click="zoom.showWhole" />
    </template>
  </div>
</template>

<style scoped>
.controls {
  --control-height: 22px;
  flex: none;
  gap: 2px;
  padding-right: 6px;
}
input {
  width: 76px;
  font-size: 12px;
}
</style>
