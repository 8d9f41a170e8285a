import { describe, expect, test } from 'vitest';
import { Cuts } from '../../../src-main/domain/resilience/cuts';
import { cutsAnswer } from '../../../src-main/domain/resilience/cuts-answer';
import { takenByCircle, takenByTrack } from '../../../src-main/domain/resilience/events';
import { likelyJoins } from '../../../src-main/domain/resilience/line-ends';
import { cutVerdict, describeOutcome, protectionVerdict } from '../../../src-main/domain/resilience/wording';
import { latenciesOf, latencyMsOf } from '../../../src-main/domain/result/latency';
import { cutsOf, line, place, RING, SQUARE } from './support';

const said = (cuts, ...lost) => describeOutcome(cuts.outcomeOf(lost));
const msOf = (km) => expect.closeTo(latencyMsOf(km), 2);

describe('one loss', () => {
  test('parts a tree wherever it falls', () => {
    const cuts = cutsOf(SQUARE, ['AB', 'BC', 'CD']);
    expect(cutVerdict(cuts)).toBe('This network is a tree: any one cut parts it.');
    expect([said(cuts, 'AB'), said(cuts, 'BC')]).toEqual(['Cuts off A.', 'Parts A and B from C and D.']);
    expect(said(cuts, 'B')).toBe('Cuts off A and B.');
  });

  test('sends traffic the other way round a ring', () => {
    const cuts = cutsOf(SQUARE, RING, { protection: {} });
    expect(cutVerdict(cuts)).toBe('No one cut parts this network.');
    expect(protectionVerdict(cuts)).toMatch(/^The regions stay joined .* only one station is lost with it\.$/);
    expect(cuts.latencyChangesOf(['AB'])).toEqual([{ from: 'A', to: 'B', beforeMs: msOf(100), afterMs: msOf(300) }]);
  });

  test('is named where it breaks the protection asked for', () => {
    const cuts = cutsOf(SQUARE, ['AB', 'BC', 'CA', 'CD'], { protection: {} });
    expect(cutVerdict(cuts)).toBe('One cut parts this network on 1 of its 4 segments: CD.');
    expect(protectionVerdict(cuts)).toMatch(/not given: .* any one of CD and C\.$/);
  });

  test('cuts a lone region off from the cable that it extends', () => {
    const { scenario, network } = cutsOf({ A: [0, 0], b: [50, 0] }, ['Ab'], { extend: { name: 'Trunk' } });
    network.nodes[1].joins = 'newUnit';
    expect(said(new Cuts(scenario, network), 'Ab')).toBe('Cuts off A.');
  });
});

describe('latency', () => {
  test('passes over land between the two landings of a region', () => {
    const { scenario, network } = cutsOf(SQUARE, ['AB', 'CD']);
    network.nodes[2].region = 'B';
    const across = latenciesOf(network, scenario).find(({ from, to }) => from.id + to.id === 'AD');
    expect(across.latencyMs).toEqual(msOf(300));
  });

  test('passes along a joining line, which can be lost too', () => {
    const existingLines = [{ name: 'Old', geometry: line([0, 100], [0, 0]), joins: ['A', 'D'] }];
    const cuts = cutsOf(SQUARE, ['AB', 'BC', 'CD'], { existingLines });
    expect(cuts.latencyChangesOf(['j1'])).toEqual([{ from: 'A', to: 'D', beforeMs: msOf(100), afterMs: msOf(300) }]);
    expect(cutsAnswer(cuts, { at: place([3, 3]), radiusKm: 4 }).event).toMatchObject({
      lost: ['AB'],
      lostLines: ['j1'],
      groups: [['A'], ['B', 'C', 'D']],
    });
    expect(likelyJoins(existingLines[0].geometry, cuts.scenario.regions).joins).toEqual(['D', 'A']);
  });
});

describe('one event, on a network astride the antimeridian', () => {
  const { courses } = cutsOf(SQUARE, RING);

  test('takes what passes within its radius, even between two vertices', () => {
    const taken = (radiusKm) => takenByCircle(courses, { at: place([51.3, 0.5]), radiusKm });
    expect([taken(0.49), taken(0.51), taken(49)]).toEqual([[], ['AB'], ['AB', 'BC']]);
  });

  test('takes what an anchor’s track crosses', () => {
    const taken = (...track) => takenByTrack(courses, track.map(place));
    expect(taken([10, -5], [90, 5], [90, 50])).toEqual(['AB']);
    expect(taken([-5, 50], [105, 50])).toEqual(['BC', 'DA']);
    expect(taken([5, 50], [95, 50])).toEqual([]);
  });

  test('is worst where two sides of a ring pass through one strait', () => {
    const waist = { ...SQUARE, e: [50, 49], f: [50, 51] };
    const cuts = cutsOf(waist, ['Ae', 'eB', 'BC', 'Cf', 'fD', 'DA']);
    const [worst, ...rest] = cuts.worstPlaces(3);
    expect(said(cuts, ...worst.lost)).toBe('Parts A and D from B and C.');
    expect(takenByCircle(cuts.courses, { at: worst.at, radiusKm: 3 })).toEqual(worst.lost);
    expect(rest.map(({ lost }) => said(cuts, ...lost)).sort()).toEqual([...'ABCD'].map((name) => `Cuts off ${name}.`));
    expect(cuts.worstPlaces(0.9).map(({ pairsParted }) => pairsParted)).toEqual([3, 3, 3, 3]);
  });
});
