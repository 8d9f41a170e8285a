import writeExcelFile, { type Cell as SheetCell } from 'write-excel-file/node';
import { TERRITORIAL_SEAS_CREDIT } from '../../domain/atlas';
import { Cuts } from '../../domain/resilience/cuts';
import { cutVerdict, protectionVerdict } from '../../domain/resilience/wording';
import { latencyCaveat } from '../../domain/result/latency';
import { SHARED_TITLE, sharedRemark } from '../../domain/result/protection';
import { areaListingNote, noCrossingsNote, UNPRICED_CROSSINGS_NOTE } from '../../domain/route/listings';
import { describeUnchecked, passedText } from '../../domain/route/unchecked';
import { describeWaysOut, waysOutTitle } from '../../domain/route/ways-out';
import { WATERS_NOTE, WATERS_TITLE } from '../../domain/route/waters';
import { printable } from '../markup';
import { titleBlockOf, titleOf, type ReportInput } from '../report-input';
import { areasTable, crossingsTable, watersTable } from './listings';
import { costsTable, findingsTable, latencyTable, materialsTable, segmentsTable, waysOutTable } from './network';
import { owningSheets } from './owning';
import { lossesTable, sharedTable } from './resilience';
import { routeListMethod, routeListTable, straighteningTable } from './route-list';
import { headerInFile, rounded, tableOf, text, type Cell, type Column, type Row, type Table } from './table';

const HEADER_STYLE = {
  fontWeight: 'bold',
  textColor: '#ffffff',
  backgroundColor: '#0b4f80',
  wrap: true,
  alignVertical: 'center',
  height: 32,
} as const;
const ROW_STYLES = {
  group: { fontWeight: 'bold' },
  total: { fontWeight: 'bold', topBorderStyle: 'thin', backgroundColor: '#e3f0f9' },
  minor: { textColor: '#566573', backgroundColor: '#f4f6f8' },
} as const;
/** Keeps text off the number to its left. */
const INDENTED = { align: 'left', indent: 1 } as const;
const WIDTH = { least: 14, most: 45 };

/** In characters. A figure is widened by its thousands separators. */
const PADDING = 4;
const WIDTH_PER_DIGIT = 1.25;

/** Excel calls a workbook with a longer cell damaged. It counts UTF-16 units, of which a character may take two. */
const LONGEST_CELL = 32_767;
const fitted = (value: string): string =>
  value.length > LONGEST_CELL ? `${value.slice(0, LONGEST_CELL - 1).replace(/[\uD800-\uDBFF]$/, '')}…` : value;

/** Typed as text, so that a leading "=" is no formula. */
const textCell = (value: string): { type: StringConstructor; value: string } => ({
  type: String,
  value: fitted(printable(value)),
});

function sheetCell(cell: Cell, { decimals = 0 }: Column, style: Row['style']): SheetCell {
  const look = style && ROW_STYLES[style];
  if (cell === null) return look ? { ...look } : null;
  if (typeof cell === 'string') return { ...textCell(cell), ...INDENTED, ...look };
  const format = decimals ? `#,##0.${'0'.repeat(decimals)}` : '#,##0';
  return { type: Number, value: rounded(cell, decimals), format, ...look };
}

function widthOf({ columns, rows }: Table, i: number): number {
  const { width, decimals } = columns[i];
  const lengthOf = (cell: Cell): number =>
    typeof cell === 'number' ? cell.toFixed(decimals).length * WIDTH_PER_DIGIT : (cell?.length ?? 0);
  return (
    width ??
    Math.min(
      WIDTH.most,
      rows.reduce((most, { cells }) => Math.max(most, lengthOf(cells[i]) + PADDING), WIDTH.least),
    )
  );
}

/** The route position list, and on further sheets all else that a supplier quotes from. */
export async function toWorkbook(input: ReportInput): Promise<Uint8Array> {
  const { result, documents } = input;
  const { scenario } = input.planning;
  const checked = documents.findings.length ? 'Places that break a limit or a rule.' : `${passedText(documents)}.`;
  const titleBlock = tableOf(titleBlockOf(input), [
    [text('Field'), ([field]) => field],
    [text('Entry'), ([, entry]) => entry],
  ]);
  const sheets: [name: string, note: string, table: Table][] = [
    ['Route list', routeListMethod(documents), routeListTable(documents)],
    [
      'Straightening',
      'Each route position list beside the bill, which follows the planned path.',
      straighteningTable(documents),
    ],
    [
      'Costs',
      `Risk penalties steer the route and are ${result.risk.repairs ? 'no part of this bill. Repairs are paid once, in the cost to own' : 'never paid'}.`,
      costsTable(result),
    ],
    [
      'Segments',
      'Route is horizontal, seabed and land follow the relief, and cable adds slack.',
      segmentsTable(result, 3),
    ],
    ['Materials', 'By cable type, for the whole network.', materialsTable(result, 'network')],
    ['Materials by segment', 'By cable type, for each segment.', materialsTable(result, 'segments')],
    [
      'Latency',
      `In the fibre alone, with no allowance for terminal equipment. ${latencyCaveat(result, scenario)}`.trim(),
      latencyTable(result, scenario),
    ],
    ['Checks', `${checked} ${describeUnchecked(documents.unchecked)}`.trim(), findingsTable(documents)],
    ['Areas', areaListingNote(scenario), areasTable(documents)],
    [
      'Crossings',
      documents.crossings.length ? UNPRICED_CROSSINGS_NOTE : noCrossingsNote(scenario),
      crossingsTable(documents),
    ],
    ['Title block', 'A desk study, made with Seabranch. Not for navigation.', titleBlock],
  ];
  if (documents.waysOut.length)
    sheets.push([
      waysOutTitle(documents.waysOut),
      describeWaysOut(result, documents.waysOut),
      waysOutTable(documents, 3),
    ]);
  const cuts = new Cuts(scenario, result);
  sheets.push(['Resilience', `${cutVerdict(cuts)} ${protectionVerdict(cuts) ?? ''}`.trim(), lossesTable(cuts)]);
  const shared = sharedRemark(result, scenario);
  if (shared) sheets.push([SHARED_TITLE, shared, sharedTable(result, 3)]);
  sheets.push(...owningSheets(cuts, result));
  if (documents.waters.length)
    sheets.push([WATERS_TITLE, `${WATERS_NOTE} ${TERRITORIAL_SEAS_CREDIT}.`, watersTable(documents, 3)]);
  const book = sheets.map(([sheet, note, table]) => {
    const { columns, rows } = table;
    const head: SheetCell[][] = [
      [{ ...textCell(`${sheet}: ${titleOf(input)}`), fontWeight: 'bold', fontSize: 14, height: 24 }],
      [{ ...textCell(note), textColor: '#566573' }],
      columns.map((column) => ({
        ...textCell(headerInFile(column, result.currency)),
        ...HEADER_STYLE,
        ...(column.decimals === undefined ? INDENTED : { align: 'right' as const }),
      })),
    ];
    return {
      sheet,
      data: [...head, ...rows.map(({ cells, style }) => cells.map((cell, i) => sheetCell(cell, columns[i], style)))],
      columns: columns.map((_, i) => ({ width: widthOf(table, i) })),
      stickyRowsCount: head.length,
      orientation: 'landscape' as const,
    };
  });
  return writeExcelFile(book, { fontFamily: 'Calibri', fontSize: 11 }).toBuffer();
}
