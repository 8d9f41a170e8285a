<script setup lang="ts">
import type { Cuts } from '@domain/resilience/cuts';
import { MOST_WORST_PLACES } from '@domain/resilience/cuts-answer';
import { describeOutcome, describeStretch, someOf } from '@domain/resilience/wording';
import type { WorstPlace } from '@domain/resilience/worst-places';
import { computed } from 'vue';
import { zoomToPoints } from '../../map/view';
import { outlineOf } from './cut-layers';
import { useCuts } from './cut-store';

/** A place is shown with this many radii round it. */
const RADII_IN_VIEW = 3;

const { cuts } = defineProps<{ cuts: Cuts }>();
const store = useCuts();
const places = computed(() => cuts.worstPlaces(store.radiusKm).slice(0, MOST_WORST_PLACES));

function show({ at }: WorstPlace): void {
  store.attempt({ at });
  zoomToPoints(outlineOf({ at, radiusKm: RADII_IN_VIEW * store.radiusKm }));
}
</script>

<template>
  <div class="scroller" role="region" aria-label="Worst places">
    <table v-if="places.length" class="table">
      <thead>
        <tr>
          <th>Worst places at this radius</th>
          <th>Effect</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="(place, i) in places"
          :key="i"
          class="choosable"
          :class="{ selected: place.at === store.trial.at }"
          @click="show(place)"
        >
          <td>
            <button class="link" title="Show on the map">{{ describeStretch(cuts, place) }}</button>
            <span v-if="place.lost.length > 1" class="hint">with {{ someOf(cuts.namesOf(place.lost.slice(1))) }}</span>
          </td>
          <td>{{ describeOutcome(cuts.outcomeOf(place.lost)) }}</td>
        </tr>
      </tbody>
    </table>
    <p v-else class="note hint">No place was found at which an event of this radius would cut a region off.</p>
  </div>
</template>
