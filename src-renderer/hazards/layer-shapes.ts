import { partsOf, polygonsOf, type AreaGeometry, type Geometry } from '@domain/geo/geometry';
import type { ImportedLayer } from '@domain/files/import-previews';

export type ShapeKind = 'point' | 'line' | 'area';
type NamedShape = ImportedLayer['features'][number];

export const kindOf = ({ type }: Geometry): ShapeKind =>
  type.endsWith('Point') ? 'point' : type.endsWith('Polygon') ? 'area' : 'line';

function combine(kind: ShapeKind, geometries: Geometry[]): Geometry {
  if (kind === 'area') return { type: 'MultiPolygon', coordinates: (geometries as AreaGeometry[]).flatMap(polygonsOf) };
  const parts = geometries.flatMap(partsOf);
  return kind === 'line'
    ? { type: 'MultiLineString', coordinates: parts }
    : { type: 'MultiPoint', coordinates: parts.flat() };
}

/** A layer's shapes of the given kinds: each by itself, or all of one kind as one shape named after the layer. */
export function shapesOf({ name, features }: ImportedLayer, kinds: readonly ShapeKind[], asOne: boolean): NamedShape[] {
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
