// Finishing knows nothing of repeaters. Trimming then moves units and shortens routes where that saves more in
// repeaters than it costs.
import type { Finisher } from '../finish/finish';
import { billedCost } from '../finish/tree-cost';
import { segmentsOf } from '../network/segments';
import type { Tree } from '../network/tree';
import type { Level } from '../search/level';
import { repeatersCostOf } from './measured';
import { withUnitMoved } from './move-unit';
import { pulledTaut } from './pull-taut';

export interface Trimmed {
  tree: Tree;
  isChanged: boolean;
  /** By the index of a segment: the price on length that keeps it short. */
  pulls: Map<number, number>;
}

function withUnitsMoved(finisher: Finisher, start: Tree): Tree {
  let tree = start;
  for (const [i, { terminal }] of start.nodes.entries()) if (!terminal) tree = withUnitMoved(finisher, tree, i);
  return tree;
}

export function trim(level: Level, finisher: Finisher, finished: Tree): Trimmed {
  const pulls = new Map<number, number>();
  if (!repeatersCostOf(finisher.prices.model, finished)) return { tree: finished, isChanged: false, pulls };
  let tree = withUnitsMoved(finisher, finished);
  for (const i of segmentsOf(tree).keys()) {
    const pulled = pulledTaut(level, finisher, tree, i);
    if (!pulled) continue;
    tree = pulled.tree;
    pulls.set(i, pulled.perKm);
  }
  return { tree, isChanged: tree !== finished, pulls };
}

/** Finishes a trimmed tree down to the detail of the data, without giving back a repeater. */
export function finishTrimmed(level: Level, finisher: Finisher, { tree: rough, isChanged, pulls }: Trimmed): Tree {
  const { model } = finisher.prices;
  const cheaper = (a: Tree, b: Tree): Tree => (billedCost(finisher.prices, b) < billedCost(finisher.prices, a) ? b : a);
  if (!isChanged) {
    const fine = finisher.fine(rough);
    const gainedRepeaters = repeatersCostOf(model, fine) > repeatersCostOf(model, rough);
    return gainedRepeaters ? cheaper(rough, trim(level, finisher, fine).tree) : fine;
  }
  let fine = rough;
  let safe = rough;
  for (const i of segmentsOf(rough).keys()) {
    const pulling = finisher.pulling(pulls.get(i) ?? 0);
    const finished = pulling.segmentAlone(fine, i, 'fine');
    // A pulled segment has no length to spare. Any other is put right by a small move of its unit.
    fine = pulls.has(i) ? cheaper(fine, finished) : finished;
    if (billedCost(finisher.prices, fine) < billedCost(finisher.prices, safe)) safe = fine;
  }
  return cheaper(safe, withUnitsMoved(finisher, fine));
}
