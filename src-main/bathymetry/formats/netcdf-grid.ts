import { listOf } from '../../domain/text/format';
import { blockReader } from '../blocks';
import type { GridWindow } from '../grid-source';
import { type Axis, axisThrough, checkSize, damaged, type NumberArray, type Raster, refusal } from '../raster';
import { acrossSeam } from './longitude-seam';
import { crsOfVariable } from './netcdf-crs';
import { type NetcdfFile, numbersOf, textOf, type Variable } from './netcdf-model';

type Layout = Pick<Raster, 'format' | 'columns' | 'rows' | 'x' | 'y' | 'read' | 'metresPerXy' | 'unit'>;

const ELEVATION_NAME = /^(z|elev(ation)?|altitude|topo(graphy)?|bathy(metry)?|depth|height|bed|rose|band1)$/i;
const ELEVATION_WORDS = /elevation|altitude|topograph|bathymetr|depth|height|relief/i;
const MAX_CHUNK_SAMPLES = 2 ** 26;

/** What netCDF writes in place of values that were never given. */
const DEFAULT_FILL = new Map<unknown, number>([
  [Int16Array, -32767],
  [Int32Array, -2147483647],
]);

const labelOf = (variable: Variable): string =>
  [variable.name, textOf(variable, 'standard_name'), textOf(variable, 'long_name')].filter(Boolean).join(', ');

function directionOf(coordinate: Variable): 'x' | 'y' | undefined {
  const words = `${labelOf(coordinate)} ${textOf(coordinate, 'units')} ${textOf(coordinate, 'axis')}`;
  if (/\b(lon|long|longitude|x|easting|degrees?_?e(ast)?|projection_x_coordinate)\b/i.test(words)) return 'x';
  if (/\b(lat|latitude|y|northing|degrees?_?n(orth)?|projection_y_coordinate)\b/i.test(words)) return 'y';
  return undefined;
}

/** The variables that give the positions along a grid's last two dimensions. */
function coordinatesOf({ variables }: NetcdfFile, grid: Variable): Variable[] {
  return [-2, -1].flatMap((i) => {
    const dimension = grid.dimensions.at(i);
    const fitting = variables.filter(({ shape }) => shape.length === 1 && shape[0] === grid.shape.at(i));
    return (
      fitting.find(({ name }) => name === dimension) ??
      fitting.find((other) => other.dimensions[0] === dimension && directionOf(other)) ??
      fitting.find((other) => !dimension && directionOf(other) === (i === -1 ? 'x' : 'y')) ??
      []
    );
  });
}

function chooseVariable(fileName: string, file: NetcdfFile, wanted?: string): Variable {
  const planes = file.variables.filter(({ shape }) => shape.length >= 2);
  const grids = planes.filter((variable) => coordinatesOf(file, variable).length === 2);
  if (!grids.length) {
    const advice = 'Export the elevations as a regular grid, in netCDF or GeoTIFF.';
    throw refusal(fileName, `holds no grid with a list of longitudes and a list of latitudes. ${advice}`);
  }
  const names = listOf(grids.map(({ name }) => `"${name}"`));
  if (wanted !== undefined) {
    const named = grids.find(({ name }) => name === wanted);
    if (!named) throw refusal(fileName, `has no grid named "${wanted}". It has ${names}.`);
    return named;
  }
  const byName = grids.filter(({ name }) => ELEVATION_NAME.test(name));
  const byWords = grids.filter((variable) => ELEVATION_WORDS.test(labelOf(variable)));
  const chosen = [grids, byName, byWords].find(({ length }) => length === 1);
  if (!chosen)
    throw refusal(fileName, `holds several grids: ${names}. Name the one to use with the option "variable".`);
  return chosen[0];
}

function transposed(values: NumberArray, { columns, rows }: GridWindow): NumberArray {
  const result = values.slice();
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) result[row * columns + column] = values[column * rows + row];
  }
  return result;
}

function positionsOf(coordinate: Variable): NumberArray {
  const positions = coordinate.read([0], coordinate.shape);
  const [scale = 1] = numbersOf(coordinate, 'scale_factor');
  const [offset = 0] = numbersOf(coordinate, 'add_offset');
  return scale !== 1 || offset ? Float64Array.from(positions, (stored) => stored * scale + offset) : positions;
}

function metresIn(unit = ''): number | undefined {
  if (/^(m|met(er|re)s?)$/i.test(unit)) return 1;
  return /^(km|kilomet)/i.test(unit) ? 1000 : undefined;
}

/** Reads windows so that each chunk, of so many rows and columns, is unpacked once. */
export function chunkReader(
  fileName: string,
  { Type }: Variable,
  size: { columns: number; rows: number },
  chunk: number[] | undefined,
  load: (window: GridWindow) => NumberArray,
): Raster['read'] {
  if (!chunk) return async (window) => load(window);
  if (chunk[0] * chunk[1] > MAX_CHUNK_SAMPLES) {
    throw refusal(fileName, 'is stored in chunks too large to unpack. Rechunk it with "nccopy -c".');
  }
  // Each call into HDF5 has a price, so small chunks are fetched several at a time.
  const [blockRows, blockColumns] = chunk.map((side) => side * Math.ceil(256 / side));
  return blockReader({ ...size, blockColumns, blockRows, create: (length) => new Type(length), load });
}

/** COARDS and CF: a variable of two dimensions, each with its list of positions. */
function coardsLayout(fileName: string, file: NetcdfFile, grid: Variable): Layout {
  const layers = grid.shape.slice(0, -2);
  if (layers.some((length) => length !== 1)) {
    throw refusal(fileName, `has "${grid.name}" in ${layers.join(' by ')} layers or times. Export just one of them.`);
  }
  const [outer, inner] = coordinatesOf(file, grid);
  const isTransposed = directionOf(outer) === 'x' && directionOf(inner) !== 'x';
  const [x, y] = isTransposed ? [outer, inner] : [inner, outer];
  const [[columns], [rows]] = [x.shape, y.shape];
  checkSize(fileName, columns, rows);
  const inFileOrder = (ofRows: number, ofColumns: number) => (isTransposed ? [ofColumns, ofRows] : [ofRows, ofColumns]);

  function load(window: GridWindow): NumberArray {
    const start = [...layers.map(() => 0), ...inFileOrder(window.row, window.column)];
    const values = grid.read(start, [...layers, ...inFileOrder(window.rows, window.columns)]);
    return isTransposed ? transposed(values, window) : values;
  }

  const chunk = grid.chunkShape && inFileOrder(grid.chunkShape.at(-2)!, grid.chunkShape.at(-1)!);
  const read = chunkReader(fileName, grid, { columns, rows }, chunk, load);
  const metresPerXy = metresIn(textOf(x, 'units'));
  const across = metresPerXy ? { positions: positionsOf(x), read } : acrossSeam(positionsOf(x), read);
  const axes = { x: axisThrough(fileName, across.positions), y: axisThrough(fileName, positionsOf(y)) };
  return { format: `${file.version} (COARDS)`, columns, rows, ...axes, metresPerXy, read: across.read };
}

/** GMT 3: ranges in place of positions, and all the values in one list, north row first. */
function gmt3Layout(fileName: string, file: NetcdfFile, z: Variable): Layout {
  const named = (wanted: string) => file.variables.find(({ name }) => name === wanted);
  const [[columns, rows], xRange, yRange] = ['dimension', 'x_range', 'y_range'].map((name) => {
    const pair = named(name);
    if (`${pair?.shape}` !== '2') throw damaged(fileName, `it is a GMT 3 grid without its ${name}`);
    return pair!.read([0], [2]);
  });
  checkSize(fileName, columns, rows);
  if (columns * rows !== z.shape[0]) throw damaged(fileName, `it has ${z.shape[0]} values for ${columns} by ${rows}`);
  const rangesAreEdges = (numbersOf(z, 'node_offset')[0] ?? numbersOf(file, 'node_offset')[0]) === 1;
  const axis = (from: number, to: number, count: number): Axis => {
    const step = (to - from) / (rangesAreEdges ? count : count - 1);
    return { first: rangesAreEdges ? from + step / 2 : from, step };
  };
  const east = xRange[1] < xRange[0] ? xRange[1] + 360 : xRange[1];
  const zRange = named('z_range');
  return {
    format: `${file.version} (GMT 3)`,
    columns,
    rows,
    x: axis(xRange[0], east, columns),
    y: axis(yRange[1], yRange[0], rows),
    // GMT leaves a placeholder or a whole label here, so only a unit in it counts.
    unit: zRange && /\b(k?m|(kilo)?met(er|re)s?|ft|feet|fathoms?)\b/i.exec(textOf(zRange, 'units') ?? '')?.[0],
    async read(window) {
      const values = new z.Type(window.columns * window.rows);
      for (let row = 0; row < window.rows; row++) {
        values.set(z.read([(window.row + row) * columns + window.column], [window.columns]), row * window.columns);
      }
      return values;
    },
  };
}

function noDataOf(grid: Variable): number[] {
  const declared = ['_FillValue', 'missing_value', 'fill_value'].flatMap((name) => numbersOf(grid, name));
  // Stored in the variable's own type, a signed attribute comes to mean what it does in unsigned data.
  const asStored = (value: number) => {
    const cell = new grid.Type(1).fill(value);
    return textOf(grid, '_Unsigned') === 'true' ? cell[0] : value;
  };
  return declared.length ? declared.map(asStored) : [DEFAULT_FILL.get(grid.Type) ?? NaN];
}

/** In stored numbers, as CF asks. Some writers give it unpacked, which shows in limits that integers cannot be. */
function validRangeOf(grid: Variable): Raster['validRange'] {
  const range = numbersOf(grid, 'valid_range');
  const low = range[0] ?? numbersOf(grid, 'valid_min')[0] ?? -Infinity;
  const high = range[1] ?? numbersOf(grid, 'valid_max')[0] ?? Infinity;
  if (!(low < high) || (low === -Infinity && high === Infinity)) return undefined;
  if (grid.Type === Float32Array) return [Math.fround(low), Math.fround(high)];
  const [scale = 1] = numbersOf(grid, 'scale_factor');
  const [offset = 0] = numbersOf(grid, 'add_offset');
  const cannotBeStored = (limit: number) => Number.isFinite(limit) && new grid.Type(1).fill(limit)[0] !== limit;
  if (![low, high].some(cannotBeStored)) return [low, high];
  const ends = [low, high].map((limit) => (limit - offset) / scale);
  return [Math.floor(Math.min(...ends)), Math.ceil(Math.max(...ends))];
}

export function readNetcdfGrid(fileName: string, file: NetcdfFile, wanted?: string): Raster {
  const isGmt3 = file.variables.some(({ name }) => name === 'x_range');
  const flat = file.variables.find(({ name, shape }) => isGmt3 && name === 'z' && shape.length === 1);
  const grid = flat ?? chooseVariable(fileName, file, wanted);
  const layout = flat ? gmt3Layout(fileName, file, flat) : coardsLayout(fileName, file, grid);
  const provenance = ['title', 'source', 'history', 'description', 'institution', 'summary'];
  return {
    ...layout,
    crs: crsOfVariable(file, grid, layout.metresPerXy),
    validRange: validRangeOf(grid),
    noData: noDataOf(grid),
    scale: numbersOf(grid, 'scale_factor')[0],
    offset: numbersOf(grid, 'add_offset')[0],
    unit: textOf(grid, 'units') ?? layout.unit,
    positive: textOf(grid, 'positive'),
    label: labelOf(grid),
    provenance: provenance.map((name) => textOf(file, name) ?? '').join('\n'),
    close: file.close,
  };
}
