// A position list copied from a PDF has single spaces both between its cells and inside them. Its coordinates still show
// by their form, so each line is taken apart round them. The other numbers get a header only where there are as many
// of them as the header has names, since nothing shows which cell of a short line was empty.
import { toRows, type Table } from './table';
import { LETTERED_FORMS } from './written-positions';

const LONGEST_LINE = 1000;
const LINES_SAMPLED = 300;

const pair = (first: string, second: string): RegExp =>
  new RegExp(`(?<![^\\s(])(${first})(?:,? |,| ?/ ?)(${second})[,;.)]?(?!\\S)`);
const DECIMAL = String.raw`-?\d{1,3}[.,]\d{4,}°?`;

const MARKED_FORMS = LETTERED_FORMS.map(({ halves, isLatFirst }) => ({
  pattern: pair(halves[0], halves[1]),
  isLatFirst,
}));

const COORDINATE_TITLE = /\b(lat(itude)?|long?(itude)?)\b\.?( ?\([^)]{0,20}\))?/gi;
const POSITION_TITLE =
  /\b(pos(ition)?\b\.?( no\b\.?)?|no\b\.?|wp\b|point\b|kp\b|chainage|(cum(ulative|\.)?|total) (route |cable )?(dist(ance|\.)?|length|cable)|(?<!burial )(water )?depth)/;
const LEG_TITLE =
  /\b(bearing|course|(leg |route |cable )?(dist(ance|\.)?|length)|leg( cable)?|slack( ?%)?|burial( depth)?)/;
const NUMBER_TITLE = new RegExp(`(?:(${POSITION_TITLE.source})|${LEG_TITLE.source})(?: ?\\([^)]{0,20}\\))?`, 'gi');
const NUMBER = /^[-+]?\d[\d.,]*[°%]?$/;

/** Part of a line, as its words. */
type Words = string[];

const wordsIn = (text: string): Words => text.split(' ').filter(Boolean);
/** The number in "AC 3" belongs to its word. */
const isFigure = (word: string, i: number, words: Words): boolean =>
  NUMBER.test(word) && !(/^\d\d?$/.test(word) && /\p{L}/u.test(words[i - 1] ?? ''));
const numbersIn = (words: Words): number => words.filter(isFigure).length;

function commonest(counts: number[]): number {
  const tally = new Map<number, number>();
  for (const count of counts) tally.set(count, (tally.get(count) ?? 0) + 1);
  return [...tally].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** Cells for `count` numbers, and one for the rest. */
function cellsOf(words: Words, count: number): string[] {
  const numbers = words.flatMap((word, i) => (isFigure(word, i, words) ? i : [])).slice(0, count);
  const rest = words.filter((_, i) => !numbers.includes(i)).join(' ');
  return [...(numbers.length === count ? numbers.map((i) => words[i]) : Array<string>(count).fill('')), rest];
}

function titlesFor(count: number, ...choices: string[][]): string[] {
  return choices.find(({ length }) => length === count) ?? Array<string>(count).fill('');
}

function headerOf(line: string, counts: { before: number; after: number; leg: number }, isLatFirst: boolean): string[] {
  const names = [...line.matchAll(COORDINATE_TITLE)];
  const titlesIn = (text: string) =>
    [...text.matchAll(NUMBER_TITLE)].map(([title, ofPosition]) => ({ title, ofPosition }));
  const before = titlesIn(line.slice(0, names[0]?.index ?? 0));
  const after = titlesIn(line.slice(names[0]?.index ?? 0));
  const titles = (list: typeof after): string[] => list.map(({ title }) => title);
  const coordinates = names.length === 2 ? names.map(([name]) => name) : ['Latitude', 'Longitude'];
  if (/^lat/i.test(coordinates[0]) !== isLatFirst) coordinates.reverse();
  return [
    ...titlesFor(counts.before, titles(before)),
    /\bname\b/i.test(line) ? 'Name' : 'Event',
    ...coordinates,
    ...titlesFor(counts.after, titles(after.filter(({ ofPosition }) => ofPosition)), titles(after)),
    '',
    ...titlesFor(counts.leg, titles(after.filter(({ ofPosition }) => !ofPosition))),
    counts.leg && /\b(cable type|armou?r)\b/i.test(line) ? 'Cable type' : '',
  ];
}

function formOf(lines: string[], header: string): (typeof MARKED_FORMS)[number] | undefined {
  const plain = header ? [{ pattern: pair(DECIMAL, DECIMAL), isLatFirst: /\blat.*\blon/i.test(header) }] : [];
  const forms = [...MARKED_FORMS, ...plain];
  const counts = forms.map(({ pattern }) => lines.filter((line) => pattern.test(line)).length);
  return Math.max(...counts) > 1 ? forms[counts.indexOf(Math.max(...counts))] : undefined;
}

/** Absent where the lines hold no positions. */
export function printedTable(text: string): Table | undefined {
  const lines = text.split('\n').map((line) => line.slice(0, LONGEST_LINE).replace(/\s+/g, ' ').trim());
  const sample = lines.slice(0, LINES_SAMPLED);
  const headerLine = sample.find((line) => line.match(COORDINATE_TITLE)?.length === 2 && !/\d[.,]\d/.test(line)) ?? '';
  // The words of a station's region, name and price cannot be told apart.
  const form = /\b(region|cost|price)\b/i.test(headerLine) ? undefined : formOf(sample, headerLine);
  if (!form) return undefined;
  const start = headerLine ? lines.indexOf(headerLine) + 1 : lines.findIndex((line) => form.pattern.test(line));
  const positions = lines.map((line, i) => {
    const match = i >= start && form.pattern.exec(line);
    if (!match) return undefined;
    const [before, after] = [line.slice(0, match.index), line.slice(match.index + match[0].length)].map(wordsIn);
    return { before, coordinates: match.slice(1), after };
  });
  const beginsWithNumber = (line: string, i: number): boolean =>
    i >= start && !positions[i] && NUMBER.test(wordsIn(line)[0] ?? '');
  const isMistyped = (line: string): boolean =>
    /\d ?['"′″’°]? ?[NSEW]\b|\b[NSEW] ?\d|\d[.,]\d{4}.*\d[.,]\d{4}/.test(line);
  const legs = lines.filter((line, i) => beginsWithNumber(line, i) && !isMistyped(line) && line.includes(' '));
  const found = positions.filter((position) => position !== undefined);
  const counts = {
    before: commonest(found.map(({ before }) => [...before, ''].findIndex((word) => !NUMBER.test(word)))),
    after: commonest(found.map(({ after }) => numbersIn(after))),
    leg: commonest(legs.map((line) => numbersIn(wordsIn(line)))),
  };
  const blanks = (count: number): string[] => Array<string>(count).fill('');
  const records = lines.map((line, i) => {
    const position = positions[i];
    if (position)
      return [
        ...cellsOf(position.before, counts.before),
        ...position.coordinates,
        ...cellsOf(position.after, counts.after),
      ];
    if (line === headerLine || !beginsWithNumber(line, i)) return line === headerLine ? [] : [line];
    // A position that cannot be read must be refused, not passed over as a leg.
    if (isMistyped(line)) return [...blanks(counts.before + 1), line, line];
    return line.includes(' ')
      ? [...blanks(counts.before + counts.after + 4), ...cellsOf(wordsIn(line), counts.leg)]
      : [];
  });
  const header = toRows([headerOf(headerLine, counts, form.isLatFirst)], () => `Row ${Math.max(1, start)}`);
  const rest = toRows(records.slice(start), (i) => `Row ${start + i + 1}`);
  return { format: 'Text copied from a printed list', rows: [...toRows(records.slice(0, start)), ...header, ...rest] };
}
