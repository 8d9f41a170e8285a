// A graph as the rules of protection see it. Its segments are known by their ids, and its nodes by their places in the list.
import type { LonLat } from '../../../domain/geo/geodesy';
import type { Wiring } from '../../../domain/resilience/survival';
import type { SpacedRoute } from '../limits/backups';
import type { GraphNode } from './graph';
import { leadKmOf, leadOf, type Segment } from './segments';

type Ends = Pick<Segment, 'id' | 'from' | 'to'>;

const regionOf = ({ terminal }: GraphNode): string | undefined =>
  terminal?.kind === 'region' ? terminal.name : undefined;

const idOf = (nodes: readonly GraphNode[], node: GraphNode): string => `n${nodes.indexOf(node)}`;

export const wiringOf = (nodes: readonly GraphNode[], segments: readonly Ends[]): Wiring => ({
  nodes: nodes.map((node) => ({ id: idOf(nodes, node), region: regionOf(node) })),
  cables: segments.map(({ id, from, to }) => ({ id: String(id), from: idOf(nodes, from), to: idOf(nodes, to) })),
});

/** `points` are the segment's own, with its leads. */
export const spacedRouteOf = (
  nodes: readonly GraphNode[],
  { id, from, to }: Ends,
  points: readonly LonLat[],
): SpacedRoute => ({
  id: String(id),
  name: String(id),
  points,
  ends: [from, to].map((node) => {
    const [at = node.at] = leadOf(node);
    return { id: idOf(nodes, node), region: regionOf(node), at, leadKm: leadKmOf(node) };
  }),
});
