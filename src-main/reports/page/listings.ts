import { attributeOf, describeShown, shownAttributes } from '../../domain/route/crossing-attributes';
import {
  areaListingNote,
  noCrossingsNote,
  UNPRICED_CROSSINGS_NOTE,
  type ListedArea,
  type ListedCrossing,
} from '../../domain/route/listings';
import { WATERS_NOTE, WATERS_TITLE } from '../../domain/route/waters';
import { formatNumber } from '../../domain/text/format';
import { shortened } from '../drawings/pen';
import type { Content } from '../markup';
import type { ReportInput } from '../report-input';
import { segmentNames, watersTable } from '../tables/listings';
import { figure, tableOf, text, type Cell, type Column, type Table } from '../tables/table';
import {
  capitalised,
  htmlTable,
  latitudeText,
  longitudeText,
  note,
  paragraph,
  placeText,
  subheading,
  type Section,
} from './parts';

/** Of a table, the report prints this many rows, and of a line's attributes this many characters. */
const MOST_ROWS = 300;
const LONGEST_ATTRIBUTES = 160;
const LONGEST_HEADER = 16;
/** More attributes than this do not fit side by side, and share a column. */
const MOST_ATTRIBUTE_COLUMNS = 3;

const listed = ({ columns, rows }: Table, className: string): Content => [
  htmlTable({ columns, rows: rows.slice(0, MOST_ROWS) }, '', `dense ${className}`),
  rows.length > MOST_ROWS &&
    note(`The workbook of route lists has the other ${formatNumber(rows.length - MOST_ROWS)}.`),
];

/** The whole length in each area, where some area is entered more than once. */
function totalsOf(areas: ListedArea[]): Content {
  const totals = new Map<string, { layer: string; name: string; passages: number; km: number }>();
  for (const { layer, name, fromKp, toKp } of areas) {
    const key = JSON.stringify([layer, name]);
    const { passages = 0, km = 0 } = totals.get(key) ?? {};
    totals.set(key, { layer, name, passages: passages + 1, km: km + toKp - fromKp });
  }
  const table = tableOf(
    [...totals.values()],
    [
      [text('Area'), ({ name }) => name],
      [text('Layer'), ({ layer }) => layer],
      [figure('Passages', 0), ({ passages }) => passages],
      [figure('Length (km)', 2), ({ km }) => km],
    ],
  );
  return totals.size < areas.length && [subheading('Length in each area'), listed(table, '')];
}

export const watersSection = ({ documents }: ReportInput): Section | false =>
  documents.waters.length > 0 && {
    title: `${WATERS_TITLE} and permits`,
    body: [htmlTable(watersTable(documents, 1), ''), note(WATERS_NOTE)],
  };

export function areasSection({ documents, planning }: ReportInput): Section {
  const { areas } = documents;
  const table = tableOf(areas, [
    [text('Segment'), segmentNames(documents)],
    [text('Area'), ({ name }) => name],
    [text('Layer'), ({ layer }) => layer],
    [figure('Entry KP', 2), ({ fromKp }) => fromKp],
    [text('Entry'), ({ entry }) => placeText(...entry)],
    [figure('Exit KP', 2), ({ toKp }) => toKp],
    [text('Exit'), ({ exit }) => placeText(...exit)],
    [figure('Length (km)', 2), ({ fromKp, toKp }) => toKp - fromKp],
  ]);
  return {
    title: 'Area listing',
    body: [
      areas.length
        ? listed(table, 'areas')
        : paragraph('The route enters no territorial sea, and no area of the scenario.'),
      note(areaListingNote(planning.scenario)),
      totalsOf(areas.filter(({ credit }) => !credit)),
    ],
  };
}

function attributeColumns(keys: string[]): [Column, (crossing: ListedCrossing) => Cell][] {
  if (keys.length > MOST_ATTRIBUTE_COLUMNS)
    return [[text('Attributes'), (crossing) => shortened(describeShown(crossing, keys), LONGEST_ATTRIBUTES)]];
  return keys.map((key) => [
    text(capitalised(shortened(key.replaceAll('_', ' '), LONGEST_HEADER))),
    (crossing) => shortened(attributeOf(crossing, key), Math.floor(LONGEST_ATTRIBUTES / keys.length)),
  ]);
}

export function crossingsSection({ documents, planning }: ReportInput): Section {
  const tableWith = (crossings: ListedCrossing[]): Content =>
    listed(
      tableOf(crossings, [
        [text('Segment'), segmentNames(documents)],
        [figure('KP', 2), ({ kp }) => kp],
        [text('Latitude'), ({ at }) => latitudeText(at[1])],
        [text('Longitude'), ({ at }) => longitudeText(at[0])],
        [figure('Depth (m)', 0), ({ depthM }) => depthM],
        [figure('Angle (°)', 1), ({ angleDeg }) => angleDeg],
        [text('Line'), ({ name }) => name],
        crossings.some(({ kind }) => kind) && [text('Kind'), ({ kind }) => capitalised(kind ?? '')],
        !crossings[0].priced && [text('Layer'), ({ layer }) => layer],
        ...attributeColumns(shownAttributes(planning.scenario, crossings)),
      ]),
      'crossings',
    );
  const priced = documents.crossings.filter((crossing) => crossing.priced);
  const unpriced = documents.crossings.filter((crossing) => !crossing.priced);
  return {
    title: 'Crossings',
    body: [
      !documents.crossings.length && paragraph(noCrossingsNote(planning.scenario)),
      priced.length > 0 && tableWith(priced),
      unpriced.length > 0 && [subheading('Lines of layers'), tableWith(unpriced), note(UNPRICED_CROSSINGS_NOTE)],
    ],
  };
}
