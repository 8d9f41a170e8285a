import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatCoordinate, parseCoordinate } from '@domain/geo/coordinates';
import { parseMoney } from '@domain/text/money';

describe('a coordinate', () => {
  it.each([
    ...['44.407', '44,407', ' +44.407° ', '44.407N', 'N 44.407', '44.407 north', '4.4407E+01', "'44.407"],
    ...[`44°24.42'N`, '44º 24,42′ N', `N44°24'.42`, '44 24.42 N', '44-24.42N', '44 deg 24.42 min N'],
    ...[`44°24'25.2"N`, '44°24’25.2”N', `44°24'25.2''`, '44:24:25.2', '44d24m25.2s', '44 24 25.2', '４４.４０７'],
  ])('is read from %s', (text) => expect(parseCoordinate(text, 'lat')).toBe(44.407));

  it.each(['-0.5', '−0.5', '0.5W', 'W 0 30', `-0°30'`, `000°30.0'W`, '0d30m0sW'])('is negative in %s', (text) =>
    expect(parseCoordinate(text, 'lon')).toBe(-0.5),
  );

  it.each([
    ['8.963E', 'lat', /swapped/],
    ['120.5', 'lat', /beyond 90.*swapped/],
    ['-8.9W', 'lon', /both a sign and a hemisphere/],
    [`44°61'`, 'lat', /under 60/],
    ['8.9 O', 'lon', /east in some languages/],
    ['44.5 30', 'lat', /write it like/],
    ['44 407', 'lat', /write it like/],
    ['0012.5E', 'lon', /write it like/],
    ['44.407.123', 'lat', /write it like/],
    ['', 'lat', /missing/],
  ])('is refused as "%s"', (text, axis, cause) => expect(() => parseCoordinate(text, axis)).toThrow(cause));

  it('never rounds up to sixty minutes or seconds', () => {
    expect(formatCoordinate(44.9999999, 'lat', 'minutes')).toBe(`45°00.000'N`);
    expect(formatCoordinate(237.9999999, 'lon', 'seconds')).toBe(`122°00'00.0"W`);
  });

  it('reads back within two metres in every style', () => {
    const styles = fc.constantFrom('decimal', 'minutes', 'seconds');
    fc.assert(
      fc.property(fc.double({ min: -180, max: 180, noNaN: true }), styles, (lon, style) => {
        expect(Math.abs(parseCoordinate(formatCoordinate(lon, 'lon', style), 'lon') - lon)).toBeLessThan(1.5e-5);
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});

describe('an amount of money', () => {
  it.each([
    ...['10000000', '$10,000,000', '$10,000,000.00', '10.000.000,00 €', '10 000 000', '10\u202f000\u202f000 EUR'],
    ...[`CHF 10'000'000.-`, '1,00,00,000', '10 M', '$10m', '10M$', 'USD 10 million', '10 MUSD', '10,000k', '0.01bn'],
    ...['1e7', '1.00E+07', '1,000E+07', '10,0 Mio. €'],
  ])('is read from %s', (text) => expect(parseMoney(text)).toBe(1e7));

  it('is exact after scaling', () => expect(parseMoney('8.2 M')).toBe(8_200_000));

  it('follows the given decimal mark only where the number leaves it open', () => {
    expect([parseMoney('1,500', '.'), parseMoney('1,500', ','), parseMoney('1,5', '.')]).toEqual([1500, 1.5, 1.5]);
    expect(() => parseMoney('1,500', 'unknown')).toThrow(/ambiguous/);
  });

  it.each(['', 'TBD', '-5', '(5)', '5-10 M', '1,00,0', '10 000 00', '10%', '1e999', '10 km'])(
    'is refused as "%s"',
    (text) => expect(() => parseMoney(text)).toThrow(expect.objectContaining({ name: 'InputError' })),
  );
});
