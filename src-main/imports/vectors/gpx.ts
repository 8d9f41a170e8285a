import type { Document, Element } from '@xmldom/xmldom';
import type { RawFeature, RawLayer } from './raw';
import { childrenOf, textOfChild } from './xml-nodes';

const PROPERTIES = { name: 'name', desc: 'description', cmt: 'comment', type: 'type', sym: 'symbol', time: 'time' };

/** Some plotters write the decimal mark of their own language. What is no number is refused later, by its feature. */
const placeOf = (point: Element): (string | undefined)[] =>
  ['lon', 'lat'].map((axis) => point.getAttribute(axis)?.replace(',', '.'));

function propertiesOf(element: Element): Record<string, unknown> {
  const texts = Object.entries(PROPERTIES).map(([tag, key]) => [key, textOfChild(element, tag)]);
  return { ...Object.fromEntries(texts), elevation: Number(textOfChild(element, 'ele')?.replace(',', '.')) };
}

function routeOf(route: Element): RawFeature {
  const points = childrenOf(route, 'rtept');
  return {
    geometry: { type: 'LineString', coordinates: points.map(placeOf) },
    properties: propertiesOf(route),
    waypoints: points.map((point) => ({
      name: textOfChild(point, 'name'),
      remarks: textOfChild(point, 'desc') ?? textOfChild(point, 'cmt'),
    })),
  };
}

/** Some plotters begin a segment at every fix. Such a point is no line by itself, and must not be lost. */
function trackOf(track: Element, warnings: Set<string>): RawFeature {
  const segments = childrenOf(track, 'trkseg').map((segment) => childrenOf(segment, 'trkpt').map(placeOf));
  const coordinates: typeof segments = [];
  for (const segment of segments.filter(({ length }) => length)) {
    const last = coordinates.at(-1);
    if (last && (segment.length === 1 || last.length === 1)) {
      for (const place of segment) last.push(place);
      warnings.add('A track has segments of a single point. Each was joined to its neighbour.');
    } else coordinates.push(segment);
  }
  return { geometry: { type: 'MultiLineString', coordinates }, properties: propertiesOf(track) };
}

/** Routes, tracks and waypoints. */
export function readGpx(document: Document): RawLayer {
  const root = document.documentElement!;
  const waypoints = childrenOf(root, 'wpt').map((point) => ({
    geometry: { type: 'Point', coordinates: placeOf(point) },
    properties: propertiesOf(point),
  }));
  const warnings = new Set<string>();
  const tracks = childrenOf(root, 'trk').map((track) => trackOf(track, warnings));
  return {
    format: 'GPX',
    features: [...childrenOf(root, 'rte').map(routeOf), ...tracks, ...waypoints],
    warnings: [...warnings],
  };
}
