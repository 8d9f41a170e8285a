import { mkdirSync, readdirSync, utimesSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { hasGridContent, inspectGrid } from '../../../src-main/bathymetry/inspect';
import { openGrid } from '../../../src-main/bathymetry/open-grid';
import { asciiGrid, expectRefusal, readAll, scratch, SMALL, SMALL_ASCII, write } from './fixtures';

const zipOf = (files, level = 6) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])), { level }),
  );

afterEach(() => vi.unstubAllEnvs());

describe('archives', () => {
  const delivery = {
    'GEBCO_Grid_documentation.pdf': '%PDF-1.7',
    'gebco_2024_tid_n41_s40.asc': asciiGrid(3, 2, () => 11),
    '__MACOSX/._gebco_2024_n41_s40.asc': 'junk',
    'gebco_2024_n41_s40.asc': SMALL_ASCII,
    'terms.txt': 'Not for navigation',
  };

  it('reads a gzip file', async () => {
    expect(await readAll(write('grid.asc.gz', gzipSync(SMALL_ASCII)))).toMatchObject(SMALL);
  });

  it.each([0, 6])('finds the grid in a GEBCO delivery packed at level %d', async (level) => {
    const grid = await readAll(write('download.zip', zipOf(delivery, level)));
    expect(grid).toMatchObject({ ...SMALL, name: 'download.zip', credit: expect.stringMatching(/GEBCO_2024/) });
  });

  it('uses the .prj file that is packed beside the grid', async () => {
    const grid = asciiGrid(3, 3, () => -50, 'xllcenter 499900\nyllcenter 0\ncellsize 100');
    const path = write(
      'utm.zip',
      zipOf({ 'a/survey.asc': grid, 'a/survey.PRJ': 'Projection UTM\nZone 31\nDatum WGS84\n' }),
    );
    expect(
      (
        await inspectGrid(path, [
          [3, 0.001],
          [3.01, 0],
        ])
      ).samples,
    ).toEqual([-50, null]);
  });

  it('leaves nothing in the temporary folder, whether it is read, refused or cancelled', async () => {
    mkdirSync(scratch('temporary'));
    for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, scratch('temporary'));
    const path = write('grid.gz', gzipSync(SMALL_ASCII));
    await readAll(path);
    await expectRefusal(write('page.gz', gzipSync('<html>')), /web page/);
    await expect(openGrid(path, { signal: AbortSignal.abort() })).rejects.toMatchObject({ name: 'CancelledError' });
    expect(readdirSync(scratch('temporary'))).toEqual([]);
  });

  it('clears away the copy that a killed run left, but not one that is still being written', async () => {
    for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, scratch('left'));
    for (const age of ['old', 'new']) {
      mkdirSync(scratch(`left/seabranch-grid-${age}`), { recursive: true });
      write(`left/seabranch-grid-${age}/grid`, 'ncols');
    }
    utimesSync(scratch('left/seabranch-grid-old/grid'), 0, 0);
    await readAll(write('grid.gz', gzipSync(SMALL_ASCII)));
    expect(readdirSync(scratch('left'))).toEqual(['seabranch-grid-new']);
  });

  const changed = (bytes, change) => (change(bytes), bytes);
  const withSize = (size) =>
    changed(zipOf({ 'a.asc': SMALL_ASCII }), (zip) => zip.writeUInt32LE(size, zip.indexOf('PK\x01\x02') + 24));
  it.each([
    ['two grids', zipOf({ 'a.asc': SMALL_ASCII, 'b.asc': SMALL_ASCII }), /several grids: a.asc and b.asc/],
    ['no grid', zipOf({ 'map.png': 'x' }), /no netCDF.*holds map.png/],
    ['only type codes', zipOf({ 'gebco_tid.asc': asciiGrid(3, 2, () => 11) }), /type identifier/],
    ['its end cut off', zipOf(delivery).subarray(0, 300), /truncated/],
    ['gzip data cut off', gzipSync(SMALL_ASCII).subarray(0, 30), /truncated/],
    [
      'one digit changed',
      changed(zipOf({ 'a.asc': SMALL_ASCII }, 0), (zip) => zip.write('-9', zip.indexOf('-5 6'))),
      /damaged/,
    ],
    ['more in it than it declares', withSize(10), /damaged/],
    [
      'a password',
      changed(zipOf({ 'a.asc': SMALL_ASCII }), (zip) => (zip[zip.indexOf('PK\x01\x02') + 8] |= 1)),
      /password/,
    ],
    [
      'no grid at its start, before unpacking the rest',
      gzipSync(Buffer.alloc(2 ** 24)).subarray(0, 9000),
      /only zeros/,
    ],
    ['another archive in it', gzipSync(gzipSync(SMALL_ASCII)), /archive inside an archive/],
  ])('refuses an archive with %s', (_, bytes, cause) => expectRefusal(write('bad.zip', bytes), cause));

  it('refuses at once a zip64 entry that would unpack beyond the limit', () => {
    const zip = Buffer.from(
      zipSync({
        'a.asc': [strToU8(SMALL_ASCII), { extra: { 9: new Uint8Array(BigUint64Array.of(2n ** 40n).buffer) } }],
      }),
    );
    const entry = zip.indexOf('PK\x01\x02');
    zip.writeUInt32LE(0xffffffff, entry + 24);
    // The extra field becomes the one that holds 64-bit sizes.
    zip.writeUInt16LE(1, entry + 46 + 'a.asc'.length);
    return expectRefusal(write('huge.zip', zip), /unpacks to more than the limit/);
  });
});

describe('files that are not grids', () => {
  it.each([
    ['', /is empty/],
    ['\0'.repeat(9000), /only zeros/],
    ['\x89PNG\r\n\x1a\n', /PNG image/],
    ['\xff\xd8\xff\xe0', /JPEG image/],
    ['%PDF-1.7', /PDF document/],
    ['DSAA\n3 2\n', /Surfer grid/],
    ['<!DOCTYPE html><html><head><title>504 Gateway Time-out</title>', /error page.*"504 Gateway Time-out"/],
    ['{"error": "Requested area is too large"}', /error message from a server.*area is too large/],
    ['Dear colleague,', /not a grid of depths.*"Dear colleague,"/],
    ['CDF\x01\0\0', /truncated/],
    ['\x89HDF\r\n\x1a\n\x02', /truncated/],
    ['II*\0\0\x10\0\0', /truncated/],
  ])('names file %$ for what it is', (content, cause) =>
    expectRefusal(write('GMRT.grd', Buffer.from(content, 'latin1')), cause),
  );

  it('names a missing file and a folder', async () => {
    await expectRefusal(scratch('absent.grd'), /absent.grd: there is no such file/);
    await expectRefusal(scratch(''), /folder/);
  });

  it('tells a grid from a list of stations', () => {
    expect(hasGridContent(write('a.txt', SMALL_ASCII))).toBe(true);
    expect(hasGridContent(write('b.txt', 'name,lon,lat\nGenoa,8.9,44.4\nTunis,10.3,36.8\n'))).toBe(false);
  });
});

describe('inspecting', () => {
  it('gives the size, the range and the nearest values, out to the edges of the outer cells', async () => {
    const places = [
      [10.2, 40.3],
      [11.24, 40.74],
      [11.3, 40],
      [-350, 40],
    ];
    expect(await inspectGrid(write('small.asc', SMALL_ASCII), places)).toMatchObject({
      columns: 3,
      rows: 2,
      bounds: [10, 40, 11, 40.5],
      min: -5,
      max: 6,
      samples: [-4, 6, null, -1],
    });
  });

  it('finds the nearest column across the seam of a world grid', async () => {
    const path = write(
      'world.asc',
      asciiGrid(36, 2, (column) => -1 - column, 'xllcenter 0\nyllcenter 0\ncellsize 10'),
    );
    expect(
      (
        await inspectGrid(path, [
          [-4, 0],
          [-6, 0],
          [180, 0],
        ])
      ).samples,
    ).toEqual([-1, -36, -19]);
  });
});
