// Finds the columns of each coordinate. Headers alone mislead: minutes and hemisphere often have none of their own, and
// "Latitude" may stand over any of the three. So every run of columns whose cells could make a coordinate is a candidate,
// and latitudes are paired with longitudes, best pair first. A list writes its two coordinates alike, which is what
// keeps a position's number or a depth from being taken for degrees or minutes.
import type { Axis } from '../../domain/geo/coordinates';
import { hasWord } from '../tables/header';
import { readsAs, type Layout } from '../tables/layout';
import { mostly } from '../tables/table';
import type { AxisColumns } from './axis-columns';
import type { ColumnProfile } from './column-profile';
import { meaningOfO } from './hemispheres';

const MOST_CANDIDATES = 150;
const MOST_PAIRS = 8;
const DIRECTION_WORDS = { lat: [/^(n|north)$/, /^(s|south)$/], lon: [/^(e|east)$/, /^(w|west)$/] };

/** What a pair scores for each thing in its favour; a column scores 1. */
const SCORES = {
  givenColumn: 30,
  asManyParts: 20,
  sameQualifier: 8,
  adjacent: 3,
  sameForm: 1.5,
  sameSide: 1,
  letterLast: 0.25,
};

interface Candidate {
  axis: Axis;
  numbers: ColumnProfile[];
  hemisphere?: ColumnProfile;
}

export interface FoundAxis extends AxisColumns {
  qualifier: string;
  /** A column that might be a further part of it. */
  doubtful?: number;
}

const membersOf = ({ numbers, hemisphere }: Candidate): ColumnProfile[] =>
  hemisphere ? [...numbers, hemisphere] : numbers;
const headOf = (candidate: Candidate): ColumnProfile =>
  membersOf(candidate).find(({ named }) => named) ?? candidate.numbers[0];
const isLettered = ({ axis, numbers, hemisphere }: Candidate): boolean =>
  !!hemisphere || numbers.some(({ lettered }) => lettered === axis);
const mayServe = (profile: ColumnProfile | undefined, axis: Axis): profile is ColumnProfile =>
  !!profile && !profile.isBarred && (profile.named ?? axis) === axis;
const isHemisphere = (profile: ColumnProfile | undefined, axis: Axis): profile is ColumnProfile =>
  mayServe(profile, axis) &&
  profile.hemisphereOf === axis &&
  (!profile.qualifier || !!profile.named || mostly(profile.cells, (text) => text.length === 1));

/** Whether a column's header lets it be minutes or seconds. Under an unknown header, a hemisphere must vouch for it. */
function mayFollow(
  { isGiven, part, named, qualifier }: ColumnProfile,
  before: ColumnProfile,
  isVouched: boolean,
): boolean {
  if (isGiven) return true;
  if (part === 'degrees' || (part && part === before.part)) return false;
  if (named) return !!part || !/\D/.test(qualifier) || qualifier === before.qualifier || !before.named;
  return !qualifier || isVouched;
}

function isSound(candidate: Candidate, layout: Layout): boolean {
  const { axis, numbers } = candidate;
  const [first, ...rest] = numbers;
  const isVouched = isLettered(candidate);
  const isNamed = membersOf(candidate).some(({ named }) => named);
  if (numbers.some((profile) => !mayServe(profile, axis) || profile.hemisphereOf) || !(isNamed || isVouched))
    return false;
  if (!first.named && first.qualifier && (isNamed || !isVouched)) return false;
  const isBareNumber = mostly(first.cells, (text) => /^[-+\d.,]+'?$/.test(text));
  if (!first.isGiven && isBareNumber && hasWord(layout.titles[first.column], /^(min|sec)/) && first.part) return false;
  if (!rest.length)
    return !!first.named || mostly(first.cells, (text) => readsAs(text, axis) || /^\D?\d{4,7}\b/.test(text));
  // "Lat" with whole degrees may be followed by "Lat (decimal)", which is the same again.
  const isRepeat = ({ isGiven, part, column }: ColumnProfile) =>
    !isGiven && !part && hasWord(layout.titles[column], /^dec/);
  return rest.every(
    (profile, i) =>
      numbers[i].isWhole && profile.isUnderSixty && !isRepeat(profile) && mayFollow(profile, numbers[i], isVouched),
  );
}

/** Parts that their headers name may stand anywhere: "Lat deg, Lon deg, Lat min, Lon min". */
function scatteredParts(axis: Axis, filled: ColumnProfile[]): ColumnProfile[][] {
  const own = filled.filter(({ named, hemisphereOf }) => named === axis && !hemisphereOf);
  return own
    .filter(({ part }) => part === 'minutes')
    .flatMap((minutes) => {
      const kin = own.filter(({ qualifier }) => qualifier === minutes.qualifier);
      const degrees = kin.find(({ part, isWhole }) => isWhole && (part ?? 'degrees') === 'degrees');
      const seconds = kin.find(({ part }) => part === 'seconds');
      return degrees ? [[degrees, minutes], ...(seconds ? [[degrees, minutes, seconds]] : [])] : [];
    });
}

function candidatesOf(axis: Axis, profiles: ColumnProfile[], layout: Layout): Candidate[] {
  const filled = profiles.filter(({ isSpacer }) => !isSpacer);
  const runs = filled.flatMap((_, i): Candidate[] =>
    [1, 2, 3].flatMap((length) => {
      const numbers = filled.slice(i, i + length);
      const beside = [filled[i + length], filled[i - 1]].filter((other) => isHemisphere(other, axis));
      const around = length > 1 && isHemisphere(filled[i + 1], axis) && filled[i + length];
      return [
        ...(numbers.length === length
          ? [...beside, undefined].map((hemisphere) => ({ axis, numbers, hemisphere }))
          : []),
        ...(around
          ? [{ axis, numbers: [filled[i], ...filled.slice(i + 2, i + length + 1)], hemisphere: filled[i + 1] }]
          : []),
      ];
    }),
  );
  const scattered = scatteredParts(axis, filled).map((numbers) => ({ axis, numbers }));
  const sound = [...runs, ...scattered].filter((candidate) => isSound(candidate, layout));
  const empty = profiles
    .filter(({ isSpacer, named }) => isSpacer && named === axis)
    .map((one) => ({ axis, numbers: [one] }));
  const having = (test: (profile: ColumnProfile) => unknown): Candidate[] =>
    sound.filter((one) => membersOf(one).some(test));
  const choices = [having(({ isGiven }) => isGiven), having(({ named }) => named), sound, empty];
  return (choices.find(({ length }) => length) ?? []).slice(0, MOST_CANDIDATES);
}

const weightOf = (candidate: Candidate): number =>
  membersOf(candidate).reduce((sum, { isGiven }) => sum + 1 + (isGiven ? SCORES.givenColumn : 0), 0);

function scoreOf(lat: Candidate, lon: Candidate, filled: ColumnProfile[]): number {
  const [latPlaces, lonPlaces] = [lat, lon].map((one) => membersOf(one).map((member) => filled.indexOf(member)));
  if (latPlaces.some((place) => place >= 0 && lonPlaces.includes(place))) return -Infinity;
  const sideOf = ({ hemisphere, numbers }: Candidate): number =>
    hemisphere ? Math.sign(hemisphere.column - numbers[0].column) : 0;
  const formOf = ({ numbers }: Candidate): string => `${numbers.at(-1)!.isWhole} ${!!numbers.at(-1)!.lettered}`;
  const favours: Partial<Record<keyof typeof SCORES, boolean>> = {
    asManyParts: lat.numbers.length === lon.numbers.length,
    sameQualifier: !headOf(lat).named || headOf(lat).qualifier === headOf(lon).qualifier,
    adjacent: latPlaces.some((place) => lonPlaces.includes(place + 1) || lonPlaces.includes(place - 1)),
    sameForm: formOf(lat) === formOf(lon),
    sameSide: sideOf(lat) === sideOf(lon),
    letterLast: sideOf(lat) > 0,
  };
  const bonus = Object.entries(SCORES).reduce(
    (sum, [name, score]) => sum + (favours[name as keyof typeof SCORES] ? score : 0),
    0,
  );
  // Parts that their headers name must never be left behind for the sake of two neighbours.
  const namedParts = [lat, lon].flatMap(({ numbers }) => numbers.slice(1)).filter(({ named }) => named).length;
  return weightOf(lat) + weightOf(lon) + namedParts * SCORES.adjacent + bonus;
}

/** Takes pairs while there are any, and then what is left of either coordinate. */
function choose(all: Candidate[], filled: ColumnProfile[]): Candidate[] {
  const chosen: Candidate[] = [];
  for (let free = all; free.length && chosen.length < 2 * MOST_PAIRS;) {
    let best = { score: -Infinity, pair: [free.reduce((a, b) => (weightOf(b) > weightOf(a) ? b : a))] };
    for (const lat of free.filter(({ axis }) => axis === 'lat')) {
      for (const lon of free.filter(({ axis }) => axis === 'lon')) {
        const score = scoreOf(lat, lon, filled);
        if (score > best.score) best = { score, pair: [lat, lon] };
      }
    }
    chosen.push(...best.pair);
    const taken = best.pair.flatMap(membersOf);
    free = free.filter((candidate) => !membersOf(candidate).some((member) => taken.includes(member)));
  }
  return chosen;
}

/** As a GPS writes them: 5001.200 N, 00542.000 W. A spreadsheet drops the zeros in front, so one coordinate speaks for both. */
function packedPartsOf(chosen: Candidate[], layout: Layout): 2 | 3 | undefined {
  const singles = chosen.filter(
    (one) => one.numbers.length === 1 && (isLettered(one) || /d+mm/i.test(layout.titles[one.numbers[0].column])),
  );
  const have = (digits: string): boolean =>
    singles.some(({ numbers }) =>
      mostly(numbers[0].cells, (text) => new RegExp(`^[NSEW-]? ?\\d{${digits}}([.,]\\d+)? ?[NSEW]?$`).test(text)),
    );
  return have('6,7') ? 3 : have('4,5') ? 2 : undefined;
}

function isReversed(axis: Axis, title: string): boolean {
  const [ahead, behind] = DIRECTION_WORDS[axis].map((words) => hasWord(title, words));
  // In "Latitude (D M S)" the S stands for seconds.
  return behind && !ahead && !hasWord(title, /^(m|negative|neg|minus)$/);
}

/** Every set of columns that gives a latitude or a longitude, the surest first. */
export function findAxes(layout: Layout, profiles: ColumnProfile[]): FoundAxis[] {
  const filled = profiles.filter(({ isSpacer }) => !isSpacer);
  const all = (['lat', 'lon'] as const).flatMap((axis) => candidatesOf(axis, profiles, layout));
  const chosen = choose(all, filled);
  const taken = new Set(chosen.flatMap(membersOf));
  const packedParts = packedPartsOf(chosen.slice(0, 2), layout);
  return chosen.map((candidate, i) => {
    const { axis, numbers } = candidate;
    const apart = isLettered(candidate)
      ? undefined
      : filled.find(
          (other) =>
            !taken.has(other) &&
            isHemisphere(other, axis) &&
            (!!other.named || mostly(other.cells, (text) => /^[NSEW]/i.test(text))),
        );
    if (apart) taken.add(apart);
    const longer = all
      .find(
        (other) => other.numbers.length === numbers.length + 1 && numbers.every((one, n) => other.numbers[n] === one),
      )
      ?.numbers.at(-1);
    // Whole degrees, far from their hemisphere, have probably been parted from their minutes too.
    const isStray = (other: ColumnProfile): boolean =>
      !taken.has(other) && !other.isBarred && !other.qualifier && other.isUnderSixty;
    const doubtful = longer ?? (apart && numbers.length === 1 && numbers[0].isWhole ? filled.find(isStray) : undefined);
    const title = layout.titles[headOf(candidate).column];
    return {
      axis,
      title,
      numbers: numbers.map(({ column }) => column),
      hemisphere: (candidate.hemisphere ?? apart)?.column,
      meaningOfO: meaningOfO((candidate.hemisphere ?? apart)?.cells ?? [], title),
      reversed: isReversed(axis, title),
      packedParts: i < 2 && numbers.length === 1 ? packedParts : undefined,
      hasDecimalsApart: numbers.length > 1 && numbers.at(-1)!.isOnlyDecimals,
      qualifier: headOf(candidate).qualifier,
      doubtful: doubtful && !taken.has(doubtful) && layout.header ? doubtful.column : undefined,
    };
  });
}
