import { formatCoordinate, type Axis } from '@domain/geo/coordinates';
import { formatNumber } from '@domain/text/format';
import { preferences } from './preferences';

/** Always with its hemisphere, so that latitude and longitude cannot be mistaken for one another. */
function formatAngle(degrees: number, axis: Axis): string {
  const text = formatCoordinate(degrees, axis, preferences.coordinates);
  if (preferences.coordinates !== 'decimal') return text;
  return `${text.replace('-', '')}°${(axis === 'lat' ? 'NS' : 'EW')[text.startsWith('-') ? 1 : 0]}`;
}

/** Latitude, then longitude, in the style that the user chose. */
export const formatPlace = ([lon, lat]: readonly number[]): string =>
  `${formatAngle(lat, 'lat')}, ${formatAngle(lon, 'lon')}`;

export const formatElevation = (elevationM: number): string =>
  `${formatNumber(Math.abs(elevationM))} m ${elevationM > 0 ? 'above sea level' : 'deep'}`;
