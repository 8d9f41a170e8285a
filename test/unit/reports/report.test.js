import { inflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { formatMoney } from '../../../src-main/domain/text/format';
import { MapFrame } from '../../../src-main/reports/drawings/map-frame';
import { outputFormatsFor, renderOutput } from '../../../src-main/reports/outputs';
import { reportHtml } from '../../../src-main/reports/page/report';
import { printOptions } from '../../../src-main/reports/print';
import { box, inputOf, pacificInput, planningOn, ROOM_TO_MOVE, through } from './fixtures';

const input = pacificInput();
const { result } = input;
const page = reportHtml(input);

const textOf = (html) =>
  html
    .replace(/<style>.*?<\/style>/s, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ');
const headingsOf = (html) =>
  [...html.matchAll(/<h2>(.*?)<\/h2>/gs)].map(([, heading]) => textOf(heading).replace(/^ \d+/, '').trim());
const withResult = (more, sections) => ({ ...input, ...sections, result: { ...result, ...more } });
const dearer = (by) => ({
  ...result,
  cost: { ...result.cost, total: result.cost.total + by, cable: result.cost.cable + by },
});

function everySection(base, name = 'Other') {
  const range = { lengthKm: 500, result: base.result, unitCost: 1 };
  return {
    ...base,
    result: { ...base.result, warnings: [name], alternatives: [{ ...dearer(4321), differences: [name] }] },
    sweep: {
      ranges: [
        { ...range, from: 0, to: 1_458_000, branchingUnits: 1, totalFrom: 30e6, totalTo: 31_458_000 },
        { ...range, from: 1_458_000, to: 3e6, branchingUnits: 0, totalFrom: 31_458_000, totalTo: 31_458_000 },
      ],
    },
    stationChoices: [
      { region: 'Suva', station: name, wouldCostMore: 9000, riskMore: 2000 },
      { region: 'Suva', station: 'Lake', wouldCostMore: null, riskMore: 0, reason: name },
    ],
    roomToMove: ROOM_TO_MOVE,
    comparison: { name, result: dearer(777) },
    routeLists: true,
  };
}

describe('the report', () => {
  it('has every part that a client expects, and no study that was not asked for', () => {
    expect(headingsOf(page)).toEqual([
      'Bill of costs',
      'Risk',
      'Bill of materials',
      'Stretches over land',
      'Landing stations',
      'Branching units',
      'Segments',
      'Territorial waters and permits',
      'Area listing',
      'Crossings',
      'One-way latency',
      'Resilience',
      'Profiles and straight line diagrams',
      'Route position lists',
      'Route checks',
      'Assumptions',
      'Data sources',
    ]);
    for (const text of [
      formatMoney(result.cost.total, '$'),
      '15 January 2030',
      'A test seabed',
      'Not for navigation',
      'Mercator',
      'Depth (m)',
    ])
      expect(textOf(page)).toContain(text);
    expect(page.match(/aria-label="Depth and slope along/g)).toHaveLength(3);
    expect(page).toContain('break-inside');
  });

  it('runs nothing and refers to nothing outside itself', () => {
    const html = reportHtml(everySection(input));
    expect(html).not.toMatch(/<script|<link|@import|https?:| on\w+=/);
    expect(
      [...html.matchAll(/(?:href="|src="|url\()(.{5})/g)].filter(([, start]) => !/^(#|data:)/.test(start)),
    ).toEqual([]);
  });

  it('keeps users’ text as text everywhere', () => {
    const hostile = '</style></title><zz a="1">&\'';
    const named = everySection(pacificInput([hostile, `${hostile}2`, 'C'], hostile), hostile);
    named.result.currency = '<zz>';
    named.planning.scenario.description = hostile;
    const html = reportHtml(named);
    expect(html).not.toMatch(/<zz|a="1"/);
    expect(html.match(/<\/style>/g)).toHaveLength(1);
    expect(html).toContain('&lt;zz a=&quot;1&quot;&gt;&amp;&#39;');
    expect(printOptions(hostile, '114').footerTemplate).not.toContain('<zz');
  });

  it('marks a wreck that has no buffer, and hatches only what is forbidden', () => {
    const [lon, lat] = input.result.cables[0].path[0];
    const withWreck = (rules) => {
      const hazards = [{ name: 'Wreck', geometry: { type: 'Point', coordinates: [lon, lat] }, ...rules }];
      const scenario = { ...input.planning.scenario, zones: [], hazards };
      return reportHtml({ ...input, planning: { ...input.planning, scenario } });
    };
    const bare = withWreck({ penaltyPerKm: 1000 });
    expect(bare).toContain('<path class="hazard"');
    expect(bare).not.toContain('url(#hatching)');
    expect(withWreck({ forbidden: true, bufferKm: 5 })).toContain('stroke="url(#hatching)"');
  });

  it('shades the sea blue and the land sandy', () => {
    const png = Buffer.from(page.match(/base64,([^"]+)/)[1], 'base64');
    const width = png.readUInt32BE(16);
    const firstRow = inflateSync(png.subarray(41, 41 + png.readUInt32BE(33))).subarray(1, 1 + 3 * width);
    const [[landRed, , landBlue], [seaRed, , seaBlue]] = [firstRow.subarray(0, 3), firstRow.subarray(-3)];
    expect(landRed).toBeGreaterThan(landBlue);
    expect(seaBlue).toBeGreaterThan(seaRed + 40);
  });

  it('draws a Pacific network unbroken, filling the map', () => {
    const frame = MapFrame.around(
      result.cables.flatMap(({ path }) => path),
      input.planning.bathymetry,
      500,
    );
    const xs = result.cables[0].path.map((point) => frame.project(point)[0]);
    expect(xs).toEqual([...xs].sort((a, b) => a - b));
    expect(xs[0]).toBeGreaterThan(0);
    expect(xs.at(-1) - xs[0]).toBeGreaterThan(frame.width * 0.4);
    expect(textOf(page)).toMatch(/179°E 180° 179°W/);
  });

  it('says what was paid to avoid risk, and what the pins cost', () => {
    const { cost, risk, lengthKm } = result;
    const pinned = withResult({
      withoutPenalties: { cost: cost.total - 120_000, risk: risk.total + 500_000, lengthKm },
      withoutPins: { cost: cost.total - 8000, risk: risk.total + 3000, lengthKm },
    });
    pinned.planning = {
      ...input.planning,
      scenario: { ...input.planning.scenario, pins: { stations: [{ region: 'Fiji', station: 'Suva' }] } },
    };
    const text = textOf(reportHtml(pinned));
    expect(text).toContain('$120,000 of the total cost is paid to avoid $500,000 of risk');
    expect(text).toContain('Suva is the station of Fiji');
    expect(text).toContain('no pins, it costs $8,000 more and carries $3,000 less in risk penalties');
  });

  it('adds a section for each study, with its figures', () => {
    const html = reportHtml(everySection(input));
    expect(headingsOf(html).filter((heading) => !headingsOf(page).includes(heading))).toEqual([
      'Comparison with Other',
      'Alternatives',
      'The price of a branching unit',
      'Why these stations',
      'Room to move',
      'Positions and legs',
    ]);
    for (const text of [
      '+$777',
      '$4,321',
      'Other $7,000 $2,000 $9,000',
      'Out of reach',
      'a unit costs $1,458,000',
      'at most $250,000 more',
    ])
      expect(textOf(html)).toContain(text);
    expect(html.match(/data:image\/png/g)).toHaveLength(1);
  });

  it('measures a given route against the optimum, whichever of them it is about', () => {
    const given = { ...dearer(5000), optimality: 'given' };
    const reports = [
      withResult(given, { comparison: { name: 'Optimum', result } }),
      withResult({}, { comparison: { name: 'Given route', result: given } }),
    ];
    for (const report of reports)
      expect(textOf(reportHtml(report))).toContain('The given route costs $5,000 more than the optimum');
  });

  it('shows an extended cable, a forest and a segment of no length without a gap in any figure', () => {
    const extend = {
      name: 'Old trunk',
      geometry: {
        type: 'LineString',
        coordinates: [
          [0, 0],
          [3, 0],
        ],
      },
    };
    const planning = planningOn(() => -100, { extend, zones: [{ geometry: box(100, 50, 101, 51) }] });
    const forest = inputOf(planning, [
      [
        'BU 1',
        'A',
        through([
          [1, 0],
          [1, 0.5],
        ]),
      ],
      [
        'B',
        'C',
        [
          [3, 0],
          [3, 0],
        ],
      ],
    ]);
    forest.result.nodes[0].joins = 'newUnit';
    forest.result.nodes[2].joins = 'station';
    const html = reportHtml({ ...forest, routeLists: true }).replace(/base64,[^"]+/, '');
    expect(html).not.toMatch(/NaN|undefined|Infinity|\[object/);
    for (const text of [
      'extends “Old trunk”',
      'Cable being extended',
      'A new unit on the existing cable',
      'left blank',
    ])
      expect(textOf(html)).toContain(text);
  });

  it('asks for its paper, and is numbered once on any Chromium', () => {
    expect(reportHtml({ ...input, paper: 'Letter' })).toContain('size: letter;');
    expect(page).toContain('counter(pages)');
    expect(['114.0.1', '140.0.1'].map((version) => printOptions('T', version).displayHeaderFooter)).toEqual([
      true,
      false,
    ]);
  });
});

describe('the list of exports', () => {
  it('offers room to move only where it was worked out', async () => {
    expect(outputFormatsFor({})).toHaveLength(12);
    expect(outputFormatsFor({ roomToMove: ROOM_TO_MOVE }).slice(12)).toEqual(['roomGeoJson', 'roomKml']);
    await expect(renderOutput('roomKml', input)).rejects.toThrow(/Work it out/);
  });
});
