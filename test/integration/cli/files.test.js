import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { asciiGrid } from '../../e2e/support/fixtures';
import { collection, feature, workbookOf } from '../../unit/imports/support';
import { SLOW, TRIANGLE, unitsOf, workplace } from './support';

const { file, start, run, print, ask } = workplace();
const slope = asciiGrid([10, 40, 12, 41], 0.5, (lon) => -100 * lon);

describe('inspect', () => {
  it('gives the size, range and samples of a grid', async () => {
    const seen = await ask('inspect', file('slope.asc', slope), '--at=10.6,40', '--at=-3,0');
    expect(seen).toMatchObject({
      columns: 5,
      rows: 3,
      bounds: [10, 40, 12, 41],
      min: -1200,
      max: -1000,
      samples: [-1050, null],
    });
  });

  it('takes the options of a grid', async () => {
    const depths = file(
      'depths.asc',
      asciiGrid([10, 40, 12, 41], 0.5, () => 1000),
    );
    expect(await print('inspect', depths, '--unit', 'feet', '--positive', 'down')).toContain('-304.8 m to -304.8 m');
  });

  it.each([
    ['grid', 'download', () => gzipSync(slope)],
    ['grid', 'download.zip', () => zipSync({ 'slope.asc': Buffer.from(slope) })],
    ['grid', 'soundings.csv', () => 'lon,lat,z\n1,1,-5\n2,1,-6\n1,2,-7\n2,2,-8'],
    ['stations', 'priced.csv', () => 'lon,lat,cost\n1,1,5000\n2,1,6000\n1,2,7000\n2,2,8000'],
    [
      'stations',
      'workbook',
      () =>
        workbookOf({
          S: [
            ['name', 'lat', 'lon'],
            ['A', 1, 2],
          ],
        }),
    ],
    ['stations', 'sites.json', () => collection(feature('Point', [1, 2]))],
    [
      'layer',
      'cables.json',
      () =>
        collection(
          feature('LineString', [
            [1, 2],
            [3, 4],
          ]),
        ),
    ],
    ['route', 'list.txt', () => 'KP\tLat\tLon\n0\t1\t1\n111\t2\t1'],
    ['scenario', 'commented.json', () => `// Mine\n${JSON.stringify(TRIANGLE)}`],
  ])('knows a %s in %s', async (kind, name, content) => {
    expect((await ask('inspect', file(name, await content()))).kind).toBe(kind);
  });

  it('prints the regions of a station list as a scenario has them', async () => {
    const { regions } = await ask(
      'inspect',
      file('sites.csv', `Cost;Station;Region;Lat;Long\n10 M;Genoa;Liguria;44°24.42'N;8,963`),
    );
    expect(regions).toEqual([{ name: 'Liguria', stations: [{ name: 'Genoa', lon: 8.963, lat: 44.407, cost: 1e7 }] }]);
  });

  it('refuses an ambiguous list until its columns are given', async () => {
    file('bare.csv', 'Genoa,44.407,8.963');
    expect(await run('inspect', 'bare.csv', '--json')).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/Row 1: .*--columns/s),
    });
    expect(await print('inspect', 'bare.csv', '--columns', 'name,lat,lon')).toMatch(
      /Column B +Latitude[^]*44°24.420'N 8°57.780'E/,
    );
  });

  it('names an error page for what it is', async () => {
    const { status, stderr } = await run('inspect', file('GMRT.grd', '<html><title>Too large</title></html>'));
    expect([status, stderr]).toEqual([2, expect.stringMatching(/web page.*Too large/)]);
  });
});

describe('examples', () => {
  it('are listed, and copied without replacing an edited one', async () => {
    const { examples } = await ask('examples', '--copy', '.');
    expect(examples[0]).toMatchObject({ id: 'western-mediterranean', name: 'Western Mediterranean' });
    for (const { id } of examples) expect(existsSync(file(`${id}.json`))).toBe(true);
    await print('examples', '--copy', file('pacific.json', 'edited').replace(/pacific\.json$/, ''));
    expect(readFileSync(file('pacific.json'), 'utf8')).toBe('edited');
  });
});

describe('a project', () => {
  it('solves without its files, holds several scenarios and keeps no what-if', async () => {
    file('own.asc', readFileSync(file('sea bed.asc')));
    const plan = { ...TRIANGLE, bathymetry: ['own.asc'] };
    const first = await ask('solve', file('own.json', plan), '--save', 'p.seabranch');
    await ask('solve', file('own.json', { ...plan, name: 'Dear units' }), '--unit-cost', '5M', '--save', 'p.seabranch');
    for (const name of ['own.asc', 'own.json']) rmSync(file(name));

    expect((await ask('inspect', 'p.seabranch')).scenarios).toEqual(['Triangle', 'Dear units']);
    expect(unitsOf(await ask('solve', 'p.seabranch'))).toEqual([]);
    await ask('solve', 'p.seabranch', '--scenario', 'Triangle', '--unit-cost', '7');
    const { figures } = await ask(
      'compare',
      'p.seabranch',
      '--scenario',
      'Triangle',
      '--second-scenario',
      'Dear units',
    );
    expect(figures).toMatchObject({ total: { a: expect.closeTo(first.cost.total, 0) }, unitCount: { a: 1, b: 0 } });
    expect(await run('solve', 'p.seabranch', '--scenario', 'X')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"Dear units"'),
    });
  });
});

const oldNode = process.env.PATH.split(delimiter)
  .map((folder) => join(folder, 'node'))
  .find((node) => Number(spawnSync(node, ['-p', 'process.versions.napi']).stdout?.toString()) < 10);
if (!oldNode) console.warn('SKIPPED: the hand-over needs a Node 20 on the PATH.');

describe.skipIf(!oldNode)('a Node that is too old for SQLite', () => {
  it('hands over for projects, and passes on the exit status', async () => {
    const saved = await start(['solve', 'plan.json', '--save', 'old.seabranch', '--json'], oldNode).ended;
    expect([saved.status, JSON.parse(saved.stdout).name]).toEqual([0, 'Triangle']);
    expect((await start(['solve', 'old.seabranch', '--scenario', 'X'], oldNode).ended).status).toBe(2);
  });

  it('passes on a signal', async () => {
    const { child, ended } = start(
      ['solve', file('slow.json', SLOW), '--exhaustive', '--save', 'slow.seabranch'],
      oldNode,
    );
    await once(child.stderr, 'data');
    child.kill('SIGTERM');
    expect(await ended).toMatchObject({ status: 1, stderr: expect.stringMatching(/Stopped\.\n$/) });
  });
});
