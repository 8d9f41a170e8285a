// What a route passes through and crosses, as a desk study lists it.
import type { LonLat } from '../geo/geodesy';
import type { CableArea } from '../result/result';
import type { Scenario } from '../scenario/scenario';

/** What stands for a layer's name where a shape is not from one of the scenario's `layers`. */
export const BUILT_IN_LAYERS = {
  seas: 'Territorial seas',
  zones: 'Zones',
  hazards: 'Hazards',
  lines: 'Existing lines',
} as const;

export type Attributes = Record<string, unknown>;

/** One passage of a segment through an area. */
export interface ListedArea extends CableArea {
  cableId: string;
  entry: LonLat;
  exit: LonLat;
  attributes: Attributes;
}

export interface ListedCrossing {
  cableId: string;
  layer: string;
  name: string;
  /** False for a line of a layer, which is neither in the bill nor checked. */
  priced: boolean;
  kind?: 'cable' | 'pipeline';
  kp: number;
  at: LonLat;
  /** Positive down. */
  depthM: number;
  angleDeg: number;
  attributes: Attributes;
}

/** Empty where there is no value. */
export const attributeText = (value: unknown): string =>
  value === null || value === undefined ? '' : typeof value === 'object' ? JSON.stringify(value) : String(value);

/** "owner: Telco; laid: 1998". One that only repeats the name is left out. */
export const describeAttributes = ({ name, attributes }: { name: string; attributes: Attributes }): string =>
  Object.entries(attributes)
    .map(([key, value]) => [key, attributeText(value)])
    .filter(([, text]) => text && text !== name)
    .map(([key, text]) => `${key}: ${text}`)
    .join('; ');

const layersHave = ({ layers = [] }: Scenario, shape: 'Polygon' | 'LineString'): boolean =>
  layers.some(({ features }) => features.some(({ geometry }) => geometry.type.endsWith(shape)));

/** What the area listing does and does not cover. */
export const areaListingNote = (scenario: Scenario): string =>
  'Territorial seas are indicative, and take in internal waters and any stretch on land. ' +
  (layersHave(scenario, 'Polygon')
    ? 'Economic zones and protected areas are listed only as far as the scenario holds them.'
    : 'Economic zones are not checked: the scenario has no layer of areas.');

/** Why a crossing table is empty. */
export const noCrossingsNote = (scenario: Scenario): string =>
  scenario.existingLines?.length || layersHave(scenario, 'LineString')
    ? 'The route crosses none of the scenario’s lines.'
    : 'Not checked: the scenario has no existing cables or pipelines.';

export const UNPRICED_CROSSINGS_NOTE =
  'A line of a layer is only listed: its crossings are neither priced nor checked.';
