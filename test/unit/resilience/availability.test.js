import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { availabilityOf } from '../../../src-main/domain/resilience/availability';
import { groupsAfter } from '../../../src-main/domain/resilience/survival';

const range = (count) => Array.from({ length: count }, (_, i) => i);

/** A station in each region, and a segment for each `[from, to, down]`. */
function outagesOf(count, links) {
  const scenario = { regions: range(count).map((i) => ({ name: `${i}` })) };
  const nodes = range(count).map((i) => ({ id: `n${i}`, region: `${i}` }));
  const cables = links.map(([from, to], i) => ({ id: `c${i}`, from: `n${from}`, to: `n${to}` }));
  const pairs = availabilityOf(scenario, { nodes, cables }, new Map(links.map(([, , down], i) => [`c${i}`, down])));
  expect(pairs).toHaveLength((count * (count - 1)) / 2);
  return (from, to) => pairs.find((pair) => pair.from === `${from}` && pair.to === `${to}`).hoursDownPerYear / 8766;
}

test('any small network agrees with a count of every state of its segments and lines', () => {
  const share = fc.constantFrom(0, 0.001, 0.1, 0.37, 1);
  const ends = (most) => fc.tuple(fc.nat(most), fc.nat(most), share);
  const networks = fc.tuple(fc.array(ends(6), { maxLength: 9, size: 'max' }), fc.array(ends(4), { maxLength: 2 }));
  fc.assert(
    fc.property(networks, ([segments, lines]) => {
      const scenario = {
        regions: [...'ABCDE'].map((name) => ({ name })),
        existingLines: lines.map(([from, to]) => ({ joins: ['ABCDE'[from], 'ABCDE'[to]] })),
      };
      // A has two stations and E none; the last two nodes are units.
      const nodes = range(7).map((i) => ({ id: `n${i}`, region: 'AABCD'[i] }));
      const wiring = { nodes, cables: segments.map(([a, b], i) => ({ id: `c${i}`, from: `n${a}`, to: `n${b}` })) };
      const shares = [...segments.map((s, i) => [`c${i}`, s[2]]), ...lines.map((l, i) => [`j${i + 1}`, l[2]])];
      const states = range(2 ** shares.length).map((state) => {
        const lost = shares.filter((_, i) => (state >> i) & 1).map(([id]) => id);
        const chance = shares.reduce((all, [id, down]) => all * (lost.includes(id) ? down : 1 - down), 1);
        return { chance, groups: chance ? groupsAfter(scenario, wiring, lost) : [] };
      });
      for (const { from, to, share: found } of availabilityOf(scenario, wiring, new Map(shares))) {
        const joined = states.filter(({ groups }) => groups.some((all) => all.includes(from) && all.includes(to)));
        expect(found).toBeCloseTo(
          joined.reduce((sum, { chance }) => sum + chance, 0),
          12,
        );
      }
    }),
    { numRuns: 150 },
  );
});

describe('every pair of a hundred regions', () => {
  const DOWN = 0.01;
  const anyOf = (count) => 1 - (1 - DOWN) ** count;
  const ring = range(100).map((i) => [i, (i + 1) % 100, DOWN]);

  test('in a tree', () => {
    const outage = outagesOf(
      100,
      range(99).map((i) => [i + 1, i >> 1, DOWN]),
    );
    expect(outage(62, 63)).toBeCloseTo(anyOf(11), 14);
  });

  test('in a ring', () => expect(outagesOf(100, ring)(5, 35)).toBeCloseTo(anyOf(30) * anyOf(70), 14));

  test('in a ring with twelve crossing chords, where factoring on one more link gives the same', () => {
    const chords = range(12).map((i) => [(i * 37) % 100, (i * i * 11 + 23) % 100, DOWN]);
    const withLast = (down) => outagesOf(100, [...ring, ...chords, [4, 58, down]])(2, 61);
    expect(withLast(0.3)).toBeCloseTo(0.3 * withLast(1) + 0.7 * withLast(0), 14);
    expect(withLast(1)).toBeLessThan(anyOf(41) * anyOf(59));
  });
});
