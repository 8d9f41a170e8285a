// A list with a column of shapes in well-known text. GDAL reads the shapes, and the other columns are their attributes.
import Papa from 'papaparse';
import { InputError } from '../../domain/errors';
import type { ListOptions } from '../../domain/files/import-previews';
import { readGisFiles } from '../gdal/thread';
import { numberIn } from '../tables/numbers';
import { columnLetters, tidyText } from '../tables/table';
import type { RawLayer } from './raw';

const SHAPE =
  /^(?:SRID=(\d+);)?((?:MULTI|GEOMETRY|CIRCULAR|COMPOUND|CURVE|POINT|LINESTRING|POLYGON)[A-Z ]*(?:\([^]*\)|EMPTY))$/i;
const SEPARATORS = ['\t', ';', '|', ','];
const ROWS_SAMPLED = 100;

/** The rows as each separator splits them, with the column that has the most shapes. The best has the most of both. */
function split(original: string, fileName: string) {
  const text = original.replace(/\r\n?/g, '\n').replace(/^"?sep=."?(?=\n)/i, '');
  const rowsBy = (delimiter: string, preview = 0): string[][] =>
    Papa.parse<string[]>(text, { delimiter, newline: '\n', preview, transform: (cell) => cell.trim() }).data;
  const tried = SEPARATORS.map((separator) => {
    const rows = rowsBy(separator, ROWS_SAMPLED);
    const columns = rows.map((cells) => cells.findIndex((cell) => SHAPE.test(cell)));
    const first = columns.findIndex((column) => column >= 0);
    return {
      separator,
      first,
      column: columns[first],
      count: columns.filter((column) => column >= 0).length,
      width: rows[first]?.length ?? 0,
    };
  });
  const [best] = tried.sort((a, b) => b.count - a.count || b.width - a.width);
  if (!best.count)
    throw new InputError(`${fileName} has shapes in WKT that do not each fill one cell. Put quotes round them.`);
  return { ...best, rows: rowsBy(best.separator) };
}

export async function readWktList(text: string, name: string, options: ListOptions): Promise<RawLayer> {
  const { rows, first, column, width } = split(text, name);
  // The header is the last row above that has a word over the shapes.
  const top = rows.slice(0, first).findLastIndex((cells) => cells.length >= width && cells[column]);
  const titleOf = (c: number): string => tidyText(rows[top]?.[c] ?? '') || `Column ${columnLetters(c)}`;
  const body = rows
    .map((cells, i) => ({ cells, label: `Row ${i + 1}` }))
    .filter(({ cells }, i) => i > top && cells.some(Boolean));
  const shapes = body.map(({ cells }) => SHAPE.exec(cells[column] ?? ''));
  const csv = ['row,WKT', ...shapes.map((shape, i) => `${i},"${shape?.[2].replace(/["\s]+/g, ' ') ?? ''}"`)].join('\n');
  const [{ format, features }] = await readGisFiles(
    { name, format: 'csv', parts: new Map([['csv', Buffer.from(csv)]]) },
    {},
  );
  const unread = body.find(({ cells }, i) => cells[column] && !/EMPTY$/i.test(cells[column]) && !features[i]?.geometry);
  if (unread)
    throw new InputError(`${name}: ${unread.label}: "${unread.cells[column].slice(0, 60)}" is not a shape in WKT.`);
  const codes = new Set(shapes.flatMap((shape) => shape?.[1] ?? []));
  if (codes.size > 1) throw new InputError(`${name} has shapes with different SRIDs. Export them all with one.`);
  // Codes with zeros in front stay as they are written.
  const isNumber = (cell = ''): boolean => !cell || /^-?(?!0\d)\d{1,15}([.,]\d+)?$/.test(cell);
  const isNumeric = Array.from({ length: width }, (_, c) => body.every(({ cells }) => isNumber(cells[c])));
  const attributesOf = (cells: string[]) =>
    cells.flatMap((cell, c) =>
      c === column ? [] : [[titleOf(c), isNumeric[c] ? numberIn(cell.replace(',', '.'), '.') : tidyText(cell)]],
    );
  return {
    format,
    features: body.map(({ cells }, i) => ({
      geometry: features[i].geometry,
      properties: Object.fromEntries(attributesOf(cells)),
    })),
    crs: codes.size && !options.crs ? `EPSG:${[...codes][0]}` : undefined,
    warnings: [],
  };
}
