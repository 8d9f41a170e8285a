import { kpsOf, type EditableRoute } from '../editable-route';

/** A lead is measured straight in degrees, and the legs as rhumb lines. */
const LEAD_TOLERANCE_KM = 0.005;

/** The indexes of the positions at which a segment's two leads end. An end with no lead gives its own. */
export function leadEndsOf({ nodes, segments }: EditableRoute, segment: number): [first: number, last: number] {
  const { from, to, points } = segments[segment];
  const kps = kpsOf(points);
  const reachKm = (id: string): number => (nodes.find((node) => node.id === id)?.leadKm ?? 0) + LEAD_TOLERANCE_KM;
  return [kps.findLastIndex((kp) => kp <= reachKm(from)), kps.findIndex((kp) => kps.at(-1)! - kp <= reachKm(to))];
}
