import { describe, expect, it } from 'vitest';
import { billOfCosts, billOfMaterials, riskRows } from '../../../src-main/domain/result/bill';
import { spanColour } from '../../../src-main/domain/drawing/cable-colours';
import { compareResults, formatDifference } from '../../../src-main/domain/result/compare';
import { cableKmAtKp, kpAtCableKm, straightLineDiagram } from '../../../src-main/domain/route/diagram';
import { latenciesOf } from '../../../src-main/domain/result/latency';
import { sumOf } from '../../../src-main/domain/sum';
import { ENGINEERING, KM_EAST, pacificInput, planningOn, resultOf, through } from './fixtures';

const level = planningOn(() => -2000);
const along = (from, to) =>
  through(
    [
      [from, 0],
      [to, 0],
    ],
    5,
  );
/** Land to 0.1 degrees, 500 m at 0.6 and 1,000 m at 1.1. */
const shelving = resultOf(
  planningOn((lon) => (0.1 - lon) * 1000, ENGINEERING),
  [['A', 'B', along(0, 3)]],
);

describe('the bills', () => {
  it('give each type the length that its depths hold, with slack', () => {
    const rows = billOfMaterials(shelving.cables).map(({ type, cableKm, buriedKm }) => [
      type,
      cableKm / KM_EAST,
      buriedKm / KM_EAST,
    ]);
    expect(rows).toEqual([
      ['Land cable', expect.closeTo(0.1, 3), 0],
      ['Armoured', expect.closeTo(0.5 * 1.005, 3), expect.closeTo(0.5, 3)],
      ['Light', expect.closeTo(0.5 * 1.005 + 1.9 * 1.02, 3), expect.closeTo(0.5, 3)],
    ]);
  });

  it('give back the scenario’s prices, and sum to the total with no risk in it', () => {
    const { result } = pacificInput();
    const rows = billOfCosts(result).flatMap((group) => group.rows);
    expect(Object.fromEntries(rows.map(({ item, unitPrice }) => [item, Math.round(unitPrice)]))).toMatchObject({
      'Land cable': 100_000,
      Armoured: 60_000,
      Light: 20_000,
      Burial: 10_000,
      Repeaters: 200_000,
      Crossings: 50_000,
      'BU 1': 1e6,
      Suva: 5e6,
    });
    expect(sumOf(rows, ({ amount }) => amount)).toBeCloseTo(result.cost.total, 2);
    expect(riskRows(result.risk)).toEqual([{ item: 'Hazards', amount: expect.closeTo(21_400, -3) }]);
  });

  it('give each type a colour of its own', () => {
    const colours = billOfMaterials(shelving.cables).map((row) => spanColour(ENGINEERING, row));
    expect(new Set(colours).size).toBe(3);
  });
});

describe('a straight line diagram', () => {
  const diagram = straightLineDiagram(shelving, shelving.cables[0]);

  it('lays the assembly out in order of cable distance', () => {
    expect(diagram.marks.map(({ label }) => label)).toEqual(['A', 'Armoured', 'Light', 'R1', 'R2', 'R3', 'R4', 'B']);
    expect(diagram.spans.at(-1).toCableKm).toBeCloseTo(diagram.cableKm, 6);
  });

  it('turns KP into cable distance and back', () => {
    const cableKm = cableKmAtKp(diagram, 2 * KM_EAST);
    expect(cableKm).toBeCloseTo(KM_EAST * (0.1 + 1.005 + 0.9 * 1.02), 1);
    expect(kpAtCableKm(diagram, cableKm)).toBeCloseTo(2 * KM_EAST, 6);
    expect([cableKmAtKp(diagram, -5), cableKmAtKp(diagram, 1e4)]).toEqual([0, diagram.cableKm]);
  });
});

describe('latency', () => {
  const pairs = (lines) =>
    latenciesOf(resultOf(level, lines)).map(({ from, to, latencyMs }) => [from.name + to.name, latencyMs]);
  const degrees = (count) => expect.closeTo(count * KM_EAST * 0.004897, 3);

  it('is 4.9 microseconds for each kilometre between a pair, through units and stations', () => {
    expect(
      pairs([
        ['A', 'BU 1', along(0, 1)],
        ['B', 'BU 1', along(1.5, 1)],
        ['B', 'C', along(1.5, 3)],
      ]),
    ).toEqual([
      ['AB', degrees(1.5)],
      ['AC', degrees(3)],
      ['BC', degrees(1.5)],
    ]);
  });

  it('leaves out pairs in different trees of a forest', () => {
    expect(
      pairs([
        ['A', 'B', along(0, 1)],
        ['C', 'D', along(2, 3)],
      ]).map(([pair]) => pair),
    ).toEqual(['AB', 'CD']);
  });

  it('takes the shorter way round a ring', () => {
    const detour = through(
      [
        [0, 0],
        [1, 0.9],
        [2, 0],
      ],
      5,
    );
    expect(
      pairs([
        ['A', 'C', detour],
        ['A', 'B', along(0, 1)],
        ['B', 'C', along(1, 2)],
      ])[0],
    ).toEqual(['AC', degrees(2)]);
  });
});

describe('comparing two results', () => {
  const a = resultOf(level, [['A', 'B', along(0, 1)]]);

  it('gives the second less the first', () => {
    const { figures, stations } = compareResults(
      a,
      resultOf(level, [
        ['A', 'BU 1', along(0, 1)],
        ['BU 1', 'C', along(1, 2)],
      ]),
    );
    expect(figures.total.difference).toBeCloseTo(1e6 + 25_000 * KM_EAST, -1);
    expect(figures.lengthKm.difference).toBeCloseTo(KM_EAST, 3);
    expect(figures.unitCount).toMatchObject({ a: 0, b: 1, difference: 1 });
    expect(stations).toEqual([
      { region: 'B', a: 'B' },
      { region: 'C', b: 'C' },
    ]);
  });

  it('matches stations by region, by name, or by standing at one place', () => {
    const other = resultOf(level, [['Renamed', 'B', along(0, 2)]]);
    expect(compareResults(a, other).stations).toEqual([
      { region: 'B', a: 'B', b: 'B', movedKm: expect.closeTo(KM_EAST, 2) },
    ]);
    other.nodes[1].name = 'Port';
    expect(compareResults(a, other).stations).toEqual([{ region: 'B', a: 'B', b: 'Port' }]);
  });

  it('notices different currencies', () => {
    expect([a, { ...a, currency: '€' }].map((b) => compareResults(a, b).sameCurrency)).toEqual([true, false]);
  });

  it('signs a difference, unless it is too small to show', () => {
    expect([1200, -1200, -0.2].map((sum) => formatDifference(sum, 'money', '$'))).toEqual([
      '+$1,200',
      '-$1,200',
      'same',
    ]);
  });
});
