import { formatCoordinate } from '../../domain/coordinates';
import { formatMoney, formatNumber } from '../../domain/format';
import type { Bounds } from '../../domain/geodesy';

export const placeText = (lon: number, lat: number): string =>
  `${formatCoordinate(lat, 'lat', 'minutes')} ${formatCoordinate(lon, 'lon', 'minutes')}`;

export const boundsText = ([west, south, east, north]: Bounds): string =>
  `${placeText(west, south)} to ${placeText(east, north)}`;

export const depthText = (elevationM: number): string =>
  elevationM > 0 ? `${formatNumber(elevationM)} m above the sea` : `${formatNumber(-elevationM)} m deep`;

export const percentText = (share: number): string => `${formatNumber(share * 100, share < 0.01 ? 2 : 1)}%`;

/** Puts "+" before a figure that is above zero as it is shown. */
export const signed = (figure: string): string => (/^[^-].*[1-9]|^[1-9]/.test(figure) ? `+${figure}` : figure);

export const signedMoney = (amount: number, currency: string): string => signed(formatMoney(amount, currency));
