import { formatCoordinate } from '@domain/coordinates';
import { formatNumber } from '@domain/format';
import { wrapLon } from '@domain/geodesy';
import { preferences } from './preferences';

/** Latitude, then longitude, in the style that the user chose. */
export const formatPlace = ([lon, lat]: readonly number[]): string =>
  `${formatCoordinate(lat, 'lat', preferences.coordinates)}, ${formatCoordinate(wrapLon(lon), 'lon', preferences.coordinates)}`;

export const formatElevation = (elevationM: number): string =>
  `${formatNumber(Math.abs(elevationM))} m ${elevationM > 0 ? 'above sea level' : 'deep'}`;
