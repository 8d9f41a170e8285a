// What an ArcGIS server answers, and what ArcGIS exports as JSON.
import { InputError } from '../../domain/errors';
import { isRecord, type RawFeature, type RawLayer } from './raw';
import { polygonsOfRings } from './rings';

export const isEsriJson = ({ features, geometryType }: Record<string, unknown>): boolean =>
  Array.isArray(features) &&
  (typeof geometryType === 'string' || (isRecord(features[0]) && 'attributes' in features[0]));

const isRing = (ring: unknown): ring is number[][] =>
  Array.isArray(ring) && ring.length > 0 && ring.every(Array.isArray);

function geometryOf(geometry: unknown, fileName: string): unknown {
  if (!isRecord(geometry)) return undefined;
  const { x, y, points, paths, rings, curvePaths, curveRings } = geometry;
  if (curvePaths ?? curveRings) throw new InputError(`${fileName} is ESRI JSON with curves. Export it as GeoJSON.`);
  if (points) return { type: 'MultiPoint', coordinates: points };
  if (paths) return { type: 'MultiLineString', coordinates: paths };
  if (Array.isArray(rings) && rings.every(isRing)) return { type: 'MultiPolygon', coordinates: polygonsOfRings(rings) };
  if (rings) return { type: 'Polygon', coordinates: rings };
  return x === null || x === undefined || x === 'NaN' ? undefined : { type: 'Point', coordinates: [x, y] };
}

function crsOf(reference: unknown): string | undefined {
  if (!isRecord(reference)) return undefined;
  const code = reference.latestWkid ?? reference.wkid;
  return typeof code === 'number' ? `EPSG:${code}` : typeof reference.wkt === 'string' ? reference.wkt : undefined;
}

export function readEsriJson(root: Record<string, unknown>, fileName: string): RawLayer {
  const items = (root.features as unknown[]).filter(isRecord);
  const features = items.map(({ geometry, attributes }): RawFeature => ({
    geometry: geometryOf(geometry, fileName),
    properties: attributes,
  }));
  const own = items.map(({ geometry }) => isRecord(geometry) && geometry.spatialReference).find(Boolean);
  const warnings = root.exceededTransferLimit
    ? ['The server sent only part of the layer. Ask it for the rest, or for a smaller area.']
    : [];
  return { format: 'ESRI JSON', features, crs: crsOf(root.spatialReference ?? own), warnings };
}
