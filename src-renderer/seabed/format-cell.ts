import { formatNumber } from '@domain/text/format';

/** "61 m" or "3.7 km". */
export const formatCell = (cellKm: number): string =>
  cellKm < 1 ? `${formatNumber(cellKm * 1000)} m` : `${formatNumber(cellKm, 1)} km`;
