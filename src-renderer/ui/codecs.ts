import { formatCoordinate, parseCoordinate, type Axis, type CoordinateStyle } from '@domain/geo/coordinates';
import { InputError } from '@domain/errors';
import { parseMoney } from '@domain/text/money';

/** How a field shows a value and reads it back. `parse` throws an `InputError` that the field shows. */
export interface Codec<Value> {
  format(value: Value): string;
  parse(text: string): Value;
  numeric?: boolean;
}

const formatFigure = (value: number): string => value.toLocaleString('en-US', { maximumSignificantDigits: 15 });

export const textCodec: Codec<string> = { format: (value) => value, parse: (text) => text };

export const numberCodec: Codec<number> = {
  numeric: true,
  format: formatFigure,
  parse(text) {
    const compact = text.replace(/\s/g, '').replace('−', '-');
    // Commas group thousands where they stand as this field writes them; any other is a decimal comma.
    const grouped = /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(compact);
    const plain = grouped ? compact.replaceAll(',', '') : compact.replace(',', '.');
    if (!/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?$/i.test(plain)) throw new InputError(`"${text}" is not a number.`);
    return Number(plain);
  },
};

export const moneyCodec: Codec<number> = {
  numeric: true,
  format: formatFigure,
  parse: (text) => parseMoney(text),
};

export const coordinateCodec = (axis: Axis, style: CoordinateStyle): Codec<number> => ({
  format: (value) => formatCoordinate(value, axis, style),
  parse: (text) => parseCoordinate(text, axis),
});
