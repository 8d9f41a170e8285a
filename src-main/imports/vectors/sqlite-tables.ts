// Reads the rows of an SQLite file's tables from its bytes, by the published file format.
// A GeoPackage comes from anyone, and is read in a thread that may be ended at any moment. SQLite suits neither: it
// would run the file's own views and generated columns, and ending a thread inside it can bring the process down.
// Here nothing of the file is run, and no page is read twice, so the work is bounded by the file's size.

const FILE_HEADER_BYTES = 100;
const OFFSETS = { pageSize: 16, reservedBytes: 20, textEncoding: 56 };
const INTERIOR_PAGE = 5;
const LEAF_PAGE = 13;
const ENCODINGS = ['utf-8', 'utf-8', 'utf-16le', 'utf-16be'];
/** Bytes for each of the serial types 0 to 9: null, six sizes of integer, a float, and the constants 0 and 1. */
const VALUE_BYTES = [0, 1, 2, 3, 4, 6, 8, 8, 0, 0];
const FLOAT = 7;
const FIRST_BLOB_TYPE = 12;
const CONSTRAINT = /^(constraint|primary|unique|check|foreign)\b/i;
const TOKEN = /--[^\n]*|\/\*[^]*?(?:\*\/|$)|"(?:[^"]|"")*"?|'(?:[^']|'')*'?|`[^`]*`?|\[[^\]]*\]?|[(),]|[^\s(),"'`[]+/g;

export type Value = string | number | Uint8Array | null;
export type TableRow = Record<string, Value | undefined>;

function varintAt(bytes: Buffer, start: number): [value: number, end: number] {
  let value = 0;
  for (let at = start; at < start + 8; at++) {
    const byte = bytes.readUInt8(at);
    value = value * 128 + (byte & 0x7f);
    if (byte < 0x80) return [value, at + 1];
  }
  return [value * 256 + bytes.readUInt8(start + 8), start + 9];
}

/** The columns that a CREATE TABLE statement stores, in order. */
function columnsOf(sql: string): { name: string; isRowId: boolean }[] {
  const definitions: string[][] = [[]];
  let depth = 0;
  for (const [token] of sql.matchAll(TOKEN)) {
    if (token === '(' || token === ')') depth += token === '(' ? 1 : -1;
    else if (depth === 1 && token === ',') definitions.push([]);
    else if (depth === 1 && !/^(--|\/\*)/.test(token)) definitions.at(-1)!.push(token);
  }
  const isComputed = (rest: string): boolean => /(^| )AS( |$)/i.test(rest) && !/\bSTORED\b/i.test(rest);
  return definitions
    .map(([name = '', ...rest]) => ({ name, rest: rest.join(' ') }))
    .filter(({ name, rest }) => name && !CONSTRAINT.test(name) && !isComputed(rest))
    .map(({ name, rest }) => ({
      name: /^["'`[]/.test(name) ? name.slice(1, -1).replaceAll(name[0] + name[0], name[0]) : name,
      isRowId: /^INTEGER\b.*\bPRIMARY KEY/i.test(rest),
    }));
}

/** Every fault of the file is a `RangeError`. */
export class SqliteTables {
  private readonly file: Buffer;
  private readonly pageSize: number;
  private readonly usableSize: number;
  private readonly decoder: TextDecoder;
  private readonly pagesRead = new Set<number>();
  private readonly schema = new Map<string, { root: number; sql: string }>();

  constructor(bytes: Uint8Array) {
    this.file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const pageSize = this.file.readUInt16BE(OFFSETS.pageSize);
    this.pageSize = pageSize === 1 ? 65_536 : pageSize;
    this.usableSize = this.pageSize - this.file.readUInt8(OFFSETS.reservedBytes);
    const encoding = ENCODINGS[this.file.readUInt32BE(OFFSETS.textEncoding)];
    if (this.usableSize < 480 || !encoding) throw new RangeError('Bad header');
    this.decoder = new TextDecoder(encoding);
    for (const { values } of this.records(1)) {
      const [type, name, , root, sql] = values;
      if (type === 'table' && root)
        this.schema.set(String(name).toLowerCase(), { root: Number(root), sql: String(sql) });
    }
  }

  /** False for a view or a virtual table, which have no rows of their own. */
  has(table: string): boolean {
    return this.schema.has(table.toLowerCase());
  }

  /** Each table can be read once. One that does not exist has no rows. */
  rows(table: string): TableRow[] {
    const entry = this.schema.get(table.toLowerCase());
    if (!entry) return [];
    const columns = columnsOf(entry.sql);
    return Array.from(this.records(entry.root), ({ rowId, values }) =>
      Object.fromEntries(
        columns.slice(0, values.length).map(({ name, isRowId }, i) => [name, isRowId ? rowId : values[i]]),
      ),
    );
  }

  private page(number: number): Buffer {
    const page = this.file.subarray((number - 1) * this.pageSize, number * this.pageSize);
    if (!(number >= 1) || page.length < this.pageSize || this.pagesRead.has(number)) throw new RangeError('Bad page');
    this.pagesRead.add(number);
    return page;
  }

  /** Walks a table's tree from left to right. */
  private *records(root: number): Generator<{ rowId: number; values: Value[] }> {
    for (const waiting = [root]; waiting.length;) {
      const number = waiting.pop()!;
      const page = this.page(number);
      const header = number === 1 ? FILE_HEADER_BYTES : 0;
      const isLeaf = page[header] === LEAF_PAGE;
      if (!isLeaf && page[header] !== INTERIOR_PAGE) throw new RangeError('Not a page of a table');
      const pointers = header + (isLeaf ? 8 : 12);
      const cells = Array.from({ length: page.readUInt16BE(header + 3) }, (_, i) =>
        page.readUInt16BE(pointers + 2 * i),
      );
      if (!isLeaf) {
        waiting.push(page.readUInt32BE(header + 8), ...cells.map((cell) => page.readUInt32BE(cell)).reverse());
        continue;
      }
      // Cells that overlap could make one page stand for any amount of data.
      let room = this.pageSize;
      for (const cell of cells) {
        const [size, afterSize] = varintAt(page, cell);
        const [rowId, start] = varintAt(page, afterSize);
        if ((room -= this.localSize(size)) < 0) throw new RangeError('Overlapping cells');
        yield { rowId, values: this.valuesOf(this.payload(page, start, size)) };
      }
    }
  }

  /** How much of a record lies in its own page, by the format's rule. The rest follows in a chain of further pages. */
  private localSize(size: number): number {
    const most = this.usableSize - 35;
    if (size <= most) return size;
    const least = Math.floor(((this.usableSize - 12) * 32) / 255) - 23;
    const fitting = least + ((size - least) % (this.usableSize - 4));
    return fitting <= most ? fitting : least;
  }

  private payload(page: Buffer, start: number, size: number): Buffer {
    const local = this.localSize(size);
    if (size > this.file.length || start + local > page.length) throw new RangeError('Bad record');
    if (local === size) return page.subarray(start, start + size);
    const pieces = [page.subarray(start, start + local)];
    for (let left = size - local, next = page.readUInt32BE(start + local); left > 0; left -= this.usableSize - 4) {
      const overflow = this.page(next);
      pieces.push(overflow.subarray(4, this.usableSize));
      next = overflow.readUInt32BE(0);
    }
    return Buffer.concat(pieces, size);
  }

  private valuesOf(record: Buffer): Value[] {
    const values: Value[] = [];
    const [headerEnd, firstType] = varintAt(record, 0);
    for (let typeAt = firstType, at = headerEnd; typeAt < headerEnd;) {
      const [type, next] = varintAt(record, typeAt);
      const length = type >= FIRST_BLOB_TYPE ? Math.floor((type - FIRST_BLOB_TYPE) / 2) : VALUE_BYTES[type];
      if (!(at + length <= record.length)) throw new RangeError('Bad value');
      values.push(this.valueOf(type, record.subarray(at, at + length)));
      typeAt = next;
      at += length;
    }
    return values;
  }

  private valueOf(type: number, bytes: Buffer): Value {
    if (type >= FIRST_BLOB_TYPE) return type % 2 ? this.decoder.decode(bytes) : bytes;
    if (type === FLOAT) return bytes.readDoubleBE();
    if (!bytes.length) return type ? type - 8 : null;
    return bytes.length === 8 ? Number(bytes.readBigInt64BE()) : bytes.readIntBE(0, bytes.length);
  }
}
