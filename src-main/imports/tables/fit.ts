// With no header to go by, a text may be split at the wrong mark, and its pieces still read as numbers. Positions that
// have their hemispheres show by their form where they begin and end, and so can tell whether the cells are right.
import { isCoordinate, isPosition } from './layout';
import type { Row } from './table';
import { positionsIn, type WrittenPosition } from './written-positions';

const LINES_SAMPLED = 200;
const LONGEST_LINE = 1000;

const tight = (text: unknown): string => String(text).replace(/[\s"]/g, '');

/** The first and last of the cells that make up a coordinate. `mayBeLonger` allows more in front of it, in one cell. */
function columnsOf({ cells }: Row, coordinate: string, mayBeLonger: boolean): string | undefined {
  // "1,44N" may be a position's number and its latitude.
  const forms = [tight(coordinate), tight(coordinate).replace(/^\d+,(?=\d+[NSEW]$)/, '')];
  for (let first = 0; first < cells.length; first++) {
    for (let last = first; last < Math.min(first + 4, cells.length); last++) {
      if (cells[first] !== '' && forms.includes(tight(cells.slice(first, last + 1).join(''))))
        return `${first}-${last}`;
    }
    if (mayBeLonger && tight(cells[first]).endsWith(forms[0]) && isCoordinate(cells[first])) return `${first}-${first}`;
  }
  return undefined;
}

function placeIn(row: Row, { lat, lon }: WrittenPosition, mayBeLonger: boolean): string | undefined {
  const halves = [lat, lon].map((half) => columnsOf(row, half, mayBeLonger));
  if (halves.every(Boolean)) return halves.join();
  const whole = row.cells.findIndex((cell) => {
    const rest = tight(cell).replace(tight(lat), '').replace(tight(lon), '');
    return /^[,;/()[\]]*$/.test(rest) && isPosition(cell);
  });
  return whole < 0 ? undefined : `${whole}`;
}

/** Whether the first position of each line of the text has cells of its own, and the same ones in every row. */
export function fitsPositions(text: string, rows: Row[]): boolean {
  const written = text.split('\n', LINES_SAMPLED).flatMap((whole) => {
    const line = whole.slice(0, LONGEST_LINE).replace(/\s+/g, ' ');
    const position = positionsIn(line).find(({ parts }) => parts);
    return position ? { position, before: line.slice(0, position.start) } : [];
  });
  // A title block may give the ends of the route.
  const listed = written.slice(
    Math.max(
      0,
      written.findIndex(({ before }) => !/[:=] ?$/.test(before)),
    ),
  );
  const numbers = listed.map(({ before }) => parseInt(before));
  // Degrees grow too, but hardly on every line.
  const isNumbered = numbers.every((number, i) => !i || number > numbers[i - 1]);
  const places = new Set<string | undefined>();
  let next = 0;
  for (const { position } of listed) {
    let place: string | undefined;
    while (!place && next < Math.min(rows.length, 2 * LINES_SAMPLED))
      place = placeIn(rows[next++], position, !isNumbered);
    places.add(place);
  }
  return listed.length < 2 || (places.size === 1 && !places.has(undefined));
}
