// The sheets of an OpenDocument spreadsheet (.ods). GDAL would lose which are hidden, and which numbers are percentages.
import { DOMParser, type Element } from '@xmldom/xmldom';
import { InputError } from '../../domain/errors';
import { formatNumber } from '../../domain/text/format';
import { A_DATE, MOST_CELLS, toRows, type Cell, type Table } from './table';

const within = (parent: Pick<Element, 'getElementsByTagName'>, name: string): Element[] =>
  Array.from(parent.getElementsByTagName(name));
const childrenOf = (parent: Element): Element[] => Array.from(parent.childNodes) as Element[];
const repeatsOf = (element: Element, what: 'rows' | 'columns'): number =>
  Math.max(1, Number(element.getAttribute(`table:number-${what}-repeated`)) || 1);

const textOf = (node: Element): string =>
  /^text:(s|tab|line-break)$/.test(node.nodeName) ? ' ' : (node.nodeValue ?? childrenOf(node).map(textOf).join(''));

function valueOf(cell: Element): Cell {
  const type = cell.getAttribute('office:value-type');
  const number = Number(cell.getAttribute('office:value'));
  if (type === 'float' || type === 'currency') return number;
  if (type === 'percentage') return `${Number((number * 100).toPrecision(12))}%`;
  if (type === 'date' || type === 'time') return A_DATE;
  // A comment has paragraphs too, but not as the cell's own children.
  return childrenOf(cell)
    .filter(({ nodeName }) => nodeName === 'text:p')
    .map(textOf)
    .join(' ');
}

export function openDocumentTables(content: Uint8Array, fileName: string): Table[] {
  let cells = 0;

  /** A sheet ends in a million repeats of nothing, so only those before the last thing are written out. */
  function unrolled<Item>(runs: [item: Item, repeats: number][], sizeOf: (item: Item) => number): Item[] {
    return runs.slice(0, runs.findLastIndex(([item]) => sizeOf(item)) + 1).flatMap(([item, repeats]) => {
      cells += repeats * Math.max(1, sizeOf(item));
      if (cells <= MOST_CELLS) return Array<Item>(Math.floor(repeats)).fill(item);
      throw new InputError(
        `${fileName} spans more than ${formatNumber(MOST_CELLS)} cells. Copy the list to a new workbook.`,
      );
    });
  }
  const cellsOf = (row: Element): Cell[] =>
    unrolled(
      childrenOf(row)
        .filter(({ nodeName }) => nodeName.endsWith('table-cell'))
        .map((cell): [Cell, number] => [valueOf(cell), repeatsOf(cell, 'columns')]),
      (cell) => Number(cell !== ''),
    );

  try {
    const document = new DOMParser({ onError() {} }).parseFromString(new TextDecoder().decode(content), 'text/xml');
    const hiddenStyles = within(document, 'style:table-properties')
      .filter((properties) => properties.getAttribute('table:display') === 'false')
      .map(({ parentNode }) => (parentNode as Element).getAttribute('style:name'));
    return within(document, 'table:table').map((sheet) => {
      const runs = within(sheet, 'table:table-row').map((row): [Cell[], number] => [
        cellsOf(row),
        repeatsOf(row, 'rows'),
      ]);
      return {
        format: 'OpenDocument spreadsheet',
        sheet: sheet.getAttribute('table:name') ?? '',
        hidden: hiddenStyles.includes(sheet.getAttribute('table:style-name')),
        rows: toRows(unrolled(runs, ({ length }) => length)),
      };
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${fileName} is a damaged workbook. Open it in a spreadsheet and save it again.`);
  }
}
