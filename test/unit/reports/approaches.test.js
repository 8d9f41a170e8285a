// What the documents say of a route near the shore: landfalls, ways out and territorial waters.
import { describe, expect, it } from 'vitest';
import { placeAshore } from '../../../src-main/domain/geo/shore';
import { editableOf } from '../../../src-main/domain/route/editable-route';
import { movePoint } from '../../../src-main/domain/route/editing/points';
import { reduceRoute } from '../../../src-main/domain/route/editing/reduce';
import { passedText } from '../../../src-main/domain/route/unchecked';
import { transitsRemark, watersStanding } from '../../../src-main/domain/route/waters';
import { waysOutTitle } from '../../../src-main/domain/route/ways-out';
import { routeDocuments } from '../../../src-main/reports/documents';
import { reportHtml } from '../../../src-main/reports/page/report';
import { RoutePricer } from '../../../src-main/workers/route-pricer';
import { geo, km, place, planningOf, regionsAt, run, seabed, solve } from '../solver/support/plane';
import { inputOf, planningOn, through } from './fixtures';

/** The shore runs north and south through the origin, and the sea deepens eastwards by 10 m a kilometre. */
const beach = seabed((x) => -10 * x);
const checks = { enforce: true, minDepthM: 15, minShoreDistanceKm: 3, minLegKm: 0.3 };

function solved(scenario) {
  const planning = planningOf(scenario, beach);
  const result = solve(scenario, beach);
  return { planning, result, documents: routeDocuments(planning, result) };
}

describe('a landfall', () => {
  const [first, second] = regionsAt([-3, 0], [30, -20]);
  const landfall = { ...place([-0.5, 1]), bearingDeg: 90, straightKm: 2 };
  const regions = [{ ...first, stations: [{ ...first.stations[0], landfall }] }, second];
  const input = solved({ regions, checks });
  const route = editableOf(input.result);
  const priced = (edited) => new RoutePricer(input.planning).price(edited);

  function expectListed({ segments, findings }) {
    const { positions } = segments[0].routeList;
    const [manhole, shore] = ['beachManhole', 'shore'].map((event) =>
      positions.find(({ events }) => events.includes(event)),
    );
    const end = positions.find(({ remarks }) => remarks === 'End of the straight, 2.00 km on 90.0°T');
    expect([manhole, shore, end].flatMap(km)).toEqual([-0.5, 1, 0, 1, 1.5, 1].map((each) => expect.closeTo(each, 1)));
    expect(findings.map(({ check }) => check)).not.toContain('landfall');
  }

  it('is in the position list, with or without the limits enforced', () => {
    expectListed(input.documents);
    expectListed(solved({ regions }).documents);
  });

  it('is in the report’s stations, assumptions and charts', () => {
    const page = reportHtml({ ...input, routeCharts: true });
    for (const words of ['Beach manhole of', 'A by its beach manhole, then 2.00 km on 90.0°T', 'BMH, then 2.00 km'])
      expect(page).toContain(words);
  });

  it('outlasts reducing the route, and optimising all of it', () => {
    const reduced = priced(reduceRoute(route, 5));
    expectListed(reduced.documents);
    expect(reduced.result.nodes[0].leadKm).toBe(input.result.nodes[0].leadKm);
    const { points } = route.segments[0];
    const positions = run({ kind: 'reroute', route, segment: 0, first: 0, last: points.length - 1 }, input.planning);
    expect(positions.slice(0, 4)).toEqual(points.slice(0, 4).map(({ at }) => at));
  });

  it('is a finding once the route is dragged off it', () => {
    const { findings } = priced(movePoint(route, 0, 1, geo([-0.8, 1]))).documents;
    expect(findings.filter(({ check }) => check === 'landfall')).toMatchObject([
      { message: 'Has no position at the beach manhole of “A”; the nearest is 0.30 km from it.' },
    ]);
  });
});

describe('the way out from a landing', () => {
  const { documents } = solved({ regions: regionsAt([-1, 0], [30, 0]), checks });

  it('is one stretch where it is both shallow and near the shore', () => {
    expect(documents.waysOut).toMatchObject([{ fromKp: expect.closeTo(1, 1), toKp: expect.closeTo(4, 1) }]);
    expect(documents.waysOut[0].message).toMatch(/km within 3 km of the shore, 1\.[45]\d km of it in water under 15 m/);
  });

  it('is not called shallows', () => {
    expect(waysOutTitle(documents.waysOut)).toBe('Inshore water at the landings');
    expect(passedText(documents)).toMatch(/^Beyond the inshore water/);
  });
});

it('the checks of the shore and of repeaters’ depths are not passed where they have no limit', () => {
  const uncheckedIn = (more) =>
    solved({ regions: regionsAt([10, 0], [30, 0]), ...more }).documents.unchecked.map(({ check }) => check);
  const both = ['nearShore', 'repeaterDepth'];
  expect(uncheckedIn({})).toEqual(expect.arrayContaining(both));
  const limited = uncheckedIn({ checks, repeaters: { spacingKm: 70, cost: 1, minDepthM: 50 } });
  expect(limited.filter((check) => both.includes(check))).toEqual([]);
});

describe('a town that coarse data puts in the sea', () => {
  const cautionsAt = (point) =>
    run(
      { kind: 'preflight' },
      planningOf(
        { regions: regionsAt(point, [40, 0]) },
        seabed((x) => -10 * x, 5),
      ),
    ).cautions;

  it('is told of before solving, and its remedy puts it just ashore', () => {
    const [{ path, remedies }] = cautionsAt([1, 0]);
    expect(path).toEqual(['regions', 0, 'stations', 0]);
    const [x, y] = km(remedies[0].to);
    expect([x, y]).toEqual([expect.closeTo(-0.22, 1), expect.closeTo(0, 1)]);
    expect(cautionsAt([x, y])).toBeUndefined();
  });

  it('stays where no land is near', () => {
    expect(placeAshore((lon, lat) => -10 * km([lon, lat])[0], geo([6, 0]), 5)).toBeUndefined();
  });
});

describe('territorial waters', () => {
  const [sicily, openSea] = [
    [14.5, 36.75],
    [14.5, 35.3],
  ];
  const pastMalta = (territorialSeas) => {
    const regions = [{ name: 'Sicily', stations: [{ name: 'A', lon: sicily[0], lat: sicily[1], cost: 0 }] }];
    const planning = planningOn(() => -500, { regions, territorialSeas }, [14, 35, 15, 37], 0.02);
    return inputOf(planning, [['A', 'B', through([sicily, openSea])]]);
  };
  const standings = (seas) => pastMalta(seas).documents.waters.map((each) => [...each.names, watersStanding(each)]);

  it('tell a landing from a transit, and whether that is priced', () => {
    expect(standings({ transitPerKm: 1 })).toEqual([
      ['Italy', 'Landing'],
      ['Malta', 'Transit, priced as risk'],
    ]);
    expect(standings({ transitPerKm: 1, exempt: ['Malta'] })[1]).toEqual(['Malta', 'Transit, exempt']);
    expect(standings(undefined)[1]).toEqual(['Malta', 'Transit']);
  });

  it('are named on the first page where the route only passes through', () => {
    const input = pastMalta({ transitPerKm: 1 });
    const remark = transitsRemark(input.documents.waters);
    expect(remark).toMatch(/territorial sea of Malta \(\d+\.\d km\) without/);
    expect(reportHtml(input).split('<main>')[0]).toContain(remark);
  });
});
