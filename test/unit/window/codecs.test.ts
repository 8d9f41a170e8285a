import { describe, expect, it } from 'vitest';
import { moneyCodec, numberCodec } from '../../../src-renderer/ui/codecs';

describe('a number field', () => {
  it.each([
    ['1,200', 1200],
    ['1 200', 1200],
    ['1,200.5', 1200.5],
    ['2,5', 2.5],
    ['0,125', 0.125],
    ['−3', -3],
    ['1e-3', 0.001],
  ])('reads %s as %d', (text, value) => expect(numberCodec.parse(text)).toBe(value));

  it.each(['12 km', '1,2,3', '0x10', 'Infinity', '.'])('refuses %s', (text) => {
    expect(() => numberCodec.parse(text)).toThrow('is not a number');
  });

  it.each([0, 0.001, 1.125, 1200, 1234567.89])('reads back %d as it shows it, as money too', (value) => {
    expect(numberCodec.parse(numberCodec.format(value))).toBe(value);
    expect(moneyCodec.parse(moneyCodec.format(value))).toBe(value);
  });
});
