import { isWgs84 } from '../../imports/crs';

export type GeoKeys = Partial<Record<string, unknown>>;

const USER_DEFINED = 32767;
const [PROJECTED_MODEL, GEOGRAPHIC_MODEL] = [1, 2];

/** GeoTIFF's numbers for projections and names for their parameters, with PROJ's. */
const PROJECTIONS: Record<number, string | undefined> = {
  1: 'tmerc',
  7: 'merc',
  8: 'lcc',
  9: 'lcc',
  10: 'laea',
  11: 'aea',
  12: 'aeqd',
  14: 'stere',
  15: 'stere',
  16: 'sterea',
};
const PARAMETERS = {
  lat_0: ['NatOriginLat', 'FalseOriginLat', 'CenterLat'],
  lon_0: ['NatOriginLong', 'FalseOriginLong', 'CenterLong', 'StraightVertPoleLong'],
  lat_1: ['StdParallel1'],
  lat_2: ['StdParallel2'],
  k_0: ['ScaleAtNatOrigin', 'ScaleAtCenter'],
  x_0: ['FalseEasting', 'FalseOriginEasting'],
  y_0: ['FalseNorthing', 'FalseOriginNorthing'],
};

/** By EPSG code. */
const LENGTH_UNITS: Record<number, { name: string; metres: number } | undefined> = {
  9001: { name: 'm', metres: 1 },
  9002: { name: 'ft', metres: 0.3048 },
  9003: { name: 'US survey foot', metres: 1200 / 3937 },
  9014: { name: 'fathom', metres: 1.8288 },
  9036: { name: 'km', metres: 1000 },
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

function projectionTerms(keys: GeoKeys, metres: number): string | undefined {
  const zone = codeAt(keys, 'Projection') ?? 0;
  if (zone > 16000 && zone <= 16160) return `+proj=utm +zone=${zone % 100}${zone > 16100 ? ' +south' : ''}`;
  const method = numberAt(keys, 'ProjCoordTrans') ?? 0;
  const projection = PROJECTIONS[method];
  if (!projection) return undefined;
  const terms: Record<string, number | undefined> = {};
  for (const [term, names] of Object.entries(PARAMETERS)) {
    terms[term] = names.map((name) => numberAt(keys, `Proj${name}`)).find((value) => value !== undefined);
  }
  const { lat_0 = 0, lat_1, x_0 = 0, y_0 = 0 } = terms;
  Object.assign(terms, { x_0: x_0 * metres, y_0: y_0 * metres });
  if (projection === 'merc') terms.lat_ts = lat_1;
  if (method === 9) terms.lat_1 = lat_0;
  if (method === 15 && Math.abs(lat_0) !== 90) Object.assign(terms, { lat_ts: lat_0, lat_0: lat_0 < 0 ? -90 : 90 });
  const given = Object.entries(terms).filter(([, value]) => value !== undefined);
  return [`+proj=${projection}`, ...given.map(([term, value]) => `+${term}=${value}`)].join(' ');
}

const WGS84_MAJOR_M = 6378137;
const WGS84_INVERSE_FLATTENING = 298.257223563;
/** EPSG numbers a datum this much higher than its longitude-latitude system. */
const DATUM_CODE_OFFSET = 2000;
/** EPSG's "unknown datum based upon" each ellipsoid. */
const UNKNOWN_DATUMS = { first: 4001, last: 4055 };
const GRAD = 9105;

/** The code of the longitude-latitude system, where the keys give it or its datum's. */
function geographicCode(keys: GeoKeys): number | undefined {
  const datum = codeAt(keys, 'GeogGeodeticDatum');
  const code = codeAt(keys, 'GeographicType') ?? (datum && datum - DATUM_CODE_OFFSET);
  return code && code >= UNKNOWN_DATUMS.first && code <= UNKNOWN_DATUMS.last ? undefined : code;
}

function shiftOf({ GeogTOWGS84GeoKey: shift }: GeoKeys): number[] {
  return shift && typeof shift === 'object' ? Array.from(shift as ArrayLike<number>) : [];
}

/** The ellipsoid, and any shift to WGS84, as PROJ's terms. */
function datumTerms(keys: GeoKeys): string {
  const major = numberAt(keys, 'GeogSemiMajorAxis') ?? WGS84_MAJOR_M;
  const flattening = 1 / (numberAt(keys, 'GeogInvFlattening') || WGS84_INVERSE_FLATTENING);
  const minor = numberAt(keys, 'GeogSemiMinorAxis') ?? major * (1 - flattening);
  const shift = shiftOf(keys);
  const meridian = numberAt(keys, 'GeogPrimeMeridianLong');
  return `+a=${major} +b=${minor}${shift.length ? ` +towgs84=${shift}` : ''}${meridian ? ` +pm=${meridian}` : ''}`;
}

/** Whether the keys leave it open how the datum lies to WGS84. A datum that they give no word on is taken to be that. */
export function hasUnknownDatum(keys: GeoKeys): boolean {
  if (codeAt(keys, 'ProjectedCSType') || shiftOf(keys).length) return false;
  const code = geographicCode(keys);
  if (code) return numberAt(keys, 'GTModelType') !== GEOGRAPHIC_MODEL && !isWgs84(`EPSG:${code}`);
  const isStated = ['GeographicType', 'GeogGeodeticDatum', 'GeogEllipsoid'].some((name) => numberAt(keys, name));
  const citation = `${keys.GeogCitationGeoKey} ${keys.PCSCitationGeoKey}`;
  return isStated && !/WGS[ _]?(19)?84|ETRS|NAD[ _]?83|ITRF/i.test(citation.replace(/Ellipsoid = [^|]*/i, ''));
}

function geographicSystem(keys: GeoKeys): string {
  const code = geographicCode(keys);
  if (code) return `EPSG:${code}`;
  return `+proj=longlat ${datumTerms(keys)}${numberAt(keys, 'GeogAngularUnits') === GRAD ? ' +grads' : ''}`;
}

/** The coordinate system that a GeoTIFF's keys state. */
export function crsOfGeoKeys(keys: GeoKeys): string | undefined {
  const projected = codeAt(keys, 'ProjectedCSType');
  if (numberAt(keys, 'GTModelType') === GEOGRAPHIC_MODEL) return geographicSystem(keys);
  if (projected) return `EPSG:${projected}`;
  const wkt = /PROJCS\[.*\]/s.exec(`${keys.PCSCitationGeoKey}`)?.[0];
  const metres =
    LENGTH_UNITS[numberAt(keys, 'ProjLinearUnits') ?? 9001]?.metres ?? numberAt(keys, 'ProjLinearUnitSize');
  const terms = metres && projectionTerms(keys, metres);
  if (wkt) return wkt;
  if (!terms) return numberAt(keys, 'GTModelType') === PROJECTED_MODEL ? 'an unnamed projection' : undefined;
  return `${terms} ${datumTerms(keys)} +to_meter=${metres}`;
}

/** The unit and direction of heights, where the keys state them. */
export function verticalOfGeoKeys(keys: GeoKeys): { unit?: string; positive?: string } {
  const system = codeAt(keys, 'VerticalCSType') ?? 0;
  return {
    unit:
      LENGTH_UNITS[numberAt(keys, 'VerticalUnits') ?? 0]?.name ?? (FOOT_SYSTEMS.includes(system) ? 'ft' : undefined),
    positive: DEPTH_SYSTEMS.includes(system) ? 'down' : undefined,
  };
}
