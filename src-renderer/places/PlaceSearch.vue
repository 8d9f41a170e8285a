<script setup lang="ts">
import { whereabouts, type Place } from '@domain/atlas';
import { ref, shallowRef, useId, useTemplateRef, watch } from 'vue';
import { api } from '../project/api';
import { runCommand } from '../project/commands';
import { addPlaces, addStation } from '../stations/station-edits';
import AppButton from '../ui/AppButton.vue';
import AppIcon from '../ui/AppIcon.vue';
import { foundPlace, showPlace } from './found-place';
import { hasNoCoordinates, nameListText } from './name-list';

/** Enter does what `action` says. The other is a button in each row, and Shift+Enter. */
const { action, label } = defineProps<{ action: 'show' | 'add'; label: string }>();
const MOST_RESULTS = 7;
const MOST_LETTERS = 500;

const listId = useId();
const input = useTemplateRef('input');
const query = ref('');
const places = shallowRef<Place[]>();
const active = ref(0);
const isOpen = ref(false);
/** Enter waits for it, or a quick typist would get the answer to half a name. */
let searching = Promise.resolve<Place[]>([]);

watch(
  query,
  async (text) => {
    active.value = 0;
    isOpen.value = true;
    if (!text && action === 'show') foundPlace.value = undefined;
    searching = text.trim() ? api.searchPlaces(text, MOST_RESULTS) : Promise.resolve([]);
    const found = await searching;
    if (text === query.value) places.value = text.trim() ? found : undefined;
  },
  { flush: 'sync' },
);

async function add(place: Place): Promise<void> {
  foundPlace.value = undefined;
  await (place.country ? addPlaces([place]) : addStation([place.lon, place.lat]));
  await runCommand('zoomToFit');
}

async function choose(index: number, isOtherAction: boolean): Promise<void> {
  const isAdding = (action === 'add') !== isOtherAction;
  const text = query.value;
  const answer = searching;
  if (isAdding) query.value = '';
  isOpen.value = false;
  const place = (await answer)[index];
  if (place) return isAdding ? add(place) : showPlace(place);
  if (text.trim() && (await api.matchNameList(text)).length > 1) nameListText.value = text;
  else {
    query.value ||= text;
    isOpen.value = true;
  }
}

function move(rows: number): void {
  const count = places.value?.length;
  if (count && isOpen.value) active.value = (active.value + rows + count) % count;
  isOpen.value = true;
}

function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain').trim() ?? '';
  if (!text.includes('\n') || !hasNoCoordinates(text)) return;
  event.preventDefault();
  nameListText.value = text;
}

function onEscape(event: KeyboardEvent): void {
  if (!query.value) return input.value?.blur();
  event.preventDefault();
  query.value = '';
}

defineExpose({ focus: () => input.value?.select() });
</script>

<template>
  <div class="search">
    <AppIcon name="search" class="glass muted" />
    <input
      ref="input"
      v-model="query"
      class="control"
      role="combobox"
      autocomplete="off"
      aria-autocomplete="list"
      :maxlength="MOST_LETTERS"
      :aria-label="label"
      :placeholder="label"
      :aria-expanded="isOpen && Boolean(places)"
      :aria-controls="listId"
      :aria-activedescendant="isOpen && places?.length ? `${listId}-${active}` : undefined"
      @keydown.down.prevent="move(1)"
      @keydown.up.prevent="move(-1)"
      @keydown.enter.prevent="$event.isComposing || choose(active, $event.shiftKey)"
      @keydown.esc="onEscape"
      @paste="onPaste"
      @focus="isOpen = true"
      @blur="isOpen = false"
    />
    <div v-if="isOpen && places" class="results floating" @mousedown.prevent>
      <ul :id="listId" role="listbox" aria-label="Places">
        <li
          v-for="(place, i) in places"
          :id="`${listId}-${i}`"
          :key="i"
          class="row"
          role="option"
          :aria-selected="i === active"
          @pointermove="active = i"
          @click="choose(i, false)"
        >
          <span class="grow">
            <span class="name truncate">{{ place.name }}</span>
            <span class="hint truncate">{{ whereabouts(place) || 'Position' }}</span>
          </span>
          <AppButton
            tabindex="-1"
            :icon="action === 'add' ? 'target' : 'station'"
            :label="action === 'add' ? 'Show on the map' : 'Add as a station'"
            shortcut="Shift+Enter"
            @click.stop="choose(i, true)"
          />
        </li>
      </ul>
      <p v-if="!places.length" class="none hint" role="status">
        No town near the sea has that name. Try a larger one nearby, or a latitude and longitude. For a list of names,
        press Enter.
      </p>
    </div>
  </div>
</template>

<style scoped>
.search {
  position: relative;
}
.glass {
  position: absolute;
  top: 50%;
  left: 7px;
  translate: 0 -50%;
  pointer-events: none;
}
input {
  padding-left: 29px;
  text-overflow: ellipsis;
}
.results {
  position: absolute;
  z-index: 5;
  top: calc(100% + 6px);
  right: 0;
  width: max(100%, 280px);
  padding: 4px;
  box-shadow: var(--shadow-large);
}
ul {
  margin: 0;
  padding: 0;
}
li {
  padding: 4px 4px 4px 8px;
  border-radius: var(--radius);
  cursor: pointer;
}
li[aria-selected='true'] {
  background: var(--accent-soft);
}
li .truncate {
  display: block;
}
.none {
  padding: 6px 8px;
}
</style>
