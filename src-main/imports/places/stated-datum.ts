// The datum that a list names. Lists name others too: in the parameters of a shift, as the one that they were converted
// from, or for their ellipsoid. So each line is asked what it claims, and only claims of the firmest kind count.
import { InputError } from '../../domain/errors';

export interface Datum {
  name: string;
  /** Of its longitudes and latitudes. */
  code: number;
}

export const WGS84: Datum = { name: 'WGS84', code: 4326 };

/** As people write them. Any other is looked up by EPSG's own name for it. */
const DATUMS: [pattern: RegExp, datum: Datum][] = [
  [
    /\bwgs[ _-]?(19)?84|world geodetic system,? 1984|\b(etrs|itrf|gda|sirgas|jgd)(?![a-z])|\b(nzgd ?2000|nad[ _-]?(19)?83)/i,
    WGS84,
  ],
  [/\bed[ _-]?(19)?50(?!\d)|european (datum )?\(?1950/i, { name: 'ED50', code: 4230 }],
  [/\bed[ _-]?87(?!\d)/i, { name: 'ED87', code: 4231 }],
  [/\bnad[ _-]?(19)?27|north american (datum )?(of )?1927/i, { name: 'NAD27', code: 4267 }],
  [/\bosgb(?![a-z])/i, { name: 'OSGB36', code: 4277 }],
  [/\bwgs[ _-]?(19)?72/i, { name: 'WGS72', code: 4322 }],
  [/\bagd[ _-]?66/i, { name: 'AGD66', code: 4202 }],
  [/\bagd[ _-]?84/i, { name: 'AGD84', code: 4203 }],
  [/\bsad[ _-]?69/i, { name: 'SAD69', code: 4618 }],
  [/(?<=datum\W{1,3})pulkovo|\bpulkovo[ _]?(19)?42|^pulkovo$|\bsk[ _-]?42/i, { name: 'Pulkovo 1942', code: 4284 }],
  [/\btokyo datum|(?<=datum\W{1,3})tokyo|^tokyo$/i, { name: 'Tokyo', code: 4301 }],
];

const LABEL =
  /(?<!(?:vertical|chart|depth|sounding|tidal|height) )\b(?:datum|(?:co-?ordinate|reference|geodetic) (?:reference )?system|crs)\b/i;
const UNKNOWN_NAME =
  /(?<!(?:vertical|chart|depth|sounding|tidal|height) )\bdatum(?: ?[:=] ?|\t)(?!LAT\b|MSL\b|CD\b)(\p{L}[^\t]{1,50})/iu;
const CONVERTED = /\b(converted|transformed|shifted|reduced|referred)\b.*?\b(to|into)\b/i;
const ASIDE =
  /\b(shifts?|to (convert|obtain|get|agree)|conversion|transformation|parameters|corrections?|d[xyz]|ellipsoid|spheroid|original(ly)?|source|former(ly)?|previous(ly)?|(must|should|to) be)\b/i;

/** In the order in which the text names them. */
const datumsIn = (text: string): Datum[] =>
  DATUMS.map(([pattern, datum]) => ({ at: text.search(pattern), datum }))
    .filter(({ at }) => at >= 0)
    .sort((a, b) => a.at - b.at)
    .map(({ datum }) => datum);

/** In a header. WGS84 wins where it is named beside another, as in "ED50 converted to WGS84". */
export const datumIn = (text: string): Datum | undefined =>
  datumsIn(text).includes(WGS84) ? WGS84 : datumsIn(text)[0];

export interface Line {
  label: string;
  /** Its cells, with tabs between. */
  text: string;
}

/** `firm` says what the positions are on, `loose` only names a datum, and `aside` names one for another reason. */
type Claim = Line & { datum: Datum; kind: 'firm' | 'loose' | 'aside' };

function claimsOf(line: Line): Claim[] {
  return line.text.split(/[;.](?:\s|$)|;/).flatMap((sentence): Claim[] => {
    const labelAt = sentence.search(LABEL);
    const conversion = CONVERTED.exec(sentence);
    const after = (at: number): Datum | undefined => datumsIn(sentence.slice(at))[0];
    const asideAt = sentence.search(ASIDE);
    const isLabelled =
      labelAt >= 0 &&
      !datumsIn(sentence.slice(0, labelAt)).length &&
      (asideAt < 0 || datumsIn(sentence.slice(labelAt, asideAt)).length > 0);
    const firm =
      conversion && asideAt < 0 ? after(conversion.index + conversion[0].length) : isLabelled && after(labelAt);
    if (firm && conversion) return [{ ...line, datum: firm, kind: 'firm' }];
    return datumsIn(sentence).map((datum) => ({
      ...line,
      datum,
      kind: datum === firm ? 'firm' : firm || asideAt >= 0 ? 'aside' : 'loose',
    }));
  });
}

export interface StatedDatum {
  datum?: Datum;
  /** What it gives as its datum, where that is not known. */
  unknownDatum?: string;
  warnings: string[];
}

const quote = ({ text }: Line): string => `"${text.replaceAll('\t', ' ').slice(0, 80)}"`;

/** `headed` is the datum in the headers of the coordinates, which nothing overrules. A real doubt is an `InputError`. */
export async function statedDatum(lines: Line[], headed?: Datum): Promise<StatedDatum> {
  const claims = lines.flatMap(claimsOf);
  let unknownDatum: string | undefined;
  for (const line of headed ? [] : lines) {
    const name = UNKNOWN_NAME.exec(line.text)?.[1].trim();
    if (
      !name ||
      claims.some(({ text, kind }) => text === line.text && kind !== 'loose') ||
      datumsIn(name).length ||
      /^EPSG/i.test(name)
    )
      continue;
    const datum = await (await import('../systems/registry')).datumNamed(name);
    if (datum) claims.push({ ...line, datum, kind: 'firm' });
    else unknownDatum ??= name;
  }
  const ofKind = (wanted: Claim['kind']): Claim[] => claims.filter(({ kind }) => kind === wanted);
  const [first, ...others] = ofKind('firm').length || unknownDatum ? ofKind('firm') : ofKind('loose');
  const rival = others.find(({ datum }) => datum.code !== first.datum.code);
  if (rival && !headed) {
    throw new InputError(
      `The list names two datums: ${first.datum.name} (${first.label.toLowerCase()}) and ${rival.datum.name} (${rival.label.toLowerCase()}). ` +
        `Give the coordinate system of its positions, such as EPSG:${first.datum.code} or EPSG:${rival.datum.code}.`,
    );
  }
  const datum = headed ?? first?.datum;
  const taken = datum ?? WGS84;
  const unused = claims.filter((claim) => claim.datum.code !== taken.code).slice(0, 3);
  return {
    datum,
    unknownDatum: datum ? undefined : unknownDatum,
    warnings: unused.map(
      (claim) =>
        `${claim.label} names ${claim.datum.name}, but the positions were read as ${taken.name}: ${quote(claim)}.`,
    ),
  };
}
