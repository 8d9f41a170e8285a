// A header may take several rows: groups above ("WGS84", "Distance (km)") and parts or units below ("Deg", "Min", "N/S").
// They are joined into one row. A merged cell is stored in its first column only, so its words are spread to the right.
import { coordinateRoleOf, gridRoleOf, hasWord, wordsOf } from './header';
import { filledCells, isBlank, isNumberLike, type Cell, type Row } from './table';

const MOST_ROWS_ABOVE = 2;
const MOST_ROWS_BELOW = 3;
const MOST_WORDS_IN_A_GROUP = 5;
/** So many of a row's cells may read like headers though it is none. */
const MOST_WORDS_BY_CHANCE = 3;

const UNIT =
  /^(-|[°º]|['′]|["″]|[NSEW/ ]+|d|dd|deg|degrees?|decimal( degrees)?|m|mm(\.m+)?|mins?|minutes|secs?|seconds|hem|hemisphere|text|units?|km|%|WGS ?84|[kM]? ?([A-Z]{3}|\p{Sc}) ?([kM]|millions?)?)$/iu;
const DATUM_WORD = /^(wgs|ed|nad|osgb|etrs|gda|agd|utm|geographic(al)?|geodetic|grid)$/;
const HEADER_WORD =
  /^(no|nr|number|pos|positions?|point|event|from|to|start|end|leg|between|total|cumul\w*|running|dist\w*|length|cable|route|type|slack|depth|water|burial|target|approx|bearing|course|kp|remarks?|comments?|decimal|dec|dd|dm|dms|deg\w*|min\w*|sec\w*|hem\w*|dir|radians?|sin|difference|coordinates?|km|m|nm|true|grad|minuten)$/;
/** What is left for a column with no header by pandas, R, Excel and ArcGIS. */
const PLACEHOLDER =
  /^(unnamed: ?\d+(_level_\d+)?|(column|field|col|spalte|colonne)[ _]?\d+|\.\.\.\d+|x\.\d+|f\d+|nan)$/i;

const isUnit = (cell: Cell): boolean => UNIT.test(String(cell).replace(/^[([]|[.)\]]$/g, ''));
const isHeaderLike = (cell: Cell): boolean =>
  isUnit(cell) ||
  !!(coordinateRoleOf(cell) ?? gridRoleOf(cell)) ||
  hasWord(cell, HEADER_WORD) ||
  hasWord(cell, DATUM_WORD);
const withoutPlaceholders = ({ cells }: Row): Cell[] =>
  cells.map((cell) => (PLACEHOLDER.test(String(cell)) ? '' : cell));

function isLowerRow(row: Row | undefined, main: Row): boolean {
  const cells = row ? withoutPlaceholders(row).filter((cell) => !isBlank(cell)) : [];
  if (cells.length && cells.every((cell) => /^[([][^,]*[)\]]$|^No\.?$/.test(String(cell)))) return true;
  if (cells.length < 2) return false;
  if (cells.some(isNumberLike)) return false;
  const known = cells.filter(isHeaderLike).length;
  const isUnderCoordinates = row!.cells.some((cell, c) => !isBlank(cell) && coordinateRoleOf(main.cells[c]));
  if (isUnderCoordinates || known > MOST_WORDS_BY_CHANCE) return known >= cells.length / 2;
  // A station whose place is missing is no header, though it be called "Cable Point".
  return known === cells.length && cells.some((cell) => isUnit(cell) || /^no\b|total|cumul|type/i.test(String(cell)));
}

/** A title or a line of a title block starts at the left and has no gaps; a row of groups does not look so. */
function isUpperRow(row: Row | undefined, below: Row): boolean {
  const cells = row ? filledCells(row) : [];
  const isProse = (cell: Cell): boolean => /:$|: /.test(String(cell)) || wordsOf(cell).length > MOST_WORDS_IN_A_GROUP;
  if (!cells.length || cells.some(isNumberLike) || cells.some(isProse)) return false;
  if (cells.length === 1)
    return isBlank(row!.cells[0]) && wordsOf(cells[0]).length <= 3 && hasWord(cells[0], DATUM_WORD);
  const hasGaps = cells.length < row!.cells.length;
  const fillsGaps = row!.cells.some((cell, c) => !isBlank(cell) && isBlank(below.cells[c]));
  return (hasGaps || fillsGaps) && cells.filter(isHeaderLike).length > cells.length / 2;
}

/** Whether the words of a merged cell also hold for a column to its right, which is headed `lower` below it. */
function reaches(group: Cell, lower: string): boolean {
  if (!lower) return false;
  const isCoordinatePart =
    (isUnit(lower) && !/^\W*(k?m|%)\W*$/.test(lower)) || hasWord(lower, /^(deg|min|sec|hem|dir|dec|grad)/);
  const role = coordinateRoleOf(group);
  if (role === 'lat' || role === 'lon') return isCoordinatePart || lower === 'M' || /^(dd|dm|dms|ddm)$/i.test(lower);
  if (role || hasWord(group, DATUM_WORD) || hasWord(group, /^(from|to|start|end)$/)) {
    return isCoordinatePart || !!(coordinateRoleOf(lower) ?? gridRoleOf(lower));
  }
  return hasWord(lower, /^(leg|between|total|cumul\w*|running|km|nm|m|type|length|dist\w*|slack)$/);
}

function joined(rows: Cell[][]): string[] {
  const length = Math.max(...rows.map((cells) => cells.length));
  let lower = Array<string>(length).fill('');
  for (const cells of [...rows].reverse()) {
    let group: Cell = '';
    lower = lower.map((words, c) => {
      const own = cells[c] === '-' ? '' : (cells[c] ?? '');
      if (!isBlank(own)) group = words ? own : '';
      else if (words && !reaches(group, words)) group = '';
      return `${isBlank(own) && words ? group : own} ${words}`.trim();
    });
  }
  return lower;
}

/** The whole header around its main row: the index of its first row, that of the row after it, and its words. */
export function headerBlock(rows: Row[], main: number): { first: number; end: number; header: Row } {
  let first = main;
  let end = main + 1;
  while (main - first < MOST_ROWS_ABOVE && isUpperRow(rows[first - 1], rows[first])) first--;
  while (end - main <= MOST_ROWS_BELOW && isLowerRow(rows[end], rows[main])) end++;
  const block = rows.slice(first, end);
  const width = Math.max(...block.map((row) => row.width));
  return { first, end, header: { label: rows[main].label, cells: joined(block.map(withoutPlaceholders)), width } };
}
