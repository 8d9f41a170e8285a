// Where repeaters go. Light passes through a branching unit unamplified, so a span runs from station to station.
import type { NetworkNode } from '../../../domain/result/result';
import type { Scenario } from '../../../domain/scenario/scenario';

export type EndKind = 'station' | 'unit' | 'existingCable';

/** For each end of a segment that is no station: the most cable between it and a station beyond. */
export type KmBeyond = readonly [from?: number, to?: number];

interface Segment<End> {
  from: End;
  to: End;
  cableKm: number;
}

/** A cable that exists counts as long, since its own length and repeaters are not known. */
export function kmBeyondEach<End>(segments: readonly Segment<End>[], kindOf: (end: End) => EndKind): KmBeyond[] {
  const segmentsAt = new Map<End, number[]>();
  segments.forEach(({ from, to }, i) => {
    for (const end of [from, to]) segmentsAt.set(end, [...(segmentsAt.get(end) ?? []), i]);
  });
  // A route that the user brings may hold a loop, so each search marks what it has passed with its own number.
  const passedIn = new Array<number>(segments.length).fill(0);
  let search = 0;
  function furthestFrom(end: End): number {
    const kind = kindOf(end);
    if (kind !== 'unit') return kind === 'station' ? 0 : Infinity;
    const onward = segmentsAt.get(end)!.filter((i) => passedIn[i] !== search);
    for (const i of onward) passedIn[i] = search;
    let km = 0;
    for (const i of onward) {
      const { from, to, cableKm } = segments[i];
      km = Math.max(km, cableKm + furthestFrom(from === end ? to : from));
    }
    return km;
  }
  function beyond(index: number, end: End): number | undefined {
    passedIn[index] = ++search;
    return kindOf(end) === 'station' ? undefined : furthestFrom(end);
  }
  return segments.map(({ from, to }, i) => [beyond(i, from), beyond(i, to)]);
}

const kindOfNode = ({ kind, joins }: NetworkNode): EndKind =>
  kind === 'station' ? 'station' : joins ? 'existingCable' : 'unit';

export function kmBeyondCables({
  nodes,
  cables,
}: {
  nodes: readonly NetworkNode[];
  cables: readonly Segment<string>[];
}): KmBeyond[] {
  const kinds = new Map(nodes.map((node) => [node.id, kindOfNode(node)]));
  return kmBeyondEach(cables, (id) => kinds.get(id)!);
}

/** Beside a unit there is half a gap, since the next segment adds the other half. */
const gapBeside = (kmBeyond: number | undefined): number => (kmBeyond === undefined ? 1 : 0.5);

/** The fewest that leave no gap on a segment longer than their spacing. */
export function repeaterCount({ repeaters }: Scenario, cableKm: number, beyond: KmBeyond): number {
  if (!repeaters || (beyond[0] ?? 0) + cableKm + (beyond[1] ?? 0) <= (repeaters.minSpanKm ?? 0)) return 0;
  return Math.max(0, Math.ceil(cableKm / repeaters.spacingKm + 1 - gapBeside(beyond[0]) - gapBeside(beyond[1]) - 1e-9));
}

/** The cable distance of each of a segment's repeaters, evenly spaced. */
export function repeaterDistancesKm(scenario: Scenario, cableKm: number, beyond: KmBeyond): number[] {
  const count = repeaterCount(scenario, cableKm, beyond);
  const gapKm = cableKm / (count - 1 + gapBeside(beyond[0]) + gapBeside(beyond[1]));
  return Array.from({ length: count }, (_, i) => (gapBeside(beyond[0]) + i) * gapKm);
}
