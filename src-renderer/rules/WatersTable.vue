<script setup lang="ts">
import { WATERS_TITLE, watersName, watersStanding, type ListedWaters } from '@domain/route/waters';
import { formatKm } from '@domain/text/format';
import ExemptButton from './ExemptButton.vue';

defineProps<{ waters: ListedWaters[] }>();
</script>

<template>
  <table class="table selectable" :aria-label="WATERS_TITLE">
    <tbody>
      <tr v-for="each in waters" :key="watersName(each)">
        <th scope="row">
          {{ watersName(each) }}
          <span class="hint">{{ watersStanding(each) }}</span>
        </th>
        <td class="number">{{ formatKm(each.seaKm) }}<ExemptButton :waters="each" /></td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
th {
  font-weight: 400;
}
.hint,
.link {
  display: block;
}
.link {
  margin-left: auto;
  font-size: 12px;
}
</style>
