// What each stretch on land saves by itself: the cost of going round by sea between its ends, less its own.
// Giving a stretch up can lose no more than that, so one that saves little needs no zone.
import type { LonLat } from '../../../domain/geo/geodesy';
import type { Network, NetworkNode } from '../../../domain/result/result';
import { accessAround, makeField, POINT_ACCESS_CELLS, Surface } from '../../fields';
import { SHORE_M, type CostModel } from '../../pricing';
import { meshPlanFor, type JobContext } from '../../topology';
import type { LandStretch } from './land-stretches';
import { TRIAL_NODES } from './trials';

export interface ValuedStretch extends LandStretch {
  saves: number;
}

/** Where the present network takes a station's cable into the sea. Undefined if it does not have that station. */
function landingIn({ nodes, cables }: Network, { lon, lat }: NetworkNode): LonLat | undefined {
  const id = nodes.find((node) => node.lon === lon && node.lat === lat)?.id;
  const cable = cables.find(({ from, to }) => from === id || to === id);
  const outwards = cable?.from === id ? cable?.path : cable?.path.toReversed();
  const point = outwards?.find(([, , elevationM]) => elevationM <= SHORE_M);
  return point && [point[0], point[1]];
}

function costBySea(surface: Surface, from: LonLat, to: LonLat): number {
  const [seeds, goals] = [from, to].map((place) => accessAround(surface, place, POINT_ACCESS_CELLS));
  const straight = surface.model.stretchCost(...from, ...to);
  if (!seeds.length || !goals.length) return straight;
  return surface.engine.scoped(() => {
    const field = makeField(surface, { seeds, targets: [goals] });
    return Math.min(straight, ...goals.map(({ node, cost }) => (field?.at(node) ?? Infinity) + cost));
  });
}

/** `model` keeps off the land, and `present` is its best network. No saving counts as more than all of that one's cable. */
export function withSavings(
  stretches: LandStretch[],
  model: CostModel,
  present: Network,
  { engine }: JobContext,
): ValuedStretch[] {
  const costOverLand = (line: LonLat[]): number =>
    line.reduce((cost, point, i) => (i ? cost + model.leadCost(...line[i - 1], ...point) : 0), 0);
  return engine.scoped(() => {
    const surface = new Surface(engine, model, meshPlanFor(model, engine, 0, { mostNodes: TRIAL_NODES }).shape);
    return stretches.map((stretch) => {
      const tips = [stretch.line[0], stretch.line.at(-1)!];
      const [from, to] = stretch.ends.map((station, end) => (station ? landingIn(present, station) : tips[end]));
      const wayRound =
        from && to
          ? costOverLand([tips[0], from]) + costBySea(surface, from, to) + costOverLand([tips[1], to])
          : Infinity;
      return { ...stretch, saves: Math.min(present.cost.cable, wayRound - costOverLand(stretch.line) || 0) };
    });
  });
}
