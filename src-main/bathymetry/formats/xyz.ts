import { formatNumber, listOf } from '../../domain/text/format';
import { LIMITS } from '../../domain/files/size-limits';
import { copyOverlap } from '../blocks';
import { type Bytes, latin1 } from '../files/byte-file';
import { parseNumber, quoted, textChunks } from '../files/plain-text';
import { checkpoint, type Watch, wholeOf } from '../grid-source';
import { checkSize, type Raster, refusal, truncated } from '../raster';
import { latticeOf } from './xyz-lattice';

const LINE_END = /\r\n?|\n/;
const COMMENT = /^(#(?!N\/A|[A-Z/0]+[!?])|[%>])/;
const BLANK = /^[,;\s\p{Cc}]*$/u;
const MAX_TITLE_LINES = 50;
const MOST_COLUMNS_NAMED = 10;
const GLANCE_BYTES = 2 ** 17;
/** With fewer points than this for each cell, they are soundings and no grid. */
const MIN_FILLED_SHARE = 0.02;

export const MAKE_A_GRID = 'Make a grid of them first, for example with "gmt surface" or gdal_grid.';

const COLUMN_NAMES = [/^(x|lon|long|longitude|east|easting)$/, /^(y|lat|latitude|north|northing)$/];
const VALUE_NAMES = /^(z$|elev|depth|altitude|height|topo|bathy|value$)/;

/** Commas separate only where nothing else does; otherwise they are decimal commas. */
function separatorOf(line: string): RegExp {
  if (line.includes(';')) return /\s*;\s*/;
  const words = line.split(/\s+/);
  const isSpaced = words.length >= 3 && !words.some((word) => word.startsWith(',') || word.endsWith(','));
  return isSpaced || !line.includes(',') ? /\s+/ : /\s*,\s*/;
}

const unquoted = (line: string): string => (line.includes('"') ? line.replaceAll('"', '') : line).trim();

function isPoint(line: string): boolean {
  const words = line.split(separatorOf(line));
  return (
    words.length >= 3 && words.slice(0, 3).every((word, i) => (i === 2 && !word) || parseNumber(word) !== undefined)
  );
}

const headLines = (head: string): string[] => head.split(LINE_END, MAX_TITLE_LINES).map(unquoted);

export const isXyz = (head: string): boolean => !head.includes('\0') && headLines(head).filter(isPoint).length >= 2;

interface Layout {
  titleLines: number;
  separator: RegExp;
  /** The number of fields in the first point. */
  width: number;
  /** Those of x, y and the value. */
  fields: number[];
  headings?: string[];
  label?: string;
  unit?: string;
  provenance: string;
}

/** Which fields hold x, y and the value, from the heading if there is one. */
function readLayout(text: Bytes): Layout {
  const lines = headLines(latin1(text.read(0, 8192)));
  const separator = separatorOf(lines.find(isPoint)!);
  // A first point with one bad number must be refused, not passed over as a title.
  const isMostlyNumbers = (line: string) =>
    !COMMENT.test(line) &&
    line.split(separator, 3).filter((word) => parseNumber(word) !== undefined).length >= 2 &&
    line.split(separator).length >= 3;
  const titleLines = lines.findIndex((line) => isPoint(line) || isMostlyNumbers(line));
  const titles = lines.slice(0, titleLines).map((line) => line.replace(/^[#%/\s]+/, '').replace(/\s+(?=[([])/g, ''));
  const width = lines[titleLines].split(separator).findLastIndex(Boolean) + 1;
  const common = { titleLines, separator, width, provenance: titles.join('\n') };
  for (const [i, title] of titles.entries()) {
    const headings = title.split(separatorOf(title));
    const names = headings.map((heading) => /[a-z]*/.exec(heading.toLowerCase())![0]);
    const [x, y] = COLUMN_NAMES.map((pattern) => names.findIndex((name) => pattern.test(name)));
    const named = names.findIndex((name) => VALUE_NAMES.test(name));
    const z = named >= 0 ? named : names.findIndex((_, field) => field !== x && field !== y);
    if (x < 0 || y < 0 || z < 0) continue;
    // ERDDAP writes a line of units under the names.
    const unit = /degrees/.test(titles[i + 1] ?? '') ? titles[i + 1].split(separator)[z] : undefined;
    return { ...common, fields: [x, y, z], headings, label: headings[z], unit };
  }
  return { ...common, fields: [0, 1, 2] };
}

/** Says which columns were read, where the file has more than three. */
function passedOver({ fields, width, headings }: Layout): string[] {
  const nameOf = (field: number) => (headings?.[field] ? quoted(headings[field]) : `column ${field + 1}`);
  const others = Array.from({ length: width }, (_, field) => field).filter((field) => !fields.includes(field));
  if (!others.length) return [];
  const [x, y, z] = fields.map(nameOf);
  const named = listOf(others.slice(0, MOST_COLUMNS_NAMED).map(nameOf));
  return [`has ${width} columns. It was read with ${x} as x, ${y} as y and ${z} as the value. Passed over: ${named}.`];
}

/** An empty field is a missing value; an absent one is no number at all. */
function numberIn(word: string | undefined): number | undefined {
  if (!word) return word === undefined ? undefined : NaN;
  const plain = Number(word);
  return Number.isNaN(plain) ? parseNumber(word) : plain;
}

async function forEachPoint(
  text: Bytes,
  { titleLines, separator, fields }: Layout,
  watch: Watch,
  visit: (x: number, y: number, z: number, line: number) => void,
): Promise<void> {
  const isUnix = text.read(0, 8192).includes(10);
  let line = 0;
  for (const { bytes, position } of textChunks(text, 0, text.size, (byte) => byte === (isUnix ? 10 : 13))) {
    const lines = latin1(bytes).split(LINE_END);
    const endsInNewLine = !lines.at(-1);
    if (endsInNewLine) lines.pop();
    for (let i = 0; i < lines.length; i++) {
      const content = unquoted(lines[i]);
      if (++line <= titleLines) continue;
      const words = content.split(separator);
      const x = numberIn(words[fields[0]]) ?? NaN;
      const y = numberIn(words[fields[1]]) ?? NaN;
      const z = numberIn(words[fields[2]]);
      if (z !== undefined && Number.isFinite(x + y)) visit(x, y, z, line);
      else if (COMMENT.test(content) || BLANK.test(content)) continue;
      else if (i === lines.length - 1 && !endsInNewLine) throw truncated(text.name, `it ends in ${quoted(content)}`);
      else throw refusal(text.name, `has ${quoted(content)} on line ${line}, where x, y and z should be. Correct it.`);
    }
    await checkpoint(watch, position / text.size);
  }
}

/** The first points of a file as x and y, and whether they are all that it has. */
export function firstPoints(text: Bytes): { points: number[][]; isWhole: boolean } {
  const { titleLines, separator, fields } = readLayout(text);
  const isWhole = text.size <= GLANCE_BYTES;
  const points = latin1(text.read(0, GLANCE_BYTES))
    .split(LINE_END)
    .slice(titleLines, isWhole ? undefined : -1)
    .map((line) => unquoted(line).split(separator))
    .map((words) => fields.slice(0, 2).map((field) => numberIn(words[field]) ?? NaN));
  return { points: points.filter(([x, y]) => Number.isFinite(x + y)), isWhole };
}

/** Lines of x, y and a value, in any order, that lie on a grid. Cells that no line gives have no data. */
export async function readXyz(text: Bytes, watch: Watch): Promise<Raster> {
  const layout = readLayout(text);
  const half = (from: number): Watch => ({ ...watch, onProgress: (share) => watch.onProgress?.(from + share / 2) });
  const scattered = () => refusal(text.name, `holds scattered soundings, not a regular grid. ${MAKE_A_GRID}`);
  const [xs, ys] = [new Set<number>(), new Set<number>()];
  let points = 0;
  await forEachPoint(text, layout, half(0), (x, y) => {
    if (Math.max(xs.add(x).size, ys.add(y).size) > 2 * LIMITS.gridSide) throw scattered();
    points++;
  });

  const largest = (positions: Set<number>) => [...positions].reduce((most, at) => Math.max(most, Math.abs(at)), 0);
  const isDegrees = largest(xs) <= 360 && largest(ys) <= 360;
  const isLatitudeFirst = !layout.label && isDegrees && largest(ys) > 90.5 && largest(xs) <= 90;
  const [across, up] = isLatitudeFirst ? [ys, xs] : [xs, ys];
  checkSize(text.name, across.size, up.size);
  const [x, y] = [latticeOf(across, isDegrees), latticeOf(up, false)];
  const [columns, rows] = [x.count, y.count];
  const isEven = !x.axis.uneven && !y.axis.uneven;
  if (points < columns * rows * (isEven ? MIN_FILLED_SHARE : 0.6)) throw scattered();
  checkSize(text.name, columns, rows);
  if (columns * rows > LIMITS.xyzCells) {
    const limit = `the limit for XYZ text is ${formatNumber(LIMITS.xyzCells)}`;
    throw refusal(text.name, `has ${formatNumber(columns * rows)} cells; ${limit}. Convert it to GeoTIFF or netCDF.`);
  }

  const whole = new Float32Array(columns * rows).fill(NaN);
  await forEachPoint(text, layout, half(0.5), (first, second, z, line) => {
    const cell =
      y.indices.get(isLatitudeFirst ? first : second)! * columns + x.indices.get(isLatitudeFirst ? second : first)!;
    if (Math.abs(whole[cell] - Math.fround(z)) > 0) {
      throw refusal(
        text.name,
        `gives a second value for ${first}, ${second} on line ${line}. Keep one for each place.`,
      );
    }
    if (!Number.isNaN(z)) whole[cell] = z;
  });
  const { label, unit, provenance } = layout;
  return {
    format: 'XYZ text',
    columns,
    rows,
    x: x.axis,
    y: y.axis,
    noData: [],
    label,
    unit,
    provenance,
    warnings: [
      ...(isLatitudeFirst ? ['was read with latitude in its first column, since the second goes beyond 90.'] : []),
      ...passedOver(layout),
    ],
    async read(window) {
      const values = new Float32Array(window.columns * window.rows);
      copyOverlap(whole, wholeOf({ columns, rows }), values, window);
      return values;
    },
  };
}
