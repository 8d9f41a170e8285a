import { posix } from 'node:path';
import { InputError } from '../../domain/errors';
import { countOf, formatNumber } from '../../domain/text/format';
import type { Geometry } from '../../domain/geo/geometry';
import type { FeatureProperties, ListOptions } from '../../domain/files/import-previews';
import { LIMITS } from '../../domain/files/size-limits';
import { isWgs84, projectionOf, UNSHIFTED_DATUM } from '../crs';
import { describeEntries } from '../other-formats';
import { SHAPEFILE_PARTS, sourceOfBytes, warningsOf, type PackedSource, type Source } from '../source';
import { readGeoJson } from './geojson';
import { GeometryParts } from './geometries';
import { nameOf, plainProperties } from './properties';
import type { RawLayer, Waypoint } from './raw';

export interface Shape {
  name?: string;
  properties: FeatureProperties;
  geometry: Geometry;
  waypoints?: Waypoint[];
}

/** Checked, and in longitude and latitude on WGS84. */
export interface Shapes {
  format: string;
  /** Of a GeoPackage: all its tables, and the one that was asked for. */
  sheets?: string[];
  sheet?: string;
  features: Shape[];
  warnings: string[];
}

/** Whether a link in a KMZ leads to another of its own files. */
function holdsLink({ entries }: PackedSource, entry: string, link: string): boolean {
  const target = link.replaceAll('\\', '/').replaceAll('%20', ' ');
  return (
    /\.kml$/i.test(target) &&
    [posix.join(posix.dirname(entry), target), posix.normalize(target)].some((path) => entries.has(path))
  );
}

async function archiveLayers(archive: PackedSource, options: ListOptions): Promise<RawLayer[]> {
  const { name, entries } = archive;
  const byLowerName = new Map([...entries].map(([entry, bytes]) => [entry.toLowerCase(), bytes]));
  const layers: RawLayer[] = [];
  for (const [entry, bytes] of entries) {
    const inner = name.endsWith(entry) ? name : `${name} (${entry})`;
    if (/\.shp$/i.test(entry)) {
      const [dbf, prj, cpg] = SHAPEFILE_PARTS.map((end) => byLowerName.get(entry.toLowerCase().slice(0, -3) + end));
      layers.push((await import('./shapefile')).readShapefile({ shp: bytes, dbf, prj, cpg }, inner, options));
    } else if (/\.(kml|geojson|gpx|gpkg)$/i.test(entry)) {
      const source = sourceOfBytes(bytes, inner, options.encoding);
      if (source.kind === 'archive') continue;
      const found = await rawLayers(source, options, (link) => holdsLink(archive, entry, link));
      layers.push(...found.map((layer) => ({ ...layer, warnings: [...warningsOf(source), ...layer.warnings] })));
    }
  }
  if (layers.length) return layers;
  const other = describeEntries(archive.names);
  throw new InputError(
    `${name} ${other ?? 'is a zip file with no Shapefile (.shp), GeoPackage, KML, GPX or GeoJSON in it.'}`,
  );
}

async function rawLayers(source: Source, options: ListOptions, holds?: (link: string) => boolean): Promise<RawLayer[]> {
  if (source.kind === 'archive') return archiveLayers(source, options);
  if (source.kind === 'json') return [readGeoJson(source.text, source.name)];
  if (source.kind === 'xml') return [await (await import('./xml')).readXml(source.text, source.name, holds)];
  if (source.kind === 'database')
    return (await import('./geopackage')).readGeoPackage(source.bytes, source.name, options.sheet);
  throw new InputError(`${source.name} is not GeoJSON, KML, GPX, a GeoPackage or a Shapefile.`);
}

export async function readShapes(source: Source, options: ListOptions = {}): Promise<Shapes> {
  const layers = await rawLayers(source, options);
  const features: Shape[] = [];
  const warnings = new Set(layers.flatMap((layer) => layer.warnings));
  let [vertices, empty] = [0, 0];
  for (const layer of layers) {
    const crs = options.crs ?? layer.crs;
    const projection = crs && !isWgs84(crs) ? await projectionOf(source.name, crs) : undefined;
    if (projection?.lacksDatumShift) warnings.add(UNSHIFTED_DATUM);
    for (const [i, raw] of layer.features.entries()) {
      const properties = plainProperties(raw.properties);
      const name = nameOf(properties);
      try {
        const parts = new GeometryParts(raw.geometry, projection?.toLonLat);
        const { geometries } = parts;
        vertices += parts.vertices;
        if (!geometries.length) empty++;
        features.push(...geometries.map((geometry) => ({ name, properties, geometry, waypoints: raw.waypoints })));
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
  const { format, sheets } = layers[0];
  return { format, ...(sheets && { sheets, sheet: options.sheet }), features, warnings: [...warnings] };
}
