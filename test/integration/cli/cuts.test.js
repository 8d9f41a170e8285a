import { readFileSync } from 'node:fs';
import readWorkbook from 'read-excel-file/node';
import { describe, expect, it } from 'vitest';
import { dollars, region, TRIANGLE, workplace } from './support';

const { file, run, print, ask } = workplace();
const line = (...coordinates) => ({ type: 'LineString', coordinates });
const layer = (...lines) => ({
  type: 'FeatureCollection',
  features: lines.map((geometry) => ({ type: 'Feature', properties: {}, geometry })),
});
const [WEST, EAST, NORTH] = TRIANGLE.regions.map(({ stations: [{ lon, lat }] }) => [lon, lat]);
const PAIR = { ...TRIANGLE, regions: [region('West', ...WEST), region('East', ...EAST)], protection: {} };
const groupsOf = ({ losses }, name) => losses.find((loss) => loss.name === name).groups;

describe('cuts', () => {
  it('says that any cut parts a tree, on the terminal and in its report', async () => {
    const text = await print('cuts', 'plan.json', `--at=${WEST}`, '--radius-km', '2', '--out', 'tree');
    expect(text).toMatch(/a tree: any one cut parts it.*takes Segment \d\. Cuts off West\./s);
    expect(readFileSync(file('tree/report.html'), 'utf8')).toContain('This network is a tree: any one cut parts it.');
  });

  it('finds that only its own station cuts a region off a ring', async () => {
    const answer = await ask('cuts', 'plan.json', '--protect');
    const parting = answer.losses.filter(({ groups }) => groups.length > 1);
    expect(parting.map(({ name }) => name).sort()).toEqual(['Eastport', 'Northport', 'Westport']);
    expect(answer.losses).toHaveLength(6);
  });

  it('finds that nothing cuts off a region with two landings', async () => {
    const answer = await ask('cuts', 'plan.json', '--dual-landing', 'East');
    expect([groupsOf(answer, 'Eastport'), groupsOf(answer, 'Cape')].map(({ length }) => length)).toEqual([1, 1]);
  });

  it('refuses a region that does not exist, and flags that contradict each other', async () => {
    const refusal = (text) => ({ status: 2, stderr: expect.stringContaining(text) });
    expect(await run('cuts', 'plan.json', '--dual-landing', 'South')).toMatchObject(refusal('"South"'));
    expect(await run('cuts', 'plan.json', '--no-protect', '--dual-landing', 'East')).toMatchObject(
      refusal('cannot go'),
    );
  });
});

describe('protection', () => {
  it('gives a finding for each part on which a given route fails', async () => {
    file('chain.geojson', layer(line(WEST, EAST), line(EAST, NORTH)));
    const { findings } = await ask('price', 'plan.json', 'chain.geojson', '--protect');
    expect(
      findings
        .filter(({ check }) => check === 'unprotected')
        .map(({ message }) => /“(.*)”/.exec(message)[1])
        .sort(),
    ).toEqual(['Eastport', 'Segment 1', 'Segment 2']);
  });

  it('lists and draws the corridor that a given pair shares', async () => {
    file('pair.json', PAIR);
    file('close.geojson', layer(line(WEST, EAST), line(WEST, [0, -0.45], EAST)));
    const text = await print('price', 'pair.json', 'close.geojson', '--out', 'close');
    const { cables } = JSON.parse(readFileSync(file('close/result.json'), 'utf8'));
    const [{ fromKp, toKp }] = cables[0].sharedStretches;
    expect(text).toContain(`KP ${fromKp.toFixed(1)} to ${toKp.toFixed(1)}   near Segment 2`);
    expect(readFileSync(file('close/report.html'), 'utf8')).toMatch(/<\/svg>Shared corridor</);
    const sheets = await readWorkbook(file('close/route-list.xlsx'));
    expect(sheets.slice(-2).map(({ sheet }) => sheet)).toEqual(['Resilience', 'Shared corridors']);
    expect(sheets.at(-1).data[3].slice(0, 3)).toEqual([
      'Segment 1',
      expect.closeTo(fromKp, 2),
      expect.closeTo(toKp, 2),
    ]);
  });

  it('reads a solved pair back from its exports, and prices it beside the tree', async () => {
    file('pair.json', PAIR);
    const text = await print('report', 'pair.json', '--protection-prices', '--out', 'pair');
    const { cost, withoutProtection } = JSON.parse(readFileSync(file('pair/result.json'), 'utf8'));
    const price = dollars(cost.total - withoutProtection.cost);
    expect(text).toContain(`this network costs ${price} more`);
    expect(readFileSync(file('pair/report.html'), 'utf8').split('Saved without its protection')[1]).toContain(price);
    for (const name of ['route-list.csv', 'route-list.xlsx', 'network.kml', 'network.gpx']) {
      const { network } = await ask('cuts', 'pair.json', '--route', `pair/${name}`);
      expect([name, network.nodes.length, network.cables.length]).toEqual([name, 2, 2]);
      expect(network.cost.total / cost.total).toBeCloseTo(1, 2);
    }
  });

  it('bears a result with nothing to build', async () => {
    const old = (name, ...via) => ({ name, geometry: line(WEST, ...via, EAST), joins: ['West', 'East'] });
    file('enough.json', { ...PAIR, existingLines: [old('First'), old('Second', [0, 0.3])] });
    const { network, event } = await ask('cuts', 'enough.json', '--at=0,-0.5', '--out', 'enough');
    expect(network.cables).toEqual([]);
    expect(event).toMatchObject({ lost: [], lostLines: ['j1'], groups: [['West', 'East']] });
    const report = readFileSync(file('enough/report.html'), 'utf8');
    expect(report).toContain('West and East get no new station');
    expect(report.replace(/data:image[^"]*/g, '')).not.toMatch(/NaN|undefined|Infinity/);
  });
});
