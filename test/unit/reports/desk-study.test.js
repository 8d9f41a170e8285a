import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { newScenario } from '../../../src-main/domain/scenario/presets';
import { chartSheets, SHEET_WIDTH_MM } from '../../../src-main/reports/drawings/chart-sheets';
import { toDxf } from '../../../src-main/reports/geo/dxf';
import { listAreas, withAreas } from '../../../src-main/reports/listings/areas';
import { renderOutput } from '../../../src-main/reports/outputs';
import { reportHtml } from '../../../src-main/reports/page/report';
import { box, inputOf, KM_EAST, KM_NORTH, pacificInput, planningOn, through } from './fixtures';

const line = (...coordinates) => ({ type: 'LineString', coordinates });

/** One segment along the equator, in the open Atlantic. */
const eastward = (scenario) =>
  inputOf(
    planningOn(() => -2000, scenario, [-0.5, -1, 2.5, 1], 0.02),
    [
      [
        'A',
        'B',
        through([
          [0, 0],
          [2, 0],
        ]),
      ],
    ],
  );

const passagesIn = (scenario) =>
  eastward(scenario).documents.areas.map(({ layer, name, fromKp, toKp }) => [layer, name, fromKp, toKp]);
const atLon = (lon) => expect.closeTo(lon * KM_EAST, 2);
const layerOf = (...features) => ({ layers: [{ name: 'Waters', features }] });
const wordsOf = (input) =>
  reportHtml(input)
    .replace(/<style>[^]*?<\/style>|<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ');

/** A bare segment, for places that need no seabed. */
const cableThrough = (points, routeKm) => ({
  id: 'c1',
  routeKm,
  path: through(points, 2).map(([lon, lat]) => [((lon + 540) % 360) - 180, lat, -100]),
});

describe('the area listing', () => {
  it('has each passage in order of KP: from a start inside, round a hole, and to an end inside', () => {
    const ring = {
      type: 'Polygon',
      coordinates: [...box(-1, -1, 1, 1).coordinates, ...box(0.3, -0.1, 0.5, 0.1).coordinates],
    };
    expect(
      passagesIn({
        ...layerOf({ name: 'Ring', geometry: ring }, { name: 'Aside', geometry: box(0, 0.5, 2, 0.6) }),
        zones: [{ geometry: box(1.5, -1, 3, 1) }],
        hazards: [{ name: 'Slide', geometry: box(0.4, -1, 0.401, 1) }],
      }),
    ).toEqual([
      ['Waters', 'Ring', 0, atLon(0.3)],
      ['Hazards', 'Slide', atLon(0.4), atLon(0.401)],
      ['Waters', 'Ring', atLon(0.5), atLon(1)],
      ['Zones', 'Zone 1', atLon(1.5), atLon(2)],
    ]);
  });

  it('counts the buffer of a hazard', () => {
    const wreck = { name: 'Wreck', geometry: { type: 'Point', coordinates: [1, 3 / KM_NORTH] }, bufferKm: 5 };
    const bank = { name: 'Bank', geometry: box(1.5, -1, 1.7, 1), bufferKm: 2 };
    expect(passagesIn({ hazards: [wreck, bank] })).toEqual([
      ['Hazards', 'Wreck', atLon(1 - 4 / KM_EAST), atLon(1 + 4 / KM_EAST)],
      ['Hazards', 'Bank', atLon(1.5 - 2 / KM_EAST), atLon(1.7 + 2 / KM_EAST)],
    ]);
  });

  it('leaves out a corner that is only touched, and the points and lines of a layer', () => {
    const corner = {
      type: 'Polygon',
      coordinates: [
        [
          [1, 0],
          [1.2, 0.5],
          [0.8, 0.5],
        ],
      ],
    };
    expect(
      passagesIn(layerOf({ name: 'Corner', geometry: corner }, { name: 'Line', geometry: line([1, -1], [1, 1]) })),
    ).toEqual([]);
  });

  it.each([
    ['across it', box(179.5, -1, -179.5, 1)],
    ['in 0..360', box(179.5, -1, 180.5, 1)],
    [
      'cut in two',
      { type: 'MultiPolygon', coordinates: [box(179.5, -1, 180, 1).coordinates, box(-180, -1, -179.5, 1).coordinates] },
    ],
  ])('has one passage at the antimeridian through an area written %s', (_, geometry) => {
    for (const ends of [
      [
        [179, 0],
        [181, 0],
      ],
      [
        [-179, 0],
        [-181, 0],
      ],
    ]) {
      const areas = listAreas([cableThrough(ends, 2 * KM_EAST)], layerOf({ name: 'Zone', geometry }));
      expect(areas).toMatchObject([{ fromKp: atLon(0.5), toKp: atLon(1.5) }]);
    }
  });

  it('passes from one territorial sea to the next in the Strait of Dover', () => {
    const areas = listAreas(
      [
        cableThrough(
          [
            [1.33, 51.1],
            [1.7, 50.93],
          ],
          32,
        ),
      ],
      {},
    );
    expect(areas).toMatchObject([
      { layer: 'Territorial seas', name: 'United Kingdom', fromKp: 0 },
      { layer: 'Territorial seas', name: 'France', toKp: 32 },
    ]);
    expect(Math.abs(areas[0].toKp - areas[1].fromKp)).toBeLessThan(1);
    expect(Math.abs(areas[0].toKp - 16)).toBeLessThan(4);
  });

  it('carries the credit for territorial seas into the exports, and no cell that is too long for Excel', async () => {
    const remark = { name: 'Park', geometry: box(1.4, 50, 1.5, 52), properties: { note: '🐟'.repeat(20_000) } };
    const planning = planningOn(
      () => -30,
      { layers: [{ name: 'Parks', features: [remark] }] },
      [1, 50.5, 2, 51.5],
      0.02,
    );
    const input = inputOf(planning, [
      [
        'A',
        'B',
        through([
          [1.33, 51.1],
          [1.7, 50.93],
        ]),
      ],
    ]);
    const strings = strFromU8(unzipSync(await renderOutput('routeListXlsx', input))['xl/sharedStrings.xml']);
    const texts = await Promise.all(['result', 'report', 'areasCsv'].map((format) => renderOutput(format, input)));
    for (const text of [strings, ...texts]) expect(text).toContain('openstreetmap.org/copyright');
    expect(/(🐟)+…/.exec(strings)[0]).toHaveLength(32_767);
  });

  it('is on each cable of a result and of its alternatives', () => {
    const { result } = eastward({});
    const listed = withAreas(
      { ...result, alternatives: [result] },
      layerOf({ name: 'Bay', geometry: box(1, -1, 3, 1) }),
    );
    for (const { cables } of [listed, ...listed.alternatives])
      expect(cables[0].areas).toEqual([{ layer: 'Waters', name: 'Bay', fromKp: atLon(1), toKp: atLon(2) }]);
  });
});

describe('the crossing table', () => {
  const cable = (lon, properties) => ({ name: 'Cable', geometry: line([lon, -1], [lon, 1]), properties });
  const slanted = {
    name: 'Pipe',
    geometry: line([1.5 - 10 / KM_EAST, -10 / KM_NORTH], [1.5 + 10 / KM_EAST, 10 / KM_NORTH]),
  };
  const input = eastward({
    existingLines: [cable(1.001, { owner: '=Two', laid: 1998 }), cable(0.501, { owner: '<One>' })],
    ...layerOf(slanted, cable(0.501, {})),
  });

  it('tells lines of one name apart, and adds the lines of layers once', async () => {
    const rows = Papa.parse(await renderOutput('crossingsCsv', input), {
      header: true,
      skipEmptyLines: true,
      dynamicTyping: true,
    }).data;
    expect(rows).toMatchObject([
      { Line: 'Cable', 'KP (km)': atLon(0.501), 'Depth (m)': 2000, 'Angle (deg)': 90, 'Attribute: owner': '<One>' },
      { Line: 'Cable', Longitude: 1.001, 'In the bill': 'Yes', 'Attribute: owner': "'=Two", 'Attribute: laid': 1998 },
      { Line: 'Pipe', Layer: 'Waters', 'KP (km)': atLon(1.5), 'Angle (deg)': 45, 'In the bill': 'No' },
    ]);
  });

  it('is in the report, with attributes as text', () => {
    expect(wordsOf(input)).toMatch(/55\.77 .* 2,000 90\.0 Cable &lt;One&gt;/);
  });
});

describe('the report', () => {
  it('says "not checked" of a check with nothing to check against, and "None" of one that passed', () => {
    const bare = wordsOf(eastward({}));
    expect(bare).toContain('Crossing angle 45° Not checked');
    expect(bare).toContain('Shallow water Not set Not checked');
    expect(bare).toContain('Side slope 15° None');
    expect(bare).toContain('Not checked: the scenario has no existing cables');
    const withLine = wordsOf(eastward({ existingLines: [{ name: 'Far', geometry: line([0, 0.9], [2, 0.9]) }] }));
    expect(withLine).toContain('Crossing angle 45° None');
    expect(withLine).toContain('crosses none of');
  });

  it('calls untouched prices defaults, and only those', () => {
    const fresh = newScenario('Plan');
    expect(wordsOf(eastward(fresh))).toContain('All prices are Seabranch’s indicative defaults');
    const [, named] = /defaults stand unchanged for ([^.]*)/.exec(
      wordsOf(eastward({ ...fresh, branchingUnits: { cost: 7 } })),
    );
    expect(named).toContain('repeaters');
    expect(named).not.toContain('branching units');
    expect(wordsOf(eastward({ cable: { costPerKm: 9 }, branchingUnits: { cost: 7 } }))).not.toContain(
      'indicative defaults',
    );
  });

  it('has a title block, dated today unless it is told', () => {
    const titleBlock = { client: 'A & B', author: 'Planning office', revision: 'C', date: '1 May 2031' };
    expect(wordsOf(eastward({ titleBlock }))).toContain(
      'Client A &amp; B Author Planning office Revision C Date 1 May 2031',
    );
    expect(wordsOf(eastward({}))).toMatch(/Cable network Date 15 January 2030/);
  });

  it('numbers the segments on its map', () => {
    const numbers = [...reportHtml(pacificInput()).matchAll(/class="number".*?>(\d+)<\/text>/g)].map(
      ([, number]) => +number,
    );
    // The last is the legend's.
    expect(numbers).toEqual([1, 2, 3, 1]);
  });

  it('has route charts only when asked', () => {
    expect(wordsOf(eastward({}))).not.toContain('Route charts');
    expect(wordsOf({ ...eastward({}), routeCharts: true, chartScale: 1e6 })).toMatch(
      /Chart 1 of 2 · KP 0\.0 to (\S+) · 1:1,000,000.*Chart 2 of 2 · KP \1 to 222\.6/,
    );
  });
});

describe('route charts', () => {
  const profiles = pacificInput().documents.segments.map(({ profile }) => profile);

  it.each([undefined, 250_000, 5e6])('at %s show all of each segment in order, at one true scale', (wanted) => {
    const { scale, sheets } = chartSheets(profiles, 330, 2, wanted);
    expect(scale).toBe(wanted ?? scale);
    let reached = { segmentIndex: 0, toKp: 0 };
    for (const sheet of sheets) {
      const { segmentIndex, fromKp, toKp, frame } = sheet;
      const goesOn = reached.toKp < profiles[reached.segmentIndex].at(-1).kp;
      expect([segmentIndex, fromKp]).toEqual(
        goesOn ? [reached.segmentIndex, reached.toKp] : [reached.segmentIndex + 1, 0],
      );
      const points = profiles[segmentIndex]
        .filter(({ kp }) => kp >= fromKp && kp <= toKp)
        .map(({ lon, lat }) => frame.project([lon, lat]));
      expect(points.filter(([x, y]) => x < 0 || y < 0 || x > frame.width || y > frame.height)).toEqual([]);
      const acrossKm =
        (frame.bounds[2] - frame.bounds[0]) * KM_EAST * Math.cos((frame.latAt(frame.height / 2) * Math.PI) / 180);
      expect((acrossKm * 1e6) / SHEET_WIDTH_MM / scale).toBeCloseTo(1, 2);
      reached = sheet;
    }
    expect(reached).toMatchObject({ segmentIndex: 2, toKp: profiles[2].at(-1).kp });
  });

  it('refuse a scale that would take hundreds', () => {
    expect(() => chartSheets(profiles, 330, 2, 10_000)).toThrow(
      'At 1:10,000 the route would take more than 100 charts',
    );
  });
});

it('a name cannot break out of its line in a DXF', () => {
  const station = { type: 'Point', parts: [[1, 2, 3]], properties: { kind: 'station', name: 'A\n0\nEOF ^J %%d' } };
  expect(toDxf('Plan', [station])).toContain('\nA 0 EOF ^ J %%%%%%d\n');
});
