import type { Scenario } from '../../domain/scenario/scenario';
import { sumOf } from '../../domain/sum';
import { cableKmAlong } from '../bill/measure';
import type { CostModel } from '../costs/cost-model';
import { endKindOf, routeAlong, segmentsOf, stationInland, type Segment } from '../network/segments';
import type { Tree } from '../network/tree';
import { kmBeyondEach, repeaterCount } from './count';

export type MeasuredSegment = Segment & { cableKm: number };

export const measuredSegmentsOf = (model: CostModel, tree: Tree): MeasuredSegment[] =>
  segmentsOf(tree).map((segment) => ({
    ...segment,
    cableKm: cableKmAlong(model, [
      ...stationInland(segment.from),
      ...routeAlong(segment),
      ...stationInland(segment.to),
    ]),
  }));

export const repeatersOn = (scenario: Scenario, segments: readonly Omit<MeasuredSegment, 'links'>[]): number =>
  sumOf(kmBeyondEach(segments, endKindOf), (beyond, i) => repeaterCount(scenario, segments[i].cableKm, beyond));

export const repeatersCostOf = (model: CostModel, tree: Tree): number =>
  model.scenario.repeaters
    ? model.scenario.repeaters.cost * repeatersOn(model.scenario, measuredSegmentsOf(model, tree))
    : 0;
