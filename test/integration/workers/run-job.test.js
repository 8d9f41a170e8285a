import { describe, expect, it } from 'vitest';
import { CancelledError, InputError } from '../../../src-main/domain/errors';
import { keeperFor } from '../../../src-main/workers/job-threads';
import { runJob } from '../../../src-main/workers/run-job';
import { planningOf, regionsAt, seabed } from '../../unit/solver/support/plane';
import { randomWorld } from '../../unit/solver/support/random-world';

function worldOf(regions, changes) {
  const { scenario, bathymetry } = randomWorld(7, regions);
  return planningOf({ ...scenario, ...changes }, bathymetry);
}

describe('a job in its own thread', () => {
  it.each([
    [9, 0.5, [2, 5]],
    [32, 1, [3]],
  ])('gives the same network of %i regions on any number of threads', async (regions, cellKm, counts) => {
    const planning = worldOf(regions, { grid: { cellKm } });
    const alone = await runJob({ kind: 'solve' }, planning, { threads: 1 });
    for (const threads of counts) expect(await runJob({ kind: 'solve' }, planning, { threads })).toEqual(alone);
  });

  it('gives the same baselines whether another thread solves them or not', async () => {
    const planning = worldOf(3, { checks: { enforce: true } });
    const alone = await runJob({ kind: 'solve' }, planning, { threads: 1 });
    expect(alone).toMatchObject({ withoutPenalties: {}, withoutLimits: {} });
    for (const threads of [2, 3]) expect(await runJob({ kind: 'solve' }, planning, { threads })).toEqual(alone);
  });

  it('offers the same shortcuts whether another thread finds them or not', async () => {
    const isthmus = seabed((x, y) => (Math.abs(x + 15) < 2 && y < 35 ? 5 : -60), 1);
    const scenario = { regions: regionsAt([-35, -30], [0, -45], [45, 20]), checks: { enforce: true } };
    const planning = planningOf(scenario, isthmus);
    const alone = await runJob({ kind: 'solve' }, planning, { threads: 1 });
    expect([alone.shortcuts.length, alone.nodes.length]).toEqual([1, 4]);
    expect(await runJob({ kind: 'solve' }, planning, { threads: 3 })).toEqual(alone);
  });

  it('leaves its thread for the next job, on which it has no effect', async () => {
    const first = await runJob({ kind: 'solve' }, worldOf(3));
    const kept = keeperFor('solve').take();
    keeperFor('solve').keep(kept);
    await runJob({ kind: 'solve' }, worldOf(5, { grid: { cellKm: 0.7 } }));
    expect(await runJob({ kind: 'solve' }, worldOf(3))).toEqual(first);
    expect(keeperFor('solve').take()).toBe(kept);
    await kept.terminate();
    expect(await runJob({ kind: 'solve' }, worldOf(3))).toEqual(first);
  });

  it('reports phases, and progress that never goes back', async () => {
    const seen = [];
    await runJob({ kind: 'solve' }, worldOf(6), { onProgress: (progress) => seen.push(progress) });
    const fractions = seen.map(({ fraction }) => fraction);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBeGreaterThan(0.6);
    expect(seen.map(({ phase }) => phase)).toEqual(
      expect.arrayContaining(['Pricing the seabed', 'Searching every topology']),
    );
  });

  it('can be cancelled in the middle of its search', async () => {
    const controller = new AbortController();
    const onProgress = ({ phase }) => phase === 'Searching every topology' && controller.abort();
    await expect(
      runJob({ kind: 'solve', exhaustive: true }, worldOf(14), { onProgress, signal: controller.signal }),
    ).rejects.toThrow(CancelledError);
  });

  it('keeps the kind and the place of a refusal', async () => {
    const error = await runJob({ kind: 'solve' }, planningOf({ regions: regionsAt([0, 0], [500, 0]) })).catch(
      (caught) => caught,
    );
    expect(error).toBeInstanceOf(InputError);
    expect(error.problems).toMatchObject([{ path: ['regions', 1, 'stations', 0], at: [expect.any(Number), 0] }]);
  });

  it('borrows the caller’s field cache, and survives one that fails', async () => {
    const [entries, planning] = [new Map(), worldOf(4)];
    let hits = 0;
    const fieldCache = {
      get: (key) => (entries.has(key) && ++hits ? entries.get(key).slice() : undefined),
      put: (key, bytes) => entries.set(key, bytes),
    };
    const first = await runJob({ kind: 'solve' }, planning, { fieldCache });
    const keys = [...entries.keys()];
    hits = 0;
    fieldCache.put = (key) => keys.push(key);
    expect(await runJob({ kind: 'solve' }, planning, { fieldCache })).toEqual(first);
    expect(hits).toBeGreaterThan(0);
    expect(keys).toEqual([...entries.keys()]);
    const fail = () => {
      throw new Error('The disk is full.');
    };
    expect(await runJob({ kind: 'solve' }, planning, { fieldCache: { get: fail, put: fail } })).toEqual(first);
  });
});
