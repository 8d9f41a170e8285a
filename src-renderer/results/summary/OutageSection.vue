<script setup lang="ts">
import type { StoredResult } from '@api';
import type { Cuts } from '@domain/resilience/cuts';
import { formatSmall } from '@domain/resilience/outage-wording';
import { useExplore } from '../../explore/explore-store';
import AppButton from '../../ui/AppButton.vue';
import FoldSection from '../../ui/FoldSection.vue';
import OutageTable from './OutageTable.vue';

/** The pairs are worked out only while this is unfolded, since an edited route changes at every frame of a drag. */
defineProps<{ shown: StoredResult; cuts: Cuts }>();
const explore = useExplore();
</script>

<template>
  <FoldSection title="Faults" :summary="`${formatSmall(shown.result.faultsPerYear ?? 0)} a year on new cable`">
    <OutageTable :cuts="cuts" />
    <div><AppButton @click="explore.show('tradeoff')">Trade money for fewer</AppButton></div>
  </FoldSection>
</template>
