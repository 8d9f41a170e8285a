import { attributeText } from '@domain/route/listings';
import type { LayerFeature } from '@domain/scenario/scenario';

/** The attribute of that name; with none, the feature's own name. */
export type Field = string | undefined;

export function valueOf({ name, properties = {} }: LayerFeature, field: Field): unknown {
  if (field === undefined) return name;
  return Object.hasOwn(properties, field) ? properties[field] : undefined;
}

export const textOf = (feature: LayerFeature, field: Field): string => attributeText(valueOf(feature, field));

/** In the order in which they first appear, less any that only repeats the features' names. */
export function fieldsOf(features: readonly LayerFeature[]): string[] {
  const fields = new Set<string>();
  for (const { properties } of features) for (const field in properties) fields.add(field);
  const addsTo = (feature: LayerFeature, field: string): boolean =>
    !['', feature.name].includes(textOf(feature, field).trim());
  return [...fields].filter((field) => features.some((feature) => addsTo(feature, field)));
}
