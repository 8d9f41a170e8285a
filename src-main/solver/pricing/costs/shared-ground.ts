import type { Planning } from '../../../domain/jobs';
import { FeatureIndex } from '../ground/feature-index';
import { featuresOf, type Feature } from '../ground/features';
import { GridCursor } from '../ground/grid-cursor';
import { OtherLines } from '../ground/other-lines';
import { Seabed } from '../ground/seabed';
import { riseOf } from '../ground/slopes';
import { depthBandsOf } from './depth-bands';
import type { PlainCells } from './plain-cells';
import type { Terrain, Walker } from './walk';

/** All that is laid out once for a scenario, and shared by its models. */
export interface Ground extends Terrain {
  seabed: Seabed;
  features: Feature[];
  otherLines: OtherLines;
  hasLandCrossings: boolean;
  /** Whether any feature can make cable cheaper. */
  hasDiscounts: boolean;
  /** By whether breaches are charged: no other estimate changes which cells are plain. */
  plainCells: Map<boolean, PlainCells[]>;
  /** Its one rate is the cable on a kilometre of seabed. */
  cableWalker?: Walker;
  leastPerKm?: number;
}

export function groundOf(planning: Planning): Ground {
  const { scenario, bathymetry, hazardRasters } = planning;
  const seabed = new Seabed(bathymetry);
  const features = featuresOf(planning);
  return {
    seabed,
    features,
    otherLines: new OtherLines(scenario),
    hasLandCrossings: features.some(({ allowsLand }) => allowsLand),
    hasDiscounts: features.some(
      ({ factor = 1, burialFactor = 1, faultFactor = 1, noBurial, cableType }) =>
        Math.min(factor, burialFactor, faultFactor) < 1 || noBurial || cableType,
    ),
    plainCells: new Map(),
    layers: seabed.cursors,
    rasters: (scenario.hazardRasters ?? []).map((_, i) => new GridCursor(hazardRasters[i])),
    index: features.length ? new FeatureIndex(features, seabed) : undefined,
    bands: depthBandsOf(scenario),
    avoidsLand: scenario.land !== 'allow',
    burialRise: riseOf(scenario.cable.burial?.maxSlopeDeg),
  };
}
