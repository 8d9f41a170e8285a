import { sumOf } from '../../domain/sum';

/** A part of a segment that breaks a limit. */
export interface Stretch {
  fromKp: number;
  toKp: number;
  /** Where it is worst. */
  kp: number;
  value: number;
  /** What it is near, in or on. Only stretches with the same subject are joined. */
  subject: string;
}

/** Joins stretches, given in order, that follow within `gapKm`, so that one rough slope makes one finding. */
export function joinStretches(
  stretches: readonly Stretch[],
  gapKm: number,
  worst: 'greatest' | 'least' = 'greatest',
): Stretch[] {
  const joined: Stretch[] = [];
  const latest = new Map<string, Stretch>();
  for (const stretch of stretches) {
    const before = latest.get(stretch.subject);
    if (!before || stretch.fromKp - before.toKp > gapKm) {
      joined.push({ ...stretch });
      latest.set(stretch.subject, joined.at(-1)!);
      continue;
    }
    before.toKp = Math.max(before.toKp, stretch.toKp);
    if (worst === 'greatest' ? stretch.value > before.value : stretch.value < before.value)
      [before.kp, before.value] = [stretch.kp, stretch.value];
  }
  return joined;
}

/** The length of the parts that were joined into a stretch, without the gaps between them. */
export const kmWithin = (stretch: Stretch, parts: readonly Stretch[]): number =>
  sumOf(parts, ({ subject, fromKp, toKp }) =>
    subject === stretch.subject && fromKp >= stretch.fromKp && toKp <= stretch.toKp ? toKp - fromKp : 0,
  );
