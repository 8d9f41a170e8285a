import { partsOf, polygonsOf, type AreaGeometry, type Geometry } from '@domain/geo/geometry';
import type { Layer, LayerFeature } from '@domain/scenario/scenario';
import { countOf, listOf } from '@domain/text/format';

export const SHAPE_KINDS = ['point', 'line', 'area'] as const;
export type ShapeKind = (typeof SHAPE_KINDS)[number];

export const kindOf = ({ type }: Geometry): ShapeKind =>
  type.endsWith('Point') ? 'point' : type.endsWith('Polygon') ? 'area' : 'line';

/** The kinds that are present, the commonest first. */
export const kindsIn = (features: readonly LayerFeature[]): { kind: ShapeKind; count: number }[] =>
  SHAPE_KINDS.map((kind) => ({ kind, count: features.filter(({ geometry }) => kindOf(geometry) === kind).length }))
    .filter(({ count }) => count)
    .sort((a, b) => b.count - a.count);

/** "12 points and 1 line". */
export const describeKinds = (features: readonly LayerFeature[]): string =>
  listOf(kindsIn(features).map(({ kind, count }) => countOf(count, kind)));

function combine(kind: ShapeKind, geometries: Geometry[]): Geometry {
  if (kind === 'area') return { type: 'MultiPolygon', coordinates: (geometries as AreaGeometry[]).flatMap(polygonsOf) };
  const parts = geometries.flatMap(partsOf);
  return kind === 'line'
    ? { type: 'MultiLineString', coordinates: parts }
    : { type: 'MultiPoint', coordinates: parts.flat() };
}

/** A layer's shapes of the given kinds: each by itself, or all of one kind as one shape named after the layer. */
export function shapesOf({ name, features }: Layer, kinds: readonly ShapeKind[], asOne: boolean): LayerFeature[] {
  const wanted = features.filter(({ geometry }) => kinds.includes(kindOf(geometry)));
  if (!asOne) return wanted;
  const present = kinds.filter((kind) => wanted.some(({ geometry }) => kindOf(geometry) === kind));
  return present.map((kind) => ({
    name: present.length > 1 ? `${name} (${kind}s)` : name,
    geometry: combine(
      kind,
      wanted.map(({ geometry }) => geometry).filter((geometry) => kindOf(geometry) === kind),
    ),
  }));
}
