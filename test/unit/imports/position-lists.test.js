import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { previewRoute } from '../../../src-main/imports/route';
import { readStationList } from '../../../src-main/imports/station-list';
import { scratchFiles, workbookOf } from './support';
import { bearing, EVENTS, expectRoute, kp, legKm, near, PLACES, placesOf, previewOf, rowsOf, TYPES } from './survey';

const file = scratchFiles();
const saved = (content, options) => previewRoute({ path: file('list', content) }, options);
const split = (y, x, i) => `${i + 1},${y.d},${y.m},${y.h},${x.d},${x.m},${x.h}`;
const plain = (y, x, i) => `${i + 1},${y.value},${x.value}`;
const packed = ({ d, m, h }) => `${Number(d + m.padStart(6, '0'))},${h}`;
const radians = ({ value }) => ((value * Math.PI) / 180).toFixed(8);

/** Those that a station list shares: a header, and how to write the cells under it. */
const COORDINATES = [
  ['parts with no header', 'Latitude,,,Longitude,,', (y, x) => [y.d, y.m, y.h, x.d, x.m, x.h]],
  [
    'parts that pandas named',
    'Latitude,Unnamed: 2,Unnamed: 3,Longitude,Unnamed: 5,Unnamed: 6',
    (y, x) => [y.d, y.m, y.h, x.d, x.m, x.h],
  ],
  ['a merged header written out', 'Lat,Lat.1,Lat.2,Long,Long.1,Long.2', (y, x) => [y.d, y.m, y.h, x.d, x.m, x.h]],
  ['parts under unknown words', 'Latitude,Perc,Jel,Longitude,Perc,Jel', (y, x) => [y.d, y.m, y.h, x.d, x.m, x.h]],
  ['a header in an unknown language', 'Leveys,Osa,Suunta,Pituus,Osa,Suunta', (y, x) => [y.d, y.m, y.h, x.d, x.m, x.h]],
  ['the header over the minutes', ',Latitude,,,Longitude,', (y, x) => [y.d, y.m, y.h, x.d, x.m, x.h]],
  ['the header over the hemisphere', ',,Latitude,,,Longitude', (y, x) => [y.d, y.m, y.h, x.d, x.m, x.h]],
  ['the hemisphere first', 'Lat,,,Lon,,', (y, x) => [y.h, y.d, y.m, x.h, x.d, x.m]],
  ['the hemisphere in the middle', 'Lat,,,Lon,,', (y, x) => [y.d, y.h, y.m, x.d, x.h, x.m]],
  ['the hemispheres at the end', 'Lat,,Lon,,,', (y, x) => [y.d, y.m, x.d, x.m, y.h, x.h]],
  ['the hemisphere on the degrees', 'Lat,,Lon,', (y, x) => [y.h + y.d, y.m, x.h + x.d, x.m]],
  ['the hemisphere on the minutes', 'Lat,,Lon,', (y, x) => [`${y.d}°`, `${y.m}' ${y.h}`, `${x.d}°`, `${x.m}' ${x.h}`]],
  ['the longitude first', 'Longitude,,,Latitude,,', (y, x) => [x.d, x.m, x.h, y.d, y.m, y.h]],
  ['seconds', 'Latitude,,,,Longitude,,,', (y, x) => [y.d, y.wholeM, y.s, y.h, x.d, x.wholeM, x.s, x.h]],
  [
    'marks in cells of their own',
    'Latitude,,,,,Longitude,,,,',
    (y, x) => [y.d, '°', y.m, "'", y.h, x.d, '°', x.m, "'", x.h],
  ],
  ['empty columns between', 'Latitude,,,,Longitude,,,', (y, x) => [y.d, '', y.m, y.h, x.d, '', x.m, x.h]],
  ['signed degrees', 'Latitude,,Longitude,', (y, x) => [-y.d, y.m, -x.d, x.m]],
  ['a sign and a hemisphere', 'Latitude,,,Longitude,,', (y, x) => [-y.d, y.m, y.h, -x.d, x.m, x.h]],
  ['named parts in any order', 'LatDeg,LonDeg,LatMin,LonMin,E/W,N/S', (y, x) => [y.d, x.d, y.m, x.m, x.h, y.h]],
  [
    'minutes before degrees',
    'Lat min,Lat deg,Lat hem,Lon min,Lon deg,Lon hem',
    (y, x) => [y.m, y.d, y.h, x.m, x.d, x.h],
  ],
  ['hemispheres in words', 'Latitude,,Longitude,', (y, x) => [y.size, 'South', x.size, 'West']],
  ['degrees and minutes run together', 'Lat,,Lon,', (y, x) => [packed(y), packed(x)]],
  [
    'decimals again without their sign',
    'Lat,,,Lon,,,Lat (dec),Lon (dec)',
    (y, x) => [y.d, y.m, y.h, x.d, x.m, x.h, y.size, x.size],
  ],
  ['whole degrees beside decimals', 'Lat,Lat decimal,Lon,Lon decimal', (y, x) => [-y.d, y.value, -x.d, x.value]],
  ['radians that are not called so', 'Lat r,Lon r,Lat,Lon', (y, x) => [radians(y), radians(x), y.value, x.value]],
  ['grid metres as X and Y', 'X,Y,Latitude,Longitude', (y, x) => [551917.3, 8564243.1, y.value, x.value]],
  [
    'another datum first',
    'Lat ED50,Lat WGS84,Lon ED50,Lon WGS84',
    (y, x) => [y.value + 0.001, y.value, x.value + 0.001, x.value],
  ],
  [
    'a local datum first',
    'Lat (Aratu),Lon (Aratu),Lat (WGS 84),Lon (WGS 84)',
    (y, x) => [y.value + 0.001, x.value + 0.001, y.value, x.value],
  ],
  ['O for west, in Spanish', 'Latitud,,,Longitud,,', (y, x) => [y.d, y.m, 'S', x.d, x.m, 'O']],
  ['Russian hemispheres', 'Широта,,,Долгота,,', (y, x) => [y.d, y.m, 'ю.ш.', x.d, x.m, 'з.д.']],
  [
    'minutes with an exponent',
    'Lat,,,Lon,,',
    (y, x) => [y.d, (+y.m).toExponential(), y.h, x.d, (+x.m).toExponential(), x.h],
  ],
  [
    'the planned place first',
    'Planned Lat,Planned Lon,As-laid Lat,As-laid Lon',
    (y, x) => [y.value + 0.001, x.value, y.value, x.value],
  ],
  ['the headers North and East', 'North,East', (y, x) => [y.value, x.value]],
  ['Japanese headers', '緯度,経度', (y, x) => [y.value, x.value]],
];

describe.each(COORDINATES)('coordinates with %s', (_, header, write) => {
  it('are read in a position list', async () =>
    expectRoute(
      await previewOf([`Pos,${header},Depth`, ...rowsOf((y, x, i) => [i + 1, ...write(y, x), 10 + i].join())]),
    ));

  it('are read in a station list', async () => {
    const rows = rowsOf((y, x, i) => [`Site ${i}`, ...write(y, x), 12].join());
    const { regions, problems } = await readStationList({ text: [`Station,${header},Cost (M)`, ...rows].join('\n') });
    expect(problems).toEqual([]);
    expect(regions.map(({ stations: [{ lon, lat, cost }] }) => [lon, lat, cost])).toEqual(
      near(PLACES.map((place) => [...place, 12e6])),
    );
  });
});

const column = (cells, widths) => cells.map((cell, c) => String(cell).padEnd(widths[c])).join('');
const WIDTHS = [6, 18, 17, 17, 10, 10, 11, 8, 12];
const LAYOUTS = {
  'a title block that mentions latitudes': [
    ...['System:,Example', 'Start latitude:,-12.98,Start longitude:,-38.52', 'Datum:,WGS84,Depth datum:,LAT', ''],
    'Pos,Latitude,Longitude,KP',
    ...rowsOf((y, x, i) => `${plain(y, x, i)},${kp(i)}`),
  ],
  'a small table of its ends above it': [
    ...['Landing,Latitude,Longitude,Country,Owner', 'A,-12.98,-38.52,Brazil,X', 'B,-14.02,-37.6,Brazil,X', ''],
    'Pos,Latitude,Longitude,KP',
    ...rowsOf((y, x, i) => `${plain(y, x, i)},${kp(i)}`),
  ],
  'a header of three rows': [
    ',Position (WGS84),,,,,,Distance (km),,Cable',
    'Pos,Latitude,,,Longitude,,,Between,Total,Type',
    'No.,Deg,Min,N/S,Deg,Min,E/W,,,',
    ...rowsOf(
      (y, x, i) => `${split(y, x, i)},,${kp(i)}`,
      (i) => `,,,,,,,${legKm(i)},,${TYPES[i]}`,
    ),
  ],
  'datums named above the header': [
    ',ED50,,WGS84,,',
    'Pos,Latitude,Longitude,Latitude,Longitude,KP (m)',
    ...rowsOf(
      (y, x, i) => `${i + 1},${y.value + 0.001},${x.value + 0.001},${y.value},${x.value},${Math.round(1000 * kp(i))}`,
    ),
  ],
  "a spreadsheet's helper columns": [
    'Pos,Latitude,,,Longitude,,,Decimal,Radians,Meridional,Decimal,Difference,Course,Distance in,Bearing',
    'No.,,,,,,,Latitude,Latitude,Parts,Longitude,in Latitude,(Radians),nmiles,°T',
    ',,,,,,,(degrees),,,(minutes),(degrees),,(6087 ft),',
    ...rowsOf(
      (y, x, i) => `${split(y, x, i)},${Math.round(y.value)} °,${radians(y)},-781.2,${(60 * x.value).toFixed(3)}`,
      (i) => `,,,,,,,,,,,0 °,2.1,${(legKm(i) / 1.8553).toFixed(3)},${bearing(i)}`,
    ),
  ],
  'no header but a block of single values': [
    ...['Example system', 'Segment 1', 'Issue,2,Revision,3', 'As-laid', 'WGS84'],
    ...rowsOf(
      (y, x, i) =>
        `${i + 1},${EVENTS[i]},${y.d},${y.m},${y.h},${x.d},${x.m},${x.h},${10 * i},${i ? legKm(i - 1) : 0},${kp(i)}`,
    ),
  ],
  'notes and a summary below': [
    'Lat,Lon,KP',
    ...rowsOf((y, x, i) => `${y.value},${x.value},${kp(i)}`),
    ...[
      '',
      'Positions are on WGS84, surveyed in 2019',
      '1. Depths are 2 m out',
      'Cable summary',
      '12.5,3,DA',
      '40,6,SA',
    ],
  ],
  'a table of quantities below': [
    'Pos,Lat,Lon,KP',
    ...rowsOf((y, x, i) => `${plain(y, x, i)},${kp(i)}`),
    ...['Max depth,25,m', 'Cable type,Length,Count', 'DA,12.5,3', 'SA,40.2,1'],
  ],
  "legs' figures under the coordinates": [
    'Pos,Latitude,Longitude,KP',
    ...rowsOf(
      (y, x, i) => `${i + 1},${y.marked},${x.marked},${kp(i)}`,
      (i) => `,${bearing(i)}°T,${legKm(i)} km`,
    ),
  ],
  'each end of a leg in one cell': [
    'Leg;From;To;Length',
    ...rowsOf((y, x) => `${y.marked} ${x.marked}`).flatMap((to, i, all) =>
      i ? `${i};${all[i - 1]};${to};${legKm(i - 1)}` : [],
    ),
  ],
  'a table of crossings below': [
    'Pos,Lat,Lon,KP',
    ...rowsOf((y, x, i) => `${plain(y, x, i)},${kp(i)}`),
    ...['Crossings', 'Pos,Lat,Lon,KP', '1,-13.2,-38.3,30'],
  ],
  'the header again on each page': [
    ...['Pos,Latitude,,,Longitude,,,KP', 'No.,Deg,Min,,Deg,Min,,km'],
    ...rowsOf(
      (y, x, i) =>
        `${split(y, x, i)},${kp(i)}${i === 2 ? '\nPage 1 of 2\nPos,Latitude,,,Longitude,,,KP\nNo.,Deg,Min,,Deg,Min,,km' : ''}`,
    ),
  ],
  'semicolons and decimal commas': [
    'Pos;Latitude;;;Longitude;;;Leg (km)',
    ...rowsOf(split, (i) => `,,,,,,,${legKm(i)}`).map((row) => row.replaceAll(',', ';').replaceAll('.', ',')),
  ],
  'a leg to each row': [
    'Leg,From Lat,From Lon,To Lat,To Lon,Distance',
    ...PLACES.slice(1).map(([lon, lat], i) => [i + 1, PLACES[i][1], PLACES[i][0], lat, lon, legKm(i)].join()),
  ],
  'legs whose ends are only numbered': [
    'Lat1,Lat2,Lon1,Lon2,Length',
    ...PLACES.slice(1).map(([lon, lat], i) => [PLACES[i][1], lat, PLACES[i][0], lon, legKm(i)].join()),
  ],
  'legs under "From" and "To"': [
    ',From,,To,,',
    'Leg,Lat,Lon,Lat,Lon,KP',
    ...PLACES.slice(1).map(([lon, lat], i) => [i + 1, PLACES[i][1], PLACES[i][0], lat, lon, kp(i + 1)].join()),
  ],
  'a section that changes': [
    'Pos,Lat,Lon,KP,Section',
    ...rowsOf((y, x, i) => `${plain(y, x, i)},${kp(i)},${i < 2 ? 'Shelf' : 'Deep'}`),
  ],
  'a header made a comment': [
    '# Surveyed in 2019',
    '# lon lat kp',
    ...rowsOf((y, x, i) => `${x.value} ${y.value} ${kp(i)}`),
  ],
  'lines copied from a PDF': [
    'Example system, issue 2',
    'Pos Event Latitude Longitude Bearing Distance (km) KP Slack (%) Cable type',
    ...rowsOf(
      (y, x, i) => `${i + 1} ${EVENTS[i]} ${y.marked} ${x.marked} ${kp(i)}`,
      (i) => `${bearing(i)} ${legKm(i)} 1.5 ${TYPES[i]}`,
    ),
    'Page 1 of 1',
  ],
  'lines from a PDF with no marks and no header': rowsOf(
    (y, x, i) => `${i + 1} ${y.d} ${y.m} ${y.h} ${x.d} ${x.m} ${x.h} ${kp(i)} ${EVENTS[i]}`,
  ),
  'lines from a PDF with decimal commas': [
    'No Latitude Longitude KP Remarks',
    ...rowsOf((y, x, i) =>
      `${i + 1} ${y.h} ${y.d}°${y.m}' ${x.h} ${x.d}°${x.m}' ${kp(i)} ${EVENTS[i]}`.replaceAll('.', ','),
    ),
  ],
  'columns that line up': [
    column(['Pos', 'Event', 'Latitude', 'Longitude', 'Bearing', 'KP', 'Distance', 'Slack', 'Cable type'], WIDTHS),
    ...rowsOf(
      (y, x, i) => column([i + 1, i === 1 ? '' : EVENTS[i], y.marked, x.marked, '', kp(i)], WIDTHS),
      (i) => column(['', '', '', '', bearing(i), '', legKm(i), 1.5, TYPES[i]], WIDTHS),
    ),
  ],
};

describe('a position list', () => {
  it.each(Object.entries(LAYOUTS))('with %s is read, and bears out its own distances', async (_, lines) => {
    const preview = await previewOf(lines);
    expectRoute(preview);
    expect(preview.distances).toMatchObject({ legs: 4, agreeing: 4 });
  });

  it.each(['a header of three rows', 'lines copied from a PDF', 'columns that line up'])(
    'with %s keeps its cable types',
    async (name) => {
      const { lines, warnings } = await previewOf(LAYOUTS[name]);
      expect(lines[0].legs.map(({ cableType }) => cableType)).toEqual(TYPES);
      expect(warnings).toEqual([]);
    },
  );

  it("with a spreadsheet's helper columns has the words of all three rows in its headers", async () => {
    const { columns } = await previewOf(LAYOUTS["a spreadsheet's helper columns"]);
    expect(columns.at(-2)).toMatchObject({ header: 'Distance in nmiles (6087 ft)', role: 'distance' });
  });

  it('with no header is read once its columns are chosen', async () => {
    const rows = rowsOf((y, x) => `${y.value}\t${x.value}`);
    expect((await previewOf(rows)).problems).toEqual([expect.stringMatching(/no header/)]);
    expectRoute(await previewOf(rows, { columns: ['lat', 'lon'] }));
  });

  it('takes 60 minutes for the next degree, and a sign on no degrees', async () =>
    expect(placesOf(await previewOf(['Lat,,Lon,', '1,60.000,-0,30', '2,30,0,15', '2,45,0,45']))).toEqual([
      [
        [-0.5, 2],
        [0.25, 2.5],
        [0.75, 2.75],
      ],
    ]));

  it("leaves out a template's empty rows", async () => {
    const preview = await previewOf(['Pos,Lat,,,Lon,,', ...rowsOf(split), '6,0,0.000,N,0,0.000,E']);
    expectRoute(preview);
    expect(preview.warnings).toEqual([expect.stringMatching(/^Row 7: .* 0, 0/)]);
  });

  it.each([
    [
      'a sign against its hemisphere',
      ['Lat,,,Lon,,', '-9,36,N,5,0,E', '9,50,N,5,30,E'],
      /^Row 2: .*sign and a hemisphere/,
    ],
    ['a position still to be decided', ['Pos,Event,Lat,Lon', '1,A,1,1', '2,AC,TBD,TBD', '3,B,2,2'], /^Row 3: "TBD"/],
    ['a mistyped last position', ['Lat,Lon', '1,1', '2,2', '3.x,3'], /^Row 4: "3.x"/],
    [
      'a mistyped line of a PDF',
      ["1 50° 01.2' N 5° 42.0' W a b", "2 49° 4x.0' N 6° 30.0' W", "3 49° 24.0' N 7° 15.0' W"],
      /^Row 2: /,
    ],
    ['a hemisphere in an unknown language', ['Lat,N/S,Lon,E/W', '60.1,N,5.5,Länsi'], /^Row 2: "5.5 Länsi"/],
    [
      'a cell of half a million digits',
      ['Lat,Lon,Note', `1,1,${'1'.repeat(5e5)}`, `2,2,${'a'.repeat(5e5)}`, `${'9'.repeat(5e5)}x,2`],
      /^Row 4: /,
    ],
    ['an O that nothing explains', ['Lat,,,Lon,,', '9,36,N,5,0,O'], /^Row 2: .*O means east/],
    [
      'minutes far from their degrees',
      [',Lat,Lon,,,', '36.5,9,5,N,W,1.5', '50.5,9,5,N,W,2.5'],
      /^Row 1: "Column A" may be part of/,
    ],
    ['a slack that is no number', ['Lat,Lon,Slack', '1,1', ',,some', '2,2'], /^Row 3: "some" under "Slack"/],
  ])('with %s is refused by its row', async (_, lines, cause) =>
    expect(await previewOf(lines)).toMatchObject({ lines: [], problems: [expect.stringMatching(cause)] }),
  );
});

describe("a list's own figures", () => {
  it('show a mistyped position', async () => {
    const rows = rowsOf((y, x, i) => `${i + 1},${i === 4 ? y.value - 0.1 : y.value},${x.value},${kp(i)}`);
    const { distances, warnings } = await previewOf(['Pos,Lat,Lon,KP', ...rows]);
    expect(distances).toMatchObject({ column: 'KP', legs: 4, agreeing: 3 });
    expect(warnings).toEqual([expect.stringMatching(/^Row 6: The leg to here measures .* 1 of 4 legs/)]);
  });

  it('show swapped columns', async () => {
    const { warnings } = await previewOf(['Pos,Lon,Lat,KP', ...rowsOf((y, x, i) => `${plain(y, x, i)},${kp(i)}`)]);
    expect(warnings).toEqual([expect.stringMatching(/Check how the columns were read/)]);
  });

  it('show a missing hemisphere, by the bearings', async () => {
    const { warnings } = await previewOf([
      'Lat,Lon,Bearing',
      ...rowsOf(
        (y, x) => `${y.value},${x.size}`,
        (i) => `,,${bearing(i)}`,
      ),
    ]);
    expect(warnings).toEqual([expect.stringMatching(/east and west swapped/)]);
  });

  it('settle which of two styles was mistyped', async () => {
    const rows = rowsOf((y, x, i) => `${i === 2 ? y.value - 1 : y.value},${x.value},${y.marked},${x.marked},${kp(i)}`);
    const preview = await previewOf(['Lat,Lon,Lat DM,Lon DM,KP', ...rows]);
    expectRoute(preview);
    expect(preview.warnings).toEqual([expect.stringMatching(/^Row 4: .*"Lat DM" was taken, as it fits/)]);
  });
});

describe('a list on another system', () => {
  // Both by gdaltransform.
  const IN_ZONE_24_SOUTH = [
    ['551914.11', '8564242.10'],
    ['563932.86', '8551227.83'],
    ['594697.95', '8529389.08'],
    ['619103.77', '8523286.25'],
    ['650711.61', '8449528.56'],
  ];
  const ED50_ON_WGS84 = [
    [1.998511, 55.9993079],
    [2.9984975, 56.9993547],
  ];
  const inUtm = (write) => IN_ZONE_24_SOUTH.map(write);
  const rows = inUtm(([x, y], i) => `${i + 1},${x},${y}`);

  it.each([
    ['an EPSG code in its title', ['Datum EPSG:4326; grid EPSG:32724', 'Point,Easting (m),Northing (m)', ...rows]],
    ['a zone in its title', ['Projection:,UTM Zone 24 South', 'Point,X,Y', ...rows]],
    ['a zone in its headers', ['Point,Easting UTM 24S,Northing UTM 24S', ...rows]],
    ['a column of zones', ['Point,Easting,Northing,Zone', ...rows.map((row) => `${row},24L`)]],
    ['the option', ['Point,E,N', ...rows], { crs: 'EPSG:32724', columns: [null, 'easting', 'northing'] }],
    ['the option and no header', inUtm(([x, y]) => `${y} ${x}`), { crs: '32724', columns: ['lat', 'lon'] }],
    [
      'grouped digits',
      [
        'Easting;Northing',
        ...inUtm((pair) => pair.map((one) => one.replace('.', ',').replace(/\B(?=(\d{3})+,)/g, '.')).join(';')),
      ],
      { crs: 'EPSG:32724' },
    ],
  ])('is projected by %s', async (_, lines, options) => expectRoute(await previewOf(lines, options)));

  it.each([
    ['no system', [], /eastings and northings.*coordinate system/],
    ['no hemisphere', ['UTM zone 24'], /north or south/],
  ])('is refused with %s', async (_, title, cause) =>
    expect((await previewOf([...title, 'Point,Easting,Northing', ...rows])).problems).toEqual([
      expect.stringMatching(cause),
    ]),
  );

  it.each([
    ['its title', ['Datum: ED50', 'Lat,Lon']],
    ['its headers', ['Lat (ED50),Lon (ED50)']],
    ['the option', ['Lat,Lon'], { crs: 'EPSG:4230' }],
  ])('is shifted from the datum that %s names', async (_, head, options) => {
    const preview = await previewOf([...head, '56,2', '57,3'], options);
    expect(placesOf(preview)).toEqual([near(ED50_ON_WGS84)]);
    expect(preview.warnings).toEqual([expect.stringMatching(/on ED50.* by ED50 to WGS 84 \(\d+\), good to \d+ m/)]);
  });

  it('says when it does not know the datum', async () =>
    expect((await previewOf(['Datum: Kertau', 'Lat,Lon', '1,103', '2,104'])).warnings).toEqual([
      expect.stringMatching(/"Kertau" is not known/),
    ]));
});

describe('the segments of a list', () => {
  const countsOf = async (...lines) => {
    const preview = await previewOf(lines);
    return [placesOf(preview).map(({ length }) => length), preview.warnings.join()];
  };

  it.each([
    ['run on where only a section changes', ['Section,Lat,Lon', 'A,1,1', 'A,2,2', 'B,3,3', 'B,4,4'], [4], /^$/],
    ['run on round a ring', ['Section,Lat,Lon', 'A,1,1', 'A,2,2', 'B,1,3', 'B,1,1'], [4], /^$/],
    ['run on under headings', ['Lat,Lon', 'Section 1', '1,1', '2,2', 'Section 2', '3,3', '4,4'], [4], /^$/],
    [
      'are joined, and it is said, where nothing tells',
      ['Segment,Lat,Lon', 'A,1,1', 'A,2,2', 'B,3,3', 'B,4,4'],
      [4],
      /Row 4: "B" begins .* joined/,
    ],
    ['part where a position is repeated', ['Section,Lat,Lon', 'A,1,1', 'A,2,2', 'B,2,2', 'B,4,4'], [2, 2], /^$/],
    ['part where a branch leaves', ['Segment,Lat,Lon', 'A,1,1', 'A,2,2', 'A,3,3', 'B,2,2', 'B,1,4'], [3, 2], /^$/],
    ['part where a branch arrives', ['Segment,Lat,Lon', 'A,1,1', 'A,2,2', 'A,3,3', 'B,1,4', 'B,2,2'], [3, 2], /^$/],
    [
      'part, and it is said, where they are other cables',
      ['Cable,Lat,Lon', 'A,1,1', 'A,2,2', 'B,3,3', 'B,4,4'],
      [2, 2],
      /Row 4: A new line/,
    ],
    ['are one where the list is upside down', ['Pos,Lat,Lon', '3,1,1', '2,2,2', '1,3,3'], [3], /^$/],
  ])('%s', async (_, lines, counts, warning) =>
    expect(await countsOf(...lines)).toEqual([counts, expect.stringMatching(warning)]),
  );
});

describe('the sheets of a workbook', () => {
  const sheetOf = (places) => [['Pos', 'Latitude', 'Longitude'], ...places.map(([lon, lat], i) => [i + 1, lat, lon])];
  const route = sheetOf(PLACES);
  const revised = sheetOf(PLACES.map(([lon, lat], i) => [i % 4 ? lon + 0.1 : lon, lat]));
  const branch = sheetOf([PLACES[2], [-38.4, -13.6], [-38.9, -13.7]]);

  async function withHidden(sheets, name) {
    const entries = unzipSync(await workbookOf(sheets));
    const book = strFromU8(entries['xl/workbook.xml']).replace(`name="${name}"`, '$& state="hidden"');
    return zipSync({ ...entries, 'xl/workbook.xml': strToU8(book) });
  }

  it.each([
    ['a hidden one, though it comes first', () => withHidden({ One: revised, Two: route }, 'One'), /"One" \(hidden\)/],
    ['an earlier revision', () => workbookOf({ 'RPL rev A': revised, 'RPL rev B': route }), /not "RPL rev A"/],
    ['another way between the same ends', () => workbookOf({ North: route, South: revised }), /not "South"/],
    ['the crossings', () => workbookOf({ Crossings: sheetOf(PLACES.slice(1, 3)), List: route }), /not "Crossings"/],
    [
      'some of its own positions, under any name',
      () => workbookOf({ A: route, B: sheetOf(PLACES.slice(1, 4)) }),
      /not "B"/,
    ],
  ])('leave out %s', async (_, make, warning) => {
    const preview = await saved(await make());
    expectRoute(preview);
    expect(preview.warnings).toEqual([expect.stringMatching(warning)]);
  });

  it('add a branch, and name its rows by their sheet', async () => {
    const { lines, warnings } = await saved(await workbookOf({ Main: route, Ilhéus: branch }));
    expect(lines.map(({ positions }) => positions[0].row)).toEqual(['Sheet "Main", row 2', 'Sheet "Ilhéus", row 2']);
    expect(warnings).toEqual(['The sheets "Main" and "Ilhéus" were read as one route.']);
  });

  it('give only the one that is asked for, though it is hidden', async () =>
    expectRoute(await saved(await withHidden({ One: route, Two: branch }, 'One'), { sheet: 'One' })));

  it('show a slack as the percentage that was typed', async () => {
    const slack = { value: 0.015, type: Number, format: '0.0%' };
    const { lines } = await saved(
      await workbookOf({
        RPL: [
          ['Lat', 'Lon', 'Slack'],
          [1, 1],
          [null, null, slack],
          [2, 2],
        ],
      }),
    );
    expect(lines[0].legs[0].slackPercent).toBe(1.5);
  });
});

describe('what a list says of its positions and legs', () => {
  const legsOf = async (...lines) => (await previewOf(lines)).lines[0].legs;
  const typesOf = async (...lines) => (await legsOf(...lines)).map(({ cableType }) => cableType);

  it('is kept, with the rows', async () => {
    const { lines, points } = await previewOf([
      'Pos,Event,Lat,Lon,Depth (m),Slack %,Cable Type,Target Burial Depth (m),Comments',
      ...[
        '1,BMH North,1,1,0,,,,Car park',
        ',,,,,"0,5",DA,1.5,Rock',
        '2,A/C; PLUP,1.1,1,-35',
        ',,,,,2%,LW,0',
        '3,BU1,1.2,1,-900',
      ],
    ]);
    expect(lines[0].positions).toEqual([
      { at: [1, 1], row: 'Row 2', event: 'BMH North', events: ['landing'], remarks: 'Car park', depthM: 0 },
      { at: [1, 1.1], row: 'Row 4', event: 'A/C; PLUP', events: ['burialEnd', 'alterCourse'], depthM: 35 },
      { at: [1, 1.2], row: 'Row 6', event: 'BU1', events: ['branchingUnit'], depthM: 900 },
    ]);
    expect(lines[0].legs).toEqual([
      { row: 'Row 3', cableType: 'DA', buried: true, slackPercent: 0.5, remarks: 'Rock' },
      { row: 'Row 5', cableType: 'LW', buried: false, slackPercent: 2 },
    ]);
    expect(points.map(({ name }) => name)).toEqual(['BMH North', 'BU1']);
  });

  it.each([
    ['on the row where the leg begins', ['Lat,Lon,Cable type', '1,1,DA', '2,2,SA', '3,3'], ['DA', 'SA']],
    ['on the row where the leg ends', ['Lat,Lon,Cable type', '1,1', '2,2,DA', '3,3,SA'], ['DA', 'SA']],
    [
      'on every row, as the distances are',
      ['Lat,Lon,Distance,Type', '0,0,0,DA', '0,1,111.32,DA', '0,3,222.64,SA'],
      ['DA', 'SA'],
    ],
    ['only where it changes', ['Lat,Lon,Armour', '1,1,DA', '2,2', '3,3,SA', '4,4', '5,5'], ['DA', 'DA', 'SA', 'SA']],
    ['for one leg alone', ['Lat,Lon,Cable type', '1,1', ',,DA', '2,2', ',,', '3,3'], ['DA', undefined]],
    [
      'for a leg that was split by hand',
      ['Pos,Lat,Lon,Cable type', '1,1,1', ',,,DA', ',2,2', '2,3,3', ',4,4', ',,,SA', '3,5,5'],
      ['DA', 'DA', 'SA', 'SA'],
    ],
  ])('may have the cable type %s', async (_, lines, types) => expect(await typesOf(...lines)).toEqual(types));

  it('shows in the preview, and follows the choice of columns', async () => {
    const lines = ['Lat,Lon,Kind,Slack', '1,1,Heavy,3', '2,2'];
    const { columns } = await previewOf(lines);
    expect(columns.map(({ role }) => role)).toEqual(['lat', 'lon', 'ignored', 'slack']);
    const chosen = await previewOf(lines, { columns: [null, null, 'type', 'ignored'] });
    expect(chosen.lines[0].legs).toEqual([{ row: 'Row 2', cableType: 'Heavy' }]);
  });
});
