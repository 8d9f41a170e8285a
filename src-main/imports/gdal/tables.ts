// Reads the tables of an open file as features.
import { InputError } from '../../domain/errors';
import type { ListOptions } from '../../domain/files/import-previews';
import { LIMITS } from '../../domain/files/size-limits';
import { tooManyVertices, type RawFeature } from '../vectors/raw';
import { decodeAttributes } from './attribute-text';
import type { Dataset, TableInfo } from './dataset';
import { GIS_FORMATS, type GisFiles } from './formats';

/** Curves become short straight pieces, and heights are dropped. */
const FLAGS = ['-nlt', 'CONVERT_TO_LINEAR', '-dim', 'XY', '-lco', 'SIGNIFICANT_FIGURES=17', '-a_srs', 'None'];
/** V8 cannot hold a longer text. */
const MOST_TEXT_BYTES = 500e6;
const LOST_SHAPE =
  /^ERROR|^Warning.*(missing or incomplete|Couldn't find spatial|assembly has failed|Limit of \d+ features)/;
/** Sound drawings and charts may have a shape that GDAL cannot follow. In the other formats that is damage. */
const OFTEN_UNTIDY = ['dxf', '000'];

export interface Reading {
  files: GisFiles;
  dataset: Dataset;
  options: ListOptions;
  warnings: string[];
}

export type Feature = RawFeature & { properties: Record<string, unknown> };

/** A line of GDAL's log, in brackets. Some say only where in GDAL's source they arose. */
function detailOf(line = ''): string {
  const detail = line
    .replace(/.*\.cpp.*/, '')
    .replace(/^\w+ \d+: |\/files-\d+[^/\s]*\/?/g, '')
    .slice(0, 160)
    .replace(/[.\s]+$/, '');
  return detail && ` (${detail})`;
}

export function damagedFile({ name, format }: GisFiles, cause?: string): InputError {
  return new InputError(
    `${name} is a damaged ${GIS_FORMATS[format].label}, or one that was cut short${detailOf(cause)}. Export it again.`,
  );
}

export function crsOfTable({ geometryFields: [field] }: TableInfo): string | undefined {
  const { wkt, projjson } = field.coordinateSystem ?? {};
  // A GeoPackage has two systems that stand for none, and MapInfo one.
  if (!wkt || /^\w+\["(Undefined|Nonearth)/i.test(wkt)) return undefined;
  return projjson?.id?.authority === 'EPSG' ? `EPSG:${projjson.id.code}` : wkt;
}

export function featuresOf(
  { files, dataset, options, warnings }: Reading,
  { name, fidColumnName: key }: TableInfo,
): Feature[] {
  const { log } = dataset.gdal;
  log.length = 0;
  const limit = ['-limit', String(LIMITS.vertices + 1)];
  const bytes = dataset.toGeoJson(name, [...FLAGS, ...limit, ...(key ? ['-preserve_fid'] : ['-unsetFid'])]);
  // GDAL carries on past a shape that it cannot read, and that might be the wreck that matters.
  const fault = log.find((line) => LOST_SHAPE.test(line));
  if (!bytes || (fault && !OFTEN_UNTIDY.includes(files.format))) throw damagedFile(files, fault);
  if (fault) warnings.push(`Some of its shapes may be missing or incomplete${detailOf(fault)}.`);
  if (bytes.length > MOST_TEXT_BYTES) throw tooManyVertices(files.name);
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  const features: (Feature & { id?: number })[] = JSON.parse(text).features;
  const rows = decodeAttributes(
    files,
    features.map(({ properties }) => properties),
    options.encoding,
    warnings,
  );
  return features.map(({ id, geometry }, i) => ({ geometry, properties: key ? { [key]: id, ...rows[i] } : rows[i] }));
}
