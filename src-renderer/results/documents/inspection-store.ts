import type { LonLat } from '@domain/geo/geodesy';
import { nearestPlace, profileBetween, sampleAtKp } from '@domain/route/profile';
import type { Cable } from '@domain/result/result';
import { stationsOf } from '@domain/result/topology';
import type { Finding, RouteDocuments, RoutePlace } from '@domain/route/route-documents';
import { defineStore } from 'pinia';
import { computed, nextTick, ref, shallowRef, watch } from 'vue';
import { map, panUp, pxBehindLegend, zoomToPlace, zoomToPoints } from '../../map/view';
import { api } from '../../project/api';
import { useProject } from '../../project/project-store';
import { useJob } from '../../project/job';
import { isInView, pointsOf, trackOf, zoomToNetworks } from '../map/network-shapes';
import { useResults } from '../result-store';

export type DocumentTab =
  'profile' | 'positions' | 'diagram' | 'areas' | 'crossings' | 'materials' | 'latency' | 'cuts' | 'checks';

type Stretch = Pick<Finding, 'cableId' | 'fromKp' | 'toKp'>;

const SEGMENT_TABS: (DocumentTab | undefined)[] = ['profile', 'positions', 'diagram'];

/** At zoom 0 a segment this long would be seen closely enough; each zoom level halves it. */
const SEGMENT_KM_AT_ZOOM_0 = 200_000;
const CLOSEST_ZOOM = 13;

/** The drawer changes the size of the map, and that may fold the legend. */
async function laidOut(): Promise<void> {
  await nextTick();
  map.updateSize();
  await nextTick();
}

/** The route documents of the result on show, and the cursor that map, profile, list and diagram share. */
export const useInspection = defineStore('inspection', () => {
  const project = useProject();
  const results = useResults();
  const job = useJob();
  /** Absent while the drawer is closed. */
  const tab = ref<DocumentTab>();
  const loaded = shallowRef<RouteDocuments>();
  const documents = computed(() => (results.isLive ? results.live!.documents : loaded.value));
  const failure = ref('');
  const cursor = shallowRef<RoutePlace>();
  const finding = shallowRef<Finding>();
  /** What was last chosen in the area listing or the crossing table. */
  const stretch = shallowRef<Stretch>();
  /** A segment that a tool is about to work on. */
  const singledOutId = ref<string>();

  const cables = computed(() => results.result?.cables ?? []);
  const tracks = computed(() => cables.value.map(trackOf));
  const index = computed(() =>
    Math.max(
      0,
      cables.value.findIndex(({ id }) => id === cursor.value?.cableId),
    ),
  );
  const cable = computed(() => cables.value.at(index.value));
  const track = computed(() => tracks.value.at(index.value));
  const segment = computed(() => documents.value?.segments.at(index.value));
  const kp = computed(() => Math.min(cursor.value?.kp ?? 0, cable.value?.routeKm ?? 0));
  /** The seabed under the cursor. Its slopes are known once the documents are. */
  const sample = computed(() => track.value && sampleAtKp((segment.value ?? track.value).profile, kp.value));
  const showsSegment = computed(() => SEGMENT_TABS.includes(tab.value));

  async function load(): Promise<void> {
    const resultId = results.shown?.id;
    job.cancel();
    loaded.value = undefined;
    finding.value = undefined;
    stretch.value = undefined;
    failure.value = '';
    if (resultId === undefined || results.isLive) return;
    try {
      const found = await job.run((id) => api.runJob<'documents'>(id, { resultId }, { kind: 'documents' }));
      if (found) loaded.value = found;
    } catch (error) {
      failure.value = (error as Error).message;
    }
  }

  const inputs = [
    () => results.shown?.id,
    () => results.shown?.createdAt,
    () => results.isLive,
    () => results.shown?.scenario.checks,
    ...(['routeList', 'layers', 'zones', 'hazards', 'existingLines'] as const).map(
      (key) => () => results.shown?.scenario[key],
    ),
  ];
  watch(inputs, load, { immediate: true });
  watch(
    () => project.state?.path,
    () => (tab.value = cursor.value = undefined),
  );

  /** Pans the map after a cursor that has left it. */
  function keepCursorInView(): void {
    const at = sample.value && [sample.value.lon, sample.value.lat];
    if (at && !map.getView().getAnimating() && !isInView([at])) zoomToPlace(at, 0);
  }

  function moveTo(toKp: number): void {
    if (cable.value) cursor.value = { cableId: cable.value.id, kp: Math.max(0, Math.min(cable.value.routeKm, toKp)) };
    keepCursorInView();
  }

  function placeCursor(id: string, at: LonLat): void {
    cursor.value = nearestPlace(
      tracks.value.filter(({ cableId }) => cableId === id),
      at,
    );
  }

  function inspectAt({ id }: Cable, at: LonLat): void {
    placeCursor(id, at);
    if (showsSegment.value) return;
    tab.value = 'profile';
    void laidOut().then(() => {
      if (isInView([at])) uncoverStations();
      else keepCursorInView();
    });
  }

  const stationPlaces = (): LonLat[] => stationsOf(results.result ?? { nodes: [] }).map(({ lon, lat }) => [lon, lat]);

  /** The legend rides up with the drawer. */
  function uncoverStations(): void {
    const px = pxBehindLegend(stationPlaces());
    if (px) panUp(px);
  }

  let zoomedOutForDrawer = false;

  /** Opening the drawer takes room from the map, which then makes sure of showing what it did, or the segment. */
  async function showTab(next?: DocumentTab): Promise<void> {
    const showedSegment = showsSegment.value;
    const network = { cables: cables.value };
    const showedNetwork = isInView(pointsOf(network));
    const opens = Boolean(next) && !tab.value;
    tab.value = next;
    await laidOut();
    const needsRoom = showedNetwork && (!isInView(pointsOf(network)) || (opens && pxBehindLegend(stationPlaces()) > 0));
    const hasRoomAgain = showedNetwork && zoomedOutForDrawer && !next;
    zoomedOutForDrawer = Boolean(next) && (zoomedOutForDrawer || needsRoom);
    if (needsRoom || hasRoomAgain) return zoomToNetworks(network);
    const shown = showsSegment.value && !showedSegment && cable.value;
    if (shown && !finding.value && !isInView(shown.path)) zoomToNetworks({ cables: [shown] });
    else if (opens) uncoverStations();
  }

  /** The pointer on the map moves the cursor along the segment being inspected, but never to another. */
  function pointAt(over: Cable, at: LonLat): void {
    if (showsSegment.value && over.id === cable.value?.id) inspectAt(over, at);
  }

  async function showSegment(next: Cable): Promise<void> {
    cursor.value = { cableId: next.id, kp: 0 };
    if (!showsSegment.value) tab.value = 'profile';
    await laidOut();
    zoomToNetworks({ cables: [next] });
  }

  /** Close enough that the stretch around the cursor can be made out, whatever the length of the segment. */
  function showCursorOnMap(): void {
    if (!sample.value) return;
    const zoom = Math.log2(SEGMENT_KM_AT_ZOOM_0 / cable.value!.routeKm);
    map.getView().cancelAnimations();
    zoomToPlace([sample.value.lon, sample.value.lat], Math.min(CLOSEST_ZOOM, zoom));
  }

  function showFinding(next: Finding): void {
    finding.value = next;
    cursor.value = { cableId: next.cableId, kp: next.kp };
    tab.value = 'checks';
    showCursorOnMap();
  }

  function showStretch(next: Stretch): void {
    stretch.value = next;
    cursor.value = { cableId: next.cableId, kp: next.fromKp };
    if (next.toKp === next.fromKp) return showCursorOnMap();
    zoomToPoints(profileBetween(track.value!.profile, next.fromKp, next.toKp).map(({ lon, lat }) => [lon, lat]));
  }
  watch(tab, () => (stretch.value = undefined));

  return {
    stretch,
    showStretch,
    ...{
      job,
      tab,
      documents,
      failure,
      finding,
      singledOutId,
      tracks,
      index,
      cursor,
      cable,
      track,
      segment,
      kp,
      sample,
      showsSegment,
    },
    findings: computed(() => documents.value?.findings ?? []),
    ...{
      load,
      showTab,
      moveTo,
      placeCursor,
      uncoverStations,
      inspectAt,
      pointAt,
      showSegment,
      showCursorOnMap,
      showFinding,
    },
  };
});
