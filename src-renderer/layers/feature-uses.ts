// What features can become in a scenario. Each keeps its name and its attributes.
import { InputError } from '@domain/errors';
import { LIMITS } from '@domain/files/size-limits';
import { partsOf, type AreaGeometry } from '@domain/geo/geometry';
import type { Layer, LayerFeature, Region, Scenario } from '@domain/scenario/scenario';
import { formatNumber } from '@domain/text/format';
import { parseMoney } from '@domain/text/money';
import { setAt, valueAt, type Path } from '../project/paths';
import { freeName, unusedName } from '../scenario/names';
import { fieldsOf, textOf, type Field } from './attributes';
import { kindOf, SHAPE_KINDS, type ShapeKind } from './feature-shapes';
import { unusedColour } from './layer-colours';

export type Figure = 'bufferKm' | 'penaltyPerKm' | 'cableCostFactor' | 'crossingCost' | 'separationDepths' | 'cost';
export type Use = 'layer' | 'stations' | 'hazards' | 'zones' | 'cables' | 'pipelines' | 'coasts';

export const USES: Record<Use, { label: string; kinds: readonly ShapeKind[]; figures: Figure[] }> = {
  layer: { label: 'A layer on the map', kinds: SHAPE_KINDS, figures: [] },
  stations: { label: 'Stations', kinds: ['point'], figures: ['cost'] },
  hazards: { label: 'Hazards', kinds: SHAPE_KINDS, figures: ['bufferKm', 'penaltyPerKm'] },
  zones: { label: 'Zones', kinds: ['area'], figures: ['cableCostFactor'] },
  cables: { label: 'Existing cables', kinds: ['line'], figures: ['crossingCost', 'separationDepths'] },
  pipelines: { label: 'Pipelines', kinds: ['line'], figures: ['crossingCost', 'separationDepths'] },
  coasts: { label: 'Stretches of coast to land on', kinds: ['area'], figures: ['cost'] },
};

export interface Choices {
  use: Use;
  figures: Partial<Record<Figure, number>>;
  forbidden?: boolean;
  /** The attribute that holds each station's price, in place of `figures.cost`. */
  priceField?: string;
  /** Stations start a region each, or are the candidates of one new region, or of the region with this index. */
  region?: 'each' | 'new' | number;
}

const LONGEST_NAME = 200;

/** One that lacks the attribute keeps the name that it has. */
export const namedBy = (features: LayerFeature[], field: Field): LayerFeature[] =>
  field === undefined
    ? features
    : features.map((feature) => ({
        ...feature,
        name: textOf(feature, field).trim().slice(0, LONGEST_NAME) || feature.name,
      }));

const PRICE_FIELD = /cost|price|capex|co[uû]t|prix|preis|precio/i;

export const priceIn = (feature: LayerFeature, field: string): number => parseMoney(textOf(feature, field));

function hasPriceIn(feature: LayerFeature, field: string): boolean {
  try {
    return priceIn(feature, field) >= 0;
  } catch {
    return false;
  }
}

/** The attributes that are named like a price, and that hold one in every feature. */
export const priceFieldsOf = (features: readonly LayerFeature[]): string[] =>
  fieldsOf(features).filter((field) => PRICE_FIELD.test(field) && features.every((one) => hasPriceIn(one, field)));

function refuseAbove(limit: number, count: number, sentence: string): void {
  if (count > limit) throw new InputError(`${sentence}, and this would make ${formatNumber(count)}. Select fewer.`);
}

function addRegions(draft: Scenario, regions: Region[]): Path {
  const first = draft.regions.length;
  refuseAbove(LIMITS.regions, first + regions.length, `A scenario can have ${LIMITS.regions} regions`);
  for (const region of regions) draft.regions.push({ ...region, name: freeName(region.name, draft.regions) });
  return ['regions', first];
}

function addStations(
  draft: Scenario,
  features: LayerFeature[],
  { figures, priceField, region = 'each' }: Choices,
): Path {
  const stations = features.flatMap((feature) => {
    const { geometry, ...named } = feature;
    const cost = priceField === undefined ? figures.cost! : priceIn(feature, priceField);
    return partsOf(geometry).map(([[lon, lat]]) => ({ ...named, lon, lat, cost }));
  });
  if (region === 'each') {
    const regions = stations.map((station) => ({ name: station.name, stations: [station] }));
    return addRegions(draft, regions);
  }
  const path =
    region === 'new' ? addRegions(draft, [{ name: unusedName('Region', draft.regions) }]) : ['regions', region];
  const candidates = (valueAt<Region>(draft, path)!.stations ??= []);
  const most = LIMITS.candidatesPerRegion;
  refuseAbove(most, candidates.length + stations.length, `A region can have ${most} candidates`);
  for (const station of stations) candidates.push({ ...station, name: freeName(station.name, candidates) });
  return path;
}

function addTo(draft: Scenario, list: keyof Scenario, items: object[]): Path {
  const present = valueAt<object[]>(draft, [list]) ?? [];
  setAt(draft, [list], present.concat(items));
  return [list, present.length];
}

/** Gives the path of the first thing added. The features must be of the kinds that the use takes. */
export function addFeatures(draft: Scenario, { name, features }: Layer, choices: Choices): Path {
  const { use, figures, forbidden } = choices;
  const { bufferKm, ...prices } = figures;
  const priced = (feature: LayerFeature): object => ({
    ...feature,
    ...(bufferKm !== undefined && kindOf(feature.geometry) !== 'area' && { bufferKm }),
    ...(forbidden ? { forbidden } : prices),
  });
  switch (use) {
    case 'layer': {
      const { layers = [] } = draft;
      return addTo(draft, 'layers', [{ name: freeName(name, layers), colour: unusedColour(layers), features }]);
    }
    case 'stations':
      return addStations(draft, features, choices);
    case 'coasts':
      return addRegions(
        draft,
        features.map(({ name, geometry }) => ({
          name,
          coast: { area: geometry as AreaGeometry, cost: figures.cost! },
        })),
      );
    case 'hazards':
    case 'zones':
      return addTo(draft, use, features.map(priced));
    case 'cables':
    case 'pipelines': {
      const kind = use === 'cables' ? 'cable' : 'pipeline';
      const lines = features.map((feature) => ({ ...priced(feature), kind }));
      return addTo(draft, 'existingLines', lines);
    }
  }
}
