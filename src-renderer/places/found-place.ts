import type { Place } from '@domain/atlas';
import { shallowRef } from 'vue';
import { pointAt } from '../map/geometry';
import { Z_ORDER } from '../map/layer-list';
import { palette } from '../map/palette';
import { useShapeLayer } from '../map/shape-layer';
import { labelStyle, markerStyle } from '../map/styles';
import { zoomToPlace } from '../map/view';

const TOWN_ZOOM = 9;

/** What a search last led to. It is marked, since the map may not name so small a town. */
export const foundPlace = shallowRef<Place>();

export function showPlace(place: Place): void {
  foundPlace.value = place;
  zoomToPlace([place.lon, place.lat], TOWN_ZOOM);
}

export function useFoundPlaceLayer(): void {
  foundPlace.value = undefined;
  useShapeLayer({ zIndex: Z_ORDER.places - 1 }, () => {
    if (!foundPlace.value) return [];
    const { name, lon, lat } = foundPlace.value;
    const style = [markerStyle({ fill: palette.value.selection, radiusPx: 5 }), labelStyle(name)];
    return [{ geometry: pointAt([lon, lat]), style }];
  });
}
