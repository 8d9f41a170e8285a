export type Cell = string | number | null;

export interface Column {
  header: string;
  /** Set for a column of numbers. */
  decimals?: number;
  /** Whole sums, which the report shows with the currency's symbol. */
  money?: boolean;
  /** For a spreadsheet, in characters. Default: to fit. */
  width?: number;
}

export interface Row {
  cells: Cell[];
  style?: 'group' | 'total' | 'minor';
}

/** Figures stay numbers until they are written, so one table serves CSV, the workbook and the report. */
export interface Table {
  columns: Column[];
  rows: Row[];
}

export const text = (header: string, width?: number): Column => ({ header, width });
export const figure = (header: string, decimals: number): Column => ({ header, decimals });
export const money = (header: string): Column => ({ header, decimals: 2, money: true });

/** A table with a row for each item. Each column is given with how to fill it; `false` leaves a column out. */
export function tableOf<Item>(items: readonly Item[], columns: ([Column, (item: Item) => Cell] | false)[]): Table {
  const wanted = columns.filter((column) => column !== false);
  return {
    columns: wanted.map(([column]) => column),
    rows: items.map((item) => ({ cells: wanted.map(([, cellOf]) => cellOf(item)) })),
  };
}

/** Adds a row of sums, for all the numeric columns but those named. */
export function withTotal({ columns, rows }: Table, except: readonly string[] = []): Table {
  const cells = columns.map(({ header, decimals }, i): Cell => {
    if (decimals === undefined || except.includes(header)) return i ? null : 'Total';
    return rows.reduce((sum, row) => sum + Number(row.cells[i]), 0);
  });
  return { columns, rows: [...rows, { cells, style: 'total' }] };
}

/** Never minus zero. */
export const rounded = (value: number, decimals = 0): number => Number(value.toFixed(decimals)) + 0;

/** A file has no symbol in its cells, so its header names the currency. */
export const headerInFile = ({ header, money: isMoney }: Column, currency: string): string =>
  isMoney ? `${header} (${currency})` : header;
