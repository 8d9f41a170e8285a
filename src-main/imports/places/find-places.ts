// Settles where a list has its places, and on which datum.
import type { Axis } from '../../domain/geo/coordinates';
import { InputError } from '../../domain/errors';
import type { ColumnRole, ListOptions } from '../../domain/files/import-previews';
import { listOf } from '../../domain/text/format';
import { isCoordinate, isPosition, type Layout } from '../tables/layout';
import { mostly } from '../tables/table';
import { AXIS_NAMES, columnsOf } from './axis-columns';
import { profilesOf, type ColumnProfile } from './column-profile';
import { findAxes, type FoundAxis } from './find-axes';
import { findGridColumns, gridReader } from './grid-columns';
import { datumOfList } from './list-datum';
import { PlaceColumns, type PlaceSource } from './place-columns';
import { rankRepeats } from './repeats';
import { datumIn, WGS84 } from './stated-datum';

const AXES = ['lat', 'lon'] as const;
const NOT_DEGREES = /\b(rad|radians?|gon|grads|d+\.mm\w*)\b/i;
const LEG_START = /\b(from|start|begin|beg|de|von)\b/;
const LEG_END = /\b(to|end|finish|vers|nach|bis)\b/;

export interface FoundPlaces {
  places: PlaceColumns;
  /** Where each row is a leg: its far end. */
  ends?: PlaceColumns;
  /** Columns of coordinates that are not read, each with the reason. */
  setAside: Map<number, string>;
  /** Why no place can be read. */
  problem?: string;
  warnings: string[];
}

const ofAxis = (groups: FoundAxis[], axis: Axis): FoundAxis[] => groups.filter((group) => group.axis === axis);
const hasBoth = (groups: FoundAxis[]): boolean => AXES.every((axis) => ofAxis(groups, axis).length);

/** Those on WGS84, or else those that name no datum, or else those on the first datum named. */
function onBestDatum(groups: FoundAxis[]): FoundAxis[] {
  const datumOf = ({ qualifier }: FoundAxis) =>
    datumIn(qualifier) ?? (/\b(local|old|original)\b/.test(qualifier) ? 'local' : undefined);
  const on = (...datums: unknown[]): FoundAxis[] => groups.filter((group) => datums.includes(datumOf(group)));
  const isOtherSystem = (group: FoundAxis): boolean =>
    !datumOf(group) && !!group.qualifier && !/\b(from|to|start|end|\d)\b/.test(group.qualifier);
  const wgs84 = hasBoth(on(WGS84)) ? on(WGS84, undefined).filter((group) => !isOtherSystem(group)) : [];
  return [wgs84, on(WGS84, undefined), on(datumOf(groups[0]))].find(hasBoth) ?? groups;
}

/** An as-laid list may keep the planned positions beside its own. */
function asLaid(groups: FoundAxis[]): FoundAxis[] {
  const laid = groups.filter(({ qualifier }) => !/\b(plan(ned)?|design|proposed)\b/.test(qualifier));
  return hasBoth(laid) ? laid : groups;
}

/** "From Lat" and "To Lat"; or two pairs, of which the second is always the first of the next row. */
function splitLegEnds(groups: FoundAxis[], { body }: Layout): [starts: FoundAxis[], ends: FoundAxis[]] | undefined {
  const ends = groups.filter(({ qualifier }) => LEG_END.test(qualifier) && !LEG_START.test(qualifier));
  const starts = groups.filter((group) => !ends.includes(group));
  if (hasBoth(starts) && hasBoth(ends)) return [starts, ends];
  const [lats, lons] = AXES.map((axis) => ofAxis(groups, axis).sort((a, b) => a.numbers[0] - b.numbers[0]));
  if (lats.length !== 2 || lons.length !== 2) return undefined;
  const [first, second] = [0, 1].map((i) => [lats[i], lons[i]]);
  const textOf = (pair: FoundAxis[], row: number): string =>
    pair
      .flatMap(columnsOf)
      .map((c) => body[row]?.cells[c])
      .join();
  const isChained = body.length > 1 && textOf(second, 0) === textOf(first, 1) && textOf(first, 0) !== textOf(second, 0);
  return isChained ? [first, second] : undefined;
}

function whatIsMissing({ header, body, titles }: Layout, groups: FoundAxis[], profiles: ColumnProfile[]): string {
  const where = header ? `${header.label}: ` : '';
  const derived = profiles.find(({ isDerived, column }) => isDerived && NOT_DEGREES.test(titles[column]));
  if (derived) return notDegrees(where, titles[derived.column]);
  const couldBePlaces = profiles.filter(({ cells, isLarge }) => isLarge || mostly(cells, isCoordinate));
  if (!header && body.length && couldBePlaces.length > 1) {
    return `${body[0].label}: There is no header to tell latitude from longitude. Add one, or choose each column's role.`;
  }
  const missing = AXES.filter((axis) => !ofAxis(groups, axis).length).map((axis) => AXIS_NAMES[axis]);
  return `${where}No column is headed ${missing.join(' or ')}. Name the columns so, or choose each column's role.`;
}

const notDegrees = (where: string, title: string): string =>
  `${where}"${title}" is not in degrees as Seabranch reads them. Convert it to decimal degrees.`;

function whatIsAmiss({ header, titles }: Layout, pair: FoundAxis[], given: (ColumnRole | null)[]): string | undefined {
  const where = header ? `${header.label}: ` : '';
  const odd = pair.find(({ title }) => NOT_DEGREES.test(title));
  if (odd) return notDegrees(where, odd.title);
  const [fewer, more] = [...pair].sort((a, b) => a.numbers.length - b.numbers.length);
  const longer =
    fewer.numbers.length < more.numbers.length ? more : pair.find(({ doubtful }) => doubtful !== undefined);
  const part = longer?.doubtful ?? longer?.numbers.at(-1);
  if (!longer || given[part!]) return undefined;
  const other = pair.find((group) => group !== longer)!;
  const doubt = `"${titles[part!]}" may be part of "${longer.title}", but "${other.title}" has no such column beside it`;
  return `${where}${doubt}. Rename it, or choose each column's role.`;
}

async function readAngles(
  layout: Layout,
  all: FoundAxis[],
  options: ListOptions,
  mayHoldLegs: boolean,
): Promise<FoundPlaces> {
  const laid = asLaid(all);
  const groups = onBestDatum(laid);
  const warnings: string[] = [];
  const [starts, ends] = (mayHoldLegs && splitLegEnds(groups, layout)) || [groups];
  const ranked = (some: FoundAxis[]) => ({
    lat: rankRepeats(ofAxis(some, 'lat'), layout),
    lon: rankRepeats(ofAxis(some, 'lon'), layout),
  });
  const axes = ranked(starts);
  const pair = AXES.map((axis) => axes[axis][0].columns);
  const datum = await datumOfList(
    layout,
    pair.map(({ qualifier }) => qualifier),
    options.crs,
    warnings,
  );
  const places = new PlaceColumns({ axes, datum });
  const far = ends && new PlaceColumns({ axes: ranked(ends), datum });
  const reasonFor = (group: FoundAxis): string =>
    !laid.includes(group)
      ? 'only planned'
      : groups.includes(group)
        ? 'worked out from a coordinate'
        : 'on another datum';
  const others = all.filter((group) => !groups.includes(group));
  if (others.length)
    warnings.push(`Not used, as ${reasonFor(others[0])}: ${listOf(others.map(({ title }) => `"${title}"`))}.`);
  for (const { reversed, title, axis } of pair) {
    if (reversed) warnings.push(`Numbers under "${title}" count ${axis === 'lon' ? 'west' : 'south'}wards.`);
  }
  const used = [...places.used, ...(far?.used ?? [])];
  const setAside = new Map(
    all.flatMap((group) =>
      columnsOf(group)
        .filter((c) => !used.includes(c))
        .map((c) => [c, reasonFor(group)] as const),
    ),
  );
  const surest = AXES.map((axis) => ofAxis(starts, axis)[0]);
  return { places, ends: far, setAside, warnings, problem: whatIsAmiss(layout, surest, options.columns ?? []) };
}

async function find(layout: Layout, options: ListOptions, mayHoldLegs: boolean): Promise<FoundPlaces> {
  const given = options.columns ?? [];
  const profiles = profilesOf(layout, given);
  const plainly = (source: PlaceSource, warnings: string[]): FoundPlaces => ({
    places: new PlaceColumns(source),
    setAside: new Map(),
    warnings,
  });
  const groups = findAxes(layout, profiles);
  const grid = findGridColumns(layout, profiles, given);
  const isGridChosen =
    grid && given[grid.easting] && given[grid.northing] && !groups.some(({ packedParts }) => packedParts);
  const hasAngles = hasBoth(groups) && groups.some(({ numbers }) => profiles[numbers[0]].cells.length);
  if (grid && !given.includes('position') && (isGridChosen || !hasAngles)) {
    const reader = await gridReader(layout, grid, options.crs);
    return plainly({ grid: reader }, reader.warnings);
  }
  if (hasBoth(groups) && !given.includes('position')) return readAngles(layout, groups, options, mayHoldLegs);
  const [position, second] = profiles
    .filter(({ column, cells }) =>
      given.includes('position')
        ? given[column] === 'position'
        : !groups.length && !given[column] && mostly(cells, isPosition),
    )
    .map(({ column }) => ({ column, title: layout.titles[column] }));
  if (!position) return { ...plainly({}, []), problem: whatIsMissing(layout, groups, profiles) };
  const warnings: string[] = [];
  const datum = await datumOfList(layout, [position.title], options.crs, warnings);
  const isLeg = mayHoldLegs && second && LEG_END.test(second.title.toLowerCase());
  if (second && !isLeg) warnings.push(`The places were read from "${position.title}", not from "${second.title}".`);
  return {
    ...plainly({ position, datum }, warnings),
    setAside: new Map(second && !isLeg ? [[second.column, 'a second position']] : []),
    ends: isLeg ? new PlaceColumns({ position: second, datum }) : undefined,
  };
}

/** `mayHoldLegs` allows two places in a row, as the ends of a leg. */
export async function findPlaces(layout: Layout, options: ListOptions, mayHoldLegs = false): Promise<FoundPlaces> {
  try {
    return await find(layout, options, mayHoldLegs);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { places: new PlaceColumns({}), setAside: new Map(), problem: error.message, warnings: [] };
  }
}
