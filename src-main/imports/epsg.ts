// Coordinate systems by their EPSG code or name. The table is large, so it is loaded only for a code that needs it.

/** Longitude-latitude systems within a metre or two of WGS84, which are too common to load the table for. */
export const LIKE_WGS84_CODES = [4326, 4979, 4258, 4269, 4283, 4167, 4171, 4612, 4617, 4674, 4759, 6318, 6668, 7844];

/** Where the table names a grid of shifts, which proj4 lacks: EPSG's shift for the same datum, good to a few metres. */
const SHIFTS_FOR_GRIDS: Record<string, string | undefined> = {
  'OSTN15_NTv2_OSGBtoETRS.gsb': '446.448,-125.157,542.06,0.15,0.247,0.842,-20.489',
  'BETA2007.gsb': '598.1,73.7,418.2,0.202,0.045,-2.455,6.7',
  'nzgd2kgrid0005.gsb': '59.47,-5.04,187.44,0.47,-0.1,1.024,-4.5993',
};

export function epsgCode(crs: string): number | undefined {
  const code = /^(?:(?:urn:ogc:def:crs:)?(?:epsg|esri)(?::[\d.]*:|:|)\s*)?(\d+)(?:\+\d+)?$/i.exec(crs.trim())?.[1];
  return code ? Number(code) : undefined;
}

// The table copies some seven-parameter shifts without bringing their rotations to PROJ's sign and unit, which puts
// places up to 4 km out. They were found by comparing each with PROJ, and are known here by their first term.
const ROTATIONS_REVERSED = [
  25, 23.772, 2.329, -162.619, -96.062, -44.183, 24.47, 414.1, -210.502, -208.719, -103.088, -117.808, -127.62,
  -292.295, 595.48, -288.885, -1.977, -33.722, -239.749, -106.8686, 226.702, 631.392, 174.05, -179.483, 8.853, 572.213,
  -0.293, 584.9636, 8.846, 485.021, -93.799, 1.16835,
];
const ROTATIONS_IN_MICRORADIANS = [565.4171, -145.907, -83.11];
const SHIFTS_BEYOND_MENDING = [0, 982.6087, -102.283, -127.535, -270.933, -275.7224, -79.73, -265.8867, -202.865];
const ARC_SECONDS_PER_MICRORADIAN = 0.206265;

/** proj4 takes these without complaint, and places them kilometres from where PROJ does. */
const MISPLACED = /\+proj=(eqc|mill|vandg|ortho) |\+proj=krovak.*\+axis|\+proj=cass.*\+pm/;

function mendedShift(term: string, numbers: string): string {
  const shift = numbers.split(',').map(Number);
  const isRotation = (i: number): boolean => i >= 3 && i <= 5;
  if (!shift.some((value, i) => value && isRotation(i))) return term;
  if (SHIFTS_BEYOND_MENDING.includes(shift[0])) return '';
  const size = ROTATIONS_IN_MICRORADIANS.includes(shift[0]) ? ARC_SECONDS_PER_MICRORADIAN : 1;
  const sign = size !== 1 || ROTATIONS_REVERSED.includes(shift[0]) ? -1 : 1;
  return ` +towgs84=${shift.map((value, i) => (isRotation(i) ? sign * size * value : value))}`;
}

function mended(definition: string): string | undefined {
  if (MISPLACED.test(definition)) return undefined;
  return definition
    .replace(/ \+towgs84=(\S+)/, mendedShift)
    .replace(/ \+nadgrids=("[^"]*"|[^@]\S*)/, (_, grid: string) =>
      SHIFTS_FOR_GRIDS[grid] ? ` +towgs84=${SHIFTS_FOR_GRIDS[grid]}` : '',
    );
}

const loadTable = async (): Promise<string> => (await import('virtual:epsg')).default;

/** A PROJ string. */
export async function definitionOfCode(code: number): Promise<string | undefined> {
  const utm = /^32([67])(0[1-9]|[1-5]\d|60)$/.exec(String(code));
  if (utm) return `+proj=utm +zone=${Number(utm[2])}${utm[1] === '7' ? ' +south' : ''} +datum=WGS84`;
  const definition = new RegExp(`\n${code}\t.*\t(.*)`).exec(await loadTable())?.[1];
  return definition && mended(definition);
}

/** ESRI writes "ED_1950_UTM_Zone_30N" for EPSG's "ED50 / UTM zone 30N". */
const plainName = (name: string): string =>
  name
    .toLowerCase()
    .replace(/^gcs_/, '')
    .replace(/[^a-z\d]/g, '')
    .replace(/^([a-z]+)19(\d\d)/, '$1$2');

export async function definitionOfName(name: string): Promise<string | undefined> {
  const wanted = plainName(name);
  for (const [, other, definition] of (await loadTable()).matchAll(/\t(.*)\t(.*)/g)) {
    if (plainName(other) === wanted) return mended(definition);
  }
  return undefined;
}
