// Armour, burial and joins are held to the scenario's own rules, and the shallows at landings are shown apart.
import { describe, expect, it } from 'vitest';
import { checksOf, checksText } from '../../../src-main/cli/text/checks-text';
import { resultText } from '../../../src-main/cli/text/result-text';
import { describeLength } from '../../../src-main/domain/result/ground-lengths';
import { describeSaving } from '../../../src-main/domain/result/land-crossings';
import { unitCountOf } from '../../../src-main/domain/result/topology';
import { passedText } from '../../../src-main/domain/route/unchecked';
import { describeWaysOut } from '../../../src-main/domain/route/ways-out';
import { segmentsTable } from '../../../src-main/reports/tables/network';
import { geo, line, PER_KM, planningOf, regionsAt, run, seabed, station } from '../solver/support/plane';

const [WEST, EAST, NORTH] = [
  [-20, 0],
  [20, 0],
  [0, 20],
];
const cable = {
  costPerKm: PER_KM,
  landCostPerKm: 5 * PER_KM,
  types: [
    { name: 'Armour', maxDepthM: 200, costPerKm: 3 * PER_KM },
    { name: 'Light', costPerKm: PER_KM },
  ],
  burial: { maxDepthM: 1000, costPerKm: PER_KM, maxSlopeDeg: 5 },
};
const ground = (elevationAt) => seabed(elevationAt, 0.25, [-25, -25, 25, 25]);
const level = (depthM) => ground(() => -depthM);

const listed = (points, leg = {}) => ({
  points: points.map(geo),
  positions: points.map((point) => ({ at: geo(point) })),
  legs: points.slice(1).map(() => leg),
});
const drawn = (points) => ({ points: points.map(geo) });

function checked(lines, bathymetry, more = {}) {
  const planning = planningOf({ regions: regionsAt(WEST, EAST), cable, ...more }, bathymetry);
  const result = run(lines ? { kind: 'priceRoute', route: { name: 'Given', lines } } : { kind: 'solve' }, planning);
  const documents = run({ kind: 'documents', result }, planning);
  const of = (...checks) => documents.findings.filter(({ check }) => checks.includes(check));
  return { result, documents, faults: of('armour', 'burial'), gaps: of('unjoined') };
}
const faultsOf = (leg, ...rest) => checked([listed([WEST, EAST], leg)], ...rest).faults;

describe('armour and burial', () => {
  it.each([
    [50, { cableType: 'Armour', buried: true }, []],
    [2000, { cableType: 'Armour', buried: false }, []],
    [50, { cableType: 'Light', buried: false }, ['armour', 'burial']],
    [2000, { cableType: 'Land cable' }, ['armour']],
    [2000, { buried: true }, ['burial']],
  ])('in %i m, %j has the findings %j', (depthM, leg, checks) => {
    expect(faultsOf(leg, level(depthM)).map(({ check }) => check)).toEqual(checks);
  });

  it('are found from where the rules change', () => {
    expect(
      faultsOf(
        { cableType: 'Light' },
        ground((x) => -200 + 5 * x),
      ),
    ).toMatchObject([
      { check: 'armour', fromKp: expect.closeTo(20, 2), toKp: expect.closeTo(40, 2), breachKm: expect.closeTo(20, 2) },
    ]);
  });

  it('follow the slope: steep ground excuses the surface, and rules out burial', () => {
    const steep = ground((_x, y) => -500 + 150 * Math.max(-2, Math.min(2, y)));
    expect(faultsOf({ buried: false }, steep)).toEqual([]);
    expect(faultsOf({ buried: true }, steep)).toMatchObject([{ message: expect.stringContaining('too steep') }]);
  });

  it('let a route follow the contour at which they end', () => {
    const slopeFrom = (depthM) => ground((_x, y) => -depthM + 20 * y);
    expect(faultsOf({ cableType: 'Light' }, slopeFrom(199.9))).toEqual([]);
    expect(faultsOf({ cableType: 'Light' }, slopeFrom(199))).toHaveLength(1);
  });

  it('leave the land alone', () => {
    expect(faultsOf({ cableType: 'Light', buried: true }, level(-30), { land: 'allow' })).toEqual([]);
  });

  it('let a section go that is too short to make', () => {
    const shoal = ground((x) => (Math.abs(x) < 0.3 ? -195 : -205));
    expect(faultsOf({ cableType: 'Light' }, shoal)).toHaveLength(1);
    expect(faultsOf({ cableType: 'Light' }, shoal, { checks: { minSectionKm: 1 } })).toEqual([]);
    expect(faultsOf({ slackPercent: 3 }, shoal, { checks: { minSectionKm: 1, enforce: true } })).toEqual([]);
  });
});

describe('what is not joined', () => {
  const deep = level(2000);
  const three = { regions: regionsAt(WEST, EAST, NORTH) };

  it('is a region left out, unless an existing line joins it', () => {
    const trunk = [listed([WEST, EAST])];
    expect(checked(trunk, deep, three).gaps).toMatchObject([{ message: 'The network does not reach the region “C”.' }]);
    const existingLines = [{ name: 'Old', geometry: line([1, 20], [20, 9]), joins: ['B', 'C'] }];
    const served = checked(trunk, deep, { ...three, existingLines });
    expect([...served.gaps, ...served.result.warnings]).toEqual([]);
  });

  it('is a network cut in two, or a piece that serves no region', () => {
    const halves = [listed([WEST, [-1, 0]]), listed([[1, 0], EAST])];
    expect(checked(halves, deep).gaps).toMatchObject([
      { cableId: 'c2', message: expect.stringContaining('in pieces') },
    ]);
    const nearStation = [listed([WEST, [14, 0]]), listed([[16, 0], EAST])];
    expect(checked(nearStation, deep).gaps).toHaveLength(1);
    const stray = [
      listed([WEST, EAST]),
      listed([
        [0, -15],
        [3, -15],
      ]),
    ];
    expect(checked(stray, deep).gaps).toMatchObject([{ cableId: 'c2', kp: 0 }]);
  });

  it('is not two pieces that meet in a region with two stations', () => {
    const regions = regionsAt(WEST, EAST, NORTH);
    regions[2].stations.push(station('Other', [5, 20]));
    expect(checked([listed([WEST, NORTH]), listed([[5, 20], EAST])], deep, { regions }).gaps).toEqual([]);
  });

  it.each([listed, drawn])('is not a branch that rejoins its own network (%#)', (lineOf) => {
    const bypass = checked(
      [
        lineOf([WEST, EAST]),
        lineOf([
          [-10, 0],
          [0, 8],
          [10, 0],
        ]),
      ],
      deep,
    ).result;
    expect([unitCountOf(bypass), bypass.cables.length, bypass.warnings]).toEqual([2, 4, []]);
    const fromStation = checked([lineOf([WEST, EAST]), lineOf([WEST, [0, 8], [10, 0]])], deep).result;
    expect([unitCountOf(fromStation), fromStation.cables.length]).toEqual([1, 3]);
    const lasso = checked([lineOf([WEST, [10, 0], [10, 8], [0, 8], [0, 0]])], deep).result;
    expect([unitCountOf(lasso), lasso.cables.length]).toEqual([1, 2]);
    expect(lasso.lengthKm).toBeCloseTo(56, 1);
  });
});

describe('a solved network between two beaches', () => {
  // The shores are 18 km from the middle, and 15 m of water is 1.5 km off each.
  const strait = ground((x) => 10 * (Math.abs(x) - 18));
  const checks = { enforce: true, minDepthM: 15, breachPerKm: 100_000, minSectionKm: 1 };
  const { result, documents } = checked(undefined, strait, { checks });

  it('has no finding, and its shallows account for the risk of breaches', () => {
    expect(documents.findings).toEqual([]);
    const kps = documents.waysOut.flatMap(({ fromKp, toKp }) => [fromKp, toKp]);
    expect(kps).toEqual([2, 3.5, 36.5, 38].map((kp) => expect.closeTo(kp, 1)));
    expect(result.risk.breaches / 300_000).toBeCloseTo(1, 1);
    expect(describeWaysOut(result, documents.waysOut)).toMatch(
      /3\.0\d km of shallows.*carry all of the \$30\d,\d+ of risk/,
    );
    expect(passedText(documents)).toMatch(/^Beyond the shallows at its landings/);
    expect(checksText(result, checksOf(result, documents))).toMatch(/Shallows at the landings\n.*KP 2.0 to 3.5/);
  });

  it('does not call its land seabed', () => {
    expect(describeLength(result)).toMatch(/^36\.0+ km of seabed and 4\.0+ km of land$/);
    expect(resultText(result, 'Strait')).toContain(describeLength(result));
    expect(segmentsTable(result, 1).columns.map(({ header }) => header)).toContain('Seabed and land (km)');
  });
});

it.each([
  [undefined, 'and $12.40 M in cost plus risk'],
  [12.4e6, 'and $12.40 M'],
  [5.24e6, 'and $5.24 M, with $7.16 M less risk'],
  [-1e6, 'and $13.40 M of risk, but costs $1.00 M more'],
])('a shortcut that saves %s in money is worded so', (savesMoney, words) => {
  const shortcut = { landKm: 76, savesKm: 140, savesCost: 12.4e6, savesMoney };
  expect(describeSaving(shortcut, '$')).toBe(`76 km on land saves about 140 km ${words}`);
});
