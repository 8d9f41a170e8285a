// A feature's attributes, and which of them is its name.
import type { FeatureProperties } from '../../domain/files/import-previews';
import { tidyText } from '../tables/table';
import { isRecord } from './raw';

const LONGEST_NAME = 200;

/** In order of preference. OBJNAM and NOBJNM are those of nautical charts, GEONAME that of Marine Regions. */
const NAME_PROPERTIES = [
  /^name$/i,
  /^(objnam|geoname|nom|nombre|nome|naam|navn|namn|nimi|nazwa|title|label|название|наименование|имя|名称|名前|名稱|이름|명칭)$/i,
  /^(nobjnm|name[_: ]?(en|eng)|(cable|site|feature|system|vessel|wreck|area|zone)[_ ]?(name|nam|nm))$/i,
  /^(?!file|layer|user).*name$|^name|^(nom|nombre|nome|naam)[_ ]/i,
  /^id$/i,
];

function plainValue(value: unknown): FeatureProperties[string] | undefined {
  if (typeof value === 'string') return value || undefined;
  if (typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  if (value === null || typeof value !== 'object' || value instanceof Uint8Array) return undefined;
  // KML's converter wraps a description that holds markup.
  if (isRecord(value) && value['@type'] === 'html') return plainValue(value.value);
  try {
    return JSON.stringify(value);
  } catch {
    // It is nested too deeply to be anyone's attribute.
    return undefined;
  }
}

export function plainProperties(properties: unknown): FeatureProperties {
  const entries = Object.entries(isRecord(properties) ? properties : {});
  return Object.fromEntries(
    entries.flatMap(([key, value]) => {
      const plain = plainValue(value);
      return plain === undefined || key === '__proto__' ? [] : [[key, plain]];
    }),
  );
}

export const nameKeyAmong = (keys: string[]): string | undefined =>
  NAME_PROPERTIES.map((pattern) => keys.find((key) => pattern.test(key))).find(Boolean);

export function nameOf(properties: FeatureProperties): string | undefined {
  const keys = Object.keys(properties).filter(
    (key) => typeof properties[key] !== 'boolean' && String(properties[key]).trim(),
  );
  const key = nameKeyAmong(keys);
  return key && (tidyText(String(properties[key]).slice(0, LONGEST_NAME)) || undefined);
}
