import type { MapFeature } from './features';

/** RFC 7946, with a feature on each line. */
export function toGeoJson(name: string, features: readonly MapFeature[]): string {
  const lines = features.map(({ type, parts, properties }) => {
    const geometry =
      parts.length === 1 ? { type, coordinates: parts[0] } : { type: `Multi${type}`, coordinates: parts };
    return JSON.stringify({ type: 'Feature', properties, geometry });
  });
  return `{"type":"FeatureCollection","name":${JSON.stringify(name)},"features":[\n${lines.join(',\n')}\n]}\n`;
}
