import type { Cable } from '../../domain/result/result';
import { indexAt, pathKps } from '../../domain/route/profile';

/**
 * The seabed and the cable from a segment's start to any KP. They are the bill's own at the ends of its spans, and are
 * shared out within a span as the path's climbs and descents are.
 */
export function lengthsAlong(cable: Cable): (kp: number) => { lengthKm: number; cableKm: number } {
  const { path, spans } = cable;
  const kps = pathKps(cable);
  const chordKms = [0];
  for (let i = 1; i < path.length; i++)
    chordKms.push(chordKms[i - 1] + Math.hypot(kps[i] - kps[i - 1], (path[i][2] - path[i - 1][2]) / 1000));
  function chordKmAt(kp: number): number {
    const i = indexAt(kps, kp, (each) => each);
    const share = kps[i + 1] > kps[i] ? (kp - kps[i]) / (kps[i + 1] - kps[i]) : 0;
    return chordKms[i] + (share && share * (chordKms[i + 1] - chordKms[i]));
  }
  const before = [{ lengthKm: 0, cableKm: 0 }];
  for (const [i, span] of spans.entries())
    before.push({ lengthKm: before[i].lengthKm + span.lengthKm, cableKm: before[i].cableKm + span.cableKm });

  return (kp) => {
    if (!spans.length) return before[0];
    const i = indexAt(spans, kp, ({ fromKp }) => fromKp);
    const { fromKp, toKp, lengthKm, cableKm } = spans[i];
    const share = Math.min(1, (chordKmAt(kp) - chordKmAt(fromKp)) / (chordKmAt(toKp) - chordKmAt(fromKp)) || 0);
    return { lengthKm: before[i].lengthKm + share * lengthKm, cableKm: before[i].cableKm + share * cableKm };
  };
}
