import { loadGdal } from '../gdal/gdal';
import { systemOf } from './system';

/** A UTM zone on any datum, as WKT: EPSG has codes for only some of these. */
export async function utmOnDatum(datumCode: number, zone: number, isSouth: boolean): Promise<string> {
  const parameters = {
    latitude_of_origin: 0,
    central_meridian: 6 * zone - 183,
    scale_factor: 0.9996,
    false_easting: 500_000,
    false_northing: isSouth ? 10_000_000 : 0,
  };
  const terms = Object.entries(parameters).map(([name, value]) => `PARAMETER["${name}",${value}]`);
  const { wkt } = systemOf(await loadGdal(), `EPSG:${datumCode}`)!;
  return `PROJCS["UTM zone ${zone}",${wkt},PROJECTION["Transverse_Mercator"],${terms},UNIT["metre",1]]`;
}
