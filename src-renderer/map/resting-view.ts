import { boundsContain, EQUATORIAL_RADIUS_KM, RADIANS_PER_DEGREE, type Bounds, type LonLat } from '@domain/geo/geodesy';
import { projected } from '@domain/geo/rhumb-offset';
import { shallowRef } from 'vue';
import { map, viewBounds } from './view';

const METRES_PER_DEGREE = 1000 * EQUATORIAL_RADIUS_KM * RADIANS_PER_DEGREE;

/** Of longitude, as the map is now. */
export const degreesPerPx = (): number => map.getView().getResolution()! / METRES_PER_DEGREE;

/** As of the last time that the map came to rest: for layers that draw only what can be seen and told apart. */
export const restingView = shallowRef<{ bounds: Bounds; degreesPerPx: number }>({
  bounds: [-180, -90, 180, 90],
  degreesPerPx: 1,
});
map.on('moveend', () => (restingView.value = { bounds: viewBounds(), degreesPerPx: degreesPerPx() }));

/** Of places along a line: those in view, less each that is too near the last one kept. */
export function spacedInView<Item>(items: readonly Item[], placeOf: (item: Item) => LonLat, leastPx: number): Item[] {
  const { bounds, degreesPerPx: scale } = restingView.value;
  let last = { x: Infinity, y: Infinity };
  return items.filter((item) => {
    if (!boundsContain(bounds, placeOf(item))) return false;
    const place = projected(placeOf(item));
    if (Math.hypot(place.x - last.x, place.y - last.y) < leastPx * scale) return false;
    last = place;
    return true;
  });
}
