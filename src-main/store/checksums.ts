// SQLite notices broken structure but not changed content, so all that matters is stored with a checksum.
import { createHash } from 'node:crypto';
import { Damage } from './failures';

/** SHA-1, for its speed: it guards against accidents, not forgery. */
export const checksumOf = (data: string | Uint8Array): Buffer => createHash('sha1').update(data).digest();

export function verified<Data extends string | Uint8Array>(data: Data, checksum: Uint8Array, what: string): Data {
  if (!data || !checksum || !checksumOf(data).equals(checksum)) throw new Damage(`${what} cannot be read`);
  return data;
}

export interface Sealed {
  document: string;
  checksum: Buffer;
}

export function seal(value: unknown): Sealed {
  const document = JSON.stringify(value);
  return { document, checksum: checksumOf(document) };
}

export const unseal = <Value>({ document, checksum }: Sealed, what: string): Value =>
  JSON.parse(verified(document, checksum, what));
