import { InputError } from '../errors';
import { wrapLon } from './geodesy';

export type Axis = 'lon' | 'lat';
export type CoordinateStyle = 'decimal' | 'minutes' | 'seconds';

const AXES = {
  lon: { name: 'longitude', hemispheres: 'EW', limit: 360, example: `8.963 or 8°57.78'E` },
  lat: { name: 'latitude', hemispheres: 'NS', limit: 90, example: `44.407 or 44°24.42'N` },
} as const;

const LONGEST_COORDINATE = 60;
const NUMBER = String.raw`(\d+(?:\.\d*)?|\.\d+)`;
const ANGLE = new RegExp(`^${NUMBER}(?:(?: ?[°:-] ?| )${NUMBER}(?:(?: ?[':-] ?| )${NUMBER} ?"?| ?')?| ?°)?$`);
const SCIENTIFIC = /^\d+(\.\d*)?e[+-]?\d+$/i;

/** Brings the many ways to type degree, minute and second marks down to ° ' and ". */
const plainMarks = (text: string): string =>
  text
    .replace(/[º˚⁰*]/g, '°')
    .replace(/[′’‘´`ʹ]/g, "'")
    .replace(/[″”“ʺ]|''/g, '"')
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[−‐‑–—]/g, '-')
    .replace(/[·∙]/g, '.')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^'/, '')
    .replace(/(north|south|east|west)\b/gi, (word) => word[0].toUpperCase())
    .replace(/^([NSEW])\.(?= |\d+\D+\d)|(?<=[\d°'" ])([NSEW])\.$/i, '$1$2')
    .replace(/(\d) ?(?:[Dd]eg(?:rees?)?|DEG|d)/, '$1°')
    .replace(/(\d) ?m(?:in)? ?([\d.,]+) ?s(?:ec)?/, `$1'$2"`)
    .replace(/(\d) ?m(?:in)?/, "$1'")
    .replace(/(\d),(\d)/g, '$1.$2')
    // Charts and notices put the mark before the decimal point: 24'.42 or 24' .42.
    .replace(/(\d) ?([°'"]) ?[.,](\d+)(?!\d| ?['"])/, '$1.$3$2');

/** Decimal degrees, degrees and minutes, or degrees, minutes and seconds, with a sign or a hemisphere. */
export function parseCoordinate(text: string, axis: Axis): number {
  const { name, hemispheres, limit, example } = AXES[axis];
  const refuse = (cause: string): never => {
    throw new InputError(`"${text.trim().slice(0, LONGEST_COORDINATE)}" is not a ${name}: ${cause}.`);
  };
  const unreadable = `write it like ${example}`;
  if (!text.trim()) throw new InputError(`The ${name} is missing: ${unreadable}.`);
  if (text.trim().length > LONGEST_COORDINATE) refuse(unreadable);

  const [, before, sign, angle, after] = /^([NSEW]?) ?([+-]?) ?(.*?) ?([NSEW]?)$/i.exec(plainMarks(text))!;
  const hemisphere = (before + after).toUpperCase();
  if (/\bO\b|\dO$|^O\d/i.test(angle)) refuse('O means east in some languages and west in others, so write E or W');
  const parts = SCIENTIFIC.test(angle) ? [angle] : ANGLE.exec(angle)?.slice(1).filter(Boolean);
  if (!parts || hemisphere.length > 1) return refuse(unreadable);
  if (!hemispheres.includes(hemisphere)) refuse(`it is marked ${hemisphere}, so longitude and latitude may be swapped`);
  if (hemisphere && sign) refuse('it has both a sign and a hemisphere, so keep only one');
  if (parts.slice(0, -1).some((part) => part.includes('.'))) refuse(unreadable);
  if (/[\d.] \.\d+$/.test(angle)) refuse('its decimals stand apart, and may be minutes or seconds, so close the gap');
  // Without any mark, "44 407" may be a number that a spreadsheet has grouped in thousands.
  if (/^0\d{3}/.test(parts[0]) || parts.slice(1).some((part) => /^\d{3}/.test(part))) refuse(unreadable);

  const [degrees, minutes = 0, seconds = 0] = parts.map(Number);
  if (minutes >= 60 || seconds >= 60) refuse('minutes and seconds must be under 60');
  const size = degrees + minutes / 60 + seconds / 3600;
  if (size > limit) {
    refuse(`it is beyond ${limit} degrees${size <= 360 ? ', so longitude and latitude may be swapped' : ''}`);
  }
  // Rounding drops the noise of the divisions, so that 44°24.42' is exactly 44.407.
  const value = parts.length > 1 ? Number(size.toFixed(10)) : size;
  return value && (sign === '-' || hemisphere === 'S' || hemisphere === 'W') ? -value : value;
}

/** "44.40700", "44°24.420'N" or "44°24'25.2"N": each within two metres or so. */
export function formatCoordinate(value: number, axis: Axis, style: CoordinateStyle): string {
  const degrees = axis === 'lon' ? wrapLon(value) : value;
  if (style === 'decimal') return degrees.toFixed(5).replace(/^-(?=[0.]*$)/, '');
  // Counting in the last digit shown keeps rounding from ever giving 60 minutes.
  const perMinute = style === 'minutes' ? 1000 : 600;
  const steps = Math.round(Math.abs(degrees) * 60 * perMinute);
  const rest = steps % (60 * perMinute);
  const hemisphere = AXES[axis].hemispheres[degrees < 0 && steps ? 1 : 0];
  const fraction =
    style === 'minutes'
      ? `${(rest / perMinute).toFixed(3).padStart(6, '0')}'`
      : `${String(Math.floor(rest / perMinute)).padStart(2, '0')}'${((rest % perMinute) / 10).toFixed(1).padStart(4, '0')}"`;
  return `${(steps - rest) / (60 * perMinute)}°${fraction}${hemisphere}`;
}
