import { xml, type Markup } from '../markup';
import type { FeatureKind, MapFeature } from './features';

/** KML writes colours as alpha, blue, green, red. No icon is named, since that would take an address on the network. */
const KINDS: Record<FeatureKind, { folder: string; colour: string; scale?: number }> = {
  segment: { folder: 'Segments', colour: '005ed5' },
  station: { folder: 'Landing stations', colour: 'ffffff', scale: 1 },
  branchingUnit: { folder: 'Branching units', colour: '00b4f0', scale: 0.9 },
  repeater: { folder: 'Repeaters', colour: 'e9b456', scale: 0.5 },
  crossing: { folder: 'Crossings', colour: 'a779cc', scale: 0.5 },
  position: { folder: 'Positions', colour: 'ffffff', scale: 0.4 },
  corridor: { folder: 'Corridors of segments', colour: '00b4f0' },
  unitArea: { folder: 'Areas of branching units', colour: '862a5b' },
};

function style(kind: FeatureKind): Markup {
  const { colour, scale } = KINDS[kind];
  const look = scale
    ? xml`<IconStyle><color>ff${colour}</color><scale>${scale}</scale></IconStyle><LabelStyle><scale>${scale}</scale></LabelStyle>`
    : xml`<LineStyle><color>ff${colour}</color><width>2.5</width></LineStyle><PolyStyle><color>55${colour}</color></PolyStyle>`;
  return xml`<Style id="${kind}">${look}</Style>\n`;
}

/** Without elevations, so that viewers drape the line and do not hide it under the sea. */
const coordinates = (points: number[][]): Markup =>
  xml`<coordinates>${points.map(([lon, lat]) => `${lon},${lat}`).join(' ')}</coordinates>`;

const ring = (points: number[][]): Markup => xml`<LinearRing>${coordinates(points)}</LinearRing>`;

function shapesOf({ type, parts }: MapFeature): Markup[] {
  if (type === 'Point') return parts.map((at) => xml`<Point>${coordinates([at])}</Point>`);
  if (type === 'LineString')
    return parts.map((line) => xml`<LineString><tessellate>1</tessellate>${coordinates(line)}</LineString>`);
  return parts.map(([outer, ...holes]) => {
    const inner = holes.map((hole) => xml`<innerBoundaryIs>${ring(hole)}</innerBoundaryIs>`);
    return xml`<Polygon><outerBoundaryIs>${ring(outer)}</outerBoundaryIs>${inner}</Polygon>`;
  });
}

function placemark(feature: MapFeature): Markup {
  const { name, ...properties } = feature.properties;
  const data = Object.entries(properties).map(
    ([key, value]) => value !== undefined && xml`<Data name="${key}"><value>${String(value)}</value></Data>`,
  );
  const shapes = shapesOf(feature);
  return xml`<Placemark><name>${name}</name><styleUrl>#${properties.kind}</styleUrl>
    <ExtendedData>${data}</ExtendedData>
    ${shapes.length === 1 ? shapes : xml`<MultiGeometry>${shapes}</MultiGeometry>`}</Placemark>\n`;
}

/** A folder for each kind of feature. */
export function toKml(name: string, features: readonly MapFeature[]): string {
  const kinds = [...new Set(features.map(({ properties }) => properties.kind))];
  const folders = kinds.map((kind) => {
    const placemarks = features.filter(({ properties }) => properties.kind === kind).map(placemark);
    return xml`<Folder><name>${KINDS[kind].folder}</name>\n${placemarks}</Folder>\n`;
  });
  return xml`<?xml version="1.0" encoding="UTF-8"?>
    <kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>${name}</name>
    <description>Planned with Seabranch. Not for navigation.</description>
    ${kinds.map(style)}${folders}</Document></kml>\n`.text;
}
