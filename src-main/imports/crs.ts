import { InputError } from '../domain/errors';
import { RADIANS_PER_DEGREE } from '../domain/geo/geodesy';

/** Between a file's own coordinates and WGS84. Each gives NaN where it has no answer. */
export interface Projection {
  toLonLat(x: number, y: number): [lon: number, lat: number];
  fromLonLat(lon: number, lat: number): [x: number, y: number];
  /** The system has an older ellipsoid, and nothing says how its datum lies to WGS84. */
  lacksDatumShift: boolean;
}

const GRS80 = '+ellps=GRS80 +towgs84=0,0,0';

/** Families of UTM systems, as the first and last EPSG code, the first zone and the datum. proj4 knows WGS84's. */
const UTM_FAMILIES: [first: number, last: number, firstZone: number, terms: string][] = [
  [25828, 25838, 28, GRS80], // ETRS89
  [26901, 26923, 1, GRS80], // NAD83
  [6330, 6348, 1, GRS80], // NAD83(2011)
  [28348, 28358, 48, `+south ${GRS80}`], // GDA94
  [7846, 7859, 46, `+south ${GRS80}`], // GDA2020
  [31965, 31976, 11, GRS80], // SIRGAS 2000
  [31977, 31985, 17, `+south ${GRS80}`],
  [6688, 6692, 51, GRS80], // JGD2011
  [23028, 23038, 28, '+ellps=intl +towgs84=-87,-98,-121'], // ED50
];

/** Other systems in which bathymetry is published. */
const SYSTEMS: Record<number, string | undefined> = {
  2154: `+proj=lcc +lat_0=46.5 +lon_0=3 +lat_1=49 +lat_2=44 +x_0=700000 +y_0=6600000 ${GRS80}`,
  2193: `+proj=tmerc +lon_0=173 +k=0.9996 +x_0=1600000 +y_0=10000000 ${GRS80}`,
  3031: '+proj=stere +lat_0=-90 +lat_ts=-71 +lon_0=0 +datum=WGS84',
  3035: `+proj=laea +lat_0=52 +lon_0=10 +x_0=4321000 +y_0=3210000 ${GRS80}`,
  3395: '+proj=merc +lon_0=0 +datum=WGS84',
  3413: '+proj=stere +lat_0=90 +lat_ts=70 +lon_0=-45 +datum=WGS84',
  3832: '+proj=merc +lon_0=150 +datum=WGS84',
  3994: '+proj=merc +lat_ts=-41 +lon_0=100 +datum=WGS84',
  3995: '+proj=stere +lat_0=90 +lat_ts=71 +lon_0=0 +datum=WGS84',
  3996: '+proj=stere +lat_0=90 +lat_ts=75 +lon_0=0 +datum=WGS84',
  9354: '+proj=stere +lat_0=-90 +lat_ts=-65 +lon_0=0 +datum=WGS84',
  27700:
    '+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy ' +
    '+towgs84=446.448,-125.157,542.06,0.15,0.247,0.842,-20.489',
};

/** Longitude-latitude systems within a metre or two of WGS84. */
const LIKE_WGS84_CODES = [4326, 4979, 4258, 4269, 4283, 4167, 4171, 4612, 4617, 4674, 4759, 6318, 6668, 7844];
const LIKE_WGS84_NAMES = /WGS[ _]?(19)?84|GRS[ _]?(19)?80|NAD83|6378137|CRS:?84/i;

function epsgCode(crs: string): number | undefined {
  const code = /^(?:epsg:+\s*)?(\d+)(?:\+\d+)?$/i.exec(crs.trim())?.[1];
  return code ? Number(code) : undefined;
}

/** Whether a system's coordinates are longitudes and latitudes. */
export function isGeographic(crs: string): boolean {
  const code = epsgCode(crs);
  if (code)
    return (
      LIKE_WGS84_CODES.includes(code) ||
      (code >= 4120 && code <= 4326) ||
      (code >= 4600 && code <= 4765 && code !== 4647)
    );
  const isWkt = /GEO[GD]CR?S\s*\[/i.test(crs) && !/PROJCR?S\s*\[/i.test(crs);
  return isWkt || /\+proj=(longlat|latlong)|^\s*Projection\s+GEOGRAPHIC|^(WGS ?84|(OGC:)?CRS:?84)$/i.test(crs);
}

export function isLikeWgs84(geographicCrs: string): boolean {
  return (
    LIKE_WGS84_CODES.includes(epsgCode(geographicCrs) ?? 0) ||
    LIKE_WGS84_NAMES.test(geographicCrs.replace(/towgs84/gi, ''))
  );
}

/** The unit and direction of heights, where WKT or an ArcInfo projection file states them. */
export function verticalOfCrs(crs = ''): { unit?: string; positive?: string } {
  const vertical = /VERT(_?CS|CRS)\s*\[.*/is.exec(crs)?.[0] ?? '';
  const isDown = /"Direction",\s*-1|,\s*down\b/i.test(vertical);
  return {
    unit: /UNIT\s*\[\s*"([^"]+)"/i.exec(vertical)?.[1] ?? /^Zunits\s+(METERS|FEET)/im.exec(crs)?.[1],
    positive: isDown ? 'down' : undefined,
  };
}

/** Projections whose WKT proj4 reads as PROJ does. It takes some others without complaint and misplaces them. */
const TRUSTED_METHODS =
  /^(transverse.mercator$|gauss.kruger|mercator|popular|(polar|oblique|double).stereographic|stereographic|lambert.(con|azim)|albers)/i;

const methodOf = (wkt: string): string | undefined => /(?:PROJECTION|METHOD)\s*\[\s*"([^"]*)"/i.exec(wkt)?.[1];

function mendedWkt(wkt: string): string {
  if (!TRUSTED_METHODS.test(methodOf(wkt)!)) throw new Error('The projection is not supported.');
  // ESRI writes a vertical system after the horizontal one, with nothing around the two.
  const horizontal = wkt.replace(/^(PROJCS.*?\]),\s*VERTCS\[.*/s, '$1');
  if (/^Stereographic_North_Pole$/i.test(methodOf(wkt)!)) {
    return horizontal
      .replace(/Stereographic_North_Pole/gi, 'Polar_Stereographic')
      .replace(/Standard_Parallel_1/i, 'latitude_of_origin');
  }
  // proj4 ignores Mercator's standard parallel, so it is given the scale at the equator that comes to the same.
  const parallel = /"(?:standard_parallel_1|Latitude of 1st standard parallel)"\s*,\s*([^,\]]+)[^\]]*/i.exec(wkt);
  if (!parallel || !/^Mercator(_2SP| \(variant B\))?$/i.test(methodOf(wkt)!)) return horizontal;
  const inverseFlattening = Number(/(?:SPHEROID|ELLIPSOID)\s*\[\s*"[^"]*"\s*,[^,]+,([^,\]]+)/i.exec(wkt)?.[1]);
  const axisRatio = inverseFlattening ? 1 - 1 / inverseFlattening : 1;
  const scale = 1 / Math.hypot(1, axisRatio * Math.tan(Number(parallel[1]) * RADIANS_PER_DEGREE));
  const isWkt2 = /^"Latitude of/i.test(parallel[0]);
  return horizontal
    .replace(/"Mercator(_2SP| \(variant B\))"/gi, '"Mercator"')
    .replace(
      parallel[0],
      isWkt2 ? `"Scale factor at natural origin",${scale},SCALEUNIT["unity",1` : `"scale_factor",${scale}`,
    )
    .replace(/,\s*ID\["EPSG",8823\]/, '');
}

function definitionOf(crs: string): string {
  const code = epsgCode(crs);
  if (code) {
    const family = UTM_FAMILIES.find(([first, last]) => code >= first && code <= last);
    return family ? `+proj=utm +zone=${code - family[0] + family[2]} ${family[3]}` : (SYSTEMS[code] ?? `EPSG:${code}`);
  }
  const arcInfoZone = /^\s*Projection\s+UTM\s+Zone\s+(-?\d+)\s+Datum\s+(WGS84|NAD83)/i.exec(crs)?.[1];
  if (arcInfoZone) {
    const isSouth = Number(arcInfoZone) < 0 || /Yshift\s+10000000/i.test(crs);
    return `+proj=utm +zone=${Math.abs(Number(arcInfoZone))}${isSouth ? ' +south' : ''} +datum=WGS84`;
  }
  return methodOf(crs) ? mendedWkt(crs.trim()) : crs.trim();
}

/** `metresPerXy` is for files that state the unit of their coordinates apart from their system. */
export async function projectionOf(fileName: string, crs: string, metresPerXy?: number): Promise<Projection> {
  const { default: proj4 } = await import('proj4');
  let converter, systemMetres, lacksDatumShift;
  try {
    const system = new proj4.Proj(definitionOf(crs));
    converter = proj4(system, proj4.WGS84);
    systemMetres = (system as { to_meter?: number }).to_meter ?? 1;
    const { a, datum } = system as unknown as { a: number; datum: { datum_params?: number[] } };
    lacksDatumShift = Math.abs(a - 6378137) > 1 && !datum.datum_params?.some(Boolean);
  } catch {
    const advice = 'Give its PROJ string or WKT as the option "crs", or reproject the file to WGS84.';
    throw new InputError(
      `${fileName} is in a coordinate system that is not known here (${crs.trim().slice(0, 60)}). ${advice}`,
    );
  }
  const scale = metresPerXy ? metresPerXy / systemMetres : 1;
  const attempt = (convert: () => number[]): [number, number] => {
    try {
      const [first, second] = convert();
      return Number.isFinite(first + second) ? [first, second] : [NaN, NaN];
    } catch {
      return [NaN, NaN];
    }
  };
  return {
    lacksDatumShift,
    toLonLat: (x, y) => attempt(() => converter.forward([x * scale, y * scale])),
    fromLonLat: (lon, lat) => attempt(() => converter.inverse([lon, lat]).map((length) => length / scale)),
  };
}
