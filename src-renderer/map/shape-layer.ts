import type { LonLat } from '@domain/geo/geodesy';
import type { Geometry } from '@domain/geo/geometry';
import Collection from 'ol/Collection';
import Feature, { type FeatureLike } from 'ol/Feature';
import GeoJSON from 'ol/format/GeoJSON';
import type OlGeometry from 'ol/geom/Geometry';
import VectorLayer from 'ol/layer/Vector';
import VectorSource from 'ol/source/Vector';
import type Style from 'ol/style/Style';
import { computed, watchEffect, type Ref } from 'vue';
import { densified, mapParts, placedNear } from './geometry';
import { useMapLayer, type LayerOptions } from './layer-list';
import { anchorLon, toPlace } from './view';

/** Something drawn on the map, and what the pointer does with it while no tool is in use. */
export interface MapShape {
  geometry: Geometry;
  style: Style | Style[];
  tooltip?: string;
  onClick?: (at: LonLat) => void;
  /** Called with the pointer's place while it is over the shape, and with nothing when it leaves. */
  onHover?: (at: LonLat | undefined) => void;
  /** Lets a point be dragged. */
  onMove?: (to: LonLat) => void;
  /** Called on the way there. */
  onDrag?: (to: LonLat) => void;
  /** Gives a line or an area handles by which to reshape it. */
  onReshape?: (geometry: Geometry) => void;
}

const format = new GeoJSON();
const IN_DEGREES = { dataProjection: 'EPSG:4326', featureProjection: 'EPSG:4326' };

const toOlGeometry = (geometry: Geometry): OlGeometry => format.readGeometry(geometry, IN_DEGREES)!;

export const fromOlGeometry = (geometry: OlGeometry): Geometry =>
  mapParts(format.writeGeometryObject(geometry, IN_DEGREES) as Geometry, (part) => part.map(toPlace));

export const shapeOf = (feature: FeatureLike): MapShape | undefined => feature.get('shape');

/** The features that have `onReshape`. */
export const reshapable = new Collection<Feature>();

// Imported layers can be large, and most edits leave them as they were.
const converted = new WeakMap<Geometry, { anchor: number; geometry: OlGeometry }>();

function drawnGeometry({ geometry, onMove, onReshape }: MapShape, anchor: number): OlGeometry {
  if (onMove || onReshape) return toOlGeometry(placedNear(geometry, anchor));
  if (converted.get(geometry)?.anchor !== anchor) {
    converted.set(geometry, { anchor, geometry: toOlGeometry(densified(placedNear(geometry, anchor))) });
  }
  return converted.get(geometry)!.geometry;
}

/** A layer that redraws whenever anything that `shapes` reads changes. Longitudes may be written either way. */
export function useShapeLayer(options: LayerOptions, shapes: () => MapShape[]): Ref<boolean> {
  const current = computed(shapes);
  const source = new VectorSource<Feature>({ wrapX: false });
  // Labels of every layer give way to one another; markers never do.
  const layer = new VectorLayer({ source, declutter: 'labels', renderBuffer: 200 });
  const visible = useMapLayer({ present: () => current.value.length > 0, ...options }, layer);

  watchEffect((onCleanup) => {
    if (!visible.value) return;
    const features = current.value.map((shape) => {
      const feature = new Feature({ geometry: drawnGeometry(shape, anchorLon.value), shape });
      feature.setStyle(shape.style);
      if (shape.onReshape) reshapable.push(feature);
      return feature;
    });
    source.addFeatures(features);
    layer.set(
      'interactive',
      current.value.some((shape) => shape.tooltip || shape.onClick || shape.onHover || shape.onMove),
    );
    onCleanup(() => {
      source.clear(true);
      for (const feature of features) {
        const { onReshape, onMove } = shapeOf(feature)!;
        if (onReshape) reshapable.remove(feature);
        // A kept geometry would otherwise keep every feature that ever showed it.
        else if (!onMove) feature.setGeometry(undefined);
      }
    });
  });
  return visible;
}
