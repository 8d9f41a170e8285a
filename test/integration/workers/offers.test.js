import { setImmediate as nextTurn } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import { ProgressRange } from '../../../src-main/domain/progress-range';
import { makeOffer, OfferTaker } from '../../../src-main/workers/offers';

const JOB = { kind: 'baseline', field: 'withoutLimits' };
const outcomeOf = (offer) => offer.outcome(new ProgressRange(), () => 'done here');
const offerTo = (taker) => makeOffer(JOB, (link) => taker.add(link));

describe('work that is offered to another thread', () => {
  it('comes back done, even where there is no such network', async () => {
    const outputs = ['done there', undefined];
    const taker = new OfferTaker(1, async () => outputs.shift());
    const offers = [offerTo(taker), offerTo(taker)];
    await nextTurn();
    expect(offers.map(outcomeOf)).toEqual(['done there', undefined]);
  });

  it('is done by its owner where it failed there', async () => {
    const offer = offerTo(new OfferTaker(1, () => Promise.reject(new Error('Out of memory.'))));
    await nextTurn();
    expect(outcomeOf(offer)).toBe('done here');
  });

  it('is done by its owner, and by nobody else, where no thread was free', async () => {
    const { promise, resolve } = Promise.withResolvers();
    const run = vi.fn(() => promise);
    const taker = new OfferTaker(1, run);
    const [first, second] = [offerTo(taker), offerTo(taker)];
    expect(outcomeOf(second)).toBe('done here');
    resolve('done there');
    await nextTurn();
    expect(outcomeOf(first)).toBe('done there');
    expect(run).toHaveBeenCalledOnce();
  });

  it('is stopped when it is withdrawn, and when its job ends', async () => {
    const signals = [];
    const taker = new OfferTaker(2, (_job, { signal }) => new Promise(() => signals.push(signal)));
    const [withdrawn] = [offerTo(taker), offerTo(taker)];
    withdrawn.withdraw();
    await expect.poll(() => signals.map(({ aborted }) => aborted)).toEqual([true, false]);
    taker.close();
    expect(signals[1].aborted).toBe(true);
  });
});
