import { expect, it } from 'vitest';
import { Cuts } from '../../../src-main/domain/resilience/cuts';
import { formatSmall, likeliestFaultRemark } from '../../../src-main/domain/resilience/outage-wording';
import { outagesOf } from '../../../src-main/domain/resilience/outages';
import { cutsOf, RING, SQUARE } from './support';

function withFaults(segments, rates, repairDays) {
  const { scenario, network } = cutsOf(SQUARE, segments, { faults: { byDepth: [], repairDays } });
  const cables = network.cables.map((cable, i) => ({ ...cable, faultsPerYear: rates[i] }));
  return new Cuts(scenario, { ...network, cables });
}

it('the faults that part each pair are those that every state of the network gives', () => {
  const segments = [...RING, 'AC'];
  const rates = [0.5, 2, 0, 1, 3];
  const cuts = withFaults(segments, rates, 30);
  const down = rates.map((rate) => (30 * rate) / (365.25 + 30 * rate));
  const { pairs } = outagesOf(cuts);
  expect(pairs).toHaveLength(6);
  for (const { from, to, faultsPerYear } of pairs) {
    const isParted = (lost) => cuts.outcomeOf(lost).pieces.some((piece) => piece.includes(from) !== piece.includes(to));
    let expected = 0;
    for (let state = 0; state < 2 ** segments.length; state++) {
      const lost = segments.filter((_, i) => state & (1 << i));
      const chances = segments.map((id, i) => (lost.includes(id) ? down[i] : 1 - down[i]));
      for (const [i, id] of segments.entries()) {
        if (lost.includes(id) || isParted(lost) || !isParted([...lost, id])) continue;
        expected += rates[i] * chances.reduce((product, chance, k) => (k === i ? product : product * chance), 1);
      }
    }
    expect(faultsPerYear).toBeCloseTo(expected, 8);
  }
});

it('repairs that take no time leave faults, but no hours down', () => {
  const cuts = withFaults(['AB', 'BC', 'CD'], [1, 2, 4], 0);
  const pair = outagesOf(cuts).pairs.find(({ from, to }) => from === 'A' && to === 'C');
  expect(pair.faultsPerYear).toBeCloseTo(3, 8);
  expect(pair.hoursDownPerYear).toBe(0);
  expect(likeliestFaultRemark(cuts)).toBe('CD fails most often, about once in 3 months, and a fault there cuts off D.');
});

it('a small figure is never shown as none', () => {
  expect([0, 1e-7, 0.00123, 0.0999, 1234.5].map(formatSmall)).toEqual(['0', 'under 0.0001', '0.0012', '0.10', '1,235']);
});
