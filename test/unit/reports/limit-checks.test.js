// The limits that enforcing adds are checks too, on routes that nothing has steered.
import { describe, expect, it } from 'vitest';
import { geo, line, PER_KM, planningOf, regionsAt, run, seabed } from '../solver/support/plane';

const level = seabed(() => -1000, 0.5, [-25, -25, 25, 25]);

function findingsOn(lines, scenario, bathymetry = level) {
  const planning = planningOf({ regions: regionsAt(lines[0][0], lines[0].at(-1)), ...scenario }, bathymetry);
  const route = {
    name: 'Given',
    lines: lines.map((points) => ({ points: points.map(geo), positions: points.map((point) => ({ at: geo(point) })) })),
  };
  const result = run({ kind: 'priceRoute', route }, planning);
  return run({ kind: 'documents', result }, planning).findings;
}
const checksOn = (...given) => findingsOn(...given).map(({ check }) => check);

describe('a given route is told of', () => {
  const JOG = [
    [-20, 0],
    [0, 0],
    [0.2, 0.05],
    [20, 0.05],
  ];

  it('a short leg, only where there is such a limit', () => {
    expect(checksOn([JOG], {})).toEqual([]);
    expect(findingsOn([JOG], { checks: { minLegKm: 0.3 } })).toMatchObject([
      { check: 'legLength', severity: 'warning', value: expect.closeTo(0.206, 2), limit: 0.3 },
    ]);
  });

  it('a hard limit as an error, where limits are enforced', () => {
    expect(findingsOn([JOG], { checks: { minLegKm: 0.3, enforce: true } })).toMatchObject([{ severity: 'error' }]);
  });

  it('a short cable section', () => {
    const shoal = seabed((x) => (Math.abs(x) < 0.3 ? -150 : -250), 0.25, [-25, -3, 25, 3]);
    const cable = { costPerKm: PER_KM, types: [{ name: 'Armour', maxDepthM: 200, costPerKm: 2 * PER_KM }] };
    expect(
      findingsOn(
        [
          [
            [-20, 0],
            [20, 0],
          ],
        ],
        { cable, checks: { minSectionKm: 1, maxSlopeDeg: 30 } },
        shoal,
      ),
    ).toMatchObject([
      {
        check: 'section',
        value: expect.closeTo(0.5 + 2 * Math.hypot(0.125, 0.05), 2),
        message: expect.stringContaining('“Armour”'),
      },
    ]);
  });

  it('a unit near another line', () => {
    const star = [
      [
        [-20, 10],
        [0, 1],
      ],
      [
        [0, 1],
        [20, 10],
      ],
      [
        [0, 1],
        [0, 20],
      ],
    ];
    const scenario = {
      regions: regionsAt([-20, 10], [20, 10], [0, 20]),
      existingLines: [{ name: 'Old', geometry: line([-30, 0], [30, 0]) }],
    };
    expect(findingsOn(star, scenario).filter(({ check }) => check === 'unitSeparation')).toMatchObject([
      { value: expect.closeTo(1, 2), limit: 3 },
    ]);
  });

  it('segments that run together, once they should have parted, and segments that cross', () => {
    const regions = regionsAt([-20, 0], [20, 0], [20, 4]);
    const together = findingsOn(
      [
        [
          [-20, 0],
          [20, 0],
        ],
        [
          [-20, 0],
          [20, 4],
        ],
      ],
      { regions },
    );
    expect(together.map(({ check }) => check)).toEqual(['ownSeparation', 'ownSeparation']);
    // They are d / 10 apart, where (d - 2) / 4 is asked, up to three depths.
    expect([together[0].fromKp, together[0].toKp]).toEqual([expect.closeTo(10 / 3, 1), expect.closeTo(30, 0)]);
    expect(
      checksOn(
        [
          [
            [-20, 0],
            [20, 0],
          ],
          [
            [-20, 0],
            [-10, -1],
            [20, 4],
          ],
        ],
        { regions },
      ),
    ).toContain('ownCrossing');
  });

  it('a repeater at a crossing', () => {
    const scenario = {
      repeaters: { spacingKm: 25, cost: 1 },
      existingLines: [{ name: 'Old', geometry: line([1, -30], [1, 30]) }],
    };
    expect(
      findingsOn(
        [
          [
            [-20, 0],
            [20, 0],
          ],
        ],
        scenario,
      ),
    ).toMatchObject([{ check: 'repeaterSeparation', value: expect.closeTo(1, 2) }]);
  });
});
