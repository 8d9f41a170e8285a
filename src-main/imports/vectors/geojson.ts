import { InputError } from '../../domain/errors';
import { parseJson } from '../json';
import { isEsriJson, readEsriJson } from './esri-json';
import { isRecord, type RawFeature, type RawLayer } from './raw';

/** RFC 7946 dropped `crs`, but GDAL and QGIS still write it for projected layers. */
function crsOf({ crs }: Record<string, unknown>): string | undefined {
  if (!isRecord(crs)) return undefined;
  const { name, code } = isRecord(crs.properties) ? crs.properties : { name: undefined, code: undefined };
  const text = typeof code === 'number' ? `EPSG:${code}` : typeof name === 'string' ? name : JSON.stringify(crs);
  const epsg = /EPSG.*\D(\d+)$/i.exec(text.slice(0, 200))?.[1];
  return /CRS:?84/i.test(text) ? undefined : epsg ? `EPSG:${epsg}` : text;
}

/** A feature's identifier may stand beside its properties. */
const withId = ({ id, properties }: Record<string, unknown>): unknown =>
  id === undefined ? properties : { id, ...(isRecord(properties) && properties) };

export function readGeoJson(text: string, fileName: string): RawLayer {
  const data = parseJson(text, fileName);
  const root = isRecord(data) ? data : { features: data };
  if (isEsriJson(root)) return readEsriJson(root, fileName);
  if (isRecord(root.error)) throw new InputError(`${fileName} is an error message from a map server. Fetch it again.`);
  const items = Array.isArray(root.features) ? root.features : [root];
  const features = items.map((item): RawFeature => {
    if (isRecord(item) && ('coordinates' in item || 'geometries' in item)) return { geometry: item };
    if (isRecord(item) && 'geometry' in item) return { geometry: item.geometry, properties: withId(item) };
    const kind = root.type === 'Topology' ? 'is TopoJSON, not' : 'regions' in root ? 'is a scenario, not' : 'is not';
    throw new InputError(`${fileName} ${kind} GeoJSON: it should hold features, each with a geometry.`);
  });
  return { format: 'GeoJSON', features, crs: crsOf(root), warnings: [] };
}
