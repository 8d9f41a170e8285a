<script setup lang="ts">
import type { StoredResult } from '@api';
import { countOf } from '@domain/text/format';
import { hasRisk } from '@domain/result/wording';
import AppNotice from '../../ui/AppNotice.vue';
import FoldSection from '../../ui/FoldSection.vue';
import { useCuts } from '../cuts/cut-store';
import BillSection from './BillSection.vue';
import CostOverview from './CostOverview.vue';
import LandSection from './LandSection.vue';
import MethodSection from './MethodSection.vue';
import OutageSection from './OutageSection.vue';
import OwningSection from './OwningSection.vue';
import ResilienceSection from './ResilienceSection.vue';
import RiskSection from './RiskSection.vue';
import ScheduleSection from './ScheduleSection.vue';
import SegmentSection from './SegmentSection.vue';
import StationSection from './StationSection.vue';
import UnitSection from './UnitSection.vue';
import WatersSection from './WatersSection.vue';

defineProps<{ shown: StoredResult }>();
const trials = useCuts();
</script>

<template>
  <div role="tabpanel" aria-label="Summary">
    <CostOverview :shown="shown" />
    <FoldSection
      v-if="shown.result.warnings.length"
      title="Warnings"
      :summary="countOf(shown.result.warnings.length, 'warning')"
      open
    >
      <AppNotice kind="warning">
        <ul class="stack">
          <li v-for="warning in shown.result.warnings" :key="warning">{{ warning }}</li>
        </ul>
      </AppNotice>
    </FoldSection>
    <BillSection :result="shown.result" />
    <OwningSection :shown="shown" />
    <ScheduleSection :shown="shown" />
    <OutageSection v-if="trials.cuts?.scenario.faults" :shown="shown" :cuts="trials.cuts" />
    <RiskSection v-if="hasRisk(shown.result)" :result="shown.result" />
    <ResilienceSection v-if="trials.cuts" :shown="shown" :cuts="trials.cuts" />
    <SegmentSection v-if="shown.result.cables.length" :result="shown.result" />
    <WatersSection />
    <LandSection :result="shown.result" />
    <UnitSection :result="shown.result" />
    <StationSection :shown="shown" />
    <MethodSection :shown="shown" />
  </div>
</template>
