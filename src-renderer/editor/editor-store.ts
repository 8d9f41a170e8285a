import type { RevisionSource, StoredResult } from '@api';
import { editableOf, type EditableRoute } from '@domain/route/editable-route';
import { updated, type PricedRoute, type RouteUpdate } from '@domain/route/revision';
import { defineStore } from 'pinia';
import { computed, nextTick, ref, shallowRef, watch } from 'vue';
import { api } from '../project/api';
import { useJob } from '../project/job';
import { useProject } from '../project/project-store';
import { useInspection } from '../results/documents/inspection-store';
import { useSelection } from '../results/documents/selection-store';
import { useResults } from '../results/result-store';
import { showError } from '../ui/toasts';

/** A position of a route, by the index of its segment and its own. */
export interface PointAddress {
  segment: number;
  index: number;
}

/** A route, and the position to select once it is priced. */
export interface Draft {
  route: EditableRoute;
  focus?: PointAddress;
}

/** Drawing the hand's own legs takes a frame, which would only delay a price that comes sooner than this. */
const PATIENCE_MS = 80;

/** The revision being edited, and the one path by which it changes. */
export const useEditor = defineStore('editor', () => {
  const project = useProject();
  const results = useResults();
  const inspection = useInspection();
  const selection = useSelection();
  const job = useJob('Making the revision');
  const editedId = ref<number>();
  /** As it is saved, or is being saved. */
  const route = shallowRef<EditableRoute>();
  /** As it is under the hand. */
  const dragged = shallowRef<Draft>();
  /** Pricing has fallen behind the hand, or cannot follow it. */
  const isLagging = ref(false);
  /** Why the route on show cannot be priced. */
  const failure = ref('');
  const isOn = computed(() => editedId.value !== undefined && editedId.value === results.stored?.id);

  let last: (PricedRoute & { stamp: string }) | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  let isPreviewQueued = false;
  let unsavedCount = 0;

  /** One call at a time, so that each answer builds on the one before, and edits are saved in order. */
  const inTurn = (work: () => Promise<void>): Promise<void> => (queue = queue.then(work, work));

  function receive(id: number, json: string, focus?: PointAddress): void {
    const update: RouteUpdate = JSON.parse(json);
    last = { ...updated(last, update), stamp: update.stamp };
    if (id !== editedId.value) return;
    failure.value = '';
    results.live = { id, result: last.result, documents: last.documents };
    if (focus) selectPoint(focus);
  }

  function selectPoint({ segment, index }: PointAddress, extend = false): void {
    const { cableId, routeList } = inspection.documents?.segments[segment] ?? {};
    const position = routeList?.positions.find(({ corner }) => corner === index);
    if (!cableId || !position) return;
    inspection.cursor = { cableId, kp: position.pathKp };
    selection.select(cableId, position.kp, extend);
  }

  /** A hand moves faster than routes are priced, so only the latest is, each time that the last has been answered. */
  function showLatest(): void {
    if (isPreviewQueued) return;
    isPreviewQueued = true;
    void inTurn(async () => {
      isPreviewQueued = false;
      const id = editedId.value;
      const { route: latest = route.value, focus } = dragged.value ?? {};
      if (id === undefined || !latest) return;
      const patience = setTimeout(() => (isLagging.value = true), PATIENCE_MS);
      try {
        receive(id, await api.previewRevision(id, JSON.stringify(latest), last?.stamp), focus);
        isLagging.value &&= isPreviewQueued;
      } catch (error) {
        if (id !== editedId.value) return;
        failure.value = (error as Error).message;
        isLagging.value = true;
        if (!dragged.value) results.live = undefined;
      } finally {
        clearTimeout(patience);
      }
    });
  }

  /** Shows a route without saving it; with none, shows the saved one again. */
  function drag(draft?: Draft): void {
    dragged.value = draft;
    showLatest();
  }

  function takeStored(): void {
    if (!isOn.value || unsavedCount) return;
    route.value = editableOf(results.stored!.result);
    showLatest();
  }

  /** Saves a route as one step of undo. `label` follows "Undo" in the menu. One that cannot be priced is given up. */
  async function save(label: string, draft: Draft): Promise<void> {
    const id = editedId.value!;
    route.value = draft.route;
    dragged.value = undefined;
    unsavedCount++;
    const saved = inTurn(async () =>
      receive(id, await api.editRevision(id, JSON.stringify(draft.route), label), draft.focus),
    );
    await saved.then(
      () => unsavedCount--,
      (error) => {
        unsavedCount--;
        showError(error);
        takeStored();
      },
    );
  }

  function stop(): void {
    editedId.value = route.value = dragged.value = results.live = undefined;
    failure.value = '';
  }

  function edit(stored: StoredResult): void {
    results.show(stored);
    editedId.value = stored.id;
    takeStored();
    if (!inspection.tab) void inspection.showTab('positions');
    else void nextTick(inspection.uncoverStations);
  }

  async function create(source: RevisionSource): Promise<void> {
    const made = await job.run((id) => api.createRevision(id, source));
    if (made?.scenarioId !== project.scenarioId) return;
    stop();
    edit(made);
  }

  /** A revision is edited as it is. Any other result is left alone, and a revision is made of it. */
  async function start(): Promise<void> {
    const stored = results.stored!;
    if (stored.origin === 'revision') edit(stored);
    else await create({ resultId: stored.id });
  }

  // Undo, and new prices, change the stored revision under the editor.
  watch([() => results.stored?.result, () => results.stored?.scenario], takeStored);
  watch([() => project.state?.path, () => results.summary?.id], ([path, id], [pathBefore]) => {
    if (path !== pathBefore || id !== editedId.value) stop();
  });

  return { job, isOn, route, dragged, isLagging, failure, start, create, stop, drag, save, selectPoint };
});
