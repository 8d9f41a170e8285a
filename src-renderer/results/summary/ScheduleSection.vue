<script setup lang="ts">
import type { StoredResult } from '@api';
import {
  describeLoad,
  formatDays,
  SCHEDULE_CAVEAT,
  SCHEDULE_TITLE,
  scheduleOf,
  type ScheduleRow,
} from '@domain/result/schedule';
import { formatNumber } from '@domain/text/format';
import { computed } from 'vue';
import FoldSection from '../../ui/FoldSection.vue';
import { endNames } from '../labels';

const { shown } = defineProps<{ shown: StoredResult }>();
const schedule = computed(() => scheduleOf(shown.scenario, shown.result));

const share = (days: number): string => `${(100 * days) / (schedule.value!.days || 1)}%`;
const workOf = ({ layDays, ploughDays, otherDays }: ScheduleRow): string =>
  `${formatNumber(layDays, 1)} laying, ${formatNumber(ploughDays, 1)} ploughing, ${formatNumber(otherDays, 1)} other`;
</script>

<template>
  <FoldSection v-if="schedule" :title="SCHEDULE_TITLE" :summary="formatDays(schedule.days)">
    <table class="table selectable" :aria-label="SCHEDULE_TITLE">
      <tbody>
        <tr v-for="row in schedule.rows" :key="row.cable.id">
          <th scope="row">
            {{ endNames(shown.result, row.cable) }}
            <span class="hint">{{ workOf(row) }}</span>
            <i class="bar" :style="{ marginLeft: share(row.startDay), width: share(row.days) }" />
          </th>
          <td class="number">
            {{ formatDays(row.days) }}
            <span v-if="row.tonnes" class="hint">{{ formatNumber(row.tonnes) }} t</span>
          </td>
        </tr>
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">{{ describeLoad(schedule) ?? 'Total' }}</th>
          <td class="number">{{ formatDays(schedule.days) }}</td>
        </tr>
      </tfoot>
    </table>
    <p class="hint">{{ SCHEDULE_CAVEAT }}</p>
    <p v-if="schedule.tonnes === undefined" class="hint">Give each cable type a weight to see tonnes and shiploads.</p>
  </FoldSection>
</template>

<style scoped>
.bar {
  display: block;
  min-width: 2px;
  height: 5px;
  margin-top: 3px;
  border-radius: 2px;
  background: var(--accent);
}
</style>
