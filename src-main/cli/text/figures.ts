import { formatDifference } from '../../domain/result/compare';
import { formatCoordinate } from '../../domain/geo/coordinates';
import { endsOf } from '../../domain/route/diagram';
import { formatNumber } from '../../domain/text/format';
import type { Bounds } from '../../domain/geo/geodesy';
import type { Cable, Result } from '../../domain/result/result';

export const endsText = (result: Pick<Result, 'nodes'>, cable: Cable): string =>
  endsOf(result, cable)
    .map(({ name }) => name)
    .join(' to ');

export const placeText = (lon: number, lat: number): string =>
  `${formatCoordinate(lat, 'lat', 'minutes')} ${formatCoordinate(lon, 'lon', 'minutes')}`;

export const boundsText = ([west, south, east, north]: Bounds): string =>
  `${placeText(west, south)} to ${placeText(east, north)}`;

export const depthText = (elevationM: number): string =>
  elevationM > 0 ? `${formatNumber(elevationM)} m above the sea` : `${formatNumber(-elevationM)} m deep`;

export const percentText = (share: number): string => `${formatNumber(share * 100, share < 0.01 ? 2 : 1)}%`;

export const signedMoney = (amount: number, currency: string): string => formatDifference(amount, 'money', currency);
