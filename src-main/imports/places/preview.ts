import type { ColumnPreview, ColumnRole } from '../../domain/files/import-previews';
import { attempt, ROWS_SAMPLED, type Layout } from '../tables/layout';
import { isBlank, textAt, type Row } from '../tables/table';
import { columnsOf, readAxis, type AxisColumns } from './axis-columns';
import type { FoundPlaces } from './find-places';
import type { PlaceColumns } from './place-columns';

const SAMPLES = 5;
const LONGEST_SAMPLE = 200;
const AXIS_NAMES = { lat: 'Latitude', lon: 'Longitude' };
const STYLES = ['decimal degrees', 'degrees and minutes', 'degrees, minutes and seconds'];

export type Reading = [role: ColumnRole, readAs: string, read?: (row: Row) => string | number | null];

function describeAxis(group: AxisColumns, column: number, sample: string): string {
  const name = AXIS_NAMES[group.axis];
  if (column === group.hemisphere) return `${name}: its hemisphere`;
  if (group.numbers.length > 1)
    return `${name}: its ${['degrees', 'minutes', 'seconds'][group.numbers.indexOf(column)]}`;
  const parts = group.packedParts ?? sample.match(/\d+(?:['"°]?[.,]\d+)?(?:e[+-]?\d+)?/gi)?.length ?? 1;
  const direction = group.reversed ? ` ${group.axis === 'lon' ? 'west' : 'south'}` : '';
  return `${name}, in ${STYLES[Math.min(parts, STYLES.length) - 1]}${direction}`;
}

function placeReading(places: PlaceColumns, column: number, sample: string, suffix = ''): Reading | undefined {
  const { axes, position, grid } = places.source;
  if (column === position?.column)
    return ['position', 'Latitude and longitude', (row) => places.read(row).reverse().join(', ')];
  if (column === grid?.columns.easting)
    return ['easting', 'Easting, giving the longitude', (row) => places.read(row)[0]];
  if (column === grid?.columns.northing)
    return ['northing', 'Northing, giving the latitude', (row) => places.read(row)[1]];
  if (column === grid?.columns.zone) return ['ignored', 'UTM zone'];
  for (const repeats of Object.values(axes ?? {})) {
    const index = repeats.findIndex(({ columns }) => columnsOf(columns).includes(column));
    if (index < 0) continue;
    const group = repeats[index].columns;
    const readAs = describeAxis(group, column, sample) + suffix;
    return [group.axis, index ? `${readAs} (only checked)` : readAs, (row) => readAxis(group, row)];
  }
  return undefined;
}

/** How each column was read, with its first cells as written and as understood. `readingOf` tells of those with no place. */
export function previewColumns(
  layout: Layout,
  { places, ends, setAside }: FoundPlaces,
  given: (ColumnRole | null)[] = [],
  readingOf: (column: number) => Reading | undefined,
): ColumnPreview[] {
  const first = layout.body.slice(0, ROWS_SAMPLED).findIndex((row) => !places.isEmpty(row));
  const rows = layout.body.slice(Math.max(0, first), Math.max(0, first) + SAMPLES);
  return layout.titles.map((header, column) => {
    const sample = rows.map((row) => textAt(row, column)).find(Boolean) ?? '';
    const unused: Reading = [
      given[column] ?? 'ignored',
      setAside.has(column) ? `Not used: ${setAside.get(column)}` : 'Not used',
    ];
    const [role, readAs, read] =
      readingOf(column) ??
      placeReading(places, column, sample) ??
      (ends && placeReading(ends, column, sample, ", at the leg's end")) ??
      unused;
    const samples = rows.map((row) => {
      const value = read && !isBlank(row.cells[column]) ? attempt(() => read(row)) : null;
      return { text: textAt(row, column).slice(0, LONGEST_SAMPLE), value: value instanceof Error ? null : value };
    });
    return { header, role, readAs, samples };
  });
}
