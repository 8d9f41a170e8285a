import { parse } from 'node:path';
import type { ImportedLayer } from '../domain/files/import-previews';
import { openSource, warningsOf, type Source } from './source';
import { readShapes } from './vectors/shapes';

export async function layerOf(source: Source): Promise<ImportedLayer> {
  const { features, warnings } = await readShapes(source);
  const { name: layerName } = parse(source.name);
  return {
    name: layerName,
    features: features.map(({ name, geometry, properties }, i) => ({
      name: name ?? (features.length > 1 ? `${layerName} ${i + 1}` : layerName),
      geometry,
      ...(Object.keys(properties).length > 0 && { properties }),
    })),
    warnings: [...warningsOf(source), ...warnings].map((warning) => `${parse(source.name).base}: ${warning}`),
  };
}

/** GeoJSON, KML, KMZ or a zipped Shapefile, reprojected where it carries a projection. Heights are dropped. */
export const readLayer = async (path: string): Promise<ImportedLayer> => layerOf(await openSource(path));
