import { InputError } from '@domain/errors';
import { moneyCodec, type Codec } from '../ui/codecs';

/** A sum of money of at least `least`. */
export const amountCodec = (least: number, refusal: string): Codec<number> => ({
  ...moneyCodec,
  parse(text) {
    const amount = moneyCodec.parse(text);
    if (amount < least) throw new InputError(refusal);
    return amount;
  },
});

/** To one significant figure, for a default. */
export const roundSum = (amount: number): number => Number(amount.toPrecision(1));
