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

function trackOf(track: Element): RawFeature {
  const coordinates = childrenOf(track, 'trkseg').map((segment) => childrenOf(segment, 'trkpt').map(placeOf));
  return { geometry: { type: 'MultiLineString', coordinates }, properties: propertiesOf(track) };
}

/** Routes, tracks and waypoints. */
export function readGpx(document: Document): RawLayer {
  const root = document.documentElement!;
  const waypoints = childrenOf(root, 'wpt').map((point) => ({
    geometry: { type: 'Point', coordinates: placeOf(point) },
    properties: propertiesOf(point),
  }));
  const features = [...childrenOf(root, 'rte').map(routeOf), ...childrenOf(root, 'trk').map(trackOf), ...waypoints];
  return { format: 'GPX', features, warnings: [] };
}
