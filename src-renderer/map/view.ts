import { boundsAround, lonNear, MAX_LATITUDE, normaliseBounds, wrapLon } from '@domain/geo/geodesy';
import type { Bounds, LonLat } from '@domain/geo/geodesy';
import OlMap from 'ol/Map';
import View from 'ol/View';
import { defaults as defaultInteractions } from 'ol/interaction/defaults';
import { useGeographic } from 'ol/proj';
import { ref, shallowRef } from 'vue';

// The map is drawn in Mercator, where a rhumb line is straight, but all of its coordinates are degrees.
useGeographic();

export const MAX_ZOOM = 17;
const ANIMATION_MS = 250;
/** Top, right, bottom and left: clear of the toolbars and the legend, with room for a station's name. */
const FIT_PADDING_PX = [88, 120, 116, 60];
/** Between the legend and a station, with its name, that is to stay in sight. */
const CLEAR_OF_LEGEND_PX = 16;
const REANCHOR_DEG = 45;

const view = new View({
  center: [0, 20],
  zoom: 2,
  maxZoom: MAX_ZOOM,
  extent: [-36_000, -MAX_LATITUDE, 36_000, MAX_LATITUDE],
});

export const map = new OlMap({
  view,
  controls: [],
  interactions: defaultInteractions({ altShiftDragRotate: false, pinchRotate: false, doubleClickZoom: false }),
  // A click that slips by a pixel or two must not move a station.
  moveTolerance: 3,
});

export const viewCentre = (): LonLat => view.getCenter() as LonLat;

/** As of the last time that the map came to rest. */
export const zoomLevel = ref(view.getZoom()!);
map.on('moveend', () => (zoomLevel.value = view.getZoom()!));

/** Its width and height in pixels. */
export const mapSize = ref([0, 0]);
map.on('change:size', () => (mapSize.value = map.getSize() ?? [0, 0]));

/** Shapes are drawn on the copy of the world nearest this longitude, so none is cut at the antimeridian. */
export const anchorLon = ref(0);
view.on('change:center', () => {
  const [lon] = viewCentre();
  if (Math.abs(lon - anchorLon.value) > REANCHOR_DEG) anchorLon.value = lon;
});

const clampLat = (lat: number): number => Math.max(-MAX_LATITUDE, Math.min(MAX_LATITUDE, lat));
const duration = (): number => (matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : ANIMATION_MS);

export const legendElement = shallowRef<HTMLElement | null>();

/** In the map's own pixels, with room to spare. */
function legendBox(): { top: number; right: number; bottom: number } | undefined {
  const frame = map.getTargetElement()?.getBoundingClientRect();
  const box = legendElement.value?.getBoundingClientRect();
  if (!frame || !box) return undefined;
  return {
    top: box.top - frame.top - CLEAR_OF_LEGEND_PX,
    right: box.right - frame.left + CLEAR_OF_LEGEND_PX,
    bottom: box.bottom - frame.top + CLEAR_OF_LEGEND_PX,
  };
}

/** How far the map must move up for none of these places to lie behind the legend. */
export function pxBehindLegend(places: readonly (readonly number[])[]): number {
  const box = legendBox();
  if (!box) return 0;
  map.renderSync();
  return places.reduce((most, [lon, lat]) => {
    const [x, y] = map.getPixelFromCoordinate([lonNear(lon, viewCentre()[0]), clampLat(lat)]);
    return x >= 0 && x <= box.right && y <= box.bottom ? Math.max(most, y - box.top) : most;
  }, 0);
}

export function panUp(px: number): void {
  const [width, height] = map.getSize()!;
  view.animate({ center: map.getCoordinateFromPixel([width / 2, height / 2 + px]), duration: duration() });
}

/** A small map gives less of itself to margins, but the legend always gets what it covers. */
function fitPadding(): number[] {
  const [width, height] = map.getSize() ?? [0, 0];
  const [top, right, bottom, left] = FIT_PADDING_PX.map((px, side) => Math.min(px, (side % 2 ? width : height) / 5.5));
  const legendPx = Math.min(height - (legendBox()?.top ?? height), height * 0.6);
  return [top, right, Math.max(bottom, legendPx), left];
}

export function zoomToBounds(bounds: Readonly<Bounds>, { animate = true, maxZoom = 13 } = {}): void {
  const [west, south, east, north] = normaliseBounds(bounds);
  const middle = (west + east) / 2;
  const shift = lonNear(middle, viewCentre()[0]) - middle;
  view.cancelAnimations();
  view.fit([west + shift, clampLat(south), east + shift, clampLat(north)], {
    padding: fitPadding(),
    maxZoom,
    duration: animate ? duration() : 0,
  });
}

export function zoomToPoints(points: readonly (readonly number[])[]): void {
  if (points.length === 1) zoomToPlace(points[0]);
  else if (points.length) zoomToBounds(boundsAround(points));
}

/** Centres the map on a place, and zooms in to `leastZoom` if it is further out. */
export function zoomToPlace([lon, lat]: readonly number[], leastZoom = 8): void {
  const center = [lonNear(lon, viewCentre()[0]), clampLat(lat)];
  view.animate({ center, zoom: Math.max(view.getZoom()!, leastZoom), duration: duration() });
}

export const zoomBy = (levels: number): void => view.animate({ zoom: view.getZoom()! + levels, duration: duration() });

export const viewBounds = (): Bounds => normaliseBounds(view.calculateExtent() as Bounds);

/** A place on the map as it is stored: in -180..180, and to about a metre. */
export const toPlace = ([lon, lat]: readonly number[]): LonLat => [
  Number(wrapLon(lon).toFixed(5)),
  Number(lat.toFixed(5)),
];
