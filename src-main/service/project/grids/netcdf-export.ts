// The 64-bit-offset layout of classic netCDF, which streams row by row and holds a grid of any size without loss.
import { open } from 'node:fs/promises';
import { dirname } from 'node:path';
import { bandsOf, checkpoint, type GridSource, type Watch } from '../../../bathymetry/grid-source';
import { explainFileError } from '../../../platform/file-errors';
import { makeFolder } from '../../../platform/make-folder';
import { renamePatiently } from '../../../platform/patient-rename';
import type { SourceContent } from '../../api';

const DIMENSIONS = 10;
const VARIABLES = 11;
const ATTRIBUTES = 12;
const CHAR = 2;
const FLOAT = 5;
const DOUBLE = 6;

const words = (...values: number[]): Buffer => Buffer.from(Uint32Array.from(values).buffer).swap32();

function text(value: string): Buffer {
  const bytes = Buffer.from(value);
  return Buffer.concat([words(bytes.length), bytes, Buffer.alloc(-bytes.length & 3)]);
}

function attributes(values: Record<string, string>): Buffer[] {
  const entries = Object.entries(values);
  const each = entries.flatMap(([name, value]) => [text(name), words(CHAR), text(value)]);
  return [words(entries.length ? ATTRIBUTES : 0, entries.length), ...each];
}

const axis = (first: number, step: number, length: number): Buffer =>
  Buffer.from(Float64Array.from({ length }, (_, i) => first + i * step).buffer).swap64();

/** `start` is where the data begins, which is the header's own length. */
function header({ columns, rows, credit }: GridSource, content: SourceContent, start: number): Buffer {
  const variable = (name: string, over: number[], about: Record<string, string>, type: number, bytes: number) => {
    const place = words(type, Math.min(bytes, 2 ** 32 - 1), 0, start);
    start += bytes;
    return [text(name), words(over.length, ...over), ...attributes(about), place];
  };
  const isElevation = content === 'elevation';
  return Buffer.concat([
    Buffer.from('CDF\x02'),
    words(0, DIMENSIONS, 2),
    ...[text('lat'), words(rows), text('lon'), words(columns)],
    ...attributes({ Conventions: 'COARDS', source: credit }),
    words(VARIABLES, 3),
    ...variable('lat', [0], { units: 'degrees_north' }, DOUBLE, 8 * rows),
    ...variable('lon', [1], { units: 'degrees_east' }, DOUBLE, 8 * columns),
    ...variable(
      isElevation ? 'elevation' : 'z',
      [0, 1],
      isElevation ? { units: 'm', positive: 'up' } : {},
      FLOAT,
      4 * rows * columns,
    ),
  ]);
}

export async function writeNetcdf(grid: GridSource, path: string, content: SourceContent, watch: Watch): Promise<void> {
  const partial = `${path}.partial`;
  try {
    await makeFolder(dirname(path));
    const file = await open(partial, 'w');
    try {
      await file.appendFile(header(grid, content, header(grid, content, 0).length));
      await file.appendFile(axis(grid.south, grid.stepLat, grid.rows));
      await file.appendFile(axis(grid.west, grid.stepLon, grid.columns));
      for (const band of bandsOf(grid)) {
        await checkpoint(watch, band.row / grid.rows);
        const { buffer, byteOffset, byteLength } = await grid.read(band);
        await file.appendFile(Buffer.from(buffer, byteOffset, byteLength).swap32());
      }
      await file.sync();
    } finally {
      await file.close();
    }
    await renamePatiently(partial, path);
  } catch (error) {
    throw explainFileError(error, 'write', path);
  }
}
