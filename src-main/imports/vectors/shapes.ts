import { posix } from 'node:path';
import { InputError } from '../../domain/errors';
import { countOf, listOf } from '../../domain/text/format';
import type { Geometry } from '../../domain/geo/geometry';
import type { FeatureProperties, ListOptions } from '../../domain/files/import-previews';
import { LIMITS } from '../../domain/files/size-limits';
import { isWgs84, projectionOf, shiftsOfAll, type Projection } from '../crs';
import { geodatabasesInArchive, withPartsInArchive } from '../gdal/gather';
import { readGisFiles } from '../gdal/thread';
import { describeEntries } from '../other-formats';
import { LAYER_ENTRIES, sourceOfBytes, warningsOf, type PackedSource, type Source } from '../source';
import { readGeoJson } from './geojson';
import { GeometryParts } from './geometries';
import { nameOf, plainProperties } from './properties';
import { tooManyVertices, type RawLayer, type Waypoint } from './raw';

export interface Shape {
  name?: string;
  properties: FeatureProperties;
  geometry: Geometry;
  waypoints?: Waypoint[];
}

/** Checked, and in longitude and latitude on WGS84. */
export interface Shapes {
  format: string;
  /** Of a database, a drawing or a chart: all its tables, layers or classes, and the one that was asked for. */
  sheets?: string[];
  sheet?: string;
  features: Shape[];
  datumShift?: string;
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
  const layers: RawLayer[] = [];
  for (const [entry, bytes] of entries) {
    if (!LAYER_ENTRIES.test(entry)) continue;
    const source = sourceOfBytes(bytes, `${name} (${entry})`, options.encoding);
    if (source.kind === 'archive' || (source.kind === 'delimited' && /\.tab$/i.test(entry))) continue;
    if (source.kind === 'gis') withPartsInArchive(source, entry, entries);
    const found = await rawLayers(source, options, (link) => holdsLink(archive, entry, link));
    layers.push(...found.map((layer) => ({ ...layer, warnings: [...warningsOf(source), ...layer.warnings] })));
  }
  for (const files of geodatabasesInArchive(name, entries)) layers.push(...(await readGisFiles(files, options)));
  if (layers.length) return layers;
  const other = describeEntries(archive.names);
  throw new InputError(
    `${name} ${other ?? 'is a zip file with no Shapefile (.shp), GeoPackage, KML, chart or other layer in it.'}`,
  );
}

async function rawLayers(source: Source, options: ListOptions, holds?: (link: string) => boolean): Promise<RawLayer[]> {
  if (source.kind === 'archive') return archiveLayers(source, options);
  if (source.kind === 'json') return [readGeoJson(source.text, source.name)];
  if (source.kind === 'xml') return [await (await import('./xml')).readXml(source.text, source.name, holds)];
  if (source.kind === 'gis') return readGisFiles(source, options);
  if (source.kind === 'wkt') return [await (await import('./wkt-list')).readWktList(source.text, source.name, options)];
  throw new InputError(`${source.name} is not GeoJSON, KML, GPX, a GeoPackage, a Shapefile or another layer.`);
}

export async function readShapes(source: Source, options: ListOptions = {}): Promise<Shapes> {
  const all = await rawLayers(source, options);
  const layers = all.filter(({ isPassedOver }) => !isPassedOver);
  const sheets = [...new Set(all.flatMap(({ sheet }) => sheet ?? []))];
  const choices = sheets.length && !layers.some(({ sheet }) => sheet !== undefined) ? `It has ${listOf(sheets)}.` : '';
  if (choices && options.sheet !== undefined)
    throw new InputError(`${source.name} has no table "${options.sheet}". ${choices}`);
  const features: Shape[] = [];
  const warnings = new Set(all.flatMap((layer) => layer.warnings));
  const projections = new Map<string | undefined, Projection>();
  let [vertices, empty] = [0, 0];
  for (const layer of layers) {
    const crs = options.crs ?? layer.crs;
    if (crs && !isWgs84(crs) && !projections.has(crs)) projections.set(crs, await projectionOf(source.name, crs));
    for (const [i, raw] of layer.features.entries()) {
      const properties = plainProperties(raw.properties);
      const name = nameOf(raw.name ? { name: raw.name } : properties);
      try {
        const parts = new GeometryParts(raw.geometry, projections.get(crs)?.toLonLat);
        const { geometries } = parts;
        vertices += parts.vertices;
        if (!geometries.length) empty++;
        features.push(...geometries.map((geometry) => ({ name, properties, geometry, waypoints: raw.waypoints })));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        throw new InputError(`${source.name}, feature ${i + 1}${name ? ` ("${name}")` : ''}: ${error.message}`);
      }
      if (vertices > LIMITS.vertices) throw tooManyVertices(source.name);
    }
  }
  const shifts = shiftsOfAll(projections.values());
  for (const warning of shifts.warnings) warnings.add(warning);
  if (empty) warnings.add(`Left out: ${countOf(empty, 'feature')} with no shape.`);
  if (!features.length) {
    const cause = choices
      ? `holds no cables, hazards or other shapes that are read by default. ${choices}`
      : 'holds no points, lines or areas.';
    throw new InputError([`${source.name} ${cause}`, ...warnings].join(' '));
  }
  return {
    format: all[0].format,
    ...(sheets.length > 0 && { sheets, sheet: options.sheet }),
    features,
    ...(shifts.used && { datumShift: shifts.used }),
    warnings: [...warnings],
  };
}
