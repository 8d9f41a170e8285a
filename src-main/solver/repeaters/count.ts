// Where repeaters go. Light passes through a branching unit unamplified, so a span runs from station to station.
import type { NetworkNode } from '../../domain/result/result';
import type { Scenario } from '../../domain/scenario/scenario';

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
  // A route that the user brings may hold a loop.
  function furthestFrom(end: End, passed: Set<Segment<End>>): number {
    const kind = kindOf(end);
    if (kind !== 'unit') return kind === 'station' ? 0 : Infinity;
    const onward = segments.filter((segment) => !passed.has(segment) && (segment.from === end || segment.to === end));
    for (const segment of onward) passed.add(segment);
    return Math.max(
      0,
      ...onward.map(({ from, to, cableKm }) => cableKm + furthestFrom(from === end ? to : from, passed)),
    );
  }
  const beyond = (segment: Segment<End>, end: End): number | undefined =>
    kindOf(end) === 'station' ? undefined : furthestFrom(end, new Set([segment]));
  return segments.map((segment) => [beyond(segment, segment.from), beyond(segment, segment.to)]);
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
