// A sediment map, as a scenario holds it. Each class that means something is one zone. The others are the features of a
// layer, where they cost a solve nothing and can be given a meaning later. Two attributes tie the parts of a map together.
import { LIMITS } from '@domain/files/size-limits';
import { polygonsOf, type AreaGeometry } from '@domain/geo/geometry';
import type { LayerFeature, Scenario, Zone } from '@domain/scenario/scenario';
import { fieldsOf, textOf, type Field } from '../../layers/attributes';
import { unusedColour } from '../../layers/layer-colours';
import { freeName } from '../../scenario/names';

const MAP_FIELD = 'Seabed map';
const CLASS_FIELD = 'Seabed type';
const NO_VALUE = 'No value';
const LONGEST_NAME = 90;
const LIKELY_FIELD = /sedim|substr|folk|seabed|litho|bottom|natsur|class|type/i;

export type Meaning = Omit<Zone, 'name' | 'geometry' | 'properties'>;

export interface SeabedClass {
  value: string;
  geometry: AreaGeometry;
  meaning: Meaning;
}

export interface SeabedMap {
  name: string;
  classes: SeabedClass[];
}

type Part = Pick<Zone, 'properties'>;

const textIn = ({ properties }: Part, field: string): string | undefined =>
  typeof properties?.[field] === 'string' ? properties[field] : undefined;

/** The sediment map from which a zone comes, if any. */
export const mapNameOf = (part: Part): string | undefined =>
  textIn(part, CLASS_FIELD) === undefined ? undefined : textIn(part, MAP_FIELD);

export const meansSomething = ({ meaning }: SeabedClass): boolean =>
  Object.values(meaning).some((value) => value !== undefined);

const inOrder = (classes: SeabedClass[]): SeabedClass[] =>
  classes.sort((a, b) => a.value.localeCompare(b.value, 'en', { numeric: true }));

const valueIn = (feature: LayerFeature, field: Field): string =>
  textOf(feature, field).trim().slice(0, LONGEST_NAME) || NO_VALUE;

/** The attributes that have few enough values to be classes, the likeliest first. The areas' own names come last. */
export function classFieldsOf(areas: readonly LayerFeature[]): Field[] {
  const fields = fieldsOf(areas).sort((a, b) => Number(LIKELY_FIELD.test(b)) - Number(LIKELY_FIELD.test(a)));
  return [...fields, undefined].filter(
    (field) => new Set(areas.map((area) => valueIn(area, field))).size <= LIMITS.seabedClasses,
  );
}

/** One for each value of the attribute, with no meaning yet. */
export function classesOf(areas: readonly LayerFeature[], field: Field): SeabedClass[] {
  const polygons = new Map<string, ReturnType<typeof polygonsOf>>();
  for (const area of areas) {
    const value = valueIn(area, field);
    if (!polygons.has(value)) polygons.set(value, []);
    for (const polygon of polygonsOf(area.geometry as AreaGeometry)) polygons.get(value)!.push(polygon);
  }
  return inOrder(
    [...polygons].map(([value, coordinates]) => ({
      value,
      geometry: { type: 'MultiPolygon', coordinates },
      meaning: {},
    })),
  );
}

/** A layer that holds the rest of a map. One that merely has such attributes among its own is the user's. */
const restOf = ({ features }: { features: LayerFeature[] }): string | undefined => {
  const name = features.length && features.length <= LIMITS.seabedClasses ? mapNameOf(features[0]) : undefined;
  return features.every((feature) => mapNameOf(feature) === name && feature.geometry.type.endsWith('Polygon'))
    ? name
    : undefined;
};

export function seabedMapsOf({ zones = [], layers = [] }: Scenario): SeabedMap[] {
  const parts = [...zones, ...(layers.filter(restOf).flatMap(({ features }) => features) as Zone[])].filter(mapNameOf);
  const classOf = ({ name, geometry, properties, ...meaning }: Zone): SeabedClass => ({
    value: textIn({ properties }, CLASS_FIELD)!,
    geometry,
    meaning,
  });
  return [...new Set(parts.map((part) => mapNameOf(part)!))].sort().map((name) => ({
    name,
    classes: inOrder(parts.filter((part) => mapNameOf(part) === name).map(classOf)),
  }));
}

export const freeMapName = (scenario: Scenario, name: string): string =>
  freeName(name.slice(0, LONGEST_NAME), seabedMapsOf(scenario));

/** In place of any map of its name. With no classes, it takes that map away. */
export function putSeabedMap(draft: Scenario, { name, classes }: SeabedMap): void {
  const { zones = [], layers = [] } = draft;
  const partOf = ({ value, geometry }: SeabedClass): LayerFeature & Zone => ({
    name:
      zones.find((zone) => mapNameOf(zone) === name && textIn(zone, CLASS_FIELD) === value)?.name ??
      `${name}: ${value}`,
    geometry,
    properties: { [MAP_FIELD]: name, [CLASS_FIELD]: value },
  });
  const meant = classes.filter(meansSomething).map((each) => ({
    ...partOf(each),
    ...Object.fromEntries(Object.entries(each.meaning).filter(([, value]) => value !== undefined)),
  }));
  const features = classes.filter((each) => !meansSomething(each)).map(partOf);
  const otherLayers = layers.filter((layer) => restOf(layer) !== name);
  const rest = layers.find((layer) => restOf(layer) === name) ?? {
    name: freeName(`${name}: other seabed`, layers),
    colour: unusedColour(layers),
    hidden: true,
  };
  draft.zones = [...zones.filter((zone) => mapNameOf(zone) !== name), ...meant];
  draft.layers = features.length ? [...otherLayers, { ...rest, features }] : otherLayers;
  if (!draft.zones.length) delete draft.zones;
  if (!draft.layers.length) delete draft.layers;
}
