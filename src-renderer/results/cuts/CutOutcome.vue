<script setup lang="ts">
import type { Cuts } from '@domain/resilience/cuts';
import { cutVerdict, describeOutcome } from '@domain/resilience/wording';
import { latencyCaveat } from '@domain/result/latency';
import { countOf, formatNumber, listOf } from '@domain/text/format';
import { computed } from 'vue';
import { useCuts } from './cut-store';

const MOST_SHOWN = 100;

const { cuts } = defineProps<{ cuts: Cuts }>();
const store = useCuts();
const verdict = computed(() => cutVerdict(cuts));
const rises = computed(() => cuts.latencyChangesOf(store.lost));
</script>

<template>
  <div class="scroller selectable" role="region" tabindex="0" aria-label="What the loss does">
    <template v-if="store.lost.length">
      <p class="note" role="status">
        Without {{ listOf(cuts.namesOf(store.lost)) }}: <strong>{{ describeOutcome(store.outcome!, Infinity) }}</strong>
      </p>
      <table v-if="rises.length" class="table" aria-label="Latency that rises">
        <thead>
          <tr>
            <th>One-way latency, ms</th>
            <th class="number">Before</th>
            <th class="number">After</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ from, to, beforeMs, afterMs }, i) in rises.slice(0, MOST_SHOWN)" :key="i">
            <th scope="row">{{ from }} – {{ to }}</th>
            <td class="number">{{ formatNumber(beforeMs, 2) }}</td>
            <td class="number">{{ formatNumber(afterMs, 2) }}</td>
          </tr>
        </tbody>
      </table>
      <p v-if="rises.length > MOST_SHOWN" class="note hint">
        It rises less for {{ countOf(rises.length - MOST_SHOWN, 'more pair') }}.
      </p>
      <p class="note hint">
        {{
          rises.length
            ? latencyCaveat(cuts.network, cuts.scenario)
            : 'No latency rises between regions that stay joined.'
        }}
      </p>
    </template>
    <p v-else-if="store.trial.at || store.trial.track" class="note" role="status">This event takes nothing.</p>
    <template v-else>
      <p class="note">
        <strong>{{ verdict }}</strong>
      </p>
      <p class="note hint">Click segments, units or stations on the map to lose them, and see who is cut off.</p>
    </template>
  </div>
</template>
