import { describe, expect, it } from 'vitest';
import { inspectGrid } from '../../../src-main/bathymetry/inspect';
import { openGrid } from '../../../src-main/bathymetry/open-grid';
import { asciiGrid, expectRefusal, range, readAll, seededRandom, SMALL, SMALL_ASCII, write } from './fixtures';

const BODY = '-4 -5 6\n-1 -2 -3\n';

describe('ESRI ASCII', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  it.each([
    ['centres', SMALL_ASCII],
    ['corners', `ncols 3\nnrows 2\nxllcorner 9.75\nyllcorner 39.75\ncellsize 0.5\n${BODY}`],
    ['capitals and an exponent', `NCOLS\t3\nNROWS\t2\nXLLCENTER 10\nYLLCENTER 40\nCELLSIZE 5.0E-1\n${BODY}`],
    ['keys in another order', `cellsize .5\nyllcenter 40\nxllcenter 10\nnrows 2\nncols 3\n${BODY}`],
    ['a title', `# Harbour survey\n${SMALL_ASCII}`],
    ['decimal commas', SMALL_ASCII.replace('0.5', '0,5').replace('-5', '-5,00')],
    ['rows that wrap', SMALL_ASCII.replace(BODY, '-4 -5\n+6 -1\n\n-2e0 -3')],
    ['Windows line ends and a byte-order mark', `\uFEFF${SMALL_ASCII.replaceAll('\n', '\r\n')}\x1a`],
    ['UTF-16', utf16(`\uFEFF${SMALL_ASCII}`)],
    ['big-endian UTF-16', utf16(`\uFEFF${SMALL_ASCII}`).swap16()],
    ['UTF-16 with no mark', utf16(SMALL_ASCII)],
  ])('reads a grid written with %s', async (_, content) => {
    expect(await readAll(write('grid.grd', content))).toMatchObject({ ...SMALL, format: 'ESRI ASCII', warnings: [] });
  });

  it('takes dx and dy for cells that are not square, and longitudes beyond 180', async () => {
    const path = write('dx.asc', `ncols 3\nnrows 2\nxllcorner 237\nyllcorner 36\ndx 0.5\ndy 0.25\n${BODY}`);
    expect(await readAll(path)).toMatchObject({ west: -122.75, south: 36.125, stepLon: 0.5, stepLat: 0.25 });
  });

  it.each([
    ['-2147483648', '-2147483648'],
    ['-9999.9', '-9999.900390625'],
    ['-3.40282e+38', '-3.4028234663852886e+38'],
    ['nan', 'NaN'],
    ['0', '0.0'],
  ])('takes the mark %s to cover a cell of %s', async (mark, cell) => {
    const path = write('holes.asc', SMALL_ASCII.replace(BODY, `NODATA_value ${mark}\n${cell} -5 6\n-1 -2 -3\n`));
    expect(await readAll(path)).toMatchObject({ values: [-1, -2, -3, NaN, -5, 6], warnings: [] });
  });

  it('parses numbers of any length to the float32 that the language gives, across the ends of chunks', async () => {
    const random = seededRandom(1);
    const words = range(200_000).map(() => (-6000 * random()).toFixed(Math.floor(random() * 24)));
    const { values } = await readAll(
      write(
        'digits.asc',
        asciiGrid(500, 400, (x, y) => words[500 * y + x], 'xllcenter 0\nyllcenter 0\ncellsize 0.01'),
      ),
    );
    expect(values.filter((value, i) => value !== Math.fround(Number(words[i])))).toEqual([]);
  });

  it('reads windows of a grid that is too large to keep in memory', async () => {
    const [columns, rows] = [6000, 5600];
    const header = `ncols ${columns}\nnrows ${rows}\nxllcenter 0\nyllcenter 0\ncellsize 0.001\n`;
    const lines = range(rows).map((line) => `${'0 '.repeat(columns - 2)}-${rows - 1 - line}.5 -7\n`);
    const source = await openGrid(write('large.asc', header + lines.join('')));
    const values = await source.read({ column: columns - 3, row: 4000, columns: 3, rows: 2 });
    await source.close();
    expect([...values]).toEqual([0, -4000.5, -7, 0, -4001.5, -7]);
  });

  it.each([
    ['too few values', SMALL_ASCII.replace(' -3\n', ''), /truncated.*promises 6 values.*has 5/],
    ['a number cut short', SMALL_ASCII.replace('3\n', '3 \n').replace(/-3\n$/, '-'), /truncated/],
    ['too many values', `${SMALL_ASCII}-7\n`, /promises 6 values.*has 7/],
    ['a word among the values', SMALL_ASCII.replace('-2', 'deep'), /"deep" at row 2, column 2/],
    ['no cell size', SMALL_ASCII.replace('cellsize 0.5\n', ''), /lacks cellsize/],
    ['a cell size of zero', SMALL_ASCII.replace('0.5', '0'), /cellsize is not above zero/],
    ['one row', asciiGrid(3, 1, () => -1), /at least 2 by 2/],
    ['a size beyond the limit', SMALL_ASCII.replace('ncols 3', 'ncols 1e12'), /limit is 8,000,000,000 cells/],
    [
      'a huge size that it does not have',
      SMALL_ASCII.replace(/ 3\nnrows 2/, ' 80000\nnrows 80000'),
      /more than the file/,
    ],
    ['metres and no projection', SMALL_ASCII.replace('xllcenter 10', 'xllcenter 500000'), /\.prj.*"crs"/],
  ])('refuses a grid with %s', (_, content, cause) => expectRefusal(write('bad.asc', content), cause));
});

describe('XYZ text', () => {
  const points = SMALL.values.map((z, i) => [10 + (i % 3) / 2, 40 + Math.floor(i / 3) / 2, z]);
  const lines = (list, separator = ' ') => `${list.map((point) => point.join(separator)).join('\n')}\n`;
  const latitudeFirst = points.map(([x, y, z]) => [y, x, z]);

  it.each([
    ['spaces', lines(points)],
    [
      'tabs, in any order',
      lines(
        [3, 0, 5, 1, 4, 2].map((i) => points[i]),
        '\t',
      ),
    ],
    ['commas, a heading and Windows line ends', `X,Y,Z\n${lines(points, ',')}\n`.replaceAll('\n', '\r\n')],
    ['semicolons and decimal commas', lines(points, ';').replaceAll('.', ',')],
    ['spaces and decimal commas', lines(points).replaceAll('.', ',')],
    [
      'comments and further columns',
      `# A survey\n${lines(
        points.map((point) => [...point, 99]),
        ', ',
      )}# End\n`,
    ],
    ['ERDDAP headings', `latitude,longitude,altitude\ndegrees_north,degrees_east,m\n${lines(latitudeFirst, ',')}`],
    [
      'a column of numbers first',
      `id;lon;lat;elevation\n${lines(
        points.map((point, i) => [i, ...point]),
        ';',
      )}`,
    ],
    ['UTF-16', Buffer.from(`\uFEFF${lines(points)}`, 'utf16le')],
  ])('reads points written with %s', async (kind, content) => {
    const warnings = /further columns|numbers first/.test(kind) ? [expect.stringMatching(/Passed over/)] : [];
    expect(await readAll(write('grid.xyz', content))).toMatchObject({ ...SMALL, format: 'XYZ text', warnings });
  });

  it('finds the grid behind rounded coordinates, and leaves lines that are missing empty', async () => {
    const kept = range(240).filter((column) => column < 100 || column > 130);
    const list = kept.flatMap((x) =>
      range(3).map((y) => [(5 + x / 240).toFixed(4), (40 + y / 240).toFixed(4), -x - y]),
    );
    const grid = await readAll(write('rounded.xyz', lines(list)));
    expect(grid).toMatchObject({ columns: 240, rows: 3, stepLon: expect.closeTo(1 / 240, 6) });
    expect([grid.values[99], grid.values[100], grid.values[240 + 131]]).toEqual([-99, NaN, -132]);
  });

  it('joins the two sides of 180 degrees', async () => {
    const list = points.map(([x, y, z]) => [{ 10: 179.5, 10.5: -180, 11: -179.5 }[x], y, z]);
    expect(await readAll(write('pacific.xyz', lines(list)))).toMatchObject({ ...SMALL, west: 179.5 });
  });

  it('says so when latitude must be the first column', async () => {
    const grid = await readAll(write('swapped.xyz', lines(points.map(([x, y, z]) => [y, x + 100, z]))));
    expect(grid).toMatchObject({ ...SMALL, west: 110, warnings: [expect.stringMatching(/latitude in its first/)] });
  });

  it('takes unit and sign from a heading', async () => {
    const path = write(
      'chart.csv',
      `Lon,Lat,Depth (ft)\n${lines(
        points.map(([x, y]) => [x, y, 100]),
        ',',
      )}`,
    );
    expect(await inspectGrid(path)).toMatchObject({
      min: -30.48,
      warnings: [expect.stringMatching(/positive depths/)],
    });
  });

  const random = seededRandom(2);
  it.each([
    ['scattered soundings', lines(range(50).map(() => [random(), random(), -5])), /scattered soundings/],
    ['two values for one place', lines([...points, [10, 40, -9]]), /second value for 10, 40 on line 7/],
    ['a bad first point', `x,y,z\n#N/A,40,-1\n${lines(points.slice(1), ',')}`, /"#N.A,40,-1" on line 2/],
    ['a line of words', `${lines(points)}end of survey\n`, /"end of survey" on line 7/],
    ['a last line cut short', `${lines(points)}11.5 4`, /truncated/],
  ])('refuses %s', (_, content, cause) => expectRefusal(write('bad.xyz', content), cause));
});
