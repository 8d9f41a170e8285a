import { formatCoordinate } from '../../domain/geo/coordinates';
import { formatMoney, formatNumber } from '../../domain/text/format';
import { html, type Content, type Markup } from '../markup';
import type { Cell, Column, Table } from '../tables/table';

/** A numbered part of the report. */
export interface Section {
  title: string;
  body: Content;
}

/** A table this short is never split between pages. */
const SHORT_TABLE_ROWS = 12;
/** Text this short is never wrapped. */
const SHORT_TEXT = 15;

/** Kept on one page. */
export const together = (content: Content): Markup => html`<div class="whole"><div>${content}</div></div>`;

export function htmlTable({ columns, rows }: Table, currency: string, className = ''): Markup {
  const classOf = (column: Column, cell?: Cell): string =>
    column.decimals !== undefined ? 'figure' : typeof cell === 'string' && cell.length <= SHORT_TEXT ? 'short' : '';
  const show = (cell: Cell, { money, decimals }: Column): string | null =>
    typeof cell !== 'number' ? cell : money ? formatMoney(cell, currency) : formatNumber(cell, decimals);
  const body = rows.map(
    ({ cells, style }) =>
      html`<tr class="${style}">
        ${cells.map((cell, i) => html`<td class="${classOf(columns[i], cell)}">${show(cell, columns[i])}</td>`)}
      </tr>`,
  );
  const table = html`<table class="${className}">
    <thead>
      <tr>
        ${columns.map((column) => html`<th scope="col" class="${classOf(column)}">${column.header}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${body}
    </tbody>
  </table>`;
  return rows.length <= SHORT_TABLE_ROWS ? together(table) : table;
}

export const capitalised = (phrase: string): string => phrase.charAt(0).toUpperCase() + phrase.slice(1);

export const paragraph = (...sentences: (string | false | undefined)[]): Markup =>
  html`<p>${sentences.filter(Boolean).join(' ')}</p>`;

export const note = (...sentences: (string | false | undefined)[]): Markup =>
  html`<p class="note">${sentences.filter(Boolean).join(' ')}</p>`;

export const subheading = (title: string): Markup => html`<h3>${title}</h3>`;

export const bullets = (items: readonly string[]): Markup =>
  html`<ul>
    ${items.map((item) => html`<li>${item}</li>`)}
  </ul>`;

/** Terms with their meanings; one with no meaning is left out. */
export const facts = (entries: readonly [string, string | false | undefined][]): Markup =>
  html`<dl>
    ${entries.map(
      ([term, meaning]) =>
        !!meaning &&
        html`<div>
          <dt>${term}</dt>
          <dd>${capitalised(meaning)}</dd>
        </div>`,
    )}
  </dl>`;

export const latitudeText = (lat: number): string => formatCoordinate(lat, 'lat', 'minutes');
export const longitudeText = (lon: number): string => formatCoordinate(lon, 'lon', 'minutes');
export const placeText = (lon: number, lat: number): string => `${latitudeText(lat)} ${longitudeText(lon)}`;
