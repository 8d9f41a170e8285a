// What makes the report fit to send: only what bears on the route, in names and on pages that can be found.
import { describe, expect, it } from 'vitest';
import { contourIntervalFor, depthRangeOf, depthScaleFor } from '../../../src-main/domain/drawing/depth-scale';
import { shownAttributes } from '../../../src-main/domain/route/crossing-attributes';
import { straightLineDiagram } from '../../../src-main/domain/route/diagram';
import { withPageNumbers } from '../../../src-main/reports/contents';
import { unitsPerKmAt } from '../../../src-main/reports/drawings/chart-sheets';
import { depthContours } from '../../../src-main/reports/drawings/contours';
import { MapFrame } from '../../../src-main/reports/drawings/map-frame';
import { networkFeatures } from '../../../src-main/reports/geo/features';
import { reportHtml } from '../../../src-main/reports/page/report';
import { ENGINEERING, inputOf, planningOn, through } from './fixtures';

const line = (...coordinates) => ({ type: 'LineString', coordinates });
const wordsOf = (markup) => markup.replace(/<style>.*?<\/style>|<[^>]*>/gs, ' ').replace(/\s+/g, ' ');
const between = (from, to) => through([from, to]);
const planning = (scenario, step = 0.02) => planningOn((lon) => -1000 - 500 * lon, scenario, [-0.5, -1, 2.5, 1], step);
const eastward = (scenario, step) => inputOf(planning(scenario, step), [['A', 'B', between([0, 0], [2, 0])]]);

it('lists the lines that the route crosses or passes, however many lie elsewhere', () => {
  const elsewhere = Array.from({ length: 60 }, (_, i) => ({ name: 'Distant', geometry: line([100, i], [101, i]) }));
  const existingLines = [
    ...elsewhere,
    { name: 'Alongside', geometry: line([0, 0.1], [2, 0.1]) },
    { name: 'Athwart', geometry: line([1.001, -1], [1.001, 1]) },
  ];
  const words = wordsOf(reportHtml(eastward({ existingLines })));
  expect(words).toMatch(/Athwart Existing cable Crosses .* Alongside Existing cable Passes .* has 60 farther off/);
  expect(words).not.toContain('Distant');
});

describe('the crossing table’s attributes', () => {
  const properties = { color: '#939597', CABLE_TYPE: 'Power', owner_id: 7, Status: 'In use', cableOwner: 'Grid' };
  const existingLines = [{ name: 'Link', geometry: line([1.001, -1], [1.001, 1]), properties }];

  it('start as those that read as owner, status and kind', () => {
    const input = eastward({ existingLines });
    expect(shownAttributes({}, input.documents.crossings)).toEqual(['cableOwner', 'Status', 'CABLE_TYPE']);
    expect(wordsOf(reportHtml(input))).toContain('Link Grid In use Power');
  });

  it('are the scenario’s where it chooses', () => {
    const crossingTable = { attributes: ['color', 'constructor'] };
    const words = wordsOf(reportHtml(eastward({ existingLines, crossingTable })));
    expect(words).toContain('Link #939597');
    expect(words).not.toContain('In use');
  });
});

it('warns of coarse depths on the first page, and not of fine ones', () => {
  const firstPage = (step) => wordsOf(reportHtml(eastward({}, step)).split('<main>')[0]);
  expect(firstPage(0.1)).toContain('The depths are about 11.1 km apart');
  expect(firstPage(0.008)).not.toContain('depths are about');
});

it('numbers repeaters through the network, alike in lists, diagrams and map files', () => {
  const { result, documents } = inputOf(planning(ENGINEERING), [
    ['A', 'B', between([0, 0], [2, 0])],
    ['B', 'C', between([2, 0], [0, 0.9])],
  ]);
  const count = result.cables.flatMap(({ repeaters }) => repeaters).length;
  const names = Array.from({ length: count }, (_, i) => `R${i + 1}`);
  const among = (texts) => texts.flatMap((text) => text.match(/\bR\d+/) ?? []);
  expect(result.cables.filter(({ repeaters }) => repeaters.length).length).toBeGreaterThan(1);
  const positions = documents.segments.flatMap(({ routeList }) => routeList.positions);
  const marks = result.cables.flatMap((cable) => straightLineDiagram(result, cable).marks);
  expect(among(positions.map(({ remarks }) => remarks))).toEqual(names);
  expect(among(marks.map(({ label }) => label))).toEqual(names);
  expect(among(networkFeatures(result).map(({ properties }) => properties.name))).toEqual(names);
});

describe('the charts', () => {
  const unit = [1, 0];
  const input = inputOf(planning({}), [
    ['A', 'BU 1', between([0, 0], unit)],
    ['BU 1', 'B', between(unit, [2, 0])],
    ['BU 1', 'C', between(unit, [1, 0.09])],
  ]);
  const page = reportHtml({ ...input, routeCharts: true, chartScale: 2e6 });
  const headings = [...page.matchAll(/class="chart">\s*<h3>(.*?)<\/h3>/gs)].map(([, heading]) => wordsOf(heading));

  it('show each landing and unit at a large scale', () => {
    const plans = headings.filter((heading) => heading.includes('Plan'));
    for (const name of ['at A', 'at B', 'at C', 'BU 1']) expect(plans.join()).toContain(name);
    for (const plan of plans) expect(plan).toMatch(/1:(25|50|100|250),000/);
  });

  it('have no sheet for a branch that another shows', () => {
    const sheets = headings.filter((heading) => heading.includes('Chart'));
    expect(sheets.length).toBeLessThan(3);
    expect(sheets.join()).not.toContain('to C');
  });

  it('label each contour where the depth is that', () => {
    const frame = MapFrame.atScale([unit], unitsPerKmAt(1e6), 300);
    const { names } = depthContours(frame, input.planning.bathymetry);
    expect(new Set(names.map(({ text }) => text)).size).toBeGreaterThan(4);
    for (const { text, at } of names) expect(1000 + 500 * frame.lonAt(at[0])).toBeCloseTo(+text.replace(',', ''), 0);
  });
});

it('fits colours and contours to a strait as to an ocean', () => {
  const strait = depthRangeOf([30, NaN, -2, -55]);
  expect([strait, depthScaleFor(strait[1]), contourIntervalFor(...strait)]).toEqual([[2, 55], 0.01, 10]);
  expect([depthScaleFor(6000), contourIntervalFor(0, 6000), depthRangeOf([5])]).toEqual([1, 1000, undefined]);
});

it('takes the page numbers of its contents from a PDF, through a page tree of two levels', () => {
  const pdf = [
    '%PDF-1.4',
    '20 0 obj\n<</Type /Pages\n/Count 2\n/Kids [9 0 R 4 0 R]\n/Parent 22 0 R>>',
    '21 0 obj\n<</Type /Pages\n/Count 1\n/Kids [7 0 R]\n/Parent 22 0 R>>',
    '22 0 obj\n<</Type /Pages\n/Count 3\n/Kids [20 0 R 21 0 R]>>',
    '23 0 obj\n<</section-1 [4 0 R /XYZ 0 0 0]\n/section-2 [7 0 R /XYZ 0 0 0]>>',
  ].join('\n');
  const numbered = withPageNumbers(reportHtml(eastward({})), Buffer.from(pdf));
  expect(wordsOf(/<nav.*?<\/nav>/s.exec(numbered)[0])).toMatch(
    /^ 1 Bill of costs 2 2 [A-Za-z ]+ 3 3 [A-Za-z ]+ 4 [A-Z]/,
  );
});
