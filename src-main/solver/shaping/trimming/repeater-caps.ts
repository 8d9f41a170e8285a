// Whole repeaters make the bill a staircase in the units' places, so no small move finds its lowest step. But the places
// that keep each segment under a given length are a convex set. Take the cheapest places under some such caps: any with a
// lower bill must have fewer repeaters on one of the segments, so they keep one more cap. Trying each next cap in turn,
// cheapest cable first, therefore meets the best places of all, and can stop once the cable alone costs too much.
import FlatQueue from 'flatqueue';
import type { Scenario } from '../../../domain/scenario/scenario';
import { sumOf } from '../../../domain/sum';
import {
  endKindOf,
  kmBeyondEach,
  repeaterCount,
  stationEndsOf,
  type GraphNode,
  type MeasuredSegment,
} from '../../pricing';
import type { Cap, StraightModel } from './straight-model';

/** Lengths are aimed this far under a step, to allow for the model's error. */
const MARGIN_KM = 0.004;
const MOST_TRIES = 150;

/** Each way from a station through units to a station, as the indexes of its segments. */
function spansOf(segments: readonly MeasuredSegment[]): number[][] {
  function onFrom(node: GraphNode, span: number[]): number[][] {
    if (span.length && endKindOf(node) !== 'unit') return [span];
    return segments.flatMap(({ from, to }, i) =>
      span.includes(i) || (from !== node && to !== node) ? [] : onFrom(from === node ? to : from, [...span, i]),
    );
  }
  const ends = new Set(segments.flatMap(({ from, to }) => [from, to]).filter((node) => endKindOf(node) !== 'unit'));
  return [...ends].flatMap((end) => onFrom(end, []));
}

/** Of the caps on each set of segments, the lowest. */
function tightest(caps: readonly Cap[]): Cap[] {
  const sorted = caps.map((cap) => ({ ...cap, segments: cap.segments.toSorted((a, b) => a - b) }));
  const lowest = new Map(sorted.sort((a, b) => b.cableKm - a.cableKm).map((cap) => [cap.segments.join(), cap]));
  return [...lowest.keys()].sort().map((key) => lowest.get(key)!);
}

export interface Capped {
  caps: Cap[];
  /** What the model then has. */
  repeaters: number;
  bill: number;
}

/** The caps under which the model's bill is least. None where the units are best left as the cable alone would have them. */
export function bestCaps(scenario: Scenario, straight: StraightModel, segments: readonly MeasuredSegment[]): Capped {
  const { cost, spacingKm, minSpanKm = 0 } = scenario.repeaters!;
  const spans = minSpanKm ? spansOf(segments) : [];
  const stationEnds = segments.map(stationEndsOf);
  const tried = new Set<string>();
  const waiting = new FlatQueue<{ caps: Cap[]; counts: number[] }>();
  let best: Capped = { caps: [], repeaters: 0, bill: Infinity };
  let fewest = 0;

  function attempt(wanted: Cap[]): void {
    const caps = tightest(wanted);
    const key = JSON.stringify(caps);
    if (tried.has(key)) return;
    tried.add(key);
    const found = straight.cheapestWithin(caps, best.bill - cost * fewest);
    if (!found) return;
    const kms = straight.cableKmsAt(found.point);
    const beyond = kmBeyondEach(
      segments.map((segment, i) => ({ ...segment, cableKm: kms[i] })),
      endKindOf,
    );
    const counts = kms.map((km, i) => repeaterCount(scenario, km, beyond[i]));
    const repeaters = sumOf(counts, Number);
    const bill = found.value + cost * repeaters;
    if (bill < best.bill) best = { caps, repeaters, bill };
    // Moving units hands length from one segment to another, but hardly shortens them all together.
    const leastOn = (km: number, i: number): number =>
      km + sumOf(beyond[i], (more) => more ?? 0) <= 2 * minSpanKm ? 0 : (0.99 * km) / spacingKm - stationEnds[i] / 2;
    if (!caps.length) fewest = Math.ceil(sumOf(kms, leastOn));
    waiting.push({ caps, counts }, found.value);
  }

  attempt([]);
  while (waiting.length && tried.size < MOST_TRIES && waiting.peekValue()! + cost * fewest < best.bill - 1e-9 * cost) {
    const { caps, counts } = waiting.pop()!;
    for (const [i, count] of counts.entries()) {
      if (!count || !straight.hasArmIn(i)) continue;
      const cableKm = (count - 1 + stationEnds[i] / 2) * spacingKm - MARGIN_KM;
      if (cableKm > 0) attempt([...caps, { segments: [i], cableKm }]);
      const own = spans.filter((span) => span.includes(i));
      if (own.length) attempt([...caps, ...own.map((span) => ({ segments: span, cableKm: minSpanKm - MARGIN_KM }))]);
    }
  }
  return best;
}
