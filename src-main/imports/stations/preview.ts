import { formatNumber } from '../../domain/text/format';
import type { ColumnPreview, ColumnRole } from '../../domain/files/import-previews';
import { attempt, type Layout } from '../tables/layout';
import { columnsOf, type AxisColumns, type PlaceColumns } from '../tables/places';
import { isBlank, type Row } from '../tables/table';
import type { FieldColumns } from './columns';
import type { PriceColumn } from './prices';

const SAMPLES = 5;
const AXIS_NAMES = { lat: 'Latitude', lon: 'Longitude' };
const STYLES = ['decimal degrees', 'degrees and minutes', 'degrees, minutes and seconds'];

type Reading = [role: ColumnRole, readAs: string, read?: (row: Row) => string | number];

function describeAxis(group: AxisColumns, column: number, sample: string): string {
  const name = AXIS_NAMES[group.axis];
  if (column === group.hemisphere) return `${name}: its hemisphere`;
  if (group.numbers.length > 1)
    return `${name}: its ${['degrees', 'minutes', 'seconds'][group.numbers.indexOf(column)]}`;
  const parts = sample.match(/\d+(?:['"°]?[.,]\d+)?(?:e[+-]?\d+)?/gi)?.length ?? 1;
  const direction = group.reversed ? ` ${group.axis === 'lon' ? 'west' : 'south'}` : '';
  return `${name}, in ${STYLES[Math.min(parts, STYLES.length) - 1]}${direction}`;
}

/** How each column was read, with its first cells as written and as understood. */
export function previewColumns(
  layout: Layout,
  places: PlaceColumns,
  fields: FieldColumns,
  prices?: PriceColumn,
): ColumnPreview[] {
  const rows = layout.body.slice(0, SAMPLES);

  function readingOf(column: number): Reading {
    const text = ({ cells }: Row): string => String(cells[column] ?? '');
    if (column === fields.region) return ['region', 'Region', text];
    if (column === fields.name) return ['name', 'Station name', text];
    if (column === fields.cost && prices) {
      const readAs = prices.exponent ? `Price, times ${formatNumber(10 ** prices.exponent)}` : 'Price';
      return ['cost', readAs, ({ cells }) => prices.read(cells[column])];
    }
    if (column === places.position) {
      return ['position', 'Latitude and longitude', (row) => places.read(row).reverse().join(', ')];
    }
    for (const groups of Object.values(places.axes)) {
      const group = groups.find((one) => columnsOf(one).includes(column));
      if (!group) continue;
      const readAs = describeAxis(group, column, rows.map(text).find(Boolean) ?? '');
      return [
        group.axis,
        group === groups[0] ? readAs : `${readAs} (only checked)`,
        (row) => places.readAxis(group, row),
      ];
    }
    return ['ignored', 'Not used'];
  }

  return layout.titles.map((header, column) => {
    const [role, readAs, read] = readingOf(column);
    const samples = rows.map((row) => {
      const value = read && !isBlank(row.cells[column]) ? attempt(() => read(row)) : null;
      return { text: String(row.cells[column] ?? '').slice(0, 200), value: value instanceof Error ? null : value };
    });
    return { header, role, readAs, samples };
  });
}
