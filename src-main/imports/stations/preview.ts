import { formatNumber } from '../../domain/text/format';
import type { Reading } from '../places/preview';
import { textAt, type Row } from '../tables/table';
import type { FieldColumns } from './columns';
import type { PriceColumn } from './prices';

/** How a column that holds no coordinate was read. */
export function stationReading(column: number, fields: FieldColumns, prices?: PriceColumn): Reading | undefined {
  const text = (row: Row): string => textAt(row, column);
  if (column === fields.region) return ['region', 'Region', text];
  if (column === fields.name) return ['name', 'Station name', text];
  if (column !== fields.cost || !prices) return undefined;
  const readAs = prices.exponent ? `Price, times ${formatNumber(10 ** prices.exponent)}` : 'Price';
  return ['cost', readAs, ({ cells }) => prices.read(cells[column])];
}
