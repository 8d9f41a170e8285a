<script setup lang="ts">
import { formatNumber } from '@domain/text/format';
import { indexAt } from '@domain/route/profile';
import type { Cable } from '@domain/result/result';
import type { ProfileSample } from '@domain/route/route-documents';
import type { Scenario } from '@domain/scenario/scenario';
import { computed } from 'vue';
import { formatElevation, formatPlace } from '../../settings/format-place';
import { cableColour } from '../cable-colour';

const { cable, sample } = defineProps<{ scenario: Scenario; cable: Cable; sample: ProfileSample }>();
const span = computed(() => cable.spans.at(indexAt(cable.spans, sample.kp, ({ fromKp }) => fromKp)));
const degrees = (slopeDeg: number): string => `${formatNumber(Math.abs(slopeDeg), 1)}°`;
</script>

<template>
  <output class="readout selectable" aria-label="At the cursor" aria-live="off">
    <b class="kp">KP {{ formatNumber(sample.kp, 1) }}</b>
    <span class="depth">{{ formatElevation(sample.elevationM) }}</span>
    <span class="slope"><i class="along" />Slope {{ degrees(sample.slopeDeg) }}</span>
    <span class="side"><i class="across" />Side slope {{ degrees(sample.sideSlopeDeg) }}</span>
    <span v-if="span" class="grow truncate">
      <i class="swatch" :style="{ background: cableColour(scenario, span) }" />{{ span.type
      }}{{ span.buried ? ', buried' : '' }}
    </span>
    <span class="place muted">{{ formatPlace([sample.lon, sample.lat]) }}</span>
  </output>
</template>

<style scoped>
.readout {
  display: flex;
  flex: 1;
  container-type: inline-size;
  gap: 10px;
  padding: 4px 12px;
  overflow: hidden;
  font-size: 12px;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
/* Wide enough for any figure, so that nothing jumps as the cursor moves. */
.kp {
  min-width: 68px;
  font-weight: 600;
}
.depth {
  min-width: 124px;
}
.slope {
  min-width: 88px;
}
.side {
  min-width: 116px;
}
@container (width < 700px) {
  .place {
    display: none;
  }
}
i {
  display: inline-block;
  width: 10px;
  margin-right: 6px;
}
.along {
  border-top: 1.5px solid var(--text);
  vertical-align: middle;
}
.across {
  height: 10px;
  background: var(--border-strong);
}
</style>
