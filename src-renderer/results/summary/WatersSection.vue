<script setup lang="ts">
import { WATERS_NOTE, WATERS_TITLE } from '@domain/route/waters';
import { countOf } from '@domain/text/format';
import { computed } from 'vue';
import WatersTable from '../../rules/WatersTable.vue';
import FoldSection from '../../ui/FoldSection.vue';
import { useInspection } from '../documents/inspection-store';

const inspection = useInspection();
const waters = computed(() => inspection.documents?.waters ?? []);
const transits = computed(() => waters.value.filter(({ lands }) => !lands).length);
</script>

<template>
  <FoldSection
    v-if="waters.length"
    :title="WATERS_TITLE"
    :summary="transits ? countOf(transits, 'transit') : 'No transit'"
  >
    <WatersTable :waters="waters" />
    <p class="hint">{{ WATERS_NOTE }}</p>
  </FoldSection>
</template>
