import { describe, expect, it } from 'vitest';
import { InputError, NoNetworkError } from '../../../src-main/domain/errors';
import { apart, box, gridOver, place, planningOf, regionsAt, run, seabed, solve, station } from './support/plane';

const PAIR = regionsAt([-30, 0], [30, 0]);

function refusal(kind, ...input) {
  try {
    solve(...input);
  } catch (error) {
    expect(error).toBeInstanceOf(kind);
    return error.message;
  }
  throw new Error('It was solved.');
}

describe('bad input', () => {
  const gulf = gridOver([8, 42, 10, 45], 0.02, 0.02, (_, lat) => (lat - 44) * 2000);
  const withGenoaAt = (lon, lat) => ({
    regions: [
      { name: 'Liguria', stations: [{ name: 'Genoa', lon, lat, cost: 0 }] },
      { name: 'Sea', stations: [{ name: 'Buoy', lon: 9, lat: 42.5, cost: 0 }] },
    ],
  });

  it('names a station off the grid, and the slip that would explain it', () => {
    expect(refusal(InputError, withGenoaAt(44.05, 9), gulf)).toMatch(
      /regions\[0\]\.stations\[0\].*"Genoa".*off the grid.*longitude and latitude swapped \(longitude 9, latitude 44.05/,
    );
    expect(refusal(InputError, withGenoaAt(-9, 44.05), gulf)).toMatch(/other sign on its longitude/);
  });

  it('says how far inland a station is, unless leads may be that long', () => {
    expect(refusal(InputError, withGenoaAt(9, 44.6), gulf)).toMatch(
      /"Genoa".*inland, about 6\d\.\d km.*longest lead.*nearest shore, at longitude 9.*to 75 km/,
    );
    expect(solve({ ...withGenoaAt(9, 44.6), maxLeadKm: 80 }, gulf).nodes[0].leadKm).toBeCloseTo(66.7, 0);
  });

  it('does not take a lake for the sea', () => {
    const bathymetry = seabed((x, y) => (x > 10 || apart([x, y], [-36, 0]) < 3 ? -50 : 50));
    expect(refusal(InputError, { regions: PAIR }, bathymetry)).toMatch(/"A".*inland, about 40/);
  });

  it('names a station in missing data or outside the planning area', () => {
    expect(
      refusal(
        InputError,
        { regions: PAIR },
        seabed((x) => (x > 20 ? NaN : -100)),
      ),
    ).toMatch(/"B".*no data/);
    expect(refusal(InputError, { regions: PAIR, grid: { bounds: [-0.4, -0.1, 0.1, 0.1] } })).toMatch(
      /"B".*outside the planning area/,
    );
  });

  it('names a coast with no shore in its area', () => {
    expect(
      refusal(InputError, { regions: [...PAIR, { name: 'Nowhere', coast: { area: box(0, 0, 9, 9), cost: 0 } }] }),
    ).toMatch(/regions\[2\]\.coast.*"Nowhere" has no open shoreline/);
  });

  it('refuses a cell size that cannot fit, with one that can', () => {
    const message = refusal(InputError, { regions: PAIR, grid: { cellKm: 0.001 } });
    const cellKm = Number(/grid\.cellKm.*Use a cellKm of ([\d.]+) or more/.exec(message)[1]);
    expect(run({ kind: 'preflight' }, planningOf({ regions: PAIR, grid: { cellKm } })).problems).toEqual([]);
    expect(refusal(InputError, { regions: PAIR, grid: { cellKm: 500 } })).toMatch(/too large.*or less/);
  });

  it('refuses a pin where nothing may stand', () => {
    const zones = [{ name: 'Reserve', geometry: box(-5, -5, 5, 5), forbidden: true }];
    expect(refusal(InputError, { regions: PAIR, zones, pins: { waypoints: [place([0, 0])] } })).toMatch(
      /pins\.waypoints\[0\].*inside forbidden "Reserve"/,
    );
  });

  it('refuses an exhaustive search that could never end', () => {
    const regions = regionsAt(...Array.from({ length: 20 }, (_, i) => [4 * i - 40, i % 3]));
    expect(refusal(InputError, { regions }, undefined, { exhaustive: true })).toMatch(/at most 16/);
  });
});

describe('no network is possible', () => {
  it('says which regions are cut off from which', () => {
    const regions = regionsAt([-30, 0], [-30, 20], [-40, 5], [30, 0], [30, 20]);
    expect(
      refusal(
        NoNetworkError,
        { regions },
        seabed((x) => (Math.abs(x) < 2 ? 30 : -500)),
      ),
    ).toMatch(/"D" and "E" are cut off from "A", "B" and "C"/);
  });

  it('does not lead a station in an enclosed sea over land', () => {
    const atoll = seabed((x, y) => (Math.abs(apart([x, y], [30, 0]) - 6) < 1 ? 20 : -500));
    expect(refusal(NoNetworkError, { regions: PAIR }, atoll)).toMatch(/"B" is cut off from "A"/);
  });

  it('names the zone that a region’s only station is in', () => {
    expect(
      refusal(NoNetworkError, {
        regions: PAIR,
        zones: [{ name: 'Range', geometry: box(25, -5, 35, 5), forbidden: true }],
      }),
    ).toMatch(/"B".*inside forbidden "Range"/);
  });

  it('only warns where the region has another candidate', () => {
    const regions = [PAIR[0], { name: 'B', stations: [station('Shut in', [30, 0]), station('Free', [30, 20])] }];
    const result = solve({ regions, zones: [{ name: 'Range', geometry: box(25, -5, 35, 5), forbidden: true }] });
    expect(result.nodes[1].name).toBe('Free');
    expect(result.warnings).toEqual([expect.stringMatching(/"Shut in".*"Range".*left out/)]);
  });

  it('blames the rules where three single-cable stations may have no unit', () => {
    const scenario = {
      regions: regionsAt([-30, 0], [30, 0], [0, 30]),
      maxCablesPerStation: 1,
      branchingUnits: { cost: 0, minDepthM: 2000 },
    };
    expect(refusal(NoNetworkError, scenario)).toMatch(/branchingUnits: .*no branching unit may stand/);
  });
});

describe('before solving', () => {
  it('an unfinished scenario’s problems are found with their places, beside the grid it would use', () => {
    const regions = [...regionsAt([-45, 0], [30, 0]), { name: 'Empty' }];
    const { problems, grid } = run(
      { kind: 'preflight' },
      planningOf(
        { regions },
        seabed((x) => -10 * x),
      ),
    );
    expect(problems.map(({ path, at }) => [path.join('.'), Boolean(at)])).toEqual([
      ['regions.2', false],
      ['regions.0.stations.0', true],
    ]);
    expect(grid).toMatchObject({ columns: 201, rows: 201, memoryBytes: expect.any(Number) });
  });

  it.each([[[]], [regionsAt([0, 0])]])('too few regions are the only problem: %j', (regions) => {
    expect(run({ kind: 'preflight' }, planningOf({ regions })).problems.map(({ path }) => path)).toEqual([['regions']]);
  });
});
