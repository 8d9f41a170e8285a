// Eastings and northings, and the system that turns them into places.
import { InputError } from '../../domain/errors';
import type { ColumnRole } from '../../domain/files/import-previews';
import type { LonLat } from '../../domain/geo/geodesy';
import { projectionOf, type Projection } from '../crs';
import { gridRoleOf, hasWord } from '../tables/header';
import type { Layout } from '../tables/layout';
import { numberIn } from '../tables/numbers';
import { textAt, type Row } from '../tables/table';
import type { ColumnProfile } from './column-profile';
import { datumIn, statedDatum, WGS84, type Datum } from './stated-datum';
import { linesAbout, statedGrid, zoneIn, type UtmZone } from './stated-system';

const NO_SYSTEM =
  'The positions are eastings and northings, and the list does not say of which system. Give its coordinate system, such as EPSG:32631.';

/** The northings of UTM's band S, with a little to spare. South of the equator the same numbers lie at 50°S to 58°S. */
const BAND_S = { leastM: 3_500_000, mostM: 4_480_000 };

/** The way back may take another datum shift, where the areas of two meet. */
const ROUND_TRIP_UNITS = 200;

export interface GridColumns {
  easting: number;
  northing: number;
  zone?: number;
}

export interface GridReader {
  columns: GridColumns;
  read(row: Row): LonLat;
  projections: Projection[];
  warnings: string[];
}

export function findGridColumns(
  layout: Layout,
  profiles: ColumnProfile[],
  given: (ColumnRole | null)[],
): GridColumns | undefined {
  const { titles } = layout;
  const columnFor = (role: 'easting' | 'northing', angle: 'lon' | 'lat'): number => {
    if (given.includes(role)) return given.indexOf(role);
    const fitting = profiles.filter(({ column, isLarge }) =>
      given[column]
        ? given[column] === angle && isLarge
        : gridRoleOf(titles[column]) === role && (isLarge || hasWord(titles[column], /ings?$/)),
    );
    return (fitting.find(({ column }) => datumIn(titles[column]) === WGS84) ?? fitting[0])?.column ?? -1;
  };
  const easting = columnFor('easting', 'lon');
  const northing = columnFor('northing', 'lat');
  const zone = titles.findIndex(
    (title, c) => !given[c] && /^(utm[ _]?)?zone$/i.test(title) && zoneIn(String(profiles[c].cells[0])),
  );
  return easting < 0 || northing < 0 ? undefined : { easting, northing, zone: zone < 0 ? undefined : zone };
}

async function utmOn(datum: Datum, { number, isSouth = false }: UtmZone): Promise<string> {
  if (datum === WGS84) return `EPSG:${(isSouth ? 32700 : 32600) + number}`;
  return (await import('../systems/utm')).utmOnDatum(datum.code, number, isSouth);
}

/** The two hemispheres lie 10,000 km apart, which is too much to assume. */
function withHemisphere(zone: UtmZone, northingsM: number[], hasBands: boolean): UtmZone {
  const [north, south] = [32600, 32700].map((first) => `EPSG:${first + zone.number}`);
  const advice = `Give its coordinate system: on WGS84, ${north} for north or ${south} for south.`;
  if (zone.isSouth === undefined)
    throw new InputError(`The list does not say whether UTM zone ${zone.number} is north or south. ${advice}`);
  if (!zone.mayBeBand) return zone;
  if (hasBands) return { ...zone, isSouth: false };
  if (!northingsM.some((metres) => metres >= BAND_S.leastM && metres <= BAND_S.mostM)) return zone;
  throw new InputError(
    `UTM zone ${zone.number}S may be the southern hemisphere, or band S from 32°N to 40°N, and the northings fit both. ${advice}`,
  );
}

const metresPerUnit = (title: string): number => (hasWord(title, /^km$/) ? 1000 : 1);

/** The projection for each text of the zone column, or for "" where one serves the whole list. */
async function projectionsOf(layout: Layout, columns: GridColumns, crs: string | undefined, warnings: string[]) {
  const { titles, body, header, decimalMark } = layout;
  const own = [titles[columns.easting], titles[columns.northing]];
  const lines = linesAbout(layout);
  const stated = statedGrid([...lines, ...own.map((text) => ({ label: header?.label ?? '', text }))]);
  const projections = new Map<string, Projection>();
  const named = crs ?? (stated.code && `EPSG:${stated.code}`);
  const projection = named ? await projectionOf('The list', named) : undefined;
  if (projection && !projection.isGeographic) return projections.set('', projection);
  const code = Number(projection?.code?.replace('EPSG:', ''));
  const byCode = code ? (code === WGS84.code ? WGS84 : { name: projection!.name, code }) : undefined;
  const { datum = byCode ?? WGS84, ...about } = await statedDatum(
    lines,
    (crs ? byCode : undefined) ?? own.map(datumIn).find(Boolean),
  );
  const zones = new Map<string, UtmZone | undefined>(stated.zone && [['', stated.zone]]);
  if (columns.zone !== undefined)
    for (const row of body) zones.set(textAt(row, columns.zone), zoneIn(textAt(row, columns.zone)) ?? stated.zone);
  const hasBands = [...zones.keys()].some((text) => /^\d\d? ?[RT]$/i.test(text));
  const northingsM = body.map(({ cells }) => metresPerUnit(own[1]) * numberIn(cells[columns.northing], decimalMark));
  for (const [text, written] of zones) {
    if (!written) continue;
    const zone = withHemisphere(written, northingsM, hasBands);
    projections.set(text, await projectionOf('The list', await utmOn(datum, zone)));
    const note = `Eastings and northings were read in UTM zone ${zone.number} ${zone.isSouth ? 'south' : 'north'}, on ${datum.name}.`;
    if (!warnings.includes(note)) warnings.push(note);
  }
  if (!projections.size || (about.unknownDatum && !byCode)) throw new InputError(NO_SYSTEM);
  warnings.push(...about.warnings);
  return projections;
}

export async function gridReader(layout: Layout, columns: GridColumns, crs?: string): Promise<GridReader> {
  const warnings: string[] = [];
  const projections = await projectionsOf(layout, columns, crs, warnings);
  function lengthAt(row: Row, role: 'easting' | 'northing'): number {
    const length = numberIn(row.cells[columns[role]], layout.decimalMark);
    if (!Number.isNaN(length)) return length * metresPerUnit(layout.titles[columns[role]]);
    const text = textAt(row, columns[role]).slice(0, 60);
    throw new InputError(text ? `"${text}" is not a number, as the ${role} should be.` : `The ${role} is missing.`);
  }
  function read(row: Row): LonLat {
    const projection = projections.get(textAt(row, columns.zone)) ?? projections.get('');
    if (!projection) throw new InputError('The UTM zone is missing.');
    const [x, y] = [lengthAt(row, 'easting'), lengthAt(row, 'northing')];
    const place = projection.toLonLat(x, y);
    // Far outside its area a projection still gives a place, but not one that leads back.
    const [backX, backY] = projection.fromLonLat(...place);
    if (Math.hypot(backX - x, backY - y) < ROUND_TRIP_UNITS && Math.abs(place[1]) <= 90) return place;
    throw new InputError(`${x}, ${y} lies outside the coordinate system. Are easting and northing swapped?`);
  }
  return { columns, read, projections: [...projections.values()], warnings };
}
