import { formatNumber } from '../../domain/text/format';
import { copyOverlap } from '../blocks';
import { type Bytes, latin1 } from '../files/byte-file';
import { parseNumber, quoted, textChunks } from '../files/plain-text';
import { checkpoint, type GridWindow, type Watch, wholeOf } from '../grid-source';
import { checkSize, damaged, type Raster, refusal, truncated } from '../raster';

const HEADER_KEY = 'ncols|nrows|[xy]ll(?:corner|center|centre)|cellsize|d[xy]|[xy]dim|nodata(?:_value)?';

/** Some writers put a title or comments above it. */
const HEADER_START = new RegExp(`^[ \\t]*(${HEADER_KEY})[ \\t:=]`, 'im');

export const isEsriAscii = (head: string): boolean => /^[ \t]*n(cols|rows)[ \t:=]/im.test(head);

/** A larger grid is not kept in memory: its rows are parsed again when they are asked for. */
const MAX_KEPT_SAMPLES = 2 ** 25;

const [SPACE, PLUS, COMMA, MINUS, POINT, ZERO, NO_BREAK_SPACE] = [32, 43, 44, 45, 46, 48, 160];
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const isSpace = (byte: number): boolean => byte <= SPACE || byte === NO_BREAK_SPACE;

/** With more digits the quick sum is rounded, which matters only halfway between two float32 values. */
const EXACT_DIGITS = 15;
const isNearFloat32Tie = (value: number): boolean =>
  Math.fround(value * (1 - 1e-14)) !== Math.fround(value * (1 + 1e-14));

function readHeader(text: Bytes) {
  const head = latin1(text.read(0, 4096));
  const entry = new RegExp(`\\s*(${HEADER_KEY})[ \\t:=]+(\\S+)`, 'iy');
  const fields = new Map<string, number>();
  let dataStart = (entry.lastIndex = Math.max(0, head.search(HEADER_START)));
  for (let match; (match = entry.exec(head)); dataStart = entry.lastIndex) {
    const value = parseNumber(match[2]);
    if (value === undefined) throw damaged(text.name, `its header gives ${match[1]} as ${quoted(match[2])}`);
    fields.set(match[1].toLowerCase().replace('centre', 'center'), value);
  }
  const optional = (...keys: string[]) => keys.map((key) => fields.get(key)).find((value) => value !== undefined);
  const required = (...keys: string[]): number => {
    const value = optional(...keys);
    if (value !== undefined && Number.isFinite(value)) return value;
    throw refusal(text.name, `is an ESRI ASCII grid whose header lacks ${keys[0]}. Add it, or export the grid again.`);
  };
  const [columns, rows] = [required('ncols'), required('nrows')];
  checkSize(text.name, columns, rows);
  const stepX = optional('dx', 'xdim') ?? required('cellsize');
  const stepY = optional('dy', 'ydim') ?? required('cellsize');
  if (!(stepX > 0 && stepY > 0)) throw damaged(text.name, 'its cellsize is not above zero');
  const west = optional('xllcenter') ?? required('xllcorner') + stepX / 2;
  const south = optional('yllcenter') ?? required('yllcorner') + stepY / 2;
  return { columns, rows, stepX, stepY, west, south, noData: optional('nodata_value', 'nodata'), dataStart };
}

/** Parses numbers a chunk at a time, noting where each row begins. */
class NumberScanner {
  count = 0;
  readonly rowStarts: number[] = [];

  /** Numbers beyond the end of `values` are checked and counted, but not kept. */
  constructor(
    private readonly text: Bytes,
    private readonly columns: number,
    readonly values: Float32Array,
  ) {}

  scan(bytes: Uint8Array, position: number): void {
    const { values, columns, rowStarts } = this;
    const end = bytes.length;
    let count = this.count;
    let nextRow = rowStarts.length * columns;
    for (let i = 0; i < end;) {
      let byte = bytes[i];
      if (isSpace(byte)) {
        i++;
        continue;
      }
      const start = i;
      if (count === nextRow) nextRow = rowStarts.push(position + start) * columns;
      const sign = byte === MINUS ? -1 : 1;
      if (byte === MINUS || byte === PLUS) i++;
      const firstDigit = i;
      let mantissa = 0;
      let point = -1;
      for (; i < end; i++) {
        byte = bytes[i];
        const digit = byte - ZERO;
        if (digit >= 0 && digit <= 9) mantissa = mantissa * 10 + digit;
        else if (point < 0 && (byte === POINT || byte === COMMA)) point = i;
        else break;
      }
      const digits = i - firstDigit - (point < 0 ? 0 : 1);
      const isPlain = (i === end || isSpace(byte)) && digits > 0 && digits < POWERS_OF_TEN.length;
      let value = isPlain ? (sign * mantissa) / POWERS_OF_TEN[point < 0 ? 0 : i - point - 1] : 0;
      if (!isPlain || (digits > EXACT_DIGITS && isNearFloat32Tie(value))) {
        while (i < end && !isSpace(bytes[i])) i++;
        value = this.parseUnusual(latin1(bytes.subarray(start, i)), count, position + i);
      }
      if (count < values.length) values[count] = value;
      count++;
    }
    this.count = count;
  }

  private parseUnusual(word: string, index: number, end: number): number {
    const value = parseNumber(word);
    if (value !== undefined) return value;
    if (end === this.text.size) throw truncated(this.text.name, `it ends in ${quoted(word)}`);
    const place = `row ${Math.floor(index / this.columns) + 1}, column ${(index % this.columns) + 1}`;
    throw refusal(this.text.name, `has ${quoted(word)} at ${place} of its values, which is not a number. Correct it.`);
  }
}

export async function readEsriAscii(text: Bytes, watch: Watch): Promise<Raster> {
  const { columns, rows, stepX, stepY, west, south, noData, dataStart } = readHeader(text);
  const cells = columns * rows;
  const promised = `its header promises ${formatNumber(cells)} values (${columns} by ${rows})`;
  if (2 * cells > text.size - dataStart) throw truncated(text.name, `${promised}, more than the file can hold`);

  const whole = new NumberScanner(text, columns, new Float32Array(cells <= MAX_KEPT_SAMPLES ? cells : 0));
  for (const { bytes, position } of textChunks(text, dataStart, text.size, isSpace)) {
    whole.scan(bytes, position);
    await checkpoint(watch, position / text.size);
  }
  const found = `${promised} and it has ${formatNumber(whole.count)}`;
  if (whole.count < cells) throw truncated(text.name, found);
  if (whole.count > cells) throw damaged(text.name, found);

  function parseRow(row: number): Float32Array {
    const scanner = new NumberScanner(text, columns, new Float32Array(columns));
    const chunks = textChunks(text, whole.rowStarts[row], whole.rowStarts[row + 1] ?? text.size, isSpace);
    for (const { bytes, position } of chunks) scanner.scan(bytes, position);
    return scanner.values;
  }

  async function read(window: GridWindow): Promise<Float32Array> {
    const values = new Float32Array(window.columns * window.rows);
    if (whole.values.length) copyOverlap(whole.values, wholeOf({ columns, rows }), values, window);
    else {
      for (let row = window.row; row < window.row + window.rows; row++) {
        copyOverlap(parseRow(row), { column: 0, row, columns, rows: 1 }, values, window);
      }
    }
    return values;
  }

  return {
    format: 'ESRI ASCII',
    columns,
    rows,
    x: { first: west, step: stepX },
    y: { first: south + (rows - 1) * stepY, step: -stepY },
    noData: noData === undefined ? [] : [noData],
    read,
  };
}
