// The datum of a list of latitudes and longitudes.
import { isWgs84, projectionOf, type Projection } from '../crs';
import type { Layout } from '../tables/layout';
import { datumIn, statedDatum } from './stated-datum';
import { linesAbout, statedGrid } from './stated-system';

/** UTM and the Mercators on WGS84, and UTM on ETRS89. */
const GRIDS_ON_WGS84 = /^(32[67]\d\d|258\d\d|3857|3395)$/;

/** The way to WGS84 from the datum that the user gives, or else from the one that the list names. */
export async function datumOfList(
  layout: Layout,
  titles: string[],
  crs: string | undefined,
  warnings: string[],
): Promise<Projection | undefined> {
  const given = crs && !isWgs84(crs) ? await projectionOf('The list', crs) : undefined;
  if (given && !given.isGeographic)
    warnings.push(`The list has latitudes and longitudes, so ${crs!.slice(0, 40)} was not needed.`);
  else if (crs) return given;
  const lines = linesAbout(layout);
  const { datum, unknownDatum, warnings: unused } = await statedDatum(lines, titles.map(datumIn).find(Boolean));
  const { code } = statedGrid(lines);
  if (!datum && code && !isWgs84(`${code}`) && !GRIDS_ON_WGS84.test(`${code}`)) {
    const system = await projectionOf('The list', `EPSG:${code}`);
    if (system.isGeographic) return system;
    warnings.push(
      `The list names the grid EPSG:${code}, but its latitudes and longitudes were read as WGS84. Give their EPSG code if it differs.`,
    );
  }
  if (
    datum &&
    code &&
    code >= 4000 &&
    code < 5000 &&
    code !== datum.code &&
    !(isWgs84(`${code}`) && isWgs84(`${datum.code}`))
  ) {
    warnings.push(`The list names EPSG:${code}, but the positions were read as ${datum.name}.`);
  }
  warnings.push(...unused);
  if (unknownDatum) {
    warnings.push(
      `The datum "${unknownDatum}" is not known by that name, and was taken as WGS84. Give its EPSG code if it differs.`,
    );
  }
  return datum && !isWgs84(`${datum.code}`) ? projectionOf('The list', `EPSG:${datum.code}`) : undefined;
}
