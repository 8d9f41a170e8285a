// Reads a place from each row of a list, whichever way the list gives it.
import { parseCoordinate, type Axis } from '../../domain/geo/coordinates';
import { InputError } from '../../domain/errors';
import { lonNear, type LonLat } from '../../domain/geo/geodesy';
import type { Projection } from '../crs';
import { firstAxisOf } from '../tables/header';
import { attempt } from '../tables/layout';
import { splitPosition } from '../tables/position-cell';
import { isBlank, textAt, type Row } from '../tables/table';
import { AXIS_NAMES, columnsOf, readAxis, type AxisColumns } from './axis-columns';
import type { GridReader } from './grid-columns';
import { AGREEMENT_DEG, type Repeat } from './repeats';

export interface PlaceSource {
  /** For each axis, the one that is read and then any that repeat it in another style. */
  axes?: Record<Axis, Repeat<AxisColumns>[]>;
  /** Both coordinates in one cell. */
  position?: { column: number; title: string };
  grid?: GridReader;
  /** From the list's datum, where that is not WGS84. */
  datum?: Projection;
}

/** What a row gives where it has its place twice, and the two differ. */
export interface Disagreement {
  other: LonLat;
  /** The headers of the columns that were read, and of those that give `other`. */
  titles: [string, string];
  axis: Axis;
  degrees: number;
}

export const disagreementError = ({ titles: [a, b], axis }: Disagreement): InputError =>
  new InputError(`"${a}" and "${b}" give different ${AXIS_NAMES[axis]}s. Remove one, or set it to ignored.`);

function readPosition(cell: string, title: string): LonLat {
  const split = splitPosition(cell);
  if (!split) throw new InputError(`"${cell.slice(0, 60)}" is not a position: write it like 44.407N 8.963E.`);
  const first = split.first ?? firstAxisOf(title);
  if (!first) {
    throw new InputError(
      `"${cell}" does not say which is the latitude. Add N or S and E or W, or head the column "lat, lon".`,
    );
  }
  const [lon, lat] = first === 'lon' ? split.parts : [split.parts[1], split.parts[0]];
  return [parseCoordinate(lon, 'lon'), parseCoordinate(lat, 'lat')];
}

function readRepeats(repeats: Repeat<AxisColumns>[], row: Row) {
  const [first = repeats[0], ...others] = repeats.filter(({ columns }) => !isBlank(row.cells[columns.numbers[0]]));
  const value = readAxis(first.columns, row);
  for (const { columns, toleranceDeg } of others) {
    const other = attempt(() => readAxis(columns, row));
    if (typeof other !== 'number') continue;
    const degrees = Math.abs(lonNear(other - value, 0));
    const titles: [string, string] = [first.columns.title, columns.title];
    if (degrees > toleranceDeg) return { value, other, doubt: { titles, axis: columns.axis, degrees } };
  }
  return { value, other: value };
}

export class PlaceColumns {
  /** The columns that hold the place's numbers. */
  readonly numbers: number[];
  /** Every column that has to do with the place. */
  readonly used: number[];

  constructor(readonly source: PlaceSource) {
    const { axes, position, grid } = source;
    const groups = axes ? [...axes.lat, ...axes.lon].map(({ columns }) => columns) : [];
    const others = position ? [position.column] : grid ? [grid.columns.easting, grid.columns.northing] : [];
    const zone = grid?.columns.zone;
    this.numbers = [...groups.flatMap(({ numbers }) => numbers), ...others];
    this.used = [...groups.flatMap(columnsOf), ...others, ...(zone === undefined ? [] : [zone])];
  }

  isEmpty({ cells }: Row): boolean {
    return this.numbers.every((c) => isBlank(cells[c]));
  }

  read(row: Row): LonLat {
    const { at, disagreement } = this.readBoth(row);
    if (disagreement && disagreement.degrees > AGREEMENT_DEG) throw disagreementError(disagreement);
    return at;
  }

  readBoth(row: Row): { at: LonLat; disagreement?: Disagreement } {
    const { axes, position, grid } = this.source;
    if (grid) return { at: grid.read(row) };
    if (position) return { at: this.onWgs84(readPosition(textAt(row, position.column), position.title)) };
    const lat = readRepeats(axes!.lat, row);
    const lon = readRepeats(axes!.lon, row);
    const doubt = (lon.doubt?.degrees ?? 0) > (lat.doubt?.degrees ?? 0) ? lon.doubt : lat.doubt;
    const at = this.onWgs84([lon.value, lat.value]);
    return { at, disagreement: doubt && { ...doubt, other: this.onWgs84([lon.other, lat.other]) } };
  }

  private onWgs84(place: LonLat): LonLat {
    const shifted = this.source.datum?.toLonLat(...place) ?? place;
    if (Number.isNaN(shifted[0])) throw new InputError('The place lies outside the coordinate system.');
    return shifted;
  }
}
