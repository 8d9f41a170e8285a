// Our own position lists, as they are exported and as an engineer then edits them.
import { pathToFileURL } from 'node:url';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { formatCoordinate } from '@domain/geo/coordinates';
import { previewRoute } from '../../../src-main/imports/route';
import { renderOutput } from '../../../src-main/reports/outputs';
import { describeWith, run } from '../../unit/bathymetry/fixtures';
import { scratchFiles } from '../../unit/imports/support';
import { pacificInput } from '../../unit/reports/fixtures';

const file = scratchFiles();
const input = pacificInput(['=1+1', 'Å, "B"', 'Suva']);
const csv = await renderOutput('routeListCsv', input);
const workbook = await renderOutput('routeListXlsx', input);

const LINES = input.documents.segments.map(({ name, routeList: { positions, legs } }) => ({
  name,
  positions: positions.map(({ lon, lat, events, remarks }) => ({
    at: [expect.closeTo(lon, 5), expect.closeTo(lat, 5)],
    events,
    ...(remarks && { remarks }),
  })),
  legs: legs.map(({ cableType, slackPercent, buried, onLand }) => ({
    cableType,
    slackPercent: expect.closeTo(slackPercent, 1.9),
    ...(onLand ? { onLand } : { buried }),
  })),
}));

async function expectWhole(path) {
  const { lines, warnings, distances } = await previewRoute({ path });
  expect(lines).toMatchObject(LINES);
  expect(warnings).toEqual([]);
  expect(distances.agreeing).toBe(LINES.flatMap(({ legs }) => legs).length);
}

it('route-list.csv reads back in full', () => expectWhole(file('list.csv', csv)));

it('route-list.xlsx reads back in full', () => expectWhole(file('list.xlsx', workbook)));

describeWith('soffice', 'route-list.xlsx, saved again by LibreOffice', () => {
  it.each(['xlsx', 'ods', 'csv:Text - txt - csv (StarCalc):59,34,76,1,,0,false,true,true'])(
    'reads back in full as %s',
    (format) => {
      const profile = `-env:UserInstallation=${pathToFileURL(file('profile'))}`;
      run('soffice', [
        profile,
        '--headless',
        '--convert-to',
        format,
        '--outdir',
        file('saved'),
        file('list.xlsx', workbook),
      ]);
      return expectWhole(file(`saved/list.${format.split(':')[0]}`));
    },
  );
});

describe('route-list.csv, edited', () => {
  /** Its rows alternate: the third position is record 4, and the leg from it record 5. */
  async function edited(edit) {
    const { data, meta } = Papa.parse(csv, { header: true, skipEmptyLines: true });
    edit(data);
    const preview = await previewRoute({ text: Papa.unparse(data, { columns: meta.fields, delimiter: ';' }) });
    expect(preview.lines).toHaveLength(LINES.length);
    return { ...preview.lines[0], warnings: preview.warnings };
  }
  const third = input.documents.segments[0].routeList.positions[2];

  it('keeps a changed type, burial and slack', async () => {
    const { legs } = await edited((rows) =>
      Object.assign(rows[5], { 'Cable type': 'Rock armour', Burial: 'buried', 'Slack (%)': '4,5' }),
    );
    expect(legs[2]).toEqual({ row: 'Row 7', cableType: 'Rock armour', buried: true, slackPercent: 4.5 });
  });

  it.each([
    ['Latitude', third.lat + 0.004],
    ['Latitude (deg min)', formatCoordinate(third.lat + 0.004, 'lat', 'minutes')],
  ])('follows a position that was moved under "%s" alone', async (column, value) => {
    const { positions, warnings } = await edited((rows) => (rows[4][column] = value));
    expect(positions[2].at).toEqual([expect.closeTo(third.lon, 4), expect.closeTo(third.lat + 0.004, 4)]);
    expect(warnings[0]).toContain(`"${column}" was taken`);
  });

  it.each([5, 6])('gives both halves of a leg its type, where a position is put in at record %d', async (at) => {
    const { positions, legs } = await edited((rows) => {
      rows[5]['Cable type'] = 'Rock armour';
      rows.splice(at, 0, { Latitude: third.lat + 0.01, Longitude: third.lon });
    });
    expect(positions).toHaveLength(LINES[0].positions.length + 1);
    expect(legs.flatMap(({ cableType }, i) => (cableType === 'Rock armour' ? i : []))).toEqual([2, 3]);
  });

  it('joins two legs where a position is taken out', async () => {
    const { positions, legs } = await edited((rows) => rows.splice(4, 1));
    expect([positions.length, legs.length]).toEqual([LINES[0].positions.length - 1, LINES[0].legs.length - 1]);
  });
});
