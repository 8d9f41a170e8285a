<script setup lang="ts">
import AppButton from '../../ui/AppButton.vue';
import { usePins } from './pin-store';

defineProps<{ region?: string; station: string }>();
const pins = usePins();
</script>

<template>
  <AppButton
    v-if="region !== undefined && pins.canPinStation(region, station)"
    icon="pin"
    :label="`Pin ${station}`"
    :pressed="pins.isStationPinned(region, station)"
    @click="pins.toggleStation(region, station)"
  />
</template>
