import { deflateSync, gzipSync } from 'node:zlib';

/** A gzip stream ends with the CRC-32 and the length of its content, and older Nodes offer that sum in no other way. */
function crc32(bytes: Buffer): number {
  const stored = gzipSync(bytes, { level: 0 });
  return stored.readUInt32LE(stored.length - 8);
}

function chunk(type: string, data: Buffer): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

const SIGNATURE = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);
const EIGHT_BITS = 8;
const TRUE_COLOUR = 2;
const FILTER_UP = 2;

/** Rows of red, green and blue, from the top, as a PNG file. */
export function encodePng(rgb: Uint8ClampedArray, width: number, height: number): Buffer {
  const stride = 3 * width;
  const filtered = Buffer.alloc((stride + 1) * height);
  for (let y = 0, at = 0, out = 0; y < height; y++) {
    filtered[out++] = FILTER_UP;
    for (let x = 0; x < stride; x++, at++) filtered[out++] = rgb[at] - (y ? rgb[at - stride] : 0);
  }
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, EIGHT_BITS, TRUE_COLOUR, 0, 0, 0]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  const pixels = deflateSync(filtered, { level: 3 });
  return Buffer.concat([SIGNATURE, chunk('IHDR', header), chunk('IDAT', pixels), chunk('IEND', Buffer.alloc(0))]);
}
