// Navigational warnings and notices give their positions as running text: several to a line, and broken anywhere.
// Lines and columns mean nothing there, so each position gets a row of its own, and so do the words between them.
import { parseCoordinate } from '../../domain/geo/coordinates';
import { stepKm, type LonLat } from '../../domain/geo/geodesy';
import { attempt } from './layout';
import { tidyText, type Row, type Table } from './table';
import { positionsIn, type WrittenPosition } from './written-positions';

const SAMPLE_CHARACTERS = 100_000;
/** Words that only lead from one position to the next. */
const LINKS = /^(and|to|then|thence( to)?|via)?$/i;
const TWO_HEADERS =
  /\b(from|start|lat(itude)?|pos(ition)?|planned)\b.*\b(to|end|lat(itude)?|pos(ition)?|laid)\b[^.:]*$/i;
/** Read across, two columns make a way that is this much longer than read down; and one place twice, this much shorter. */
const SIDE_BY_SIDE = { zigzag: 1.5, twice: 0.05 };

type Placed = WrittenPosition & { line: number };

function withLines(text: string): Placed[] {
  let [line, from] = [1, 0];
  return positionsIn(text).map((position) => {
    line += text.slice(from, position.start).split('\n').length - 1;
    from = position.start;
    return { ...position, line };
  });
}

function byLine(positions: Placed[]): Placed[][] {
  const lines: Placed[][] = [];
  for (const [i, position] of positions.entries()) {
    if (position.line === positions[i - 1]?.line) lines.at(-1)!.push(position);
    else lines.push([position]);
  }
  return lines;
}

/** Whether a text has its positions neither one to a line nor in a column each. */
export function isRunning(whole: string, hasHeader: boolean): boolean {
  const text = whole.slice(0, SAMPLE_CHARACTERS).replace(/ {2,}(?=\d)/g, ' ');
  const all = withLines(text);
  const pairs = all.filter(({ parts }) => parts);
  if (pairs.length < 2) return false;
  const lines = byLine(all).filter((line) => line.some(({ parts }) => parts));
  const crowded = lines.filter(({ length }) => length > 1);
  const wordsBetween = ([a, b]: Placed[]): string => text.slice(a.end, b.start).replace(/then(ce)?/i, '');
  const head = text.slice(0, pairs[0].start);
  const isInTwoStyles = lines.every(([a, b]) => a.parts && b?.parts && a.parts !== b.parts);
  const hasTwoHeaders = head
    .split('\n')
    .slice(-4, -1)
    .some((line) => TWO_HEADERS.test(line) && /[\t,;|]| {2}|lat.*lat/i.test(line));
  if (isInTwoStyles || hasTwoHeaders) return false;
  // A remark may hold a position too, but has words before it.
  if (hasHeader) {
    const bare = crowded.filter((line) => !/\p{L}/u.test(wordsBetween(line)));
    return head.match(/\blat/gi)?.length === 1 && bare.length >= lines.length / 2;
  }
  const isWrapped = pairs.some(({ start, end }) => text.slice(start, end).includes('\n'));
  return isWrapped || crowded.some((line) => !/\p{L}{4}/u.test(wordsBetween(line)));
}

function placeOf({ lon, lat }: WrittenPosition): LonLat {
  const place = attempt((): LonLat => [parseCoordinate(lon, 'lon'), parseCoordinate(lat, 'lat')]);
  return Array.isArray(place) ? place : [NaN, NaN];
}

function lengthKm(positions: Placed[]): number {
  const places = positions.map(placeOf);
  return places.slice(1).reduce((km, place, i) => km + stepKm(places[i], place), 0);
}

/** Why the order of the text may not be that of the route. */
function doubtOf(positions: Placed[]): string | undefined {
  const turned = positions.find(({ parts, isLatFirst }) => parts && isLatFirst !== positions[0].isLatFirst);
  if (turned)
    return `Row ${turned.line}: Latitude and longitude change places here. Is a coordinate missing before it?`;
  const isPrefixed = ({ lat, lon }: Placed): boolean => /^[NSEW]/.test(lat || lon);
  const odd = positions.find((position) => isPrefixed(position) !== isPrefixed(positions[0]));
  if (odd) return `Row ${odd.line}: The hemispheres change sides here. Is a coordinate missing before it?`;
  const lines = byLine(positions);
  if (lines.length < 2 || lines.slice(0, -1).some(({ length }) => length !== 2) || lines.at(-1)!.length > 2)
    return undefined;
  const acrossKm = lengthKm(positions);
  const downKm = lengthKm([0, 1].flatMap((column) => lines.flatMap((line) => line[column] ?? [])));
  const withinKm = lines.reduce((km, line) => km + lengthKm(line), 0);
  return acrossKm > SIDE_BY_SIDE.zigzag * downKm || withinKm < SIDE_BY_SIDE.twice * acrossKm
    ? `Row ${lines[0][0].line}: Each line has two positions, which may be two lists side by side. Put one on each line, or give each column a header.`
    : undefined;
}

export function runningTable(spaced: string): Table {
  const text = spaced.replace(/[^\S\n]+/g, ' ');
  const positions = withLines(text);
  const rows: Row[] = [];
  const add = (line: number, cells: string[], emptyAbove = 0): number =>
    rows.push({ label: `Row ${line}`, cells, width: cells.length, emptyAbove });
  function addWords(between: string, firstLine: number): void {
    for (const [i, line] of between.split('\n').entries()) {
      const words = tidyText(line.replace(/^[\s,;./-]+|[\s,;/-]+$/g, ''));
      if (!LINKS.test(words)) add(firstLine + i, [words]);
    }
  }
  addWords(text.slice(0, positions[0].start), 1);
  // The last words above may be a heading of the first line, and must not be taken for part of the header.
  const heading = rows.splice(-1);
  add(positions[0].line, ['Text', 'Latitude', 'Longitude']);
  rows.push(...heading);
  for (const [i, { line, lat, lon, end }] of positions.entries()) {
    const before = positions[i - 1];
    const isAfterGap = !!before && /\n ?\n/.test(text.slice(before.end, positions[i].start));
    // A list of legs gives each position twice.
    if (lat !== before?.lat || lon !== before.lon) add(line, ['', lat, lon], Number(isAfterGap));
    addWords(text.slice(end, positions[i + 1]?.start), line);
  }
  return { format: 'Positions in running text', rows, doubt: doubtOf(positions) };
}
