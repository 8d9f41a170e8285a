import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readStationList } from '../../../src-main/imports/station-list';
import { collection, feature, kmlOf, scratchFiles, workbookOf } from './support';

const file = scratchFiles();
const pasted = (lines, options) => readStationList({ text: lines.join('\n') }, options);
const saved = (content, options) => readStationList({ path: file('stations', content) }, options);

const HEADER = 'region,name,latitude,longitude,cost';
const ROWS = [
  ['Liguria', 'Genoa', 44.407, 8.963, 10_000_000],
  ['Liguria', 'La Spezia', 44.1, 9.825, 8_500_000],
  ['Andalucía', 'Málaga', 36.71, -4.42, 12_000_000],
];
const CSV = [HEADER, ...ROWS.map((row) => row.join())];
const station = ([, name, lat, lon, cost]) => ({ name, lon, lat, cost });
const CLEAN = [
  { name: 'Liguria', stations: ROWS.slice(0, 2).map(station) },
  { name: 'Andalucía', stations: [station(ROWS[2])] },
];

function expectClean({ regions, problems }) {
  expect(problems).toEqual([]);
  expect(regions).toEqual(CLEAN);
}

/** The clean list with other headers and cells: one text for each row. */
const withColumns = (header, ...cells) => [
  `region;name;${header}`,
  ...ROWS.map((row, i) => `${row[0]};${row[1]};${cells[i]}`),
];
const withPlaces = (header, ...places) =>
  withColumns(`${header};cost`, ...places.map((place, i) => `${place};${ROWS[i][4]}`));
const withPrices = (header, ...prices) =>
  withColumns(`lat;lon;${header}`, ...prices.map((price, i) => `${ROWS[i][2]};${ROWS[i][3]};${price}`));

describe('a station list gives the clean result', () => {
  it.each([
    ['with tabs', CSV.map((line) => line.replaceAll(',', '\t'))],
    ['with bars and spaces', CSV.map((line) => line.replaceAll(',', ' | '))],
    ['aligned with spaces', CSV.map((line) => line.replaceAll(',', '    '))],
    [
      'with semicolons and decimal commas',
      ['sep=;', ...CSV.map((line) => line.replaceAll(',', ';').replaceAll('.', ','))],
    ],
    ['with every cell quoted after a space', CSV.map((line) => `"${line.replaceAll(',', '", "')}"`)],
    ['in another order', CSV.map((line) => line.split(',').reverse().join())],
    ['under other headers', ['Region Name,Landing Station,LAT (°N),Lng,Station cost [USD]', ...CSV.slice(1)]],
    ['in German', ['Region,Standort,Breitengrad,Längengrad,Kosten', ...CSV.slice(1)]],
    ['with X and Y', ['region,name,Y,X,price', ...CSV.slice(1)]],
    [
      'under a title, with gaps and a total',
      ['Stations, 2nd draft', '', ...CSV.slice(0, 2), ',,,,', ...CSV.slice(2), 'Total,,,,30500000', 'Source: a survey'],
    ],
    ['under a title that names the columns', ['Sites (lat, lon in WGS84),,,,', ...CSV]],
    [
      'as a Markdown table',
      [HEADER, '---,---,--:,--:,--:', ...CSV.slice(1)].map((line) => `|${line.replaceAll(',', '|')}|`),
    ],
    ['with prices times a thousand', withPrices('Cost (x1000)', 10000, 8500, 12000)],
    ['with prices in thousands of dollars', withPrices('Cost ($000s)', 10000, 8500, 12000)],
    ['with prices times a power of ten', withPrices('Cost (10⁶ €)', 10, 8.5, 12)],
    ['with a row of units', [HEADER, '-,-,deg,deg,USD', ...CSV.slice(1)]],
    ['with each region named once', [HEADER, CSV[1], CSV[2].replace('Liguria', ''), CSV[3]]],
    ['with written prices', withPrices('cost', '$10,000,000', '8.5 M', 'USD 12 million')],
    ['with prices in millions', withPrices('Cost ($M)', '10', '8.500', '12 M')],
    ['with prices in thousands', withPrices('cost_kEUR', '10,000', '8,500', '12,000')],
    [
      'with minutes and seconds',
      withPlaces('lat;lon', `44°24.42'N;8°57.78'E`, `44°06'00"N;9°49'30"E`, 'N36 42.6;W4 25.2'),
    ],
    ['with longitudes counted west', withPlaces('lat;Longitude (W)', '44.407;8.963E', '44.1;9.825E', '36.71;4.42')],
    ['with hemispheres apart', withPlaces('lat;N/S;lon;E/W', '44.407;N;8.963;E', '44.1;N;9.825;E', '36.71;N;4.42;W')],
    [
      'with minutes apart',
      withPlaces('Lat deg;Lat min;Lon deg;Lon min;', '44;24.42;8;57.78;E', '44;6;9;49.5;E', '36;42.6;4;25.2;W'),
    ],
    [
      'with a position in one cell',
      withPlaces('Position', '44.407N 8.963E', 'POINT (9.825 44.1)', `4°25.2'W, 36°42.6'N`),
    ],
    [
      'with a pair in the order of its header',
      withPlaces('Lat/Long', '44.407, 8.963', '44,1 / 9,825', '(36.71,-4.42)'),
    ],
    [
      'with each latitude twice',
      withPlaces('Lat (DM);Lat;Lon', `44°24'N;44.407;8.963`, `44°06'N;44.1;9.825`, `36°43'N;36.71;-4.42`),
    ],
    ['with hemispheres and no header', withPlaces('', '8.963E;44.407N', '9.825E;44.1N', '4.42W;36.71N').slice(1)],
  ])('%s', async (_, lines) => expectClean(await pasted(lines)));

  it.each([
    ['UTF-16', Buffer.from(`\uFEFF${CSV.join('\r\n')}`, 'utf16le')],
    ['a code page, with old Mac line ends', Buffer.from(CSV.join('\r'), 'latin1')],
    [
      'GeoJSON',
      collection(
        ...ROWS.map(([region, name, lat, lon, cost]) => feature('Point', [lon, lat, 0], { region, name, cost })),
      ),
    ],
  ])('from %s', async (_, content) => expectClean(await saved(content)));

  it('from KML and KMZ, whose folders are regions', async () => {
    const placemark = ({ name, lon, lat, cost }) =>
      `<Placemark><name>${name}</name><ExtendedData><Data name="Cost"><value>${cost / 1e6} M</value></Data></ExtendedData>
       <Point><coordinates> ${lon}, ${lat},0 </coordinates></Point></Placemark>`;
    const kml = kmlOf(
      CLEAN.map(
        ({ name, stations }) => `<Folder><name>${name}</name>${stations.map(placemark).join('')}</Folder>`,
      ).join(''),
    );
    expectClean(await saved(kml));
    expectClean(await saved(zipSync({ 'doc.kml': strToU8(kml) })));
  });

  it('from the sheet of a workbook that has coordinates', async () => {
    const preview = await saved(
      await workbookOf({ Notes: [['Read me']], Sites: [['Title'], [], HEADER.split(','), ...ROWS] }),
    );
    expectClean(preview);
    expect(preview).toMatchObject({ sheet: 'Sites', sheets: ['Notes', 'Sites'] });
  });

  it('with no header, once the columns are chosen', async () =>
    expectClean(await pasted(CSV.slice(1), { columns: [null, null, 'lat', 'lon'] })));

  it('under unknown headers, once the columns are chosen', async () =>
    expectClean(
      await pasted(['Alue,Nimi,Leveys,Pituus,Hinta', ...CSV.slice(1)], {
        columns: ['region', 'name', 'lat', 'lon', 'cost'],
      }),
    ));
});

describe('a station list names the row and the cause', () => {
  it.each([
    ['no header', CSV.slice(1), /^Row 1: There is no header to tell latitude from longitude/],
    ['an unquoted price', [...CSV, 'A,B,40,5,$10,000,000'], /^Row 5: There are 7 cells under 5 headers/],
    ['a price split into the notes', [`${HEADER},notes`, 'A,B,40,5,750,000'], /^Row 2: "750,000" looks like one price/],
    ['unquoted decimal commas', [HEADER, 'A,B,40,5,5,25,100'], /^Row 2: There are 7 cells/],
    ['a price of ten or ten thousand', withPrices('cost', '10.000', '8000', '9000'), /^Row 2: "10.000" is ambiguous/],
    ['two currencies', withPrices('cost', '$10 M', '€8 M', '9 M'), /^Row 3: "€8 M" is not in \$/],
    [
      'millions stated only in a note',
      ['All costs in $M', ...withPrices('cost', 10, 8, 9)],
      /^Row 1: .*thousands or millions/,
    ],
    [
      'two columns of prices',
      withPrices('cost 2025;cost 2030', '1;2', '1;2', '1;2'),
      /^Row 1: Both "cost 2025" and "cost 2030"/,
    ],
    ['a column of currencies', withPrices('cost;currency', '1;USD', '1;EUR', '1;USD'), /^Row 1: "currency" gives/],
    ['a column of scales', withPrices('cost;unit', '1;M', '900;k', '1;M'), /^Row 1: "unit" gives/],
    ['minutes or metres', ['name,lat,lon,m', 'B,44,8,30'], /^Row 1: "m" may be part of "lon"/],
    ['radians', ['name,lat (rad),lon (rad)', 'B,0.77,0.15'], /^Row 1: "lat \(rad\)" is not in degrees/],
    ['a row made a comment', [...CSV, '#A,B,40,5,1'], /^Row 5: .*starts like a comment/],
    ['a missing price', [...CSV, '', 'A,B,40,5,'], /^Row 6: The price is missing/],
    ['a missing region', [...CSV, ',B,40,5,1'], /^Row 5: The region is missing/],
    ['a missing position', [HEADER, 'A,B,,,1', CSV[1]], /^Row 2: The latitude is missing/],
    ['swapped hemispheres', [HEADER, 'A,B,8.9E,44.4N,1'], /^Row 2: .*swapped/],
    ['a sign under a western header', ['name,lat,lon west', 'B,40,-5'], /^Row 2: "-5" is negative under "lon west"/],
    ['a pair in no stated order', ['name;position', 'B;40.5, 5.5'], /^Row 2: .*which is the latitude/],
    ['two latitudes that differ', ['name,lat from,lat to,lon', 'B,40,41,5'], /^Row 2: .*different latitudes/],
    ['a region spelt two ways', [...CSV, 'Andalucia,Cadiz,36,-6,1'], /^Row 5: .*was spelt "Andalucía" above/],
    ['a station listed twice', [...CSV, CSV[1]], /^Row 5: "Genoa" is listed twice/],
    ['eastings', ['name,easting,northing', 'B,500000,4400000'], /eastings and northings/],
    [
      'too many regions',
      ['name,lat,lon', ...Array.from({ length: 101 }, (_, i) => `S${i},1,1`)],
      /^Row 102: .*limit is 100/,
    ],
  ])('with %s', async (_, lines, cause) => {
    expect(await pasted(lines)).toMatchObject({ regions: [], problems: [expect.stringMatching(cause)] });
  });

  it('with one problem, however far it is over the limit', async () => {
    const preview = await pasted(['name,lat,lon', ...Array.from({ length: 450 }, (_, i) => `S${i},1,1`)]);
    expect(preview).toMatchObject({ tooMany: 450, problems: [expect.stringMatching(/^Row 102: .*limit is 100/)] });
  });

  it('with an open quote', () => expect(pasted([...CSV, 'A,"B,40,5,1', CSV[1]])).rejects.toThrow(/Row 5 has a quote/));

  it('with a workbook whose one far cell would fill the memory', async () => {
    const entries = unzipSync(await workbookOf({ Sites: [[1]] }));
    const sheet = 'xl/worksheets/sheet1.xml';
    entries[sheet] = strToU8(strFromU8(entries[sheet]).replace('r="A1"', 'r="XFD1048576"'));
    await expect(saved(zipSync(entries))).rejects.toThrow(/spans more than/);
  });
});

describe('the preview of a station list', () => {
  it('shows how each column was read', async () => {
    const { columns } = await pasted(['Site\tLat\tLon\tPrice (M)\tNotes', `Genoa\t44°24.42'N\t8,963\t1,5\tnew`]);
    expect(columns.map(({ role, readAs, samples }) => [role, readAs, samples[0].value])).toEqual([
      ['name', 'Station name', 'Genoa'],
      ['lat', 'Latitude, in degrees and minutes', 44.407],
      ['lon', 'Longitude, in decimal degrees', 8.963],
      ['cost', 'Price, times 1,000,000', 1_500_000],
      ['ignored', 'Not used', null],
    ]);
  });

  it('does not take millions after whole degrees for minutes', async () => {
    const { regions } = await pasted(['name,lat,lon,Cost (M)', 'Genoa,44,9,12']);
    expect(regions[0].stations).toEqual([{ name: 'Genoa', lon: 9, lat: 44, cost: 12e6 }]);
  });

  it('says what it assumed', async () => {
    const { regions, warnings } = await pasted(['name,lat,lon,outlay', 'Genoa,44,9,5']);
    expect(regions).toEqual([{ name: 'Genoa', stations: [{ name: 'Genoa', lon: 9, lat: 44, cost: 10_000_000 }] }]);
    expect(warnings).toEqual([
      expect.stringMatching(/region of its own/),
      expect.stringMatching(/No column gives a price.*"outlay"/),
    ]);
  });

  it('takes the answers to what was left open', async () => {
    const bytes = Buffer.from('name;lat;lon;cost\nGda\xf1sk;54;18;10.000\nHel;55;19;', 'latin1');
    const { regions } = await saved(bytes, { encoding: 'windows-1250', decimalMark: ',', defaultCost: 7 });
    expect(regions.map(({ name, stations }) => [name, stations[0].cost])).toEqual([
      ['Gdańsk', 10_000],
      ['Hel', 7],
    ]);
  });
});
