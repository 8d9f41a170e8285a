// Finishing knows nothing of repeaters. Trimming then moves units and shortens routes where that saves more in
// repeaters than it costs.
import type { Level } from '../../fields';
import { billedCost, repeatersCostOf, segmentsOf, type Graph } from '../../pricing';
import type { Finisher } from '../finish/finish';
import { withUnitMoved } from './move-unit';
import { pulledTaut } from './pull-taut';

export interface Trimmed {
  graph: Graph;
  isChanged: boolean;
  /** By the id of a segment: the price on length that keeps it short. */
  pulls: Map<number, number>;
}

function withUnitsMoved(finisher: Finisher, start: Graph): Graph {
  let graph = start;
  for (const [i, { terminal }] of start.nodes.entries()) if (!terminal) graph = withUnitMoved(finisher, graph, i);
  return graph;
}

export function trim(level: Level, finisher: Finisher, finished: Graph): Trimmed {
  const pulls = new Map<number, number>();
  if (!repeatersCostOf(finisher.prices.model, finished)) return { graph: finished, isChanged: false, pulls };
  let graph = withUnitsMoved(finisher, finished);
  for (const { id } of segmentsOf(graph)) {
    const pulled = pulledTaut(level, finisher, graph, id);
    if (!pulled) continue;
    graph = pulled.graph;
    pulls.set(id, pulled.perKm);
  }
  return { graph, isChanged: graph !== finished, pulls };
}

/** Finishes a trimmed graph down to the detail of the data, without giving back a repeater. */
export function finishTrimmed(level: Level, finisher: Finisher, { graph: rough, isChanged, pulls }: Trimmed): Graph {
  const { model } = finisher.prices;
  const cheaper = (a: Graph, b: Graph): Graph =>
    billedCost(finisher.prices, b) < billedCost(finisher.prices, a) ? b : a;
  if (!isChanged) {
    const fine = finisher.fine(rough);
    const gainedRepeaters = repeatersCostOf(model, fine) > repeatersCostOf(model, rough);
    return gainedRepeaters ? cheaper(rough, trim(level, finisher, fine).graph) : fine;
  }
  let fine = rough;
  let safe = rough;
  for (const { id } of segmentsOf(rough)) {
    const pulling = finisher.pulling(pulls.get(id) ?? 0);
    const finished = pulling.segmentAlone(fine, id, 'fine');
    // A pulled segment has no length to spare. Any other is put right by a small move of its unit.
    fine = pulls.has(id) ? cheaper(fine, finished) : finished;
    if (billedCost(finisher.prices, fine) < billedCost(finisher.prices, safe)) safe = fine;
  }
  return cheaper(safe, withUnitsMoved(finisher, fine));
}
