// Finds positions in free text by their form: two angles, each with its hemisphere.

const MARK = String.raw`[°º˚'′’:-]`;

export const angle = (parts: number): string =>
  String.raw`-?(?:\d{1,3}(?: ?${MARK} ?| )){${parts - 1}}\d+(?:[.,]\d+)?(?: ?(?:''|[°º˚'′’"″”]))?`;

/** Both coordinates have as many parts, which keeps a position's number out of its latitude. */
export const LETTERED_FORMS = [3, 2, 1].flatMap((parts) =>
  [
    ['[NS]', '[EW]'],
    ['[EW]', '[NS]'],
  ].flatMap(([first, second]) =>
    [
      [`${angle(parts)} ?${first}`, `${angle(parts)} ?${second}`],
      [`${first} ?${angle(parts)}`, `${second} ?${angle(parts)}`],
    ].map((halves) => ({ halves, parts, isLatFirst: first === '[NS]' })),
  ),
);

/** Not in the middle of a word, a number or an angle. */
const START = String.raw`(?<![\p{L}\d])(?:(?=[NSEW])|(?<!\d[.:-]|\d ?[°º˚] ?))`;
const END = String.raw`(?![\p{L}\d]|[.:-]\d)`;
const POSITION = new RegExp(
  `${START}(?:${LETTERED_FORMS.map(({ halves }) => `(${halves[0]})[\\s,;/]{0,20}(${halves[1]})`).join('|')})${END}`,
  'gu',
);
/** With minutes or decimals, so that "5 N" and "20 W" do not count. */
const TELLING_ANGLE = String.raw`(?:${angle(3)}|${angle(2)}|\d{1,7}[.,]\d\d+°?)`;
const COORDINATE = new RegExp(`${START}(?:${TELLING_ANGLE} ?[NSEW]|[NSEW] ?(?=\\d)${TELLING_ANGLE})${END}`, 'gu');
const DECIMALS_APART = /(?<=\d[ °]+\d\d?) (?=\.\d+ ?[NSEW])/g;

export interface WrittenPosition {
  start: number;
  end: number;
  /** One is empty where a coordinate stands alone. */
  lat: string;
  lon: string;
  parts?: number;
  isLatFirst?: boolean;
}

/** Charts put the decimals after the mark, and notices a full stop after the hemisphere: 43° 03'·85N., */
export function withoutChartStyle(text: string): string {
  // One such coordinate may have a fraction of a second, but hardly two.
  const closed = (text.match(DECIMALS_APART)?.length ?? 0) > 1 ? text.replace(DECIMALS_APART, '') : text;
  return closed
    .replace(/(\d)(?:[·∙]|(['′’]) ?[.·∙])(\d+)(?!\d| ?["″”'′’])/g, '$1.$3$2')
    .replace(/([\d'′’"″”°] ?[NSEW])\.(?![\p{L}\d])/gu, '$1');
}

/** In the order of the text, with any coordinate that has no partner. */
export function positionsIn(text: string): WrittenPosition[] {
  if (!/(?<![A-Za-z])[NSEW](?![A-Za-z])/.test(text)) return [];
  const pairs = [...text.matchAll(POSITION)].map((match): WrittenPosition => {
    const group = match.findIndex((half, i) => i && half);
    const { parts, isLatFirst } = LETTERED_FORMS[(group - 1) / 2];
    const [lat, lon] = isLatFirst ? [match[group], match[group + 1]] : [match[group + 1], match[group]];
    return { start: match.index, end: match.index + match[0].length, lat, lon, parts, isLatFirst };
  });
  const rest = text.replace(POSITION, (whole) => '|'.repeat(whole.length));
  const lone = [...rest.matchAll(COORDINATE)].map(({ 0: half, index }): WrittenPosition => {
    const isLat = /[NS]/.test(half);
    return { start: index, end: index + half.length, lat: isLat ? half : '', lon: isLat ? '' : half };
  });
  return [...pairs, ...lone].sort((a, b) => a.start - b.start);
}
