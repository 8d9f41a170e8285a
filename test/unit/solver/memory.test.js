import { afterEach, describe, expect, it, vi } from 'vitest';
import { InputError } from '../../../src-main/domain/errors';
import { Engine } from '../../../src-main/solver/fields/kernels/engine';
import { PAGE_BYTES } from '../../../src-main/solver/fields/kernels/growing-memory';
import { expectNear } from './support/near';
import { geo, planningOf, regionsAt, run, seabed } from './support/plane';
import { randomWorld } from './support/random-world';

const newEngine = () => new Engine({ memoryBytes: 4e9 });
const pair = (changes, cellKm) =>
  planningOf({ regions: regionsAt([-40, -40], [40, 30]), ...changes }, seabed(undefined, cellKm));

/** As a system that has no more to commit. */
function refuseBeyond(bytes) {
  const { grow } = WebAssembly.Memory.prototype;
  vi.spyOn(WebAssembly.Memory.prototype, 'grow').mockImplementation(function (pages) {
    if (this.buffer.byteLength + pages * PAGE_BYTES > bytes) throw new RangeError('Unable to grow instance memory');
    return grow.call(this, pages);
  });
}

afterEach(() => vi.restoreAllMocks());

describe('the kernels’ memory', () => {
  it.each([
    { kind: 'explainPrice', at: geo([0, 0]) },
    { kind: 'costSurface' },
    {
      kind: 'priceRoute',
      route: { name: 'Given', lines: [{ name: 'Line', points: [geo([-40, -40]), geo([40, 30])] }] },
    },
  ])('is not taken by the job $kind', (job) => {
    const engine = newEngine();
    run(job, pair(), { engine });
    expect(engine.takenBytes).toBe(0);
  });

  it('is taken in step with the size of the job', () => {
    const [small, large] = [0.5, 0.1].map((cellKm) => {
      const engine = newEngine();
      run({ kind: 'solve' }, pair({}, cellKm), { engine });
      return engine.takenBytes;
    });
    expect(small).toBeLessThan(20e6);
    expect(large).toBeGreaterThan(small);
    expect(large).toBeLessThan(100e6);
  });

  it('gives the same network whether it grows during a solve or was there before', () => {
    const { scenario, bathymetry } = randomWorld(3, 8);
    const planning = planningOf({ ...scenario, grid: { cellKm: 0.15 } }, bathymetry);
    const [growing, grown] = [newEngine(), newEngine()];
    grown.scoped(() => grown.allocate(1e9));
    const [first, second] = [growing, grown].map((engine) => run({ kind: 'solve' }, planning, { engine }));
    expect(growing.takenBytes).toBeGreaterThan(20e6);
    expect(first).toEqual(second);
  });

  it('keeps what was written in it as it grows beyond 2 GB', () => {
    const engine = newEngine();
    const first = engine.allocate(4) / 4;
    engine.words[first] = 7;
    engine.allocate(2.2e9);
    const last = engine.allocate(4) / 4;
    engine.words[last] = 9;
    expect([engine.words[first], engine.words[last]]).toEqual([7, 9]);
  });
});

describe('a system that gives less memory than was planned on', () => {
  it('gets a coarser grid, and the result says so', () => {
    refuseBeyond(25e6);
    const result = run({ kind: 'solve' }, pair({}, 0.1), { engine: newEngine() });
    expect(result.warnings.join()).toMatch(/own cells of 0\.10 km would not fit in memory/);
    expectNear(result.lengthKm, Math.hypot(80, 70), 1e-4);
  });

  it('is told what would fit where the user has set the cells', () => {
    refuseBeyond(25e6);
    const solve = () => run({ kind: 'solve' }, pair({ grid: { cellKm: 0.1 } }), { engine: newEngine() });
    expect(solve).toThrow(InputError);
    expect(solve).toThrow(/Use a cellKm of 0\.\d+ or more/);
  });

  it('is told so where it gives none', () => {
    vi.spyOn(WebAssembly, 'Memory').mockImplementation(function () {
      throw new RangeError('could not allocate memory');
    });
    expect(() => run({ kind: 'solve' }, pair(), { engine: newEngine() })).toThrow('gives the solver no memory');
  });
});
