// What can be told of a coordinate system from its text alone.

/** Longitude-latitude systems within a metre or two of WGS84, by their codes and by the names of their datums. */
const LIKE_WGS84_CODES = [4326, 4979, 4258, 4269, 4283, 4167, 4171, 4612, 4617, 4674, 4759, 6318, 6668, 7844];
export const LIKE_WGS84_DATUM =
  /^(D_)?(WGS[ _]?(19)?84|World.Geodetic.System.1984|ETRS[ _]?(19)?89|European.Terrestrial.Reference.System.1989|NAD[ _]?83|North.American.(Datum.)?1983)/i;

export function epsgCode(crs: string): number | undefined {
  const code = /^(?:(?:urn:ogc:def:crs:)?(?:epsg|esri)(?::[\d.]*:|:|)\s*)?(\d+)(?:\+\d+)?$/i.exec(crs.trim())?.[1];
  return code ? Number(code) : undefined;
}

/** The name of the datum of a longitude-latitude system in degrees from Greenwich, in any of the ways to write one. */
function plainDatumOf(crs: string): string | undefined {
  if (/^(OGC:)?CRS:?84$/i.test(crs)) return 'WGS84';
  if (/\+proj=(longlat|latlong)/.test(crs)) {
    return /\+pm=/.test(crs)
      ? undefined
      : /\+(datum=(WGS84|NAD83)|ellps=(WGS84|GRS80)|a=6378137)\b/.test(crs)
        ? 'WGS84'
        : undefined;
  }
  if (/^Projection\s+GEOGRAPHIC/i.test(crs)) return /^(?:Datum|Spheroid)\s+(\S+)/im.exec(crs)?.[1];
  if (!crs.includes('[')) return /^\w+ ?\d+$/.test(crs) ? crs : undefined;
  const isPlain =
    /GEOG(CS|CRS)\s*\[/i.test(crs) && !/PROJCR?S\s*\[|CONVERSION\s*\[|UNIT\s*\[\s*"(grad|gon|rad)/i.test(crs);
  const meridian = Number(/PRIMEM\s*\[\s*"[^"]*"\s*,\s*([-+.\d]+)/i.exec(crs)?.[1] ?? 0);
  return isPlain && !meridian ? /(?:DATUM|ENSEMBLE)\s*\[\s*"([^"]*)/i.exec(crs)?.[1] : undefined;
}

/** Whether a system's coordinates are longitudes and latitudes on WGS84, to a metre or two, and so need no work. */
export function isWgs84(crs: string): boolean {
  const code = epsgCode(crs);
  if (code) return LIKE_WGS84_CODES.includes(code);
  const isShifted = /towgs84\s*[=[][-+0., ]*[1-9]|BOUNDCRS/i.test(crs);
  return !isShifted && LIKE_WGS84_DATUM.test(plainDatumOf(crs.trim()) ?? '');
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
