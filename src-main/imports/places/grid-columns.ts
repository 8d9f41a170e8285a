// Eastings and northings, and the system that turns them into places.
import { InputError } from '../../domain/errors';
import type { ColumnRole } from '../../domain/files/import-previews';
import type { LonLat } from '../../domain/geo/geodesy';
import { projectionOf, UNSHIFTED_DATUM, type Projection } from '../crs';
import { definitionOfCode } from '../epsg';
import { gridRoleOf, hasWord } from '../tables/header';
import type { Layout } from '../tables/layout';
import { numberIn } from '../tables/numbers';
import { textAt, type Row } from '../tables/table';
import type { ColumnProfile } from './column-profile';
import { datumIn, statedSystem, WGS84, zoneIn, type Datum, type UtmZone } from './stated-system';

const NO_SYSTEM =
  'The positions are eastings and northings, and the list does not say of which system. Give its coordinate system, such as EPSG:32631.';

export interface GridColumns {
  easting: number;
  northing: number;
  zone?: number;
}

export interface GridReader {
  columns: GridColumns;
  read(row: Row): LonLat;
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

async function utmOn(datum: Datum, { number, isSouth }: UtmZone): Promise<string> {
  const terms = datum === WGS84 ? '+datum=WGS84' : (await definitionOfCode(datum.code))!.replace('+proj=longlat ', '');
  return `+proj=utm +zone=${number}${isSouth ? ' +south' : ''} ${terms}`;
}

/** The projection for each text of the zone column, or for "" where one serves the whole list. */
async function projectionsOf(layout: Layout, columns: GridColumns, crs: string | undefined, warnings: string[]) {
  const stated = statedSystem(layout, [layout.titles[columns.easting], layout.titles[columns.northing]]);
  const { datum = WGS84 } = stated;
  const projections = new Map<string, Projection>();
  const named = crs ?? (stated.code && `EPSG:${stated.code}`);
  const projection = named ? await projectionOf('The list', named) : undefined;
  if (projection && !projection.isGeographic) return projections.set('', projection);
  const zones = new Map<string, UtmZone | undefined>(stated.zone && [['', stated.zone]]);
  if (columns.zone !== undefined)
    for (const row of layout.body)
      zones.set(textAt(row, columns.zone), zoneIn(textAt(row, columns.zone)) ?? stated.zone);
  for (const [text, zone] of zones) {
    if (!zone) continue;
    // The two hemispheres lie 10,000 km apart, which is too much to assume.
    if (zone.isSouth === undefined) {
      throw new InputError(
        `The list does not say whether UTM zone ${zone.number} is north or south. Give its coordinate system, such as EPSG:${32600 + zone.number}.`,
      );
    }
    projections.set(text, await projectionOf('The list', await utmOn(datum, zone)));
    const note = `Eastings and northings were read in UTM zone ${zone.number} ${zone.isSouth ? 'south' : 'north'}, on ${datum.name}.`;
    if (!warnings.includes(note)) warnings.push(note);
  }
  if (!projections.size || stated.unknownDatum) throw new InputError(NO_SYSTEM);
  return projections;
}

export async function gridReader(layout: Layout, columns: GridColumns, crs?: string): Promise<GridReader> {
  const warnings: string[] = [];
  const projections = await projectionsOf(layout, columns, crs, warnings);
  if ([...projections.values()].some(({ lacksDatumShift }) => lacksDatumShift)) warnings.push(UNSHIFTED_DATUM);
  function lengthAt(row: Row, role: 'easting' | 'northing'): number {
    const length = numberIn(row.cells[columns[role]], layout.decimalMark);
    if (!Number.isNaN(length)) return hasWord(layout.titles[columns[role]], /^km$/) ? 1000 * length : length;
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
    if (Math.hypot(backX - x, backY - y) < 10 && Math.abs(place[1]) <= 90) return place;
    throw new InputError(`${x}, ${y} lies outside the coordinate system. Are easting and northing swapped?`);
  }
  return { columns, read, warnings };
}
