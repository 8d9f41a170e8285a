// A layer's features, or the polygons of a sediment map's zone, may be tens of megabytes, and few edits change them. So between
// the window and the main process each such list has a key, and travels in full only while the other side does not hold it.
import type { Position } from '../geo/geometry';
import type { Layer, LayerFeature, Scenario, Zone } from './scenario';

export type LongList = LayerFeature[] | Position[][][];

export interface Parcel {
  /** Absent from a list that the window has just imported. */
  key?: number;
  features?: LongList;
}

type PackedZone = Omit<Zone, 'geometry'> & { polygons: Parcel };

export type PackedScenario = Omit<Scenario, 'layers' | 'zones'> & {
  layers?: (Omit<Layer, 'features'> & { features: Parcel })[];
  zones?: (Zone | PackedZone)[];
};

const polygonsIn = ({ geometry }: Zone): Position[][][] | undefined =>
  geometry.type === 'MultiPolygon' ? geometry.coordinates : undefined;

/** In the order of `parcelsOf`. */
export const longListsOf = ({ layers = [], zones = [] }: Scenario): LongList[] => [
  ...layers.map(({ features }) => features),
  ...zones.map(polygonsIn).filter((polygons) => polygons !== undefined),
];

export const parcelsOf = ({ layers = [], zones = [] }: PackedScenario): Parcel[] => [
  ...layers.map(({ features }) => features),
  ...zones.flatMap((zone) => ('polygons' in zone ? zone.polygons : [])),
];

export function packed(scenario: Scenario, pack: (list: LongList) => Parcel): PackedScenario {
  function packedZone(zone: Zone): Zone | PackedZone {
    const polygons = polygonsIn(zone);
    const { geometry, ...rest } = zone;
    return polygons ? { ...rest, polygons: pack(polygons) } : zone;
  }
  return {
    ...scenario,
    layers: scenario.layers?.map((layer) => ({ ...layer, features: pack(layer.features) })),
    zones: scenario.zones?.map(packedZone),
  };
}

export function unpacked(
  scenario: PackedScenario,
  unpack: (parcel: Parcel, owner: 'layer' | 'zone') => LongList,
): Scenario {
  const layers = scenario.layers?.map((layer) => ({ ...layer, features: unpack(layer.features, 'layer') }));
  const zones = scenario.zones?.map((zone) => {
    if (!('polygons' in zone)) return zone;
    const { polygons, ...rest } = zone;
    return { ...rest, geometry: { type: 'MultiPolygon', coordinates: unpack(polygons, 'zone') } };
  });
  return { ...scenario, ...(layers && { layers }), ...(zones && { zones }) } as Scenario;
}
