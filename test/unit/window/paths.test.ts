import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { appendAt, draftOf, removeAt, setAt } from '../../../src-renderer/project/paths';
import { shareUnchanged } from '../../../src-main/domain/scenario/share-unchanged';

describe('editing by path', () => {
  it('makes missing parents, and takes them away again with their last value', () => {
    const scenario = { regions: [] };
    setAt(scenario, ['terrain', 'slopePenalty', 'fromDeg'], 10);
    expect(scenario).toEqual({ regions: [], terrain: { slopePenalty: { fromDeg: 10 } } });
    removeAt(scenario, ['terrain', 'slopePenalty', 'fromDeg']);
    expect(scenario).toEqual({ regions: [] });
  });

  it('keeps the list of regions even when it is empty', () => {
    const scenario = { regions: [{ name: 'A' }] };
    removeAt(scenario, ['regions', 0]);
    expect(scenario).toEqual({ regions: [] });
  });

  it('gives the path of what it appends', () => {
    const scenario = {};
    expect(appendAt(scenario, ['zones'], 'a')).toEqual(['zones', 0]);
    expect(appendAt(scenario, ['zones'], 'b')).toEqual(['zones', 1]);
    expect(scenario).toEqual({ zones: ['a', 'b'] });
  });

  it('drafts a copy of everything but geometry', () => {
    const scenario = { zones: [{ name: 'A', geometry: { type: 'Point', coordinates: [1, 2] } }] };
    const draft = draftOf(scenario);
    draft.zones[0].name = 'B';
    expect(scenario.zones[0].name).toBe('A');
    expect(draft.zones[0].geometry).toBe(scenario.zones[0].geometry);
  });
});

describe('sharing what is unchanged', () => {
  it('keeps the very objects that an edit left alone', () => {
    const before = { cable: { costPerKm: 1 }, zones: [{ name: 'A' }] };
    const after = shareUnchanged(before, { cable: { costPerKm: 2 }, zones: [{ name: 'A' }] });
    expect(after.zones).toBe(before.zones);
    expect(after.cable).toEqual({ costPerKm: 2 });
  });

  it('never changes the value, and returns the old one whole when they are equal', () => {
    const value = fc.letrec((tie) => ({
      any: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(0, 1, 'a', null),
        fc.array(tie('any'), { maxLength: 2 }),
        fc.dictionary(fc.constantFrom('0', 'a', 'b'), tie('any'), { noNullPrototype: true }),
      ),
    })).any;
    fc.assert(
      fc.property(value, value, (before, after) => {
        expect(shareUnchanged(before, structuredClone(after))).toEqual(after);
        expect(shareUnchanged(before, structuredClone(before))).toBe(before);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
