/** "1,234.5" on every machine. Not through `Intl`, whose start-up would add 35 ms to each thread of a solve. */
export function formatNumber(value: number, decimals = 0): string {
  const digits = Math.abs(value).toFixed(decimals);
  const sign = value < 0 && Number(digits) ? '-' : '';
  return sign + digits.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}

function withSymbol(digits: string, currency: string): string {
  const symbol = /\p{L}$/u.test(currency) ? `${currency} ` : currency;
  return digits.startsWith('-') ? `-${symbol}${digits.slice(1)}` : symbol + digits;
}

/** "$92,626,785". */
export const formatMoney = (amount: number, currency: string): string => withSymbol(formatNumber(amount), currency);

/** "$92.63 M"; smaller sums in full. */
export const formatMoneyShort = (amount: number, currency: string): string =>
  Math.abs(amount) < 1e6 ? formatMoney(amount, currency) : `${withSymbol(formatNumber(amount / 1e6, 2), currency)} M`;

/** "$57 M": to two figures, for a sum that is known no better. */
export function formatMoneyRounded(amount: number, currency: string): string {
  const rounded = Number(amount.toPrecision(2));
  if (Math.abs(rounded) < 1e6) return formatMoney(rounded, currency);
  return `${withSymbol(formatNumber(rounded / 1e6, Math.abs(rounded) < 1e7 ? 1 : 0), currency)} M`;
}

export const formatKm = (km: number): string => `${formatNumber(km, Math.abs(km) < 10 ? 2 : 1)} km`;

export const formatBytes = (bytes: number): string =>
  bytes < 1e9 ? `${formatNumber(bytes / 1e6, bytes < 1e7 ? 1 : 0)} MB` : `${formatNumber(bytes / 1e9, 1)} GB`;

/** "1 unit", "2 units". */
export const countOf = (count: number, noun: string, plural = `${noun}s`): string =>
  `${formatNumber(count)} ${count === 1 ? noun : plural}`;

/** "A, B and C". */
export const listOf = (names: readonly string[]): string =>
  names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} and ${names[names.length - 1]}`;

/** Of a path written on any system. */
export const fileNameOf = (path: string): string => path.split(/[\\/]/).at(-1)!;

/** Whether a sum, rounded to whole units as it is shown, is anything but zero. */
export const showsAsMoney = (amount: number): boolean => Math.abs(amount) >= 0.5;

/** The same for a length, which is shown to 10 m. */
export const showsAsKm = (lengthKm: number): boolean => Math.abs(lengthKm) >= 0.005;
