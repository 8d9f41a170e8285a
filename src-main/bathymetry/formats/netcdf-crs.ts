import { type NetcdfFile, numbersOf, textOf, type Variable } from './netcdf-model';

/** CF's names for projections and their parameters, with PROJ's. */
const PROJECTIONS = new Map([
  ['latitude_longitude', 'longlat'],
  ['transverse_mercator', 'tmerc'],
  ['mercator', 'merc'],
  ['polar_stereographic', 'stere'],
  ['lambert_conformal_conic', 'lcc'],
  ['lambert_azimuthal_equal_area', 'laea'],
  ['albers_conical_equal_area', 'aea'],
]);
const PARAMETERS = {
  latitude_of_projection_origin: 'lat_0',
  longitude_of_projection_origin: 'lon_0',
  longitude_of_central_meridian: 'lon_0',
  straight_vertical_longitude_from_pole: 'lon_0',
  scale_factor_at_central_meridian: 'k_0',
  scale_factor_at_projection_origin: 'k_0',
  false_easting: 'x_0',
  false_northing: 'y_0',
};

/** CF gives the false origin in the unit of the axes, and PROJ takes it in metres. */
function fromParameters(mapping: Variable, metresPerXy: number): string | undefined {
  const name = textOf(mapping, 'grid_mapping_name');
  const projection = PROJECTIONS.get(name ?? '');
  if (!projection) return name;
  const parallels = projection === 'lcc' || projection === 'aea' ? ['lat_1', 'lat_2'] : ['lat_ts'];
  const [radius] = numbersOf(mapping, 'earth_radius');
  const [[major = radius ?? 6378137], [inverseFlattening = radius ? 0 : 298.257223563]] = [
    numbersOf(mapping, 'semi_major_axis'),
    numbersOf(mapping, 'inverse_flattening'),
  ];
  const [minor = inverseFlattening ? major * (1 - 1 / inverseFlattening) : major] = numbersOf(
    mapping,
    'semi_minor_axis',
  );
  return [
    `+proj=${projection} +a=${major} +b=${minor}`,
    ...Object.entries(PARAMETERS).flatMap(([cf, proj]) =>
      numbersOf(mapping, cf).map((value) => `+${proj}=${cf.startsWith('false_') ? value * metresPerXy : value}`),
    ),
    ...numbersOf(mapping, 'standard_parallel').map((lat, i) => `+${parallels[i] ?? 'lat_2'}=${lat}`),
  ].join(' ');
}

/** CF's longer form gives each mapping with its coordinates: "crs: x y wgs84: lat lon". That of the grid's own axes counts. */
function mappingName(grid: Variable): string | undefined {
  const text = textOf(grid, 'grid_mapping')?.trim() ?? '';
  const mappings = text.split(/\s+(?=[^\s:]+\s*:)/).map((mapping) => mapping.split(/[\s:]+/));
  const isOwn = ([, ...coordinates]: string[]): boolean => coordinates.some((name) => grid.dimensions.includes(name));
  return text.includes(':') ? (mappings.find(isOwn) ?? mappings[0])[0] : text;
}

/** The coordinate system that a variable's grid mapping states. */
export function crsOfVariable(file: NetcdfFile, grid: Variable, metresPerXy = 1): string | undefined {
  const mapping = file.variables.find(({ name }) => name === mappingName(grid));
  if (!mapping) return undefined;
  const stated = ['crs_wkt', 'spatial_ref', 'proj4', 'proj4text', 'proj4_string', 'epsg_code', 'esri_pe_string'];
  return stated.map((name) => textOf(mapping, name)).find(Boolean) ?? fromParameters(mapping, metresPerXy);
}
