import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { setTimeout as wait } from 'node:timers/promises';
import { beforeAll, describe, expect, it } from 'vitest';
import { resultSchema } from '@domain/result/result';
import { collection, feature } from '../../unit/imports/support';
import { dollars, region, SLOW, TRIANGLE, unitsOf, workplace } from './support';

const { file, start, run, print, ask } = workplace();
const wall = feature('Polygon', [
  [
    [-0.1, -2],
    [0.1, -2],
    [0.1, 2],
    [-0.1, 2],
  ],
]);
let best;

beforeAll(async () => {
  best = await ask('solve', 'plan.json', '--out', 'out');
});

describe('solve', () => {
  it('prints the result alone as JSON, and writes the seven outputs', () => {
    expect(resultSchema.parse(best)).toEqual(JSON.parse(readFileSync(file('out/result.json'), 'utf8')));
    expect(unitsOf(best)).toHaveLength(1);
    expect(readdirSync(file('out')).sort().join(' ')).toBe(
      'area-listing.csv costs.csv crossing-table.csv network.dxf network.geojson network.gpkg network.gpx network.kml report.html result.json route-list.csv route-list.xlsx',
    );
  });

  it('prints the costs, the saving and the method for people', async () => {
    const text = await print('solve', 'plan.json', '--exhaustive', '--threads', '1', '--alternatives', '1');
    expect(text).toContain(`Triangle: ${dollars(best.cost.total)} for`);
    expect(text).toContain(`Branching units save ${dollars(best.withoutUnits.cost - best.cost.total)}`);
    expect(text).toMatch(/Westport \(West\) +0°30.000'S 0°48.000'W +\$1,000,000[^]*Alternatives\n +1 +\+\$[^]*Exact: /);
  });

  it('finds the same network without its comparisons', async () => {
    const hazards = [
      { name: 'Wreck', geometry: { type: 'Point', coordinates: [0, 0.8] }, bufferKm: 10, penaltyPerKm: 1000 },
    ];
    const args = ['solve', file('cautious.json', { ...TRIANGLE, hazards }), '--pin-station', 'Cape'];
    const { withoutUnits, withoutPins, withoutPenalties, ...rest } = await ask(...args);
    expect([withoutUnits, withoutPins, withoutPenalties]).not.toContain(undefined);
    expect(await ask(...args, '--no-comparisons')).toEqual(rest);
  });

  it('keeps risk apart from money, and says what a pin costs', async () => {
    const hazards = [
      { name: 'Wreck', geometry: { type: 'Point', coordinates: [0, 0.8] }, bufferKm: 10, penaltyPerKm: 1000 },
    ];
    const text = await print('solve', file('risky.json', { ...TRIANGLE, hazards }), '--pin-station', 'Cape');
    expect(text).toMatch(/Total to pay[^]*Risk, not paid +\$(9,9|10,0)\d\d\n +hazards/);
    expect(text).toMatch(/The pins cost \$1,\d{3},\d{3}[^]*Cape \(East\).*pinned/);
  });

  it('applies what-if flags and leaves the file as it is', async () => {
    const dear = await ask('solve', 'plan.json', '--unit-cost', '5M', '--cable-cost', '$50,000', '--cell-km', '8');
    expect([unitsOf(dear), Math.round(dear.grid.cellKm)]).toEqual([[], 8]);
    expect(dear.cost.cable).toBeCloseTo(dear.lengthKm * 50_000, 0);
    expect(
      unitsOf(await ask('solve', 'plan.json', '--unit-cost', '5M', '--keep-topology', 'out/result.json')),
    ).toHaveLength(1);
    expect(unitsOf(await ask('solve', 'plan.json', '--pin-unit=-0.2,0.1'))).toMatchObject([{ lon: -0.2, lat: 0.1 }]);
    expect(JSON.parse(readFileSync(file('plan.json'), 'utf8'))).toEqual(TRIANGLE);
  });

  it('takes its regions from a station list, and crossings from a layer', async () => {
    file('two.csv', 'name;lat;lon\nA;0;-0,5\nB;0;0,5');
    file(
      'old.geojson',
      feature('LineString', [
        [0, -2],
        [0, 2],
      ]),
    );
    const { cost, cableItems, lengthKm } = await ask(
      'solve',
      'plan.json',
      '--stations',
      'two.csv',
      '--station-cost',
      '2M',
      '--existing',
      'old.geojson',
      '--crossing-cost',
      '300k',
    );
    expect([cost.stations, cableItems.crossings]).toEqual([4e6, 300_000]);
    // One degree of the equator.
    expect(lengthKm).toBeCloseTo(111.319, 1);
  });

  it('takes only its prices from an example, given a grid and a list', async () => {
    file('equator.csv', 'name,lat,lon,cost\nA,0,-0.5,0\nB,0,0.5,0\n');
    const own = ['--bathymetry', 'sea bed.asc', '--stations', 'equator.csv'];
    const { name, cost } = await ask('solve', 'example:western-mediterranean', ...own);
    expect(name).toBe('equator');
    expect(cost.total / 25_000).toBeCloseTo(111.319, 1);
  });

  it('uses the world relief where no bathymetry is named, and warns on standard error', async () => {
    const regions = [region('A', -30, 30), region('B', -29, 31)];
    const { stdout, stderr } = await run(
      'solve',
      file('open sea.json', { ...TRIANGLE, bathymetry: undefined, regions }),
      '--json',
    );
    expect(JSON.parse(stdout).sources[0].name).toBe('World relief');
    expect(stderr).toMatch(/^Warning: "World relief".*finer bathymetry/m);
  });

  it('lets no name steer the terminal', async () => {
    expect(await print('solve', file('loud.json', { ...TRIANGLE, name: 'A\x1b[2JB' }))).toContain('A [2JB');
  });
});

describe('a failure has its exit status and cause, and no stack trace', () => {
  it.each([
    [2, 'frobnicate', /unknown command/],
    [2, 'solve', /missing required argument/],
    [2, 'solve plan.json --jsno', /Did you mean --json/],
    [2, 'solve plan.json --threads 0', /--threads.*whole number/],
    [2, 'sweep plan.json --unit-cost=3M..1M', /LOW must be less/],
    [2, 'solve nowhere.json', /nowhere\.json: there is no such file/],
    [2, 'solve sites.csv', /sites\.csv is a list of places, not a scenario.*--stations/],
    [2, 'solve tiny.asc', /tiny\.asc is a grid, not a scenario.*--bathymetry/],
    [2, 'solve nowhere.seabranch', /nowhere\.seabranch/],
    [2, 'solve example:atlantis', /no example "atlantis"/],
    [2, 'solve plan.json --bathymetry nowhere.grd', /nowhere\.grd/],
    [2, 'solve plan.json --pin-station Atlantis', /no candidate station "Atlantis".*"East=Cape"/],
    [2, 'solve plan.json --out plan.json/out', /not a folder/],
    [2, 'price plan.json out/network.kml --out out', /would replace out.network\.kml/],
    [3, 'solve plan.json --forbid wall.geojson', /No network is possible: .*"West" is cut off/s],
  ])('%i for "%s"', async (expected, command, cause) => {
    file('wall.geojson', collection(wall));
    file('tiny.asc', 'ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n-1 -1\n-1 -1\n');
    file('sites.csv', 'name,lat,lon\nA,1,2\n');
    const { status, stdout, stderr } = await run(...command.split(' '));
    expect({ status, stdout }).toEqual({ status: expected, stdout: '' });
    expect(stderr).toMatch(cause);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

describe('the process', () => {
  const long = () =>
    file(
      'long.geojson',
      feature(
        'LineString',
        Array.from({ length: 100_000 }, (_, i) => [i / 1e3, 1]),
      ),
    );

  it('delivers large JSON whole to a slow reader', async () => {
    const { child, ended } = start(['inspect', long(), '--json']);
    await once(child.stdout, 'data');
    child.stdout.pause();
    await wait(300);
    child.stdout.resume();
    expect(JSON.parse((await ended).stdout).features[0].geometry.coordinates).toHaveLength(100_000);
  });

  it('ends quietly when its reader leaves', async () => {
    const { child, ended } = start(['inspect', long(), '--json']);
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await ended).toMatchObject({ status: 0, stderr: '' });
  });

  it.skipIf(process.platform === 'win32')('stops on Ctrl-C and writes nothing', async () => {
    const { child, ended } = start([
      'solve',
      file('slow.json', SLOW),
      '--exhaustive',
      '--threads',
      '1',
      '--out',
      'never',
    ]);
    await once(child.stderr, 'data');
    child.kill('SIGINT');
    expect(await ended).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(/Stopped\.\n$/) });
    expect(existsSync(file('never'))).toBe(false);
  });
});
