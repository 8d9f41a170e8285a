import { type Bytes, readExactly, requireSize } from '../files/byte-file';
import { damaged, type NumberArray, type NumberArrayType, swapBytes } from '../raster';
import type { Attributes, NetcdfFile, Variable } from './netcdf-model';

// netcdfjs wants the whole file in memory and stops at 4 GB, so the header is parsed here.

const [DIMENSION_LIST, VARIABLE_LIST, ATTRIBUTE_LIST] = [10, 11, 12];
const CHAR = 2;
const ARRAY_TYPES: Record<number, NumberArrayType | undefined> = {
  1: Int8Array,
  3: Int16Array,
  4: Int32Array,
  5: Float32Array,
  6: Float64Array,
  7: Uint8Array,
  8: Uint16Array,
  9: Uint32Array,
};
const TYPE_BYTES = [0, 1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8];
const MAX_HEADER_BYTES = 2 ** 24;
const MAX_RANK = 32;

const padded = (bytes: number): number => Math.ceil(bytes / 4) * 4;
const product = (factors: number[]): number => factors.reduce((a, b) => a * b, 1);

function fromBigEndian(bytes: Uint8Array, Type: NumberArrayType): NumberArray {
  swapBytes(bytes, Type.BYTES_PER_ELEMENT);
  return new Type(bytes.buffer, bytes.byteOffset, bytes.length / Type.BYTES_PER_ELEMENT);
}

class HeaderReader {
  private position = 4;

  constructor(
    private readonly file: Bytes,
    private readonly version: number,
  ) {}

  private bytes(length: number): Uint8Array {
    if (this.position + length > MAX_HEADER_BYTES) throw this.fault();
    const bytes = readExactly(this.file, this.position, length);
    this.position += padded(length);
    return bytes;
  }

  fault(): Error {
    return damaged(this.file.name, 'its netCDF header makes no sense');
  }

  integer(length = 4): number {
    return this.bytes(length).reduce((value, byte) => value * 256 + byte, 0);
  }

  count(): number {
    return this.integer(this.version === 5 ? 8 : 4);
  }

  offset(): number {
    return this.integer(this.version === 1 ? 4 : 8);
  }

  text(): string {
    return Buffer.from(this.bytes(this.count())).toString().replaceAll('\0', '');
  }

  type(): number {
    const type = this.integer();
    if (!TYPE_BYTES[type]) throw this.fault();
    return type;
  }

  repeat<Item>(limit: number, readItem: () => Item): Item[] {
    const length = this.count();
    if (length > limit) throw this.fault();
    return Array.from({ length }, readItem);
  }

  list<Item>(expectedTag: number, readItem: () => Item): Item[] {
    return this.repeat(this.integer() === expectedTag ? 2 ** 16 : 0, readItem);
  }

  attributes(): Attributes {
    return new Map(
      this.list(ATTRIBUTE_LIST, (): [string, string | number[]] => {
        const [name, type] = [this.text(), this.type()];
        if (type === CHAR) return [name, this.text()];
        const [bytes, Type] = [this.bytes(this.count() * TYPE_BYTES[type]), ARRAY_TYPES[type]];
        return [name, Type ? Array.from(fromBigEndian(bytes, Type)) : []];
      }),
    );
  }
}

function slabReader(file: Bytes, Type: NumberArrayType, begin: number, strides: number[]): Variable['read'] {
  const size = Type.BYTES_PER_ELEMENT;
  return (start, count) => {
    const first = start.reduce((position, index, i) => position + index * strides[i], begin);
    // A variable along the record dimension alone has each number in a record of its own.
    const isScattered = strides.length === 1 && strides[0] !== size;
    const [runs, runBytes] = isScattered ? [count[0], size] : [count.at(-2) ?? 1, (count.at(-1) ?? 1) * size];
    const runStride = isScattered ? strides[0] : (strides.at(-2) ?? runBytes);
    if (runStride === runBytes) return fromBigEndian(readExactly(file, first, runs * runBytes), Type);
    const bytes = new Uint8Array(runs * runBytes);
    for (let run = 0; run < runs; run++)
      bytes.set(readExactly(file, first + run * runStride, runBytes), run * runBytes);
    return fromBigEndian(bytes, Type);
  };
}

/** netCDF-3 in its three layouts: classic, 64-bit offsets and 64-bit data. */
export function openClassicNetcdf(file: Bytes): NetcdfFile {
  const header = new HeaderReader(file, file.read(3, 1)[0]);
  const records = header.count();
  const dimensions = header.list(DIMENSION_LIST, () => ({ name: header.text(), length: header.count() }));
  const attributes = header.attributes();
  const entries = header.list(VARIABLE_LIST, () => {
    const name = header.text();
    const own = header.repeat(MAX_RANK, () => dimensions[header.count()]);
    if (own.some((dimension, i) => !dimension || (i > 0 && !dimension.length))) throw header.fault();
    const [attributes, type] = [header.attributes(), header.type()];
    header.count(); // The stored size overflows in large files, so it is worked out instead.
    const shape = own.map(({ length }) => length || records);
    const strides = shape.map((_, i) => product(shape.slice(i + 1)) * TYPE_BYTES[type]);
    return { name, own, attributes, type, shape, strides, begin: header.offset(), inRecords: own[0]?.length === 0 };
  });

  const slabs = entries.filter(({ inRecords }) => inRecords).map(({ strides }) => strides[0]);
  const recordBytes = slabs.length === 1 ? slabs[0] : slabs.reduce((sum, bytes) => sum + padded(bytes), 0);
  const variables = entries.flatMap(({ name, own, attributes, type, shape, strides, begin, inRecords }) => {
    const isUnsigned = attributes.get('_Unsigned') === 'true';
    const Type = (isUnsigned && { 1: Uint8Array, 3: Uint16Array, 4: Uint32Array }[type]) || ARRAY_TYPES[type];
    if (inRecords) strides[0] = recordBytes;
    const lastValue = shape.reduce((position, length, i) => position + (length - 1) * strides[i], begin);
    if (product(shape)) requireSize(file, lastValue + TYPE_BYTES[type]);
    // A grid mapping is often an empty text variable that only carries attributes.
    if (!Type && shape.length) return [];
    const read = slabReader(file, Type ?? Uint8Array, begin, strides);
    return { name, dimensions: own.map(({ name }) => name), shape, attributes, Type: Type ?? Uint8Array, read };
  });
  return { version: 'netCDF-3', attributes, variables };
}
