import type { Dataset, Group } from 'h5wasm/node';
import { UserError } from '../../domain/errors';
import { type ByteFile, readExactly, requireSize } from '../files/byte-file';
import { damaged, type NumberArray, type NumberArrayType, refusal } from '../raster';
import type { Attributes, NetcdfFile, Variable } from './netcdf-model';

const [INTEGER, FLOAT, STRING] = [0, 1, 3];
const ARRAY_TYPES: Record<string, NumberArrayType | undefined> = {
  int1: Int8Array,
  int2: Int16Array,
  int4: Int32Array,
  int8: Float64Array,
  uint1: Uint8Array,
  uint2: Uint16Array,
  uint4: Uint32Array,
  uint8: Float64Array,
  float4: Float32Array,
  float8: Float64Array,
};
/** Deflate, shuffle, checksum, szip, n-bit and scale-offset. */
const LAST_BUILT_IN_FILTER = 6;

/** The superblock records where the file ends, which tells a truncated file from a damaged one. */
function requireWholeFile(file: ByteFile): void {
  const head = Buffer.from(readExactly(file, 0, 64));
  const version = head[8];
  const [addressBytes, firstAddress] = version < 2 ? [head[13], 24 + 4 * version] : [head[9], 12];
  if (addressBytes === 8) requireSize(file, Number(head.readBigUInt64LE(firstAddress + 16)));
}

function attributesOf(owner: Group | Dataset): Attributes {
  const attributes: Attributes = new Map();
  for (const [name, attribute] of Object.entries(owner.attrs)) {
    const { type } = attribute.metadata;
    if (![INTEGER, FLOAT, STRING].includes(type) || !attribute.shape) continue;
    const values = [attribute.json_value].flat();
    attributes.set(name, type === STRING ? values.join('\n') : values.map(Number));
  }
  return attributes;
}

export function variableOf(fileName: string, name: string, dataset: Dataset): Variable | undefined {
  const { type, size, signed, shape, chunks } = dataset.metadata;
  const Type = ARRAY_TYPES[`${type === FLOAT ? 'float' : type !== INTEGER ? '' : signed ? 'int' : 'uint'}${size}`];
  const attributes = attributesOf(dataset);
  if (!shape || (!Type && shape.length) || /not a netCDF variable/.test(`${attributes.get('NAME')}`)) return undefined;
  const dimensionName = (_: number, i: number) => dataset.get_attached_scales(i)[0]?.replace(/^.*\//, '');
  const dimensions = shape.map((length, i) => dimensionName(length, i) ?? (shape.length === 1 ? name : ''));

  function read(start: number[], count: number[]): NumberArray {
    try {
      const values = dataset.slice(start.map((from, i) => [from, from + count[i]]));
      const isLong = values instanceof BigInt64Array || values instanceof BigUint64Array;
      return isLong ? Float64Array.from(values as ArrayLike<bigint>, Number) : (values as NumberArray);
    } catch {
      const filter = dataset.filters.find(({ id }) => id > LAST_BUILT_IN_FILTER);
      if (!filter) throw damaged(fileName, `part of "${name}" cannot be decoded`);
      const method = filter.name || `filter ${filter.id}`;
      throw refusal(fileName, `is compressed with ${method}, which cannot be read. Convert it with "nccopy -d 4".`);
    }
  }
  return { name, dimensions, shape, attributes, Type: Type ?? Uint8Array, chunkShape: chunks ?? undefined, read };
}

type Hdf5 = typeof import('h5wasm/node');

/** Opens an HDF5 file for `describe`, whose result is to close it. */
export async function withHdf5<Described>(
  file: ByteFile,
  describe: (root: InstanceType<Hdf5['File']>, hdf5: Hdf5) => Described,
): Promise<Described> {
  requireWholeFile(file);
  const hdf5 = await import('h5wasm/node');
  // Otherwise the library prints its failures and carries on.
  (await hdf5.ready).activate_throwing_error_handler();
  let root: InstanceType<typeof hdf5.File> | undefined;
  try {
    root = new hdf5.File(file.path, 'r');
    return describe(root, hdf5);
  } catch (error) {
    root?.close();
    if (error instanceof UserError) throw error;
    throw damaged(file.name, 'it begins as a netCDF-4 or BAG file, but its structure cannot be read');
  }
}

export function netcdfOfHdf5(fileName: string, root: InstanceType<Hdf5['File']>, hdf5: Hdf5): NetcdfFile {
  const variables = root.keys().flatMap((name) => {
    const entry = root.get(name);
    return (entry instanceof hdf5.Dataset && variableOf(fileName, name, entry)) || [];
  });
  return { version: 'netCDF-4', attributes: attributesOf(root), variables, close: () => void root.close() };
}
