// A layer's features may be tens of megabytes, and no edit changes them. So between the window and the main process
// each list has a key, and travels in full only while the other side does not hold it.
import type { Layer, LayerFeature, Scenario } from './scenario';

export interface Parcel {
  /** Absent from a list that the window has just imported. */
  key?: number;
  features?: LayerFeature[];
}

export type PackedScenario = Omit<Scenario, 'layers'> & {
  layers?: (Omit<Layer, 'features'> & { features: Parcel })[];
};

export const packed = (scenario: Scenario, pack: (features: LayerFeature[]) => Parcel): PackedScenario => ({
  ...scenario,
  layers: scenario.layers?.map((layer) => ({ ...layer, features: pack(layer.features) })),
});

export function unpacked(scenario: PackedScenario, unpack: (parcel: Parcel) => LayerFeature[]): Scenario {
  const layers = scenario.layers?.map((layer) => ({ ...layer, features: unpack(layer.features) }));
  return (layers ? { ...scenario, layers } : scenario) as Scenario;
}
