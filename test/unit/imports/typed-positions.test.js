// A list is read rightly or refused, and whatever is passed over is told of.
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readLayer } from '../../../src-main/imports/layer';
import { purposesOf } from '../../../src-main/imports/purpose';
import { previewRoute } from '../../../src-main/imports/route';
import { sourceOfText } from '../../../src-main/imports/source';
import { seeded } from './damage';
import { scratchFiles } from './support';

const file = scratchFiles();
const previewOf = (lines, options) => previewRoute({ text: lines.join('\n') }, options);
const placesOf = ({ lines }) => lines.map(({ positions }) => positions.map(({ at }) => at));
const near = (value, digits = 6) =>
  Array.isArray(value) ? value.map((one) => near(one, digits)) : expect.closeTo(value, digits);
const two = (number) => String(number).padStart(2, '0');

/** Each writes degrees, whole minutes, hundredths of a minute and a hemisphere. */
const SPELLINGS = [
  (d, m, c, h) => `${d}°${m}.${c}'${h}`,
  (d, m, c, h) => `${d}° ${m}.${c}′ ${h}`,
  (d, m, c, h) => `${d} ${m}.${c} ${h}`,
  (d, m, c, h) => `${d.padStart(/[EW]/.test(h) ? 3 : 2, '0')}-${m}.${c}${h}`,
  (d, m, c, h) => `${d} ${m}' .${c}${h}`,
  (d, m, c, h) => `${d} ${m}' .${c}${h}.`,
  (d, m, c, h) => `${d}° ${m}'·${c}${h}.`,
  (d, m, c, h) => `${d}°${m}'.${c} ${h}`,
  (d, m, c, h) => `${d} ${m} .${c}${h}`,
  (d, m, c, h) => `${d}°${m},${c}'${h}`,
  (d, m, c, h) => `${h}${d} ${m}.${c}`,
  (d, m, c, h) => `${h} ${d}°${m}.${c}'`,
  (d, m, c, h) => `${d.padStart(/[EW]/.test(h) ? 3 : 2, '0')}${m}.${c}${h}`,
  (d, m, c, h) => `${d}°${m}'${(c * 0.6).toFixed(1).padStart(4, '0')}"${h}`,
  (d, m, c, h) => `${d}-${m}-${(c * 0.6).toFixed(1).padStart(4, '0')}${h}`,
  (d, m, c, h) => `${d} ${m} ${(c * 0.6).toFixed(1).padStart(4, '0')} ${h}`,
  (d, m, c, h) => `${(Number(d) + Number(`${m}.${c}`) / 60).toFixed(7)}${h}`,
];
const chunks = (items, size) => items.flatMap((_, i) => (i % size ? [] : [items.slice(i, i + size)]));
/** Each lays out pairs of written coordinates, with `gap` between the two of a pair. */
const LAYOUTS = [
  (pairs, gap) => pairs.map((pair) => pair.join(gap)),
  (pairs, gap) => pairs.map((pair) => `\t\t${pair.join(gap)}\n`),
  (pairs, gap) => [['Latitude', 'Longitude'], ...pairs].map((pair) => pair.join(gap)),
  (pairs, gap) => [['No', 'Lat', 'Long'], ...pairs.map((pair, i) => [i + 1, ...pair])].map((cells) => cells.join(gap)),
  (pairs, gap) => pairs.map((pair, i) => `${i + 1} ${pair.join(gap)}`),
  (pairs, gap) => pairs.map((pair, i) => `(${'abcdefghi'[i]}) ${pair.join(gap)}`),
  (pairs, gap) => [
    'Insert submarine cable, joining:',
    ...pairs.map((pair, i) => `${pair.join(gap)}${i ? '' : ' (shore)'}`),
  ],
  (pairs, gap) => chunks(pairs, 2).map((some) => `${some.map((pair) => pair.join(gap)).join(', ')},`),
  (pairs, gap) => [
    'Latitude Longitude',
    ...chunks(pairs, 2).map((some) => some.map((pair) => pair.join(gap)).join('  ')),
  ],
  (pairs, gap) => [
    'NAVAREA III 123/26',
    '1. CABLE WORK ALONG',
    ...chunks(pairs, 3).map((some) => some.map((pair) => pair.join(gap)).join('; ')),
    '2. WIDE BERTH.',
  ],
  (pairs, gap) => [`Between ${pairs.map((pair) => pair.join(gap)).join(' and ')}.`],
  (pairs) => chunks(pairs.flat(), 3).map((some) => some.join(' ')),
];
const HUNDREDTHS = 6000;

const route = fc
  .tuple(
    fc.integer({ min: -70 * HUNDREDTHS, max: 70 * HUNDREDTHS }),
    fc.integer({ min: -170 * HUNDREDTHS, max: 170 * HUNDREDTHS }),
    fc.array(fc.tuple(fc.integer({ min: -2000, max: 2000 }), fc.integer({ min: 1500, max: 3000 })), {
      minLength: 3,
      maxLength: 9,
    }),
  )
  .map(([lat, lon, steps]) => steps.map(([north, east]) => [(lat += north), (lon += east)]));
const gaps = fc.constantFrom(' ', '  ', ', ', ',', ';', '\t', ' / ');
const lists = fc
  .tuple(route, fc.constantFrom(...SPELLINGS), fc.constantFrom(...LAYOUTS), gaps)
  .map(([places, spell, layOut, gap]) => {
    function write(value, letters) {
      const size = Math.abs(value);
      return spell(
        String(Math.floor(size / HUNDREDTHS)),
        two(Math.floor(size / 100) % 60),
        two(size % 100),
        letters[Number(value < 0)],
      );
    }
    return {
      pairs: places.map(([lat, lon]) => [write(lat, 'NS'), write(lon, 'EW')]),
      linesOf: (pairs) => layOut(pairs, gap),
      right: [near(places.map(([lat, lon]) => [lon / HUNDREDTHS, lat / HUNDREDTHS]))],
    };
  });
const previewOrRefusal = (lines) =>
  previewOf(lines).catch((error) => (error.name === 'InputError' ? { problems: [error] } : Promise.reject(error)));

describe('positions in many spellings and layouts', () => {
  it('are read rightly, or refused', async () => {
    const outcomes = { read: 0, refused: 0 };
    await fc.assert(
      fc.asyncProperty(lists, async ({ pairs, linesOf, right }) => {
        const preview = await previewOrRefusal(linesOf(pairs));
        outcomes[preview.problems.length ? 'refused' : 'read']++;
        if (!preview.problems.length) expect(placesOf(preview), linesOf(pairs).join('\n')).toEqual(right);
      }),
      seeded(600),
    );
    // Refusing everything would pass too.
    expect(outcomes.read).toBeGreaterThan(20 * outcomes.refused);
  });

  it('never pass without a word where a coordinate is missing', () =>
    fc.assert(
      fc.asyncProperty(lists, fc.nat(), fc.nat(1), async ({ pairs, linesOf }, row, axis) => {
        const lines = linesOf(pairs.with(row % pairs.length, pairs[row % pairs.length].with(axis, '')));
        const { problems, warnings = [] } = await previewOrRefusal(lines);
        expect(
          [...problems, ...warnings.filter((warning) => warning.includes('was not used'))],
          lines.join('\n'),
        ).not.toEqual([]);
      }),
      seeded(300),
    ));
});

describe('running text', () => {
  it.each([
    [
      'a coordinate is missing',
      ['10-00.0N 020-00.0E, 020-30.0E,', '11-00.0N 021-00.0E, 11-30.0N 021-30.0E'],
      /latitude is missing|change places/,
    ],
    [
      'two lists stand side by side',
      ['10-00N 020-00E  30-00N 020-00E', '11-00N 020-00E  31-00N 020-00E', '12-00N 020-00E  32-00N 020-00E'],
      /side by side/,
    ],
  ])('is refused where %s', async (_, lines, cause) => expect((await previewOf(lines)).problems.join()).toMatch(cause));

  it('has a line for each lettered item', async () => {
    const preview = await previewOf([
      'CABLE WORK:',
      'A. 10-00N 020-00E, 10-30N 020-00E.',
      'B. 11-00N 021-00E, 11-30N 021-00E.',
    ]);
    expect(placesOf(preview).map(({ length }) => length)).toEqual([2, 2]);
  });
});

describe('what looks like a position and is not used', () => {
  const list = ['Lat,Lon,Remarks', '10,20,', '11,20,'];
  it.each([
    [
      'in a title',
      ["Landing at 09°30.0'N 020°00.0'E", ...list],
      /^Row 1: "09°30.0'N 020°00.0'E" looks like a position/,
    ],
    ['in a remark', [...list, '12,20,then 12 30.0N 20 10.0E'], /^Row 4: "12 30.0N 20 10.0E"/],
    ['in a note', [...list, 'and on to 12.50000 20.10000'], /^Row 4: "12.50000 20.10000"/],
  ])('is told of %s', async (_, lines, warning) =>
    expect((await previewOf(lines)).warnings).toEqual([expect.stringMatching(warning)]),
  );

  it('is not, where it repeats one that was read', async () =>
    expect((await previewOf(["From 10°00.0'N 020°00.0'E", ...list])).warnings).toEqual([]));
});

describe('several cables in one list', () => {
  const [first, second] = [
    ['54,3', '54.2,3', '54.4,3'],
    ['50,1', '50.2,1', '50.4,1'],
  ];
  const countsOf = (preview) => placesOf(preview).map(({ length }) => length);
  const labelled = (title) => [
    `${title},Lat,Lon`,
    ...first.map((row) => `7,${row}`),
    ...second.map((row) => `8,${row}`),
  ];

  it.each([
    ['their names', ['Name,Lat,Lon', ...first.map((row) => `Ash,${row}`), ...second.map((row) => `Elm,${row}`)]],
    ['their numbers', labelled('ID')],
    ['their headings', ['Lat,Lon', 'Ash cable', ...first, 'Elm cable', ...second]],
    ["GMT's marks", ['Lat,Lon', '> Ash', ...first, '> Elm', ...second]],
    ['a row of NaN', ['Lat,Lon', ...first, 'NaN,NaN', ...second]],
  ])('are parted by %s, unless the user joins them', async (_, lines) => {
    const preview = await previewOf(lines);
    expect([countsOf(preview), preview.warnings]).toEqual([[3, 3], [expect.stringMatching(/No leg joins/)]]);
    expect(countsOf(await previewOf(lines, { breaks: 'join' }))).toEqual([6]);
  });

  it.each([[''], ['Elm'], ['# the other'], ['Lat,Lon']])(
    'are asked about, where only "%s" stands before a long leg',
    async (mark) => {
      const lines = ['Lat,Lon', ...first, mark, ...second];
      expect((await previewOf(lines)).problems).toEqual([expect.stringMatching(/^Row 6: .*several lines/)]);
      expect(countsOf(await previewOf(lines, { breaks: 'split' }))).toEqual([3, 3]);
      expect(countsOf(await previewOf(lines, { breaks: 'join' }))).toEqual([6]);
    },
  );

  it('are one where the leg is like the others, and the break is told of', async () => {
    const preview = await previewOf(['Lat,Lon', ...first, '', '54.6,3', '54.8,3']);
    expect([countsOf(preview), preview.warnings]).toEqual([[5], [expect.stringMatching(/an empty row.*joined/)]]);
  });
});

describe('the datum of a list', () => {
  const list = ['Lat,Lon', '56,2', '57,3'];
  const isShifted = (preview) => Math.abs(placesOf(preview)[0][0][0] - 2) > 0.001;

  it.each([
    [['Gdansk to Sirgaswerder', 'Datum: ED50'], true],
    [['Datum: ED50', 'Shift to WGS84: dX -87 dY -98 dZ -121'], true],
    [['Datum,ED50', 'The survey vessel logged WGS84'], true],
    [['Datum: ED50 (not WGS84)'], true],
    [['Positions are referred to ED50. To obtain WGS84 positions, move them 0.05 minutes south'], true],
    [['Datum: European Datum 1979'], true],
    [['Converted from ED50 to WGS84'], false],
    [['Original datum: ED50', 'Datum: WGS84'], false],
  ])('is told from %j', async (head, expected) =>
    expect(isShifted(await previewOf([...head, ...list]))).toBe(expected),
  );

  it('may stand in a column, or in a note below', async () => {
    expect(isShifted(await previewOf(['Lat,Lon,Datum', '56,2,ED50', '57,3,ED50']))).toBe(true);
    expect(isShifted(await previewOf([...list, '# all on ED50']))).toBe(true);
  });

  it('has any other that the list names told of', async () =>
    expect((await previewOf(['Datum: ED50', 'Shift to WGS84: dX -87', ...list])).warnings).toContainEqual(
      expect.stringMatching(/^Row 2 names WGS84, but .* ED50/),
    ));

  it('is asked for where the list gives two', async () => {
    const lines = ['Datum: ED50', 'Positions converted to WGS84', ...list];
    expect((await previewOf(lines)).problems).toEqual([expect.stringMatching(/two datums/)]);
    expect(isShifted(await previewOf(lines, { crs: 'EPSG:4326' }))).toBe(false);
  });
});

describe('a UTM zone marked S', () => {
  const latitudeOf = async (...lines) => placesOf(await previewOf(lines))[0][0][1];
  const list = ['Easting,Northing', '450000,3985000', '460000,4020000'];

  it('is asked about where the northings fit band S too', async () =>
    expect((await previewOf(['UTM zone 33S', ...list])).problems).toEqual([
      expect.stringMatching(/band S.*EPSG:32633/),
    ]));

  it('is settled by a word, or by the bands beside it', async () => {
    expect(await latitudeOf('UTM zone 33 South', ...list)).toBeCloseTo(-54.3, 1);
    expect(await latitudeOf('UTM zone 33S, northern hemisphere', ...list)).toBeCloseTo(36, 1);
    expect(await latitudeOf('Easting,Northing,Zone', '450000,3985000,33S', '450000,4500000,33T')).toBeCloseTo(36, 1);
  });
});

describe('a list of places', () => {
  it.each([
    ['wrecks', 'name,type,lat,lon\nA,Wreck,1,1\nB,Dangerous wreck,2,2'],
    ['earthquakes', 'Event,Latitude,Longitude,Depth,Magnitude,Region\nev1,1,1,10,4.5,CRETE\nev2,2,2,12,5,CRETE'],
    [
      'more places than can be regions',
      `name,lat,lon\n${Array.from({ length: 101 }, (_, i) => `P${i},1,${i}`).join('\n')}`,
    ],
  ])('is a layer of points where it holds %s', async (_, text) => {
    expect((await purposesOf(sourceOfText(text, 'list.csv')))[0]).toBe('layer');
    expect((await readLayer(file('list.csv', text))).features[0].geometry.type).toBe('Point');
  });

  it('may be an OpenDocument spreadsheet', async () => {
    const text = (words) => `<table:table-cell office:value-type="string"><text:p>${words}</text:p></table:table-cell>`;
    const number = (value, type = 'float', repeats = 1) =>
      `<table:table-cell office:value-type="${type}" office:value="${value}" table:number-columns-repeated="${repeats}"/>`;
    const rows = [
      ['Lat', 'Lon', 'Slack'].map(text),
      [number(1.5, 'float', 2), number(0.025, 'percentage')],
      [number(2, 'float', 2)],
    ];
    const content = `<office:document-content xmlns:office="o" xmlns:table="t" xmlns:text="x"><table:table table:name="RPL">
      ${rows.map((cells) => `<table:table-row>${cells.join('')}</table:table-row>`).join('')}
      <table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>
      </table:table></office:document-content>`;
    const path = file(
      'a.ods',
      zipSync({ mimetype: strToU8('application/vnd.oasis.opendocument.spreadsheet'), 'content.xml': strToU8(content) }),
    );
    const preview = await previewRoute({ path });
    expect([placesOf(preview), preview.lines[0].legs[0].slackPercent]).toEqual([
      [
        [
          [1.5, 1.5],
          [2, 2],
        ],
      ],
      2.5,
    ]);
  });
});

it('a track of single points is a line, and NaN is an empty attribute', async () => {
  const segments = [1, 2, 3].map((lat) => `<trkseg><trkpt lat="${lat}" lon="5"/></trkseg>`).join('');
  expect(
    (await readLayer(file('a.gpx', `<gpx><trk>${segments}</trk></gpx>`))).features[0].geometry.coordinates,
  ).toHaveLength(3);
  const json =
    '{"type":"Feature","properties":{"a":NaN,"b":-Infinity,"c":"NaN"},"geometry":{"type":"Point","coordinates":[1,2]}}';
  expect((await readLayer(file('a.geojson', json))).features[0].properties).toEqual({ c: 'NaN' });
});
