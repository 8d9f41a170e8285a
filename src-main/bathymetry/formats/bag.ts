// Bathymetric Attributed Grid: an HDF5 file with elevations from the south-west, placed by an ISO 19115 text.
import type { Dataset, File as Hdf5File } from 'h5wasm/node';
import { checkSize, damaged, type Raster } from '../raster';
import { chunkReader } from './netcdf-grid';
import { variableOf } from './netcdf-hdf5';

export const BAG_GROUP = 'BAG_root';

const NO_DATA = 1_000_000;
const MAX_METADATA_BYTES = 2 ** 24;
const CORNER_TOLERANCE_CELLS = 0.1;
/** A resolution this many times the corners' is in metres, though the grid is in degrees. */
const METRES_FOR_DEGREES = 10_000;
const ENTITIES: Record<string, string> = { quot: '"', apos: "'", lt: '<', gt: '>', amp: '&' };

/** It is stored as a list of single characters. */
function metadataOf(dataset: Dataset): string {
  const { total_size: count, size } = dataset.metadata;
  if (count * size > MAX_METADATA_BYTES) throw new RangeError('Too much metadata');
  const { value } = dataset;
  return value instanceof Uint8Array ? new TextDecoder().decode(value) : [value].flat().join('');
}

/** The text inside each element of a name, whatever its prefix. */
function textsOf(xml: string, name: string): string[] {
  const starts = [...xml.matchAll(new RegExp(`<((?:\\w+:)?${name})(?:\\s[^<>]*)?>`, 'g'))].slice(0, 10);
  return starts.map(({ 0: tag, 1: fullName, index }) =>
    xml
      .slice(index + tag.length, Math.max(0, xml.indexOf(`</${fullName}>`, index)))
      .replace(/<!\[CDATA\[|\]\]>/g, '')
      .replace(/<[^<>]*>/g, ' ')
      .replace(/&(quot|apos|lt|gt|amp);/g, (_, entity: string) => ENTITIES[entity])
      .trim(),
  );
}

/** WKT or an EPSG code; before version 1.5, a projection, a zone and a datum. */
function crsOf(xml: string): string | undefined {
  const [system = ''] = textsOf(xml, 'referenceSystemInfo');
  const wkt = /(?:COMPD_CS|PROJCR?S|GEO[GD]CR?S)\[.*\]/s.exec(system)?.[0];
  const code = /^(?:EPSG:)?(\d{4,6})\s+EPSG|^EPSG:(\d{4,6})/i.exec(system);
  if (wkt ?? code) return wkt ?? `EPSG:${code![1] ?? code![2]}`;
  if (!/WGS ?84|NAD ?83/i.test(system)) return system ? `a BAG's "${system.replace(/\s+/g, ' ')}"` : undefined;
  const zone = Number(textsOf(xml, 'zone')[0]);
  const isSouth = zone < 0 || Number(textsOf(xml, 'falseNorthing')[0]) > 0;
  return /\bUTM\b/i.test(system)
    ? `+proj=utm +zone=${Math.abs(zone)}${isSouth ? ' +south' : ''} +datum=WGS84`
    : undefined;
}

/** The spacing of the columns and of the rows, as the metadata states it. Before version 1.5 it does not name them. */
function resolutionsOf(xml: string): string[] {
  const names = textsOf(xml, 'dimensionName');
  const resolutions = textsOf(xml, 'resolution').map((text) => /[\d.]+(e[-+]?\d+)?/i.exec(text)?.[0] ?? '');
  const [columns, rows] = [/column/i, /row/i].map((name) => names.findIndex((text) => name.test(text)));
  return columns >= 0 && rows >= 0 ? [resolutions[columns], resolutions[rows]] : resolutions.slice(0, 2).reverse();
}

/** The corners give the finer figure, so they stand unless the resolution, to its last digit, puts the far one elsewhere. */
function stepOf(byCorners: number, count: number, resolution = ''): number {
  const stated = Number(resolution);
  const rounding = /e/i.test(resolution) ? 0 : 0.5 * 10 ** -(resolution.split('.')[1]?.length ?? Infinity);
  const error = Math.abs(byCorners - stated);
  const isInOtherUnit = !(stated < byCorners * METRES_FOR_DEGREES);
  const agrees =
    error * (count - 1) <= CORNER_TOLERANCE_CELLS * stated || (stated < 1 && error <= rounding && error < stated / 20);
  return !stated || agrees || (byCorners > 0 && isInOtherUnit) ? byCorners : stated;
}

export function readBag(fileName: string, root: Hdf5File): Raster {
  const datasetOf = (name: string) => root.get(`${BAG_GROUP}/${name}`) as Dataset | null;
  const [elevations, metadata] = ['elevation', 'metadata'].map(datasetOf);
  const grid = elevations && variableOf(fileName, 'elevation', elevations);
  if (!metadata || grid?.shape.length !== 2) throw damaged(fileName, 'it is a BAG without elevations or metadata');
  const [rows, columns] = grid.shape;
  checkSize(fileName, columns, rows);
  const xml = metadataOf(metadata);
  // The corners are the centres of the south-west and north-east cells.
  const corners = (textsOf(xml, 'cornerPoints')[0] ?? '').split(/[,\s]+/).map(Number);
  if (corners.length !== 4) throw damaged(fileName, 'its metadata gives no corner points');
  const [west, south, east, north] = corners;
  const byCorners = [(east - west) / (columns - 1), (north - south) / (rows - 1)];
  const resolutions = resolutionsOf(xml);
  const steps = [columns, rows].map((count, i) => stepOf(byCorners[i], count, resolutions[i]));
  const spacing = (pair: number[]): string => pair.map((step) => Number(step.toPrecision(5))).join(' by ');
  const contradiction =
    `has corners that give a spacing of ${spacing(byCorners)}, but a resolution of ${spacing(steps)}. ` +
    'It was placed by its resolution and its south-west corner. Check where it lies.';
  const coarseOnly =
    'has variable resolution. Only its coarse grid was read; for more, resample it with gdal_translate.';
  return {
    format: 'BAG',
    columns,
    rows,
    x: { first: west, step: steps[0] },
    y: { first: south, step: steps[1] },
    crs: crsOf(xml),
    noData: [NO_DATA],
    unit: 'm',
    positive: 'up',
    label: 'elevation',
    provenance: textsOf(xml, 'title').join('\n'),
    warnings: [
      ...(datasetOf('varres_refinements') ? [coarseOnly] : []),
      ...(steps.some((step, i) => step !== byCorners[i]) ? [contradiction] : []),
    ],
    read: chunkReader(fileName, grid, { columns, rows }, grid.chunkShape, (window) =>
      grid.read([window.row, window.column], [window.rows, window.columns]),
    ),
    close: () => void root.close(),
  };
}
