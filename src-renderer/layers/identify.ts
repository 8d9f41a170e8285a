import type { Bounds } from '@domain/geo/geodesy';
import { onScopeDispose } from 'vue';
import { Z_ORDER } from '../map/layer-list';
import { palette } from '../map/palette';
import { background, HIT_TOLERANCE_PX } from '../map/pointer';
import { useShapeLayer, type MapShape } from '../map/shape-layer';
import { markerStyle, selectionStyle, strokeStyle } from '../map/styles';
import { anchorLon, map } from '../map/view';
import { useWorkspace } from '../shell/workspace-store';
import { drawnNear, indexOf } from './drawn-features';
import { kindOf, SHAPE_KINDS } from './feature-shapes';
import { useLayers, type FeatureOfLayer } from './layer-store';

/** Points before lines and lines before areas, as they are harder to hit; then the nearest first. */
function featuresAt([x, y]: number[]): FeatureOfLayer[] {
  const layers = useLayers();
  const at = map.getCoordinateFromPixel([x, y]);
  const box = [-HIT_TOLERANCE_PX, HIT_TOLERANCE_PX].flatMap((px) => map.getCoordinateFromPixel([x + px, y - px]));
  const hits = layers.all.filter(layers.isShown).flatMap(({ features }) => {
    const parts = drawnNear(features, anchorLon.value).partsIn(box as Bounds);
    return [...new Map(parts.map((part) => [indexOf(part), part.getGeometry()!]))].map(([index, part]) => {
      const kind = kindOf(features[index].geometry);
      const [lon, lat] = kind === 'area' && part.intersectsCoordinate(at) ? at : part.getClosestPoint(at);
      return { features, index, rank: SHAPE_KINDS.indexOf(kind), away: Math.hypot(lon - at[0], lat - at[1]) };
    });
  });
  return hits.sort((a, b) => a.rank - b.rank || a.away - b.away).map(({ features, index }) => ({ features, index }));
}

/** Names the feature under the pointer, identifies it on a click, and outlines the one that is being looked at. */
export function useIdentify(): void {
  const layers = useLayers();
  const workspace = useWorkspace();

  function shapeAt(pixel: number[]): MapShape | undefined {
    const found = featuresAt(pixel);
    if (!found.length) return undefined;
    const { name, geometry } = found[0].features[found[0].index];
    const more = found.length > 1 ? `, and ${found.length - 1} more here` : '';
    return {
      geometry,
      style: [],
      // Areas may cover the whole sea, where a tooltip would never leave the pointer.
      tooltip: kindOf(geometry) === 'area' ? undefined : `${name}\n${layers.layerWith(found[0].features)!.name}${more}`,
      onClick() {
        workspace.select();
        layers.identify(found);
      },
    };
  }
  background.value = { shapeAt, onAnyClick: () => layers.identify() };
  onScopeDispose(() => (background.value = undefined));

  useShapeLayer({ zIndex: Z_ORDER.areas - 1 }, () => {
    if (!layers.current) return [];
    const { geometry } = layers.current.features[layers.current.index];
    const { ink } = palette.value;
    return [{ geometry, style: [selectionStyle(), strokeStyle(ink, 2), markerStyle({ fill: ink, radiusPx: 4.5 })] }];
  });
}
