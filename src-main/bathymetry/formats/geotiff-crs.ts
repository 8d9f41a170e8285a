import type { GeoKeyTags } from '../../imports/systems/geo-keys';

export type GeoKeys = Partial<Record<string, unknown>>;

const USER_DEFINED = 32767;
const [PROJECTED_MODEL, GEOGRAPHIC_MODEL] = [1, 2];

/** By EPSG code. */
const LENGTH_UNITS: Record<number, string | undefined> = {
  9001: 'm',
  9002: 'ft',
  9003: 'US survey foot',
  9014: 'fathom',
  9036: 'km',
};
/** Vertical systems that count downwards (sea-level, chart-datum and tidal depths), and those in feet. */
const DEPTH_SYSTEMS = [5715, 5831, 5861, 5862, 5863, 5864, 5865, 5866, 5867, 5873, 6357, 6358, 8051, 8053];
const FOOT_SYSTEMS = [5702, 6358, 6360, 8050, 8051, 8052, 8053, 8228];

function numberAt(keys: GeoKeys, name: string): number | undefined {
  const value = keys[`${name}GeoKey`];
  return typeof value === 'number' ? value : undefined;
}

function codeAt(keys: GeoKeys, name: string): number | undefined {
  const code = numberAt(keys, name);
  return code && code !== USER_DEFINED ? code : undefined;
}

/** EPSG's "unknown datum based upon" each ellipsoid. */
const UNKNOWN_DATUMS = { first: 4001, last: 4055 };
/** Keys that make a longitude-latitude system something other than plain WGS84. */
const OF_A_DATUM = /^(GeographicType|Geog(GeodeticDatum|Ellipsoid|SemiMajorAxis|TOWGS84|PrimeMeridian))/;

/** The coordinate system that a GeoTIFF's keys state. Where they give no code for it, GDAL is asked. */
export async function crsOfGeoKeys(keys: GeoKeys, tags: GeoKeyTags): Promise<string | undefined> {
  const model = numberAt(keys, 'GTModelType');
  const isGeographic = model === GEOGRAPHIC_MODEL;
  const code = codeAt(keys, isGeographic ? 'GeographicType' : 'ProjectedCSType');
  if (code && (code < UNKNOWN_DATUMS.first || code > UNKNOWN_DATUMS.last)) return `EPSG:${code}`;
  if (isGeographic && !Object.keys(keys).some((key) => OF_A_DATUM.test(key))) return 'EPSG:4326';
  if (
    !isGeographic &&
    model !== PROJECTED_MODEL &&
    !keys.PCSCitationGeoKey &&
    !keys.ProjCoordTransGeoKey &&
    !/PROJCS/.test(tags.text ?? '')
  )
    return undefined;
  const wkt = await (await import('../../imports/systems/geo-keys')).wktOfGeoKeys(tags);
  if (/(PROJ|GEOG)CR?S\[/.test(wkt)) return wkt;
  return model === PROJECTED_MODEL ? 'an unnamed projection' : undefined;
}

/** The unit and direction of heights, where the keys state them. */
export function verticalOfGeoKeys(keys: GeoKeys): { unit?: string; positive?: string } {
  const system = codeAt(keys, 'VerticalCSType') ?? 0;
  return {
    unit: LENGTH_UNITS[numberAt(keys, 'VerticalUnits') ?? 0] ?? (FOOT_SYSTEMS.includes(system) ? 'ft' : undefined),
    positive: DEPTH_SYSTEMS.includes(system) ? 'down' : undefined,
  };
}
