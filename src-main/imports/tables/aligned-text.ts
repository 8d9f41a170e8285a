// Text whose columns line up, as a report or "pdftotext -layout" has them. An empty cell shows only as a wider gap,
// so cells are told by where they stand: those of the data rows that overlap make one column.
import { namedHeaderIndex } from './header';
import { isNumberLike, toRows, type Row } from './table';

const LONGEST_LINE = 2000;

interface Span {
  start: number;
  end: number;
}

type Piece = Span & { text: string };

const piecesOf = (line: string): Piece[] =>
  [...line.matchAll(/\S+(?: \S+)*/g)].map(({ 0: text, index }) => ({ text, start: index, end: index + text.length }));

const overlap = (a: Span, b: Span): number => Math.min(a.end, b.end) - Math.max(a.start, b.start);

function merged(spans: Span[]): Span[] {
  const columns: Span[] = [];
  for (const { start, end } of [...spans].sort((a, b) => a.start - b.start)) {
    const last = columns.at(-1);
    if (last && start < last.end) last.end = Math.max(last.end, end);
    else columns.push({ start, end });
  }
  return columns;
}

function columnOf(piece: Piece, columns: Span[]): number {
  const overlaps = columns.map((column) => overlap(column, piece));
  return overlaps.indexOf(Math.max(...overlaps));
}

/** Absent where the columns do not line up. */
export function alignedRows(text: string): Row[] | undefined {
  if (text.split('\n').some((line) => line.length > LONGEST_LINE)) return undefined;
  const lines = text.split('\n').map((line) => (/^[-=_+ ]*$/.test(line) ? [] : piecesOf(line)));
  const plain = toRows(
    lines.map((pieces) => pieces.map((piece) => piece.text)),
    String,
  );
  const header = Number(plain[namedHeaderIndex(plain)]?.label ?? -1);
  const isData = (pieces: Piece[], i: number): boolean =>
    i > header && pieces.filter((piece) => isNumberLike(piece.text)).length > 1;
  const data = lines.filter(isData);
  if (header < 0 || data.length < 2) return undefined;
  const filled = merged(data.flat());
  const apart = lines
    .slice(header)
    .flat()
    .filter((piece) => filled.every((column) => overlap(column, piece) <= 0));
  const columns = merged([...filled, ...apart]);
  const isShared = (pieces: Piece[]): boolean =>
    new Set(pieces.map((piece) => columnOf(piece, columns))).size < pieces.length;
  if (data.some(isShared) || isShared(lines[header])) return undefined;
  const records = lines.map((pieces, i) => {
    const isNote = pieces.length === 1 && columns.filter((column) => overlap(column, pieces[0]) > 0).length > 1;
    if (i < header - 1 || isNote) return [pieces.map((piece) => piece.text).join(' ')];
    const cells = columns.map(() => '');
    for (const piece of pieces) cells[columnOf(piece, columns)] += ` ${piece.text}`;
    return cells;
  });
  return toRows(records);
}
