// What the words at the head of a column mean, in the spellings that people use.
import type { Axis } from '../../domain/geo/coordinates';
import { filledCells, type Cell, type Row } from './table';

/** A title, notes and a legend may come first. */
const MOST_ROWS_ABOVE_HEADER = 60;
const LONGEST_HEADER = 200;

/** "Längengrad (°E)" and "stationName" become plain lower-case words. */
export const wordsOf = (header: Cell | undefined): string[] =>
  String(header ?? '')
    .slice(0, LONGEST_HEADER)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z])([A-Z])|([A-Za-z])(\d)/g, '$1$3 $2$4')
    .toLowerCase()
    .match(/[\p{L}\d]+/gu) ?? [];

export const hasWord = (header: Cell | undefined, words: RegExp): boolean =>
  wordsOf(header).some((word) => words.test(word));

const LATITUDE = /^(lat|lats|lati|latt?itudes?|latitud(ine)?|latdd|latdec|breite(ngrad)?|breedtegraad|широта)$/;
const LONGITUDE =
  /^(lon|lons|long|lng|longi|longt?itudes?|longitud(ine)?|londd|longdd|londec|lae?ngengrad|lengtegraad|долгота)$/;
const POSITION =
  /^(position|coordinates?|coords?|coordonnees|coordenadas|koordinaten|gps|latlon|latlong|latlng|lonlat|wkt|geometry)$/;
const BESIDE_X_OR_Y = /^(point|pos|coord(inate)?|deg(rees)?|dd|wgs|84)$/;

/** "lat" or "lon"; "position" for both in one cell. */
export function coordinateRoleOf(header: Cell | undefined): Axis | 'position' | undefined {
  // In German, a bare "Länge" is a longitude, but with a unit of length it is a length.
  const isLange = hasWord(header, /^lae?nge$/) && !hasWord(header, /^k?m$/);
  const [isLat, isLon] = [hasWord(header, LATITUDE), isLange || hasWord(header, LONGITUDE)];
  if (isLon && hasWord(header, /^(name|description|term|haul)$/)) return undefined;
  if (isLat || isLon) return isLat && isLon ? 'position' : isLat ? 'lat' : 'lon';
  const letter = wordsOf(header)
    .filter((word) => !BESIDE_X_OR_Y.test(word))
    .join();
  if (letter === 'x' || letter === 'y') return letter === 'x' ? 'lon' : 'lat';
  return hasWord(header, POSITION) ? 'position' : undefined;
}

/** In a cell with both: which comes first, where the header says. */
export function firstAxisOf(header: Cell | undefined): Axis | undefined {
  const word = wordsOf(header).find((one) => LATITUDE.test(one) || LONGITUDE.test(one) || /^(latl|lonl)/.test(one));
  return word === undefined ? undefined : LATITUDE.test(word) || word.startsWith('lat') ? 'lat' : 'lon';
}

/** The row that names a latitude and a longitude, or -1. A title may name them too, but has fewer cells or the header under it. */
export function namedHeaderIndex(rows: Row[]): number {
  const scores = rows.slice(0, MOST_ROWS_ABOVE_HEADER).map((row, i) => {
    const roles = row.cells.map(coordinateRoleOf);
    if (!roles.includes('lat') || !roles.includes('lon')) return 0;
    const next = rows[i + 1]?.cells ?? [];
    return next.some((cell) => coordinateRoleOf(cell) === 'lat') ? 1 : filledCells(row).length;
  });
  return scores.some(Boolean) ? scores.indexOf(Math.max(...scores)) : -1;
}
