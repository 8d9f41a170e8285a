import { InputError } from '../../domain/errors';
import { countOf, formatNumber } from '../../domain/text/format';
import type { Geometry } from '../../domain/geo/geometry';
import type { FeatureProperties } from '../../domain/files/import-previews';
import { LIMITS } from '../../domain/files/size-limits';
import { isGeographic, isLikeWgs84, projectionOf, type Projection } from '../crs';
import { sourceOfBytes, type PackedSource, type Source } from '../source';
import { readGeoJson } from './geojson';
import { GeometryParts } from './geometries';
import { nameOf, plainProperties } from './properties';
import type { RawLayer } from './raw';

export interface Shape {
  name?: string;
  properties: FeatureProperties;
  geometry: Geometry;
}

/** Checked, and in longitude and latitude on WGS84. */
export interface Shapes {
  format: string;
  features: Shape[];
  warnings: string[];
}

async function archiveLayers({ name, entries }: PackedSource): Promise<RawLayer[]> {
  const byLowerName = new Map([...entries].map(([entry, bytes]) => [entry.toLowerCase(), bytes]));
  const layers: RawLayer[] = [];
  for (const [entry, bytes] of entries) {
    const inner = `${name} (${entry})`;
    if (/\.shp$/i.test(entry)) {
      const [dbf, prj, cpg] = ['dbf', 'prj', 'cpg'].map((end) =>
        byLowerName.get(entry.toLowerCase().slice(0, -3) + end),
      );
      layers.push((await import('./shapefile')).readShapefile({ shp: bytes, dbf, prj, cpg }, inner));
    } else if (/\.(kml|geojson)$/i.test(entry)) {
      const source = sourceOfBytes(bytes, inner);
      if ('text' in source) layers.push(...(await rawLayers(source)));
    }
  }
  if (!layers.length) throw new InputError(`${name} is a zip file with no Shapefile (.shp), KML or GeoJSON in it.`);
  return layers;
}

async function rawLayers(source: Source): Promise<RawLayer[]> {
  if (source.kind === 'archive') return archiveLayers(source);
  if (source.kind === 'json') return [readGeoJson(source.text, source.name)];
  if (source.kind === 'xml') return [(await import('./kml')).readKml(source.text, source.name)];
  throw new InputError(`${source.name} is not GeoJSON, KML, KMZ or a zipped Shapefile.`);
}

async function projectionFor(crs: string | undefined, fileName: string): Promise<Projection | undefined> {
  if (!crs || (isGeographic(crs) && isLikeWgs84(crs))) return undefined;
  return projectionOf(fileName, crs).catch(() => {
    throw new InputError(
      `${fileName} is in a coordinate system that is not known here (${crs.slice(0, 60)}). Export it in WGS84.`,
    );
  });
}

export async function readShapes(source: Source): Promise<Shapes> {
  const layers = await rawLayers(source);
  const features: Shape[] = [];
  const warnings = new Set(layers.flatMap((layer) => layer.warnings));
  let [vertices, empty] = [0, 0];
  for (const layer of layers) {
    const projection = await projectionFor(layer.crs, source.name);
    if (projection?.lacksDatumShift)
      warnings.add('Its datum is not WGS84 and states no shift to it, so places may be a few hundred metres out.');
    for (const [i, raw] of layer.features.entries()) {
      const properties = plainProperties(raw.properties);
      const name = nameOf(properties);
      try {
        const parts = new GeometryParts(raw.geometry, projection?.toLonLat);
        const { geometries } = parts;
        vertices += parts.vertices;
        if (!geometries.length) empty++;
        features.push(...geometries.map((geometry) => ({ name, properties, geometry })));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        throw new InputError(`${source.name}, feature ${i + 1}${name ? ` ("${name}")` : ''}: ${error.message}`);
      }
      if (vertices > LIMITS.vertices) {
        throw new InputError(
          `${source.name} has more than ${formatNumber(LIMITS.vertices)} vertices, the limit. Simplify or clip it.`,
        );
      }
    }
  }
  if (empty) warnings.add(`Left out: ${countOf(empty, 'feature')} with no shape.`);
  if (!features.length)
    throw new InputError([`${source.name} holds no points, lines or areas.`, ...warnings].join(' '));
  return { format: layers[0].format, features, warnings: [...warnings] };
}
