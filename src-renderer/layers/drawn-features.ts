// A layer's features as the map holds them: converted once, and found through the source's spatial index.
import { lonNear, type Bounds } from '@domain/geo/geodesy';
import { partsOf, polygonsOf, unwrapLine, type Geometry } from '@domain/geo/geometry';
import type { LayerFeature } from '@domain/scenario/scenario';
import Feature, { type FeatureLike } from 'ol/Feature';
import LineString from 'ol/geom/LineString';
import Point from 'ol/geom/Point';
import Polygon from 'ol/geom/Polygon';
import VectorSource from 'ol/source/Vector';
import { densified } from '../map/geometry';

/** One point, line or polygon. Those of one feature may lie on either side of the antimeridian. */
export type Part = Point | LineString | Polygon;

function middleLonOf(part: Part): number {
  const [west, , east] = part.getExtent();
  return (west + east) / 2;
}

function splitUp(geometry: Geometry): Part[] {
  if (geometry.type === 'Point' || geometry.type === 'MultiPoint')
    return partsOf(geometry).map(([[lon, lat]]) => new Point([lon, lat]));
  const curved = (line: number[][], centreLon: number): number[][] =>
    densified({ type: 'LineString', coordinates: unwrapLine(line, centreLon) }).coordinates;
  if (geometry.type === 'LineString' || geometry.type === 'MultiLineString')
    return partsOf(geometry).map((line) => new LineString(curved(line, 0)));
  return polygonsOf(geometry).map(([outer, ...holes]) => {
    const ring = curved(outer, 0);
    const middleLon = middleLonOf(new LineString(ring));
    return new Polygon([ring, ...holes.map((hole) => curved(hole, middleLon))]);
  });
}

function moveNear(part: Part, lon: number): void {
  const shift = lonNear(middleLonOf(part), lon) - middleLonOf(part);
  if (Math.abs(shift) > 180) part.translate(360 * Math.round(shift / 360), 0);
}

/** The index, in its layer, of the feature that this is a part of. */
export const indexOf = (part: FeatureLike): number => part.get('index');

export class DrawnFeatures {
  readonly source: VectorSource<Feature<Part>>;

  constructor(
    features: readonly LayerFeature[],
    private anchorLon: number,
  ) {
    const parts = features.flatMap(({ geometry }, index) =>
      splitUp(geometry).map((part) => {
        moveNear(part, anchorLon);
        return new Feature<Part>({ geometry: part, index });
      }),
    );
    this.source = new VectorSource({ features: parts, wrapX: false });
  }

  /** Moves only the parts that are now nearer on another copy of the world. */
  anchorAt(lon: number): void {
    if (lon === this.anchorLon) return;
    this.anchorLon = lon;
    for (const part of this.source.getFeatures()) moveNear(part.getGeometry()!, lon);
  }

  /** In the map's own longitudes, which may lie beyond 180. */
  partsIn(bounds: Bounds): Feature<Part>[] {
    return this.source.getFeaturesInExtent(bounds).filter((part) => part.getGeometry()!.intersectsExtent(bounds));
  }

  indicesIn(bounds: Bounds): Set<number> {
    return new Set(this.partsIn(bounds).map(indexOf));
  }
}

const drawn = new WeakMap<readonly LayerFeature[], DrawnFeatures>();

export function drawnNear(features: readonly LayerFeature[], anchorLon: number): DrawnFeatures {
  if (!drawn.has(features)) drawn.set(features, new DrawnFeatures(features, anchorLon));
  const found = drawn.get(features)!;
  found.anchorAt(anchorLon);
  return found;
}
