import { formatNumber } from '../domain/text/format';
import { lonNear, wrapLon, type LonLat } from '../domain/geo/geodesy';
import { isWgs84, projectionOf, type DatumShifts, type Projection } from '../imports/crs';
import type { GridWindow, PlacedSamples, Samples } from './grid-source';
import { type Axis, damaged, type Raster, refusal } from './raster';
import { type Mapping, resample } from './resample';

const lastOf = ({ first, step }: Axis, count: number): number => first + (count - 1) * step;

function requireDegrees(name: string, { x, y, columns, rows, metresPerXy }: Raster): void {
  const [lons, lats] = [
    [x.first, lastOf(x, columns)],
    [y.first, lastOf(y, rows)],
  ];
  const fits = (ends: number[], limit: number) => ends.every((end) => Math.abs(end) <= limit);
  const isWithinWorld = Math.abs(lons[1] - lons[0]) <= 361 + 2 * Math.abs(x.step);
  if (!metresPerXy && isWithinWorld && fits(lons, 540) && fits(lats, 90.001 + Math.min(1, Math.abs(y.step)))) return;
  const [xRange, yRange] = [lons, lats].map((ends) => ends.map((end) => formatNumber(end, 1)).join(' to '));
  const advice =
    'Put its .prj file beside it, or give its coordinate system as the option "crs", such as "EPSG:32631".';
  throw refusal(name, `has x from ${xRange} and y from ${yRange}, which are not longitudes and latitudes. ${advice}`);
}

function flipRows(values: Float32Array, { columns, rows }: GridWindow): void {
  for (let low = 0, high = (rows - 1) * columns; low < high; low += columns, high -= columns) {
    const lowRow = values.slice(low, low + columns);
    values.copyWithin(low, high, high + columns).set(lowRow, high);
  }
}

/** An even longitude-latitude grid only needs turning so that it starts in the south-west. */
function turned(samples: Samples, { x, y, columns, rows }: Raster): PlacedSamples {
  const west = wrapLon(Math.min(x.first, lastOf(x, columns)));
  return {
    west: west === 180 ? -180 : west,
    south: Math.min(y.first, lastOf(y, rows)),
    stepLon: Math.abs(x.step),
    stepLat: Math.abs(y.step),
    columns,
    rows,
    async read(window) {
      const column = x.step > 0 ? window.column : columns - window.column - window.columns;
      const row = y.step > 0 ? window.row : rows - window.row - window.rows;
      const values = await samples.read({ ...window, column, row });
      // Reversing all the values turns both directions at once.
      if (x.step < 0) values.reverse();
      if (x.step * y.step < 0) flipRows(values, window);
      return values;
    },
  };
}

/** Where the sample with an index, which may have a fraction, lies along an axis. */
function positionAt({ first, step, uneven }: Axis, index: number): number {
  if (!uneven) return first + index * step;
  const i = Math.max(0, Math.min(uneven.length - 2, Math.floor(index)));
  return uneven[i] + (index - i) * (uneven[i + 1] - uneven[i]);
}

function indexAt({ first, step, uneven }: Axis, position: number): number {
  if (!uneven) return (position - first) / step;
  let [low, high] = [0, uneven.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((position - uneven[middle]) * step >= 0) low = middle;
    else high = middle;
  }
  return low + (position - uneven[low]) / (uneven[high] - uneven[low]);
}

const degreesNear = (centreLon: number): Mapping => ({
  toLonLat: (lon, lat) => [lon, lat],
  fromLonLat: (lon, lat) => [lonNear(lon, centreLon), lat],
});

/** About two metres: a datum that lies nearer WGS84 than this is not worth resampling a grid for. */
const LEAST_SHIFT_DEG = 2e-5;

/** From longitudes and latitudes on another datum or meridian, where those differ from WGS84's at all. */
function shiftOf(system: Mapping, centre: LonLat): Mapping | undefined {
  const [lon, lat] = system.toLonLat(...centre);
  if (!(Math.hypot(lonNear(lon - centre[0], 0), lat - centre[1]) > LEAST_SHIFT_DEG)) return undefined;
  return { ...system, fromLonLat: (...place) => degreesNear(centre[0]).fromLonLat(...system.fromLonLat(...place)) };
}

/** The same conversions, with columns and rows in place of x and y. */
function byIndex({ x, y, shear }: Raster, projection: Mapping): Mapping {
  const [xPerRow, yPerColumn] = shear ?? [0, 0];
  const determinant = x.step * y.step - xPerRow * yPerColumn;
  return {
    toLonLat: (column, row) =>
      projection.toLonLat(positionAt(x, column) + row * xPerRow, positionAt(y, row) + column * yPerColumn),
    fromLonLat(lon, lat) {
      const [east, north] = projection.fromLonLat(lon, lat);
      if (!xPerRow && !yPerColumn) return [indexAt(x, east), indexAt(y, north)];
      const [dx, dy] = [east - x.first, north - y.first];
      return [(dx * y.step - dy * xPerRow) / determinant, (dy * x.step - dx * yPerColumn) / determinant];
    },
  };
}

/** Which shift PROJ takes depends on the place, so it is tried all over the grid. */
function shiftsOver(raster: Raster, system: Projection): DatumShifts {
  const { toLonLat } = byIndex(raster, system);
  const shares = [0.5, 0, 0.25, 0.75, 1];
  for (const across of shares) for (const up of shares) toLonLat(across * (raster.columns - 1), up * (raster.rows - 1));
  return system.shifts();
}

/** Puts a file's samples on an even longitude-latitude grid: as they are where possible, and resampled where not. */
export async function place(
  name: string,
  raster: Raster,
  samples: Samples,
  warn: (predicate: string) => void,
): Promise<PlacedSamples> {
  const { x, y, crs, shear: [xPerRow, yPerColumn] = [0, 0] } = raster;
  const cellArea = Math.abs(x.step * y.step - xPerRow * yPerColumn);
  if (!(cellArea > 1e-18 && Number.isFinite(cellArea + x.first + y.first))) {
    throw damaged(name, 'its position or its cell size is not a usable number');
  }
  const system = crs && !isWgs84(crs) ? await projectionOf(name, crs, raster.metresPerXy) : undefined;
  const centre: LonLat = [positionAt(x, raster.columns / 2), positionAt(y, raster.rows / 2)];
  const projection = system?.isGeographic ? shiftOf(system, centre) : system;
  const { used: datumShift, warnings = [] } = system ? shiftsOver(raster, system) : {};
  warnings.forEach(warn);
  const isUneven = Boolean(x.uneven ?? y.uneven);
  if (!projection) {
    requireDegrees(name, crs ? { ...raster, metresPerXy: undefined } : raster);
    if (!isUneven && !xPerRow && !yPerColumn) return { ...turned(samples, raster), ...(datumShift && { datumShift }) };
  }
  const mapping = projection ?? degreesNear(centre[0]);
  return { ...resample(name, samples, byIndex(raster, mapping), isUneven), ...(datumShift && { datumShift }) };
}
