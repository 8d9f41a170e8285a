import { normaliseBounds, shiftsInto, type Bounds } from '../domain/geo/geodesy';
import type { AreaGeometry } from '../domain/geo/geometry';
import { atlasFile } from './atlas-files';
import { unpackLine, type PackedLine } from './packed-lines';

export interface TerritorialSea {
  /** Of the country or territory. */
  name: string;
  /** All that lies inside the outer limit: internal and archipelagic waters too, and the land. In -180..180. */
  geometry: AreaGeometry;
}

export const storedSeas = atlasFile<{ name: string; polygons: PackedLine[][] }[]>('territorial-seas.json.gz');

/** Those that may reach into some bounds, each with only its parts that may. */
export function territorialSeas(bounds: Readonly<Bounds>): TerritorialSea[] {
  const view = normaliseBounds(bounds);
  return storedSeas().flatMap(({ name, polygons }): TerritorialSea[] => {
    const near = polygons.filter(([outline]) => shiftsInto(view, outline.bounds).length);
    const coordinates = near.map((rings) => rings.map(unpackLine));
    return near.length ? [{ name, geometry: { type: 'MultiPolygon', coordinates } }] : [];
  });
}
