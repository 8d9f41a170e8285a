import { describe, expect, it } from 'vitest';
import { routeDocuments } from '../../../src-main/reports/documents';
import { box, inputOf, KM_EAST, KM_NORTH, planningOn, resultOf, through } from './fixtures';

const level = () => -2000;
const EASTWARD = through([
  [0, 0],
  [3, 0],
]);
const findingsOf = (planning, path = EASTWARD) => inputOf(planning, [['A', 'B', path]]).documents.findings;
const clamp = (value, low, high) => Math.min(high, Math.max(low, value));
const line = (name, ...coordinates) => ({ name, geometry: { type: 'LineString', coordinates } });
const near = (value, digits = 1) => expect.closeTo(value, digits);

describe('route checks', () => {
  it('find nothing on a straight route over a level, well surveyed seabed', () => {
    expect(findingsOf(planningOn(level))).toEqual([]);
  });

  // A scarp of 30 degrees, between 1.004 and 1.044 degrees east.
  const scarp = (lon) => -1000 - (clamp(lon, 1.004, 1.044) - 1.004) * KM_EAST * 1000 * Math.tan(Math.PI / 6);

  it('report a scarp once, as slope where it is crossed', () => {
    const [finding, ...others] = findingsOf(planningOn(scarp));
    expect(others).toEqual([]);
    expect(finding).toMatchObject({ check: 'slope', cableId: 'c1', severity: 'warning', value: near(30), limit: 20 });
    expect(Math.abs(finding.fromKp - 1.004 * KM_EAST)).toBeLessThan(0.8);
    expect(Math.abs(finding.toKp - 1.044 * KM_EAST)).toBeLessThan(0.8);
    expect(finding.at).toEqual([near(finding.kp / KM_EAST, 4), 0]);
  });

  it('report the same scarp as side slope where it is followed', () => {
    expect(
      findingsOf(
        planningOn(scarp),
        through([
          [1.02, -0.2],
          [1.02, 0.2],
        ]),
      ),
    ).toMatchObject([{ check: 'sideSlope', value: near(30), fromKp: 0, toKp: near(0.4 * KM_NORTH) }]);
  });

  it('take their limits from the scenario', () => {
    expect(findingsOf(planningOn(scarp, { checks: { maxSlopeDeg: 31 } }))).toEqual([]);
    expect(findingsOf(planningOn(level, { checks: { maxDataCellKm: 0.5 } }))).toMatchObject([
      { check: 'coarseData', limit: 0.5 },
    ]);
  });

  it('report a sharp alter course and pass a gentle one', () => {
    const findings = findingsOf(
      planningOn(level),
      through([
        [0, 0.1],
        [1, 0],
        [2, 0],
        [2, 0.8],
      ]),
    );
    expect(findings).toMatchObject([{ check: 'alterCourse', value: near(90), at: [near(2, 3), near(0, 3)] }]);
    expect(findings[0].message).toContain('to port');
  });

  it('report a shallow crossing, and neither a square one nor the approach to either', () => {
    const existingLines = [line('Square', [0.5, -1], [0.5, 1]), line('Shallow', [1, -0.5], [3, 0.5])];
    const angleDeg = (Math.atan((0.5 * KM_NORTH) / KM_EAST) * 180) / Math.PI;
    expect(findingsOf(planningOn(level, { existingLines }))).toMatchObject([
      {
        check: 'crossingAngle',
        value: near(angleDeg),
        kp: near(2 * KM_EAST),
        message: expect.stringContaining('Shallow'),
      },
    ]);
  });

  it('report running nearer a line than three water depths, across the antimeridian too', () => {
    const beside = (km) => line(`${km} km off`, [179.5, km / KM_NORTH], [-179.5, km / KM_NORTH]);
    const planning = planningOn(level, { existingLines: [beside(4), beside(-6.2)] }, [178.5, -0.5, 181.5, 0.5]);
    const [finding, ...others] = findingsOf(
      planning,
      through([
        [179, 0],
        [-179, 0],
      ]),
    );
    expect(others).toEqual([]);
    expect(finding).toMatchObject({ check: 'separation', value: near(2, 2) });
    expect(Math.abs(finding.toKp - finding.fromKp - (KM_EAST + 2 * Math.sqrt(36 - 16)))).toBeLessThan(1.6);
  });

  it('report only the stretch that lies on the coarse one of two grids', () => {
    const planning = planningOn(level, {}, [-0.5, -1, 1, 1], 0.005);
    planning.bathymetry.push({ ...planningOn(level, {}, [-1, -1, 4, 1], 0.1).bathymetry[0], name: 'world.nc' });
    const [finding, ...others] = findingsOf(planning);
    expect(others).toEqual([]);
    expect(finding).toMatchObject({ check: 'coarseData', value: near(11.06), toKp: near(3 * KM_EAST) });
    expect(Math.abs(finding.fromKp - KM_EAST)).toBeLessThan(0.8);
    expect(finding.message).toContain('world.nc');
  });
});

describe('a given route', () => {
  const island = (lon) => 100 - 2000 * Math.abs(lon - 1.5);

  it('is told where it crosses land, unless land is allowed', () => {
    expect(findingsOf(planningOn(island))).toMatchObject([
      { check: 'land', severity: 'error', fromKp: near(1.45 * KM_EAST, 0), toKp: near(1.55 * KM_EAST, 0) },
    ]);
    expect(findingsOf(planningOn(island, { land: 'allow' }))).toEqual([]);
  });

  it('is not told of a station’s lead, but is of one too long to be a lead', () => {
    const inland = through([
      [1.5, 0],
      [2, 0],
    ]);
    expect(findingsOf(planningOn(island), inland)).toEqual([]);
    expect(findingsOf(planningOn(island, { maxLeadKm: 2 }), inland)).toMatchObject([{ check: 'land', fromKp: 0 }]);
  });

  it('is told of each forbidden place by name', () => {
    const scenario = {
      zones: [{ name: 'Reserve', forbidden: true, geometry: box(0.5, -1, 0.7, 1) }],
      hazards: [{ name: 'Wreck', forbidden: true, bufferKm: 2, geometry: { type: 'Point', coordinates: [1, 0] } }],
      terrain: { maxDepthM: 2500 },
    };
    const seabed = (lon) => (lon > 2.5 && lon < 2.6 ? NaN : Math.min(-2000, -3000 + 5000 * Math.abs(lon - 2)));
    expect(findingsOf(planningOn(seabed, scenario)).map(({ check, message }) => `${check}: ${message}`)).toEqual([
      'forbidden: Runs for 22.3 km through “Reserve”, which is forbidden.',
      'forbidden: Runs for 4.00 km through “Wreck”, which is forbidden.',
      expect.stringMatching(/^forbidden: Runs for 22\.\d km through water deeper than the 2,500 m allowed/),
      expect.stringMatching(/^forbidden: .* no bathymetry/),
    ]);
  });

  it('is told of a hazard grid that forbids it', () => {
    const planning = planningOn(level, { hazardRasters: [{ name: 'Trawling', file: 't.nc', forbiddenAbove: 5 }] });
    planning.hazardRasters = planningOn((lon) => (lon > 2 && lon < 2.2 ? 9 : 0)).bathymetry;
    const { findings } = routeDocuments(planning, resultOf(planning, [['A', 'B', EASTWARD]]));
    expect(findings).toMatchObject([{ check: 'forbidden', message: expect.stringContaining('Trawling') }]);
  });

  it('is not told of a graze that rounding made', () => {
    const zones = (southDeg) => [{ forbidden: true, geometry: box(1, southDeg, 2, 1) }];
    expect(findingsOf(planningOn(level, { zones: zones(-1e-7) }))).toEqual([]);
    expect(findingsOf(planningOn(level, { zones: zones(-1e-4) }))).toHaveLength(1);
  });
});
