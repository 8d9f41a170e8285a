import type { Axis } from '../../domain/geo/coordinates';
import { withoutChartStyle } from './written-positions';

const LONGEST_POSITION = 130;

/** Each captures the two coordinates. */
const FORMS = [
  /^([^;/]+)[;/]([^;/]+)$/,
  /^([^NSEW]+[NSEW]),? ?([^NSEW]+[NSEW])$/i,
  /^([NSEW][^NSEW]+?),? ?([NSEW][^NSEW]+)$/i,
  /^(.+), (.+)$/,
  /^([^,]*[.°][^,]*),([^,]+)$/,
  /^([^ ]*[.,°][^ ]*) ([^ ]+)$/,
];

/** The two halves of a cell that holds a whole position, and which comes first where the cell itself says. */
export function splitPosition(cell: string): { parts: [string, string]; first?: Axis } | undefined {
  if (cell.length > LONGEST_POSITION) return undefined;
  const point = /^POINT ?Z? ?\( ?(\S+) ([^\s)]+)[^)]*\)$/i.exec(cell);
  if (point) return { parts: [point[1], point[2]], first: 'lon' };
  const text = withoutChartStyle(cell).replace(/^[([](.*)[)\]]$/, '$1');
  const match = FORMS.map((form) => form.exec(text)).find(Boolean);
  if (!match) return undefined;
  const parts: [string, string] = [match[1].trim(), match[2].trim()];
  const letter = /^[NSEW]|[NSEW]$/i.exec(parts[0])?.[0];
  return { parts, first: letter === undefined ? undefined : /[NS]/i.test(letter) ? 'lat' : 'lon' };
}
