import type { LonLat } from '@domain/geo/geodesy';
import type Point from 'ol/geom/Point';
import Modify from 'ol/interaction/Modify';
import Translate, { type TranslateEvent } from 'ol/interaction/Translate';
import type Layer from 'ol/layer/Layer';
import { unByKey } from 'ol/Observable';
import { onScopeDispose, shallowRef, watchEffect } from 'vue';
import { palette } from './palette';
import { fromOlGeometry, reshapable, shapeOf, type MapShape } from './shape-layer';
import { handleStyle } from './styles';
import { activeTool } from './tools';
import { map, toPlace } from './view';

export const HIT_TOLERANCE_PX = 5;

/** Where the pointer is, while it is over the map. */
export const pointerPlace = shallowRef<LonLat>();
export const hovered = shallowRef<{ shape: MapShape; pixel: number[] }>();

/** Set by an editor: what it has at a place, which then comes before every shape of the layers. */
export const foremostShape = shallowRef<(at: LonLat) => MapShape | undefined>();

/** Set by the scenario's layers, which find their own features. The model's shapes come before those of the same kind. */
export const background = shallowRef<{ shapeAt: (pixel: number[]) => MapShape | undefined; onAnyClick: () => void }>();

const isInteractive = (layer: Layer): boolean => layer.get('interactive') === true;

function shapeAt(pixel: number[], wanted: (shape: MapShape) => unknown): MapShape | undefined {
  const foremost = foremostShape.value?.(map.getCoordinateFromPixel(pixel) as LonLat);
  if (foremost) return foremost;
  const found: MapShape[] = [];
  map.forEachFeatureAtPixel(
    pixel,
    (feature) => {
      const shape = shapeOf(feature);
      if (shape && wanted(shape)) found.push(shape);
    },
    { hitTolerance: HIT_TOLERANCE_PX, layerFilter: isInteractive },
  );
  const behind = background.value?.shapeAt(pixel);
  if (behind) found.push(behind);
  // A point is hard to hit and an area easy, so the smaller kind wins.
  const rank = ({ geometry }: MapShape): number =>
    ['Point', 'String', 'Polygon'].findIndex((kind) => geometry.type.endsWith(kind));
  return found.sort((a, b) => rank(a) - rank(b))[0];
}

export function hover(shape?: MapShape, pixel: number[] = []): void {
  if (hovered.value?.shape !== shape) hovered.value?.shape.onHover?.(undefined);
  hovered.value = shape && { shape, pixel };
  shape?.onHover?.(pointerPlace.value);
}

function tell({ features }: TranslateEvent, listener: 'onDrag' | 'onMove'): void {
  const feature = features.item(0);
  shapeOf(feature)?.[listener]?.(toPlace((feature.getGeometry() as Point).getCoordinates()));
}

function pointDragger(): Translate {
  const translate = new Translate({
    layers: isInteractive,
    filter: (feature) => Boolean(shapeOf(feature)?.onMove),
    hitTolerance: HIT_TOLERANCE_PX,
  });
  let moved = false;
  translate.on('translatestart', () => (moved = false));
  translate.on('translating', (event) => {
    moved = true;
    tell(event, 'onDrag');
  });
  translate.on('translateend', (event) => moved && tell(event, 'onMove'));
  return translate;
}

function reshaper(): Modify {
  const style = () => handleStyle(palette.value.selection, 7);
  const modify = new Modify({ features: reshapable, style });
  modify.on('modifyend', ({ features }) => {
    for (const feature of features.getArray()) shapeOf(feature)?.onReshape?.(fromOlGeometry(feature.getGeometry()!));
  });
  return modify;
}

/** Hands the pointer to the tool in use, or else to the shape under it. */
export function usePointer(onClickNothing: () => void): void {
  const interactions = [reshaper(), pointDragger()];
  for (const interaction of interactions) map.addInteraction(interaction);
  watchEffect(() => interactions.forEach((interaction) => interaction.setActive(!activeTool.value)));

  const keys = [
    map.on('pointermove', ({ coordinate, pixel, dragging }) => {
      pointerPlace.value = toPlace(coordinate);
      if (dragging || activeTool.value) return hover();
      hover(
        shapeAt(pixel, (shape) => shape.tooltip ?? shape.onClick ?? shape.onHover ?? shape.onMove),
        pixel,
      );
    }),
    map.on('click', ({ coordinate, pixel }) => {
      if (activeTool.value) return activeTool.value.onClick?.(toPlace(coordinate));
      background.value?.onAnyClick();
      const shape = shapeAt(pixel, ({ onClick }) => onClick);
      if (shape) shape.onClick!(toPlace(coordinate));
      else onClickNothing();
    }),
    map.on('movestart', () => hover()),
  ];
  onScopeDispose(() => {
    unByKey(keys);
    for (const interaction of interactions) map.removeInteraction(interaction);
  });
}
