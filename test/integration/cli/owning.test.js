import { readFileSync } from 'node:fs';
import readWorkbook from 'read-excel-file/node';
import { expect, it } from 'vitest';
import { dollars, TRIANGLE, workplace } from './support';

const { file, run, print, ask } = workplace();

it('a new project’s scenario is solved, and its terminal, report and workbook agree', async () => {
  file('stations.csv', 'region,name,lat,lon\nWest,W,-0.5,-0.8\nEast,E,-0.5,0.8\n');
  const fresh = await ask('new', '--stations', 'stations.csv');
  expect(fresh.regions.map(({ stations }) => stations[0].cost)).toEqual([2e6, 2e6]);
  file('fresh.json', { ...fresh, bathymetry: TRIANGLE.bathymetry });

  const { network, availability } = await ask('cuts', 'fresh.json');
  expect(availability[0].faultsPerYear).toBeCloseTo(network.faultsPerYear, 7);
  const text = await print('report', 'fresh.json', '--tradeoff', '--out', 'fresh');
  const page = readFileSync(file('fresh/report.html'), 'utf8');
  for (const words of [
    'About $',
    dollars(network.budget.total),
    dollars(network.ownership.total),
    'parts West from East',
  ])
    expect([text.includes(words), page.includes(words)], words).toEqual([true, true]);
  expect(page).toContain('Money against faults');

  const sheets = await readWorkbook(file('fresh/route-list.xlsx'));
  const lastRowOf = (name) => sheets.find(({ sheet }) => sheet === name).data.at(-1);
  expect(lastRowOf('Budget and ownership')[2]).toBeCloseTo(network.ownership.total, 1);
  expect(lastRowOf('Ship time')[5]).toBeCloseTo(network.shipDays, 1);
  expect(lastRowOf('Faults and outages')[3]).toBeCloseTo(availability[0].hoursDownPerYear, 3);
});

it('there is no trade-off without faults', async () => {
  expect(await run('tradeoff', 'plan.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no rates of faults'),
  });
});
