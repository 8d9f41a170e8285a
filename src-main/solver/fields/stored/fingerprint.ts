const PRIMES = [0x9e3779b1, 0x85ebca77, 0xc2b2ae3d, 0x27d4eb2f];

/** A quick 128-bit fingerprint of memory. It guards against accidents, not against an adversary. */
export class Fingerprint {
  private readonly lanes = Int32Array.from(PRIMES);

  add(words: Uint32Array): this {
    let [a, b, c, d] = this.lanes;
    for (let i = 0; i < words.length; i += 2) {
      a = Math.imul(((a << 13) | (a >>> 19)) ^ words[i], 0x9e3779b1);
      b = Math.imul(((b << 17) | (b >>> 15)) ^ (words[i + 1] ?? 0), 0x85ebca77);
      c = (((c << 7) | (c >>> 25)) + (a ^ (words[i + 1] ?? 0))) | 0;
      d = (((d << 11) | (d >>> 21)) + (b ^ words[i])) | 0;
    }
    this.lanes.set([a, b, c, d]);
    return this;
  }

  addNumbers(numbers: readonly number[]): this {
    return this.add(new Uint32Array(Float64Array.from([numbers.length, ...numbers]).buffer));
  }

  addText(text: string): this {
    const bytes = new Uint8Array(Math.ceil((3 * text.length) / 4) * 4);
    const { written } = new TextEncoder().encodeInto(text, bytes);
    return this.addNumbers([written]).add(new Uint32Array(bytes.buffer, 0, Math.ceil(written / 4)));
  }

  toString(): string {
    return Array.from(this.lanes, (lane) => (lane >>> 0).toString(16).padStart(8, '0')).join('');
  }
}
