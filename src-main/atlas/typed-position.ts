import type { Place } from '../domain/atlas';
import { InputError } from '../domain/errors';
import { parseCoordinate } from '../domain/geo/coordinates';
import { wrapLon } from '../domain/geo/geodesy';

function placeAt(latText: string, lonText: string): Place[] {
  try {
    const lat = parseCoordinate(latText, 'lat');
    const lon = wrapLon(parseCoordinate(lonText, 'lon'));
    const degrees = (value: number): number => Number(Math.abs(value).toFixed(5));
    return [{ name: `${degrees(lat)}°${lat < 0 ? 'S' : 'N'} ${degrees(lon)}°${lon < 0 ? 'W' : 'E'}`, lon, lat }];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** From the surest to the least: a comma may be a decimal mark, and a space may part degrees from minutes. */
const SEPARATORS = [/\s*[;/\t]\s*|,\s+/g, /(?<=[NSEW])\s*(?=\d)|\s+(?=[NSEW]\s*\d)/gi, /\s+/g, /,/g];

/** A pair of coordinates, latitude first. Where no hemisphere says which is which, the other order follows. */
export function typedPositions(typed: string): Place[] {
  const text = typed.trim().replace(/^[([](.*)[)\]]$/, '$1');
  if (!/\d/.test(text)) return [];
  for (const separator of SEPARATORS) {
    const halves = [...text.matchAll(separator)].map(({ index, 0: gap }) => [
      text.slice(0, index),
      text.slice(index + gap.length),
    ]);
    const imbalance = (pair: string[]): number => {
      const [first, second] = pair.map((half) => half.split(/\s+/).length);
      return Math.abs(first - second);
    };
    for (const [first, second] of halves.sort((a, b) => imbalance(a) - imbalance(b))) {
      const places = [...placeAt(first, second), ...placeAt(second, first)];
      if (places.length) return places.filter(({ name }, i) => !i || name !== places[0].name);
    }
  }
  return [];
}
