import type { FieldCache } from '../../../domain/jobs';
import { withoutAnnotations } from '../../../domain/scenario/annotations';
import type { CostModel } from '../../pricing';
import { Fingerprint } from './fingerprint';

/** Raise it whenever the same input would give other edges, fields or finished routes, or another layout. */
export const STORED_FORMAT = 5;

/** All that prices a cable. Fields are left out by name, so a new one counts until it is known not to. */
function fingerprintOf({ scenario, seabed, rasters, limits, estimates, foreignSeas }: CostModel): string {
  const {
    name,
    description,
    currency,
    bathymetry,
    grid,
    regions,
    branchingUnits,
    maxCablesPerStation,
    maxLeadKm,
    extend,
    pins,
    protection,
    budget,
    checks,
    routeList,
    zones = [],
    ...prices
  } = withoutAnnotations(scenario);
  const cableZones = zones.map(({ name, branchingUnitCost, noBranchingUnits, ...forCables }) => forCables);
  const fingerprint = new Fingerprint().addText(
    JSON.stringify([prices, cableZones, limits, estimates, ...foreignSeas]),
  );
  for (const { grid } of [...seabed.cursors, ...rasters.map(({ cursor }) => cursor)]) {
    const { west, south, stepLon, stepLat, columns, rows, values } = grid;
    fingerprint
      .addNumbers([west, south, stepLon, stepLat, columns, rows])
      .add(new Uint32Array(values.buffer, values.byteOffset, values.length));
  }
  return fingerprint.toString();
}

/** The part of a field cache that belongs to one cost model. */
export class StoredWork {
  private constructor(
    private readonly cache: FieldCache,
    private readonly prefix: string,
  ) {}

  static of(cache: FieldCache, model: CostModel): StoredWork {
    return new StoredWork(cache, `${STORED_FORMAT}-${fingerprintOf(model)}`);
  }

  /** For entries that also depend on these values. */
  within(values: unknown): StoredWork {
    return new StoredWork(
      this.cache,
      `${STORED_FORMAT}-${new Fingerprint().addText(JSON.stringify([this.prefix, values]))}`,
    );
  }

  get(kind: string, numbers: readonly number[] = []): Uint8Array | undefined {
    return this.cache.get(this.keyOf(kind, numbers));
  }

  /** The bytes are given away, so they must not be in use elsewhere. */
  put(kind: string, numbers: readonly number[], bytes: Uint8Array): void {
    this.cache.put(this.keyOf(kind, numbers), bytes);
  }

  private keyOf(kind: string, numbers: readonly number[]): string {
    return `${kind}-${this.prefix}-${new Fingerprint().addNumbers(numbers)}`;
  }
}

export const bytesOfNumbers = (numbers: readonly number[]): Uint8Array =>
  new Uint8Array(Float64Array.from(numbers).buffer);

/** Copied, since stored bytes need not be aligned. */
export const numbersOfBytes = (bytes: Uint8Array): Float64Array => new Float64Array(new Uint8Array(bytes).buffer);
