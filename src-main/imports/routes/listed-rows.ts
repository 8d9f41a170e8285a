// Sorts the rows of a position list into positions, the legs between them, headings and notes.
import { InputError } from '../../domain/errors';
import { stepKm, type LonLat } from '../../domain/geo/geodesy';
import type { FoundPlaces } from '../places/find-places';
import type { Disagreement } from '../places/place-columns';
import { shiftedCells } from '../tables/faults';
import { holdsNumbers, namesCoordinates } from '../tables/header';
import { attempt, isTotal, type Layout } from '../tables/layout';
import { filledCells, isNumberLike, textAt, type Row, type Table } from '../tables/table';
import type { RouteColumns } from './route-columns';

/** What heads a further table under the list. */
const END_OF_LIST =
  /^(notes?|legend|key|abbreviations|(cable |route )?summary|(cable |pipeline )?crossings?( (list|table))?|list of .*|revisions?( history)?|cable (totals|quantities).*)\W*$/i;
const SEGMENT_HEADING = /^(segment|seg\b|section|branch|spur|trunk)/i;
const SUM = /^(segment |section |route |grand |sub-? ?)?totals?\b/i;
const LONGEST_HEADING = 200;
const FAR_KM = 500;

export interface ListedPosition {
  row: Row;
  at: LonLat;
  /** The label of its segment, from its own row or from above. */
  segment: string;
  /** The rows between it and the next position. In a list of legs, the leg's own row. */
  legRows: Row[];
  disagreement?: Disagreement;
  /** In a list of legs, a far end from which no leg goes on. Its row says nothing more of it. */
  isFarEnd?: boolean;
}

export interface ListedRows {
  positions: ListedPosition[];
  problems: string[];
  warnings: string[];
}

/** How GMT, MATLAB and their kin part one line from the next. */
export const isLineMark = (row: Row): boolean =>
  /^>/.test(String(row.cells[0])) || filledCells(row).every((cell) => /^nan$/i.test(String(cell)));

const isSamePlace = (a: LonLat, b: LonLat): boolean => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) < 2e-5;

class RowSorter {
  readonly positions: ListedPosition[] = [];
  readonly problems: string[] = [];
  readonly warnings: string[] = [];
  private segment = '';
  /** Rows under a total, or with no number, that could not be read. They are a summary, unless more positions follow. */
  private doubts: string[] = [];
  private isAfterTotal = false;
  /** A row of words stood in the columns of the coordinates, as the header of another table would. */
  private isAfterWords = false;

  constructor(
    private readonly table: Table,
    private readonly layout: Layout,
    private readonly found: FoundPlaces,
    private readonly columns: RouteColumns,
  ) {
    this.segment = layout.above.map((row) => this.headingOf(row)).at(-1) ?? '';
    for (const [i, row] of layout.body.entries()) {
      if (this.positions.length > 1 && (this.endsTheList(row) || this.belongsElsewhere(row))) {
        const rest = layout.body.slice(i).filter((one) => this.holdsPosition(one)).length;
        if (rest) this.warnings.push(`${row.label}: Another table begins here, and was not read.`);
        break;
      }
      this.add(row);
    }
    this.dropEmptyTemplateRows();
  }

  private holdsPosition(row: Row): boolean {
    return !this.found.places.isEmpty(row) && !(attempt(() => this.found.places.readBoth(row)) instanceof InputError);
  }

  private headingOf(row: Row): string {
    const cells = filledCells(row);
    return cells.length === 1 && SEGMENT_HEADING.test(String(cells[0])) ? String(cells[0]) : '';
  }

  private endsTheList(row: Row): boolean {
    const cells = filledCells(row);
    if (cells.length === 1)
      return (
        END_OF_LIST.test(String(cells[0]).slice(0, LONGEST_HEADING)) &&
        ![...this.columns.event, ...this.columns.remarks].some((c) => c && textAt(row, c))
      );
    // The header of a later page may differ a little, but has its coordinates in the same columns.
    const isAsAbove = (c: number): boolean => this.layout.titles[c].includes(textAt(row, c));
    return !holdsNumbers(row) && namesCoordinates(row) && !this.found.places.numbers.every(isAsAbove);
  }

  /** Whether a list that numbers its positions has a word in place of this row's number. */
  private isUnnumbered(row: Row): boolean {
    const [column] = this.columns.number;
    const last = this.positions.at(-1)?.row;
    return !!last && /^\d/.test(textAt(last, column)) && /^\p{L}\D*(\d?:)?$/u.test(textAt(row, column));
  }

  /** The figures of a summary under the list may read as a place, but not as the next one. */
  private belongsElsewhere(row: Row): boolean {
    if (!(this.isAfterWords || this.isAfterTotal) || !this.holdsPosition(row)) return false;
    if (this.isUnnumbered(row)) return true;
    const { at } = this.found.places.readBoth(row);
    return this.isAfterWords && !this.positions.findLast((other) => stepKm(other.at, at) <= FAR_KM);
  }

  private add(row: Row): void {
    const { places } = this.found;
    if (isLineMark(row) && !this.holdsPosition(row)) return;
    this.segment = this.headingOf(row) || this.segment;
    const isEmpty = places.isEmpty(row) || places.numbers.every((c) => /^-?$/.test(textAt(row, c)));
    const isSum = row.cells.some((cell) => SUM.test(String(cell))) && !this.holdsPosition(row);
    const hasLegFigures = places.numbers.some((c) => /\d ?(km|nm|° ?T)$/.test(textAt(row, c)));
    if (isTotal(row) || isSum) this.isAfterTotal = true;
    else if (isEmpty || hasLegFigures) this.addLegRow(row);
    else {
      const fault = attempt(() => this.addPosition(row));
      if (fault) this.addFault(row, fault.message);
    }
  }

  private addLegRow(row: Row): void {
    const last = this.positions.at(-1);
    if (last && !last.isFarEnd && !this.isAfterTotal && !this.headingOf(row)) last.legRows.push(row);
  }

  private addPosition(row: Row): void {
    const { places, ends } = this.found;
    const shifted = shiftedCells(this.table, this.layout, places.used, row);
    if (shifted) throw new InputError(shifted);
    const place = places.readBoth(row);
    const farEnd = ends && !ends.isEmpty(row) ? ends.read(row) : undefined;
    const segment = (this.segment = textAt(row, this.columns.segment[0]) || this.segment);
    const last = this.positions.at(-1);
    if (last?.isFarEnd && isSamePlace(last.at, place.at) && last.segment === segment) this.positions.pop();
    this.positions.push({ row, ...place, segment, legRows: farEnd ? [row] : [] });
    if (farEnd) this.positions.push({ row, at: farEnd, segment, legRows: [], isFarEnd: true });
    for (const doubt of this.doubts) this.problems.push(doubt);
    this.doubts = [];
    this.isAfterTotal = false;
    this.isAfterWords = false;
  }

  private addFault(row: Row, cause: string): void {
    const texts = this.found.places.numbers.map((c) => textAt(row, c)).filter(Boolean);
    const hasWords =
      texts.some((text) => !isNumberLike(text) && /\p{L}{2}/u.test(text)) ||
      (filledCells(row).length === 1 && /\p{L}{3}/u.test(texts[0]));
    const isNumbered = /^\d+$/.test(textAt(row, this.columns.number[0])) && filledCells(row).length > 2;
    const isProse =
      hasWords &&
      !isNumbered &&
      texts.filter(isNumberLike).length < texts.length / 2 + (filledCells(row).length === 1 ? 1 : 0);
    this.isAfterWords ||= isProse && texts.length > 1;
    if (isProse) return;
    const problem = `${row.label}: ${cause}`;
    (this.isAfterTotal || this.isUnnumbered(row) ? this.doubts : this.problems).push(problem);
  }

  /** The formulas of a template give 0°N 0°E in the rows that nobody filled in. */
  private dropEmptyTemplateRows(): void {
    const end = this.positions.findLastIndex(({ at }) => at[0] || at[1]) + 1;
    const isFarOff = end > 1 && Math.hypot(...this.positions[end - 1].at) > 5;
    if (!isFarOff || end === this.positions.length) return;
    const [first] = this.positions.splice(end);
    this.warnings.push(`${first.row.label}: From here on every position is 0, 0. These rows were left out.`);
  }
}

export const listedRows = (table: Table, layout: Layout, found: FoundPlaces, columns: RouteColumns): ListedRows =>
  new RowSorter(table, layout, found, columns);
