import { describe, expect, it } from 'vitest';
import { readRoute } from '../../../src-main/imports/route';
import { collection, feature, scratchFiles, workbookOf } from './support';

const file = scratchFiles();
const read = (content) => readRoute(file('mine.dat', content));
const endsOf = ({ lines }) => lines.map(({ name, points }) => [name, points[0], points.at(-1)]);

describe('a route', () => {
  it('is joined again where it was cut at the antimeridian, and named by its stations', async () => {
    const route = await read(
      collection(
        feature(
          'MultiLineString',
          [
            [
              [179, 1],
              [180, 2],
            ],
            [
              [-180, 2],
              [-179, 3],
            ],
            [
              [0, 0],
              [1, 1],
            ],
          ],
          { name: 'Trunk' },
        ),
        feature('Point', [179, 1], { name: 'Suva', kind: 'station' }),
        feature('Point', [179.5, 1.5], { name: 'R1', kind: 'repeater' }),
      ),
    );
    expect(route).toEqual({
      name: 'mine',
      lines: [
        {
          name: 'Trunk',
          points: [
            [179, 1],
            [180, 2],
            [-179, 3],
          ],
        },
        {
          name: 'Trunk',
          points: [
            [0, 0],
            [1, 1],
          ],
        },
      ],
      points: [{ name: 'Suva', at: [179, 1] }],
    });
  });

  it('follows rhumb lines between the positions of a list', async () => {
    const { points } = (await read('lat,lon\n0,0\n60,60')).lines[0];
    // On a Mercator chart of the ellipsoid, a rhumb line is straight.
    const e = 0.0818191908426;
    const northing = (lat) =>
      Math.atanh(Math.sin((lat * Math.PI) / 180)) - e * Math.atanh(e * Math.sin((lat * Math.PI) / 180));
    expect(points.length).toBeGreaterThan(1000);
    for (const [lon, lat] of points) expect(lon / 60).toBeCloseTo(northing(lat) / northing(60), 8);
  });

  it("is read from a supplier's list, with legs between positions and minutes under merged headers", async () => {
    const list = [
      'Route position list;;;Issue 2',
      'Pos No;Latitude;;;Longitude;;;Bearing;Remarks',
      ';deg;min;N/S;deg;min;E/W;deg',
      ...['1;36;30,0;N;4;30,0;W;;Beach', ';;;;;;;180', '2;36;15,0;N;4;30,0;W;;BU'],
      ...['1;36;15,0;N;4;30,0;W;;BU', '2;0;30,0;S;0;45,0;E;;Island', 'Total;;;;;;;;2 segments'],
    ];
    const route = await read(list.join('\r\n'));
    expect(endsOf(route)).toEqual([
      [undefined, [-4.5, 36.5], [-4.5, 36.25]],
      [undefined, [-4.5, 36.25], [0.75, -0.5]],
    ]);
    expect(route.points.map(({ name }) => name)).toEqual(['Beach', 'BU', 'Island']);
  });

  it('takes every sheet of a workbook that is laid out like the first list', async () => {
    const header = ['Segment', 'Lat', 'Lon'];
    const workbook = await workbookOf({
      One: [header, ['A', 1, 1], ['A', 2, 2]],
      Two: [header, ['B', 2, 2], ['B', 3, 3]],
      Stations: [
        ['Name', 'Lat', 'Lon'],
        ['X', 1, 1],
        ['Y', 3, 3],
      ],
    });
    expect(endsOf(await read(workbook))).toEqual([
      ['A', [1, 1], [2, 2]],
      ['B', [2, 2], [3, 3]],
    ]);
  });

  it.each([
    ['half a position', 'lat,lon,remarks\n1,1\n2,,x\n3,3', /Row 3: The longitude is missing/],
    ['one position', 'cable,lat,lon\nA,1,1\nA,2,2\nB,3,3', /Row 4: Segment "B" has only this one position/],
    ['no header', '1.5,2.5\n3.5,4.5', /no header/],
    ['only points', feature('Point', [1, 1]), /holds no lines/],
  ])('is refused with %s', (_, content, cause) => expect(read(content)).rejects.toThrow(cause));
});
