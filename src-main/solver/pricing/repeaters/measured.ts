import { Memo } from '../../../domain/memo';
import type { Scenario } from '../../../domain/scenario/scenario';
import { sumOf } from '../../../domain/sum';
import { cableKmAlong } from '../bill/measure';
import type { CostModel } from '../costs/cost-model';
import type { Graph } from '../graph/graph';
import { RouteMemo } from '../graph/route-memo';
import { endKindOf, routeWithLeads, segmentsOf, type Segment } from '../graph/segments';
import { kmBeyondEach, repeaterCount } from './count';

export type MeasuredSegment = Segment & { cableKm: number };

/** By the seabed, since no estimate changes a length. */
const cableKms = new Memo<RouteMemo>();

export function measuredSegmentsOf(model: CostModel, graph: Graph): MeasuredSegment[] {
  const known = cableKms.of(model.seabed, [], () => new RouteMemo((points) => cableKmAlong(model, points)));
  return segmentsOf(graph).map((segment) => ({ ...segment, cableKm: known.of(routeWithLeads(segment)) }));
}

export const repeatersOn = (
  scenario: Scenario,
  segments: readonly Pick<MeasuredSegment, 'from' | 'to' | 'cableKm'>[],
): number =>
  sumOf(kmBeyondEach(segments, endKindOf), (beyond, i) => repeaterCount(scenario, segments[i].cableKm, beyond));

export const repeatersCostOf = (model: CostModel, graph: Graph): number =>
  model.scenario.repeaters
    ? model.scenario.repeaters.cost * repeatersOn(model.scenario, measuredSegmentsOf(model, graph))
    : 0;
