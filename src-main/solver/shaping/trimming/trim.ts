// Finishing knows nothing of repeaters. Trimming then moves units and shortens routes where that saves more in
// repeaters than it costs.
import type { Level } from '../../fields';
import { billedCost, repeatersCostOf, segmentsOf, type Graph } from '../../pricing';
import type { Finisher } from '../finish/finish';
import { isPlacedSurely, unitGroupsOf, withUnitSettled, withUnitsMoved } from './move-units';
import { withUnitElsewhere } from './other-places';
import { pulledTaut } from './pull-taut';

export interface Trimmed {
  graph: Graph;
  isChanged: boolean;
  /** By the id of a segment: the price on length that keeps it short. */
  pulls: Map<number, number>;
}

/** Every trial is billed whole, so the work grows with the square of the units. More are only moved nearby. */
const MOST_SEARCHED_UNITS = 8;

/** With `since`, only one unit has moved, and the segments that do not end at it stay as they were pulled. */
function withSegmentsPulled(
  level: Level,
  finisher: Finisher,
  finished: Graph,
  moved: Graph,
  since?: { unit: number; pulls: Trimmed['pulls'] },
): Trimmed {
  const pulls = new Map(since?.pulls);
  let graph = moved;
  for (const { id, from, to } of segmentsOf(moved)) {
    if (since && ![from, to].includes(moved.nodes[since.unit])) continue;
    pulls.delete(id);

    const pulled = pulledTaut(level, finisher, graph, id);
    if (!pulled) continue;
    graph = pulled.graph;
    pulls.set(id, pulled.perKm);
  }
  return { graph, isChanged: graph !== finished, pulls };
}

export function trim(level: Level, finisher: Finisher, finished: Graph): Trimmed {
  const { prices } = finisher;
  if (!repeatersCostOf(prices.model, finished)) return { graph: finished, isChanged: false, pulls: new Map() };
  let best = withSegmentsPulled(level, finisher, finished, withUnitsMoved(finisher, finished));
  const units = unitGroupsOf(finished).flat();
  for (const index of units.length > MOST_SEARCHED_UNITS || isPlacedSurely(prices, finished) ? [] : units) {
    const since = { unit: index, pulls: best.pulls };
    for (const start of [best.graph, ...withUnitElsewhere(level, finisher, best.graph, index)]) {
      const settled = withUnitSettled(finisher, start, index);
      if (settled === best.graph) continue;
      const rival = withSegmentsPulled(level, finisher, finished, settled, since);
      if (billedCost(prices, rival.graph) < billedCost(prices, best.graph)) best = rival;
    }
  }
  return best;
}

/** Finishes a trimmed graph down to the detail of the data, without giving back a repeater. */
export function finishTrimmed(level: Level, finisher: Finisher, { graph: rough, isChanged, pulls }: Trimmed): Graph {
  const { model } = finisher.prices;
  const cheaper = (a: Graph, b: Graph): Graph =>
    billedCost(finisher.prices, b) < billedCost(finisher.prices, a) ? b : a;
  if (!isChanged) {
    const fine = finisher.fine(rough);
    const gainedRepeaters = repeatersCostOf(model, fine) > repeatersCostOf(model, rough);
    return gainedRepeaters
      ? cheaper(rough, withSegmentsPulled(level, finisher, fine, withUnitsMoved(finisher, fine)).graph)
      : fine;
  }
  const finishedAlone = (graph: Graph, id: number): Graph =>
    finisher.pulling(pulls.get(id) ?? 0).segmentAlone(graph, id, 'fine');
  let fine = rough;
  let safe = rough;
  for (const { id } of segmentsOf(rough)) {
    // A pulled segment has no length to spare. Any other is put right by a small move of its unit.
    fine = pulls.has(id) ? cheaper(fine, finishedAlone(fine, id)) : finishedAlone(fine, id);
    safe = cheaper(safe, fine);
  }
  const moved = withUnitsMoved(finisher, fine);
  if (moved === fine) return cheaper(safe, fine);
  // A move may leave a route rough again.
  const refinished = segmentsOf(moved).reduce((graph, { id }) => cheaper(graph, finishedAlone(graph, id)), moved);
  return cheaper(safe, refinished);
}
