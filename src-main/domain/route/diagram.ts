import { sumOf } from '../sum';
import { indexAt } from './profile';
import type { Cable, Network, NetworkNode, Span } from '../result/result';

export interface DiagramSpan extends Span {
  fromCableKm: number;
  toCableKm: number;
}

export interface DiagramMark {
  kind: NetworkNode['kind'] | 'transition' | 'repeater' | 'crossing';
  label: string;
  cableKm: number;
  kp: number;
}

/** A segment's assembly, laid out along cable distance. Each part has its KP too, for the shared cursor. */
export interface StraightLineDiagram {
  cableId: string;
  cableKm: number;
  spans: DiagramSpan[];
  /** In order, from the first node to the last. */
  marks: DiagramMark[];
}

/** Repeaters are numbered on from one segment to the next, so that no two in a network share a name. */
export function firstRepeaterNumber({ cables }: Pick<Network, 'cables'>, { id }: Pick<Cable, 'id'>): number {
  const earlier = cables.slice(
    0,
    Math.max(
      0,
      cables.findIndex((cable) => cable.id === id),
    ),
  );
  return 1 + sumOf(earlier, ({ repeaters }) => repeaters.length);
}

export const repeaterName = (number: number): string => `R${number}`;

/** A segment's repeaters, each with its name. */
export function namedRepeaters(
  network: Pick<Network, 'cables'>,
  cable: Cable,
): (Cable['repeaters'][number] & { name: string })[] {
  const first = firstRepeaterNumber(network, cable);
  return cable.repeaters.map((repeater, i) => ({ ...repeater, name: repeaterName(first + i) }));
}

export function endsOf({ nodes }: Pick<Network, 'nodes'>, { from, to }: Cable): [NetworkNode, NetworkNode] {
  return [nodes.find(({ id }) => id === from)!, nodes.find(({ id }) => id === to)!];
}

export function straightLineDiagram(network: Pick<Network, 'nodes' | 'cables'>, cable: Cable): StraightLineDiagram {
  let laidKm = 0;
  const spans = cable.spans.map((span) => ({ ...span, fromCableKm: laidKm, toCableKm: (laidKm += span.cableKm) }));
  const between: DiagramMark[] = [
    ...spans
      .filter((span, i) => i && span.type !== spans[i - 1].type)
      .map((span): DiagramMark => ({
        kind: 'transition',
        label: span.type,
        cableKm: span.fromCableKm,
        kp: span.fromKp,
      })),
    ...namedRepeaters(network, cable).map(({ name, cableKm, kp }): DiagramMark => ({
      kind: 'repeater',
      label: name,
      cableKm,
      kp,
    })),
    ...cable.crossings.map(({ name, cableKm, kp }): DiagramMark => ({ kind: 'crossing', label: name, cableKm, kp })),
  ];
  const [from, to] = endsOf(network, cable);
  const marks = [
    { kind: from.kind, label: from.name, cableKm: 0, kp: 0 },
    ...between.sort((a, b) => a.cableKm - b.cableKm),
    { kind: to.kind, label: to.name, cableKm: cable.cableKm, kp: cable.routeKm },
  ];
  return { cableId: cable.id, cableKm: cable.cableKm, spans, marks };
}

function convert({ marks }: StraightLineDiagram, value: number, from: 'kp' | 'cableKm', to: 'kp' | 'cableKm'): number {
  const i = indexAt(marks, value, (mark) => mark[from]);
  const a = marks[i];
  const b = marks[i + 1];
  return !b || value <= a[from] ? a[to] : a[to] + ((value - a[from]) / (b[from] - a[from])) * (b[to] - a[to]);
}

/** Where the shared cursor stands on the diagram: exact at each mark, and in proportion between them. */
export const cableKmAtKp = (diagram: StraightLineDiagram, kp: number): number => convert(diagram, kp, 'kp', 'cableKm');

export const kpAtCableKm = (diagram: StraightLineDiagram, cableKm: number): number =>
  convert(diagram, cableKm, 'cableKm', 'kp');
