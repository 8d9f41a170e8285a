import { formatNumber } from '../domain/text/format';
import type { GridOptions } from '../domain/scenario/scenario';
import type { Watch } from './grid-source';
import { type Raster, refusal } from './raster';
import { type Survey, survey } from './survey';
import { AS_STORED, type Conversion, valuesOf } from './values';

/** Beyond the deepest trench and the highest peak. */
const MAX_ELEVATION_M = 12_000;
const LAST_GEBCO_TYPE_CODE = 100;

const UNITS: [pattern: RegExp, metres: number][] = [
  [/^(km|kilomet(er|re)s?)\b/i, 1000],
  [/^(cm|centimet(er|re)s?)\b/i, 0.01],
  [/^(dm|decimet(er|re)s?)\b/i, 0.1],
  [/^(mm|millimet(er|re)s?)\b/i, 0.001],
  [/^(m|met(er|re)s?)\b(?!\s*(\/|s\W*-))/i, 1],
  [/^(us[ _-]?(survey[ _-]?)?(ft|f(oo|ee)t)|(ft|f(oo|ee)t)[ _-]?us)\b/i, 1200 / 3937],
  [/^(international[ _])?(ft|f(oo|ee)t)\b/i, 0.3048],
  [/^(fathoms?|fm)\b/i, 1.8288],
];
const UNIT_OPTION = 'the option "unit" (metres, kilometres, feet or fathoms)';
const DOWN_OPTION = 'If its numbers are depths, set the option "positive" to "down"';

const metresIn = (unit = ''): number | undefined => UNITS.find(([pattern]) => pattern.test(unit.trim()))?.[1];

/** As in "elevation (m)" and "depth_ft". */
const metresInLabel = (label = ''): number | undefined =>
  [...label.matchAll(/(?:[([_]|\bin )([a-z ]+)/gi)].map(([, unit]) => metresIn(unit)).find(Boolean);

/** The file being judged, and what has been assumed about it so far. */
interface Case {
  name: string;
  raster: Raster;
  options: GridOptions;
  /** It is a published product, which holds metres, up positive, unless someone has changed it. */
  isKnownProduct: boolean;
  warn(predicate: string): void;
}

function metresPerUnit({ name, raster, options, isKnownProduct, warn }: Case): number {
  const stated = metresIn(options.unit) ?? metresIn(raster.unit) ?? metresInLabel(raster.unit);
  if (stated) return stated;
  if (raster.unit && !/^(z|user_z_unit|unknown|none|1|elevation|depth)$/i.test(raster.unit)) {
    throw refusal(name, `holds values in "${raster.unit}", not depths or elevations. If it does, set ${UNIT_OPTION}.`);
  }
  const labelled = metresInLabel(raster.label);
  const hasFeetNearby =
    /(?<![a-z])(ft|feet|fathoms?)(?![a-z])/i.test(name) || /f(oo|ee)t|us-ft|=0\.3048/i.test(raster.crs ?? '');
  if (!labelled && !isKnownProduct && hasFeetNearby) {
    warn(`does not state the unit of its values, and was read as metres. If that is wrong, set ${UNIT_OPTION}.`);
  }
  return labelled ?? 1;
}

function refuseTypeCodes({ name, raster }: Case, seen?: Survey): void {
  const looksLikeCodes = seen && !seen.negative && !seen.fractions && seen.max <= LAST_GEBCO_TYPE_CODE;
  const isNamedSo = /(?<![a-z])[ts]id(?![a-z])/i.test(name);
  if (!/^[ts]id\b|type identifier/i.test(raster.label ?? '') && !(isNamedSo && looksLikeCodes)) return;
  const advice = 'Use the file beside it that has no "tid" in its name.';
  throw refusal(name, `is GEBCO's type identifier grid: it holds codes for kinds of survey, not depths. ${advice}`);
}

/** 1 where the numbers are elevations and -1 where they are depths. */
function signOf({ name, raster, options, isKnownProduct, warn }: Case, seen: Survey): number {
  if (options.positive) return options.positive === 'up' ? 1 : -1;
  const { label = '' } = raster;
  const stated = raster.positive?.toLowerCase();
  const positiveShare = seen.positive / (seen.positive + seen.negative || 1);
  if (stated === 'up') return 1;
  if (stated === 'down') {
    if (positiveShare >= 0.1) return -1;
    warn(
      `says that it counts downwards, but its values are negative, so they were read as elevations. ${DOWN_OPTION}.`,
    );
    return 1;
  }
  // EMODnet, among others, calls negative elevations "depth".
  if (/elev|altitude|height|topo|relief/i.test(label) || positiveShare <= 0.5) return 1;
  if (/depth|sounding/i.test(label)) {
    warn('holds positive depths, which were read as below sea level. If they are heights, set "positive" to "up".');
    return -1;
  }
  if (!seen.negative && !isKnownProduct) {
    const advice = `${DOWN_OPTION}; if it really shows only land, to "up".`;
    throw refusal(name, `has no value below zero, so as elevations it would hold no sea. ${advice}`);
  }
  if (isKnownProduct ? !seen.negative : positiveShare > 0.75)
    warn(`is ${formatNumber(Math.floor(100 * positiveShare))}% land. ${DOWN_OPTION}.`);
  return 1;
}

function checkRange({ name, raster, options, warn }: Case, seen: Survey, metres: number): void {
  if (!seen.count) {
    const advice = "GMRT's masked downloads are empty where no ship has surveyed: download the unmasked grid.";
    throw refusal(name, `holds no depths or elevations: every cell is marked as missing. ${advice}`);
  }
  const range = `from ${formatNumber(seen.min * metres)} to ${formatNumber(seen.max * metres)}`;
  if (seen.beyondLimit > seen.count / 1000) {
    const advice = `If they are in another unit, set ${UNIT_OPTION}; if one marks missing data, declare it in the file.`;
    throw refusal(name, `has values ${range} m, beyond any depth or elevation on Earth. ${advice}`);
  }
  if (seen.beyondLimit + seen.impossibleMarks) {
    warn(`has values beyond ±${formatNumber(MAX_ELEVATION_M)} m, which were taken as missing data.`);
  }
  if (seen.undeclaredNoData) warn(`has cells of ${seen.undeclaredNoData}, which were taken as missing data.`);
  const isStated = options.positive || options.unit || raster.unit || raster.scale;
  if (
    !isStated &&
    !seen.negative &&
    !seen.fractions &&
    seen.max <= 255 &&
    seen.max > 200 &&
    raster.format === 'GeoTIFF'
  ) {
    const advice = `Download the data itself. ${DOWN_OPTION}.`;
    throw refusal(
      name,
      `looks like a rendered image, such as shaded relief: its values are grey levels ${range}. ${advice}`,
    );
  }
}

/** Decides, from the options, the file's own words and its values, how its numbers become metres above sea level. */
export async function judgeElevations(subject: Case, watch: Watch): Promise<Conversion> {
  const { raster, options } = subject;
  refuseTypeCodes(subject);
  const metres = metresPerUnit(subject);
  const isSignStated = Boolean(options.positive ?? raster.positive);
  const isEnough = ({ count, negative }: Survey) => (isSignStated ? count > 0 : negative > 0);
  const seen = await survey(valuesOf(raster, AS_STORED), MAX_ELEVATION_M / metres, isEnough, watch);
  if (seen.count) refuseTypeCodes(subject, seen);
  checkRange(subject, seen, metres);
  const { scale = 1, offset = 0 } = raster;
  const undeclaredNoData = seen.undeclaredNoData && (seen.undeclaredNoData - offset) / scale;
  return { factor: metres * signOf(subject, seen), limit: MAX_ELEVATION_M, undeclaredNoData };
}
