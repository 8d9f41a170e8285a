// ESRI's .flt and .bil grids: bare numbers, north row first, which a .hdr file beside them describes in either of two styles.
import type { GridFile } from '../files/unpack';
import { readExactly, requireSize } from '../files/byte-file';
import { parseNumber } from '../files/plain-text';
import { checkSize, damaged, type NumberArrayType, type Raster, refusal, swapBytes } from '../raster';

const TYPES: Record<string, NumberArrayType | undefined> = {
  float32: Float32Array,
  float64: Float64Array,
  signedint8: Int8Array,
  signedint16: Int16Array,
  signedint32: Int32Array,
  unsignedint8: Uint8Array,
  unsignedint16: Uint16Array,
  unsignedint32: Uint32Array,
};

export function readEsriBinary(file: GridFile): Raster {
  const header = file.sidecar('hdr');
  if (!header)
    throw refusal(file.name, 'is an ESRI binary grid with no .hdr file beside it. Put that in the same folder.');
  const fields = new Map(
    [...header.toLowerCase().matchAll(/^\s*(\w+)[ \t=]+(\S+)/gm)].map(([, key, value]) => [key, value]),
  );
  const optional = (...keys: string[]): number | undefined =>
    keys
      .map((key) => (fields.has(key) ? parseNumber(fields.get(key)!) : undefined))
      .find((value) => value !== undefined);
  function required(...keys: string[]): number {
    const value = optional(...keys);
    if (value !== undefined && Number.isFinite(value)) return value;
    throw refusal(file.name, `has a .hdr file that lacks ${keys[0]}. Add it, or convert the grid to GeoTIFF.`);
  }

  const [columns, rows] = [required('ncols'), required('nrows')];
  checkSize(file.name, columns, rows);
  const isFloat = /\.flt\b/i.test(file.name);
  const bits = optional('nbits') ?? (isFloat ? 32 : 8);
  // Elevations of two bytes are signed, though older headers do not say so.
  const Type =
    TYPES[`${fields.get('pixeltype') ?? (isFloat ? 'float' : bits > 8 ? 'signedint' : 'unsignedint')}${bits}`];
  if (!Type || (optional('nbands') ?? 1) !== 1) {
    throw refusal(
      file.name,
      'has several bands, or numbers of a rare kind. Convert it to GeoTIFF, for example with gdal_translate.',
    );
  }
  const bytesEach = Type.BYTES_PER_ELEMENT;
  const start = optional('skipbytes') ?? 0;
  const rowBytes = Math.max(columns * bytesEach, optional('totalrowbytes') ?? 0);
  if (![start, rowBytes].every((bytes) => Number.isInteger(bytes) && bytes >= 0))
    throw damaged(file.name, 'its .hdr file makes no sense');
  requireSize(file, start + rows * rowBytes);
  if (file.size >= start + (rows + 1) * rowBytes)
    throw damaged(file.name, 'it has more values than its .hdr file says');

  const [stepX, stepY] = [required('cellsize', 'xdim', 'dx'), required('cellsize', 'ydim', 'dy')];
  if (!(stepX > 0 && stepY > 0)) throw damaged(file.name, 'its cellsize is not above zero');
  const west = optional('ulxmap', 'xllcenter') ?? required('xllcorner') + stepX / 2;
  const north = optional('ulymap') ?? (optional('yllcenter') ?? required('yllcorner') + stepY / 2) + (rows - 1) * stepY;
  const noData = optional('nodata_value', 'nodata');
  const isBigEndian = /^m/.test(fields.get('byteorder') ?? '');
  return {
    format: 'ESRI binary',
    columns,
    rows,
    x: { first: west, step: stepX },
    y: { first: north, step: -stepY },
    noData: noData === undefined ? [] : [noData],
    async read(window) {
      const length = window.columns * bytesEach;
      const bytes = new Uint8Array(window.rows * length);
      for (let row = 0; row < window.rows; row++) {
        bytes.set(
          readExactly(file, start + (window.row + row) * rowBytes + window.column * bytesEach, length),
          row * length,
        );
      }
      if (isBigEndian) swapBytes(bytes, bytesEach);
      return new Type(bytes.buffer, 0, window.columns * window.rows);
    },
  };
}
