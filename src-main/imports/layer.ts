import { parse } from 'node:path';
import type { ImportedLayer, LayerOptions, LayerPreview } from '../domain/files/import-previews';
import { isTabular, openSource, warningsOf, type Source } from './source';
import { refuseProblems } from './tables/faults';
import { readShapes, type Shape } from './vectors/shapes';

type Reading = Omit<LayerPreview, 'name' | 'features'> & { features: Shape[] };

/** A position list, as a cable that exists. */
async function readLines(source: Source, options: LayerOptions): Promise<Reading> {
  const { name, points, lines, ...preview } = await (await import('./route')).routePreviewOf(source, options);
  const features = lines.map((line): Shape => ({
    name: line.name && `${name}: ${line.name}`,
    properties: {},
    geometry: { type: 'LineString', coordinates: line.points },
  }));
  return { ...preview, features, rows: 'line' };
}

async function readPoints(source: Source, options: LayerOptions): Promise<Reading> {
  const { chooseTable, describeTable, sheetWarnings } = await import('./tables/sheets');
  const chosen = await chooseTable(source, options.sheet);
  const list = await (await import('./point-list')).readPointList(chosen.table, source.name, options);
  const warnings = [...warningsOf(source), ...sheetWarnings([chosen.table], chosen.passedOver), ...list.warnings];
  return { ...list, ...describeTable(source, chosen), warnings, rows: 'points' };
}

async function read(source: Source, options: LayerOptions): Promise<Reading> {
  if (!isTabular(source)) {
    const shapes = await readShapes(source, options);
    return { ...shapes, columns: [], problems: [], warnings: [...warningsOf(source), ...shapes.warnings] };
  }
  const isLine = options.rows
    ? options.rows === 'line'
    : await (await import('./purpose')).isPositionList(source, options);
  return (isLine ? readLines : readPoints)(source, options);
}

/** A file that cannot be opened is an `InputError`; faults in the rows of a list are the preview's `problems`. */
export async function layerPreviewOf(source: Source, options: LayerOptions = {}): Promise<LayerPreview> {
  const { features, warnings, ...preview } = await read(source, options);
  const { name: layerName, base } = parse(source.name);
  return {
    name: layerName,
    features: features.map(({ name, geometry, properties }, i) => ({
      name: name ?? (features.length > 1 ? `${layerName} ${i + 1}` : layerName),
      geometry,
      ...(Object.keys(properties).length > 0 && { properties }),
    })),
    ...preview,
    warnings: warnings.map((warning) => `${base}: ${warning}`),
  };
}

export const previewLayer = async (path: string, options: LayerOptions = {}): Promise<LayerPreview> =>
  layerPreviewOf(await openSource(path, options.encoding), options);

export async function layerOf(source: Source, options?: LayerOptions): Promise<ImportedLayer> {
  const { name, features, problems, warnings, datumShift } = await layerPreviewOf(source, options);
  refuseProblems(source.name, problems);
  return { name, features, warnings, ...(datumShift && { datumShift }) };
}

/** Any vector file, a list of places or a position list, in WGS84. Heights are dropped. */
export const readLayer = async (path: string, options?: LayerOptions): Promise<ImportedLayer> =>
  layerOf(await openSource(path, options?.encoding), options);
