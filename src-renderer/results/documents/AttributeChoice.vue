<script setup lang="ts">
import { attributeOf, attributesOnOffer, shownAttributes } from '@domain/route/crossing-attributes';
import type { ListedCrossing } from '@domain/route/listings';
import { shortened } from '@domain/drawing/marks';
import { computed } from 'vue';
import { useProject } from '../../project/project-store';
import AppButton from '../../ui/AppButton.vue';
import AppPopover from '../../ui/AppPopover.vue';
import CheckField from '../../ui/CheckField.vue';

/** Which attributes the crossing table shows, here and in the report. */
const { crossings } = defineProps<{ crossings: ListedCrossing[]; label: string }>();
const LONGEST_EXAMPLE = 36;

const project = useProject();
const offered = computed(() => attributesOnOffer(crossings));
const shown = computed(() => shownAttributes(project.scenario, crossings));

const exampleOf = (key: string): string =>
  shortened(crossings.map((crossing) => attributeOf(crossing, key)).find(Boolean)!, LONGEST_EXAMPLE);

const tick = (key: string, on?: boolean): Promise<void> =>
  project.editScenario('Choose attributes', (draft) => {
    const others = (draft.crossingTable?.attributes ?? shown.value).filter((other) => other !== key);
    draft.crossingTable = { attributes: on ? [...others, key] : others };
  });

const reset = (): Promise<void> => project.editScenario('Choose attributes', (draft) => delete draft.crossingTable);
</script>

<template>
  <AppPopover v-if="offered.length">
    <template #trigger="{ toggle, open }">
      <AppButton :aria-expanded="open" @click="toggle">{{ label }}</AppButton>
    </template>
    <div class="choices stack" role="group" aria-label="Attributes in the crossing table">
      <CheckField
        v-for="key in offered"
        :key="key"
        :label="key"
        :hint="exampleOf(key)"
        :disabled="Boolean(project.state?.readOnly)"
        :model-value="shown.includes(key)"
        @update:model-value="tick(key, $event)"
      />
      <button v-if="project.scenario.crossingTable" class="link" @click="reset">Back to owner, status and kind</button>
    </div>
  </AppPopover>
</template>

<style scoped>
.choices {
  gap: 7px;
  width: 260px;
  padding: 12px 14px;
  overflow-wrap: anywhere;
}
</style>
