// What the words at the head of a column mean, in the spellings that people use.
import type { Axis } from '../../domain/geo/coordinates';
import { filledCells, isNumberLike, type Cell, type Row } from './table';

/** A title, notes and a legend may come first. */
const MOST_ROWS_ABOVE_HEADER = 60;
const ROWS_COUNTED = 300;
const LONGEST_HEADER = 200;

/** "Längengrad (°E)" and "stationName" become plain lower-case words. */
export const wordsOf = (header: Cell | undefined): string[] =>
  String(header ?? '')
    .slice(0, LONGEST_HEADER)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .normalize()
    .replace(/([a-z])([A-Z])|([A-Za-z])(\d)/g, '$1$3 $2$4')
    .toLowerCase()
    .replace(/\b(lat|long?)(deg|min|sec|hem|dir)\b/g, '$1 $2')
    .match(/[\p{L}\d]+/gu) ?? [];

export const hasWord = (header: Cell | undefined, words: RegExp): boolean =>
  wordsOf(header).some((word) => words.test(word));

const LATITUDE =
  /^(lat|lats|lati|latt?itudes?|latitud(ine)?|latdd|latdec|breite(ngrad)?|breedtegraad|breddegrad|enlem|широта|[緯纬]度|北[緯纬]|위도)$/;
const LONGITUDE =
  /^(lon|lons|long|lng|longi|longt?itudes?|longitud(ine)?|londd|longdd|londec|lae?ngengrad|lengtegraad|lengdegrad|boylam|долгота|[経经經]度|[東东][経经經]|경도)$/;
const POSITION =
  /^(position|coordinates?|coords?|coordonnees|coordenadas|koordinaten|gps|latlon|latlong|latlng|lonlat|wkt|geometry)$/;
const BESIDE_X_OR_Y = /^(point|pos|coord(inate)?|deg(rees)?|dd|wgs|84)$/;
const GRID_WORDS =
  /^(utm|grid|m|ft|met(er|re)s|feet|zone|wgs|ed|nad|etrs|\d+[ns]?|point|pos|coord(inate)?|from|to|start|end)$/;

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

/** "Easting (m)", "UTM X" or a bare "N". Whether such a column holds metres shows only in its cells. */
export function gridRoleOf(header: Cell | undefined): 'easting' | 'northing' | undefined {
  if (hasWord(header, /^(eastings?|rechtswert|ostwert)$/)) return 'easting';
  if (hasWord(header, /^(northings?|hochwert|nordwert)$/)) return 'northing';
  const rest = wordsOf(header)
    .filter((word) => !GRID_WORDS.test(word))
    .join();
  if (/^(x|e|east|este?)$/.test(rest)) return 'easting';
  return /^(y|n|north|nord|norte)$/.test(rest) ? 'northing' : undefined;
}

/** A title block may say "Start latitude: 43.05", in one cell or two. */
export function namesCoordinates({ cells }: Row): boolean {
  const labels = cells.filter(
    (cell, c) => !isNumberLike(cell) && !isNumberLike(cells[c + 1]) && !/\d[.,]\d\d|\d ?°/.test(String(cell)),
  );
  const roles = new Set([
    ...labels.map(coordinateRoleOf),
    ...labels.filter((cell) => String(cell).length > 1).map(gridRoleOf),
  ]);
  return (roles.has('lat') && roles.has('lon')) || (roles.has('easting') && roles.has('northing'));
}

export const holdsNumbers = ({ cells }: Row): boolean => cells.filter(isNumberLike).length > 1;

/**
 * The row that names the coordinates, or -1. Where several tables have such a row, it is that of the longest.
 * A title or a second line of the header may name them too, but has fewer cells.
 */
export function namedHeaderIndex(rows: Row[]): number {
  const tables: { header: number; length: number }[] = [];
  for (const [i, row] of rows.slice(0, ROWS_COUNTED).entries()) {
    const last = tables.at(-1);
    if (i >= MOST_ROWS_ABOVE_HEADER && !last) break;
    if (holdsNumbers(row) || !namesCoordinates(row)) {
      if (last && holdsNumbers(row)) last.length++;
    } else if (last && !last.length) {
      if (filledCells(row).length >= filledCells(rows[last.header]).length) last.header = i;
    } else if (!last || row.cells.join() !== rows[last.header].cells.join()) tables.push({ header: i, length: 0 });
  }
  const early = tables.filter(({ header }) => header < MOST_ROWS_ABOVE_HEADER);
  // Only a short table above, such as the two ends in a title block, gives way to a longer one.
  return (early.find(({ length }) => length > 2) ?? early.sort((a, b) => b.length - a.length)[0])?.header ?? -1;
}
