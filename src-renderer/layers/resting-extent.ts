import type { Bounds } from '@domain/geo/geodesy';
import { shallowRef } from 'vue';
import { map } from '../map/view';

const extentNow = (): Bounds => map.getView().calculateExtent() as Bounds;

/** What the map showed when it last came to rest, in its own longitudes, which may lie beyond 180. */
export const restingExtent = shallowRef(extentNow());
map.on('moveend', () => (restingExtent.value = extentNow()));
