// Finds the columns of a table that hold coordinates, and reads a place from each row.
import { parseCoordinate, type Axis } from '../../domain/geo/coordinates';
import { InputError } from '../../domain/errors';
import { lonNear, type LonLat } from '../../domain/geo/geodesy';
import type { ColumnRole } from '../../domain/files/import-previews';
import { coordinateRoleOf, firstAxisOf, hasWord, wordsOf } from './header';
import { attempt, isCoordinate, isPosition, readsAs, type Layout } from './layout';
import { splitPosition } from './position-cell';
import { isBlank, type Cell, type Row } from './table';

const ROWS_SAMPLED = 200;
/** Two columns for one coordinate may differ by rounding to whole minutes. */
const AGREEMENT_DEG = 0.02;
const AXIS_NAMES = { lat: 'latitude', lon: 'longitude' };
const HEMISPHERE_CELL = { lat: /^([NS]|north|south)$/i, lon: /^([EW]|east|west)$/i };
const HEMISPHERE_WORDS = { lat: [/^(n|north)$/, /^(s|south)$/], lon: [/^(e|east)$/, /^(w|west)$/] };
const HEMISPHERE_HEADER = /^(hem|hemi|hemisphere|h|dir|direction|ref|ns|ew|n|s|e|w)$/;
const PART_HEADER = /^(m|min|mins|minutes?|s|sec|secs|seconds?)$/;
const NOT_DEGREES = /\b(rad|radians?|gon|grads|d+\.mm\w*)\b/i;

/** One coordinate, perhaps spread over columns for degrees, minutes, seconds and hemisphere. */
export interface AxisColumns {
  axis: Axis;
  numbers: number[];
  hemisphere?: number;
  /** The header says "West" or "South", so positive numbers lie there. */
  reversed: boolean;
}

export const columnsOf = ({ numbers, hemisphere }: AxisColumns): number[] =>
  hemisphere === undefined ? numbers : [...numbers, hemisphere];

export class PlaceColumns {
  /** For each axis, the one that is read and then any that repeat it in another style. */
  readonly axes: Record<Axis, AxisColumns[]> = { lat: [], lon: [] };
  /** Both coordinates in one cell. */
  readonly position?: number;
  /** Why no place can be read. */
  readonly problem?: string;

  constructor(
    private readonly layout: Layout,
    private readonly given: (ColumnRole | null)[] = [],
  ) {
    const columns = layout.titles.map((_, c) => c);
    for (const axis of ['lat', 'lon'] as const) {
      const marked = new RegExp(axis === 'lat' ? '[NS]' : '[EW]', 'i');
      const byContent = (cell: Cell): boolean => marked.test(String(cell)) && readsAs(cell, axis) && !Number(cell);
      const candidates = [
        () => columns.filter((c) => given[c] === axis),
        () => columns.filter((c) => !given[c] && coordinateRoleOf(this.headerOf(c)) === axis),
        () => columns.filter((c) => !given[c] && this.mostly(c, byContent)),
      ].reduce<number[]>((found, find) => (found.length ? found : find()), []);
      this.axes[axis] = this.group(axis, candidates);
    }
    if (given.includes('position')) this.position = given.indexOf('position');
    else if (!this.axes.lat.length && !this.axes.lon.length) {
      this.position = columns.find((c) => !given[c] && this.mostly(c, isPosition));
    }
    if (this.position === undefined) this.problem = this.whatIsMissing(columns);
    else this.axes = { lat: [], lon: [] };
  }

  /** Every column that has to do with the place. */
  get used(): number[] {
    return this.position === undefined ? [...this.axes.lat, ...this.axes.lon].flatMap(columnsOf) : [this.position];
  }

  isEmpty({ cells }: Row): boolean {
    return this.used.every((c) => isBlank(cells[c]));
  }

  read(row: Row): LonLat {
    if (this.position !== undefined) return this.readPosition(String(row.cells[this.position] ?? ''));
    const lat = this.readAgreed('lat', row);
    return [this.readAgreed('lon', row), lat];
  }

  readAxis({ axis, numbers, hemisphere, reversed }: AxisColumns, { cells }: Row): number {
    const letter = hemisphere === undefined ? '' : String(cells[hemisphere] ?? '');
    const written = numbers.map((c) => String(cells[c] ?? '')).join(' ');
    const title = this.layout.titles[numbers[0]];
    if (hemisphere !== undefined && !letter) throw new InputError(`The hemisphere of "${title}" is missing.`);
    if (numbers.length > 1 && numbers.slice(0, 2).some((c) => isBlank(cells[c]))) {
      throw new InputError(`The degrees or minutes of "${title}" are missing.`);
    }
    const value = parseCoordinate(`${written} ${letter}`, axis);
    if (!reversed || letter || /[NSEW]/i.test(written)) return value;
    if (value < 0) throw new InputError(`"${written}" is negative under "${title}". Write its hemisphere instead.`);
    return 0 - value;
  }

  private headerOf(column: number): Cell | undefined {
    return this.layout.header?.cells[column];
  }

  private filled(column: number): Cell[] {
    return this.layout.body
      .slice(0, ROWS_SAMPLED)
      .flatMap(({ cells }) => (isBlank(cells[column]) ? [] : cells[column]));
  }

  private mostly(column: number, test: (cell: Cell) => boolean): boolean {
    const cells = this.filled(column);
    return cells.filter(test).length > cells.length / 2;
  }

  private isHemisphere(column: number, axis: Axis): boolean {
    const header = this.headerOf(column);
    const isNamedSo = isBlank(header) || hasWord(header, HEMISPHERE_HEADER) || coordinateRoleOf(header) === axis;
    return (
      isNamedSo &&
      this.given[column] !== 'ignored' &&
      this.mostly(column, (cell) => HEMISPHERE_CELL[axis].test(String(cell)))
    );
  }

  /** Minutes after whole degrees, or seconds after whole minutes. */
  private continues(column: number, axis: Axis): boolean {
    const [header, role] = [this.headerOf(column), this.given[column]];
    // Nothing else may be in its header: the M of "Cost (M)" is not for minutes.
    const others = wordsOf(header).filter((word) => !PART_HEADER.test(word) && coordinateRoleOf(word) !== axis);
    const isPart = hasWord(header, PART_HEADER) || !wordsOf(header).length;
    const isMeant = role ? role === axis : !!this.layout.header && isPart && others.every((word) => /^dec/.test(word));
    return (
      isMeant &&
      this.mostly(column - 1, (cell) => /^[NSEW+-]? ?\d+ ?[°']?$/.test(String(cell))) &&
      this.mostly(column, (cell) => /^\d\d?([.,]\d+)? ?['"]? ?[NSEW]?$/.test(String(cell)))
    );
  }

  private group(axis: Axis, candidates: number[]): AxisColumns[] {
    const groups: AxisColumns[] = [];
    const taken = (c: number): boolean => groups.some((group) => columnsOf(group).includes(c));
    for (const first of candidates) {
      if (taken(first) || this.isHemisphere(first, axis)) continue;
      const numbers = [first];
      while (numbers.length < 3 && this.continues(first + numbers.length, axis)) numbers.push(first + numbers.length);
      const nearby = [first + numbers.length, first - 1, ...(groups.length ? [] : this.layout.titles.keys())];
      const hemisphere = nearby.find(
        (c, i) => !taken(c) && (i < 2 || !isBlank(this.headerOf(c))) && this.isHemisphere(c, axis),
      );
      const [ahead, behind] = HEMISPHERE_WORDS[axis].map((words) => hasWord(this.headerOf(first), words));
      // In "Latitude (D M S)" the S stands for seconds.
      const reversed = behind && !ahead && !hasWord(this.headerOf(first), /^(m|negative|neg|minus)$/);
      groups.push({ axis, numbers, hemisphere, reversed });
    }
    // Decimal degrees come first, as they usually carry the most digits.
    const rank = ({ numbers }: AxisColumns): number =>
      !this.filled(numbers[0]).length
        ? 2
        : numbers.length === 1 && this.mostly(numbers[0], (cell) => /^[-+\d.,]+$/.test(String(cell)))
          ? 0
          : 1;
    return groups.sort((a, b) => rank(a) - rank(b));
  }

  private whatIsMissing(columns: number[]): string | undefined {
    const missing = (['lat', 'lon'] as const).filter((axis) => !this.axes[axis].length).map((axis) => AXIS_NAMES[axis]);
    if (!missing.length) return this.whatIsAmiss();
    const { header, body, titles } = this.layout;
    if (titles.some((title) => hasWord(title, /^(easting|northing)s?$/))) {
      return 'The positions are eastings and northings. Convert them to latitude and longitude on WGS84.';
    }
    if (!header && body.length && columns.filter((c) => this.mostly(c, isCoordinate)).length > 1) {
      return `${body[0].label}: There is no header to tell latitude from longitude. Add one, or choose each column's role.`;
    }
    const where = header ? `${header.label}: ` : '';
    return `${where}No column is headed ${missing.join(' or ')}. Name the columns so, or choose each column's role.`;
  }

  private whatIsAmiss(): string | undefined {
    const { header, titles } = this.layout;
    const where = header ? `${header.label}: ` : '';
    const [fewer, more] = [this.axes.lat[0].numbers, this.axes.lon[0].numbers].sort((a, b) => a.length - b.length);
    const odd = [titles[fewer[0]], titles[more[0]]].find((title) => NOT_DEGREES.test(title));
    if (odd) return `${where}"${odd}" is not in degrees as Seabranch reads them. Convert it to decimal degrees.`;
    if (fewer.length === more.length) return undefined;
    const doubt = `"${titles[more[fewer.length]]}" may be part of "${titles[more[0]]}", but "${titles[fewer[0]]}" has no such column`;
    return `${where}${doubt}. Rename it, or choose each column's role.`;
  }

  private readAgreed(axis: Axis, row: Row): number {
    const all = this.axes[axis];
    const filled = all.filter(({ numbers }) => !isBlank(row.cells[numbers[0]]));
    const [first = all[0], ...others] = filled;
    const value = this.readAxis(first, row);
    for (const other of others) {
      const again = attempt(() => this.readAxis(other, row));
      if (typeof again !== 'number' || Math.abs(lonNear(again - value, 0)) <= AGREEMENT_DEG) continue;
      const [a, b] = [first, other].map(({ numbers }) => this.layout.titles[numbers[0]]);
      throw new InputError(`"${a}" and "${b}" give different ${AXIS_NAMES[axis]}s. Remove one, or set it to ignored.`);
    }
    return value;
  }

  private readPosition(cell: string): LonLat {
    const split = splitPosition(cell);
    if (!split) throw new InputError(`"${cell.slice(0, 60)}" is not a position: write it like 44.407N 8.963E.`);
    const first = split.first ?? firstAxisOf(this.headerOf(this.position!));
    if (!first) {
      throw new InputError(
        `"${cell}" does not say which is the latitude. Add N or S and E or W, or head the column "lat, lon".`,
      );
    }
    const [lon, lat] = first === 'lon' ? split.parts : [split.parts[1], split.parts[0]];
    return [parseCoordinate(lon, 'lon'), parseCoordinate(lat, 'lat')];
  }
}
