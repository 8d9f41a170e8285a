import type { WayOut } from '../../domain/route/route-documents';
import { sumOf } from '../../domain/sum';
import { formatKm } from '../../domain/text/format';

const whereIs = ({ check, limit }: WayOut): string =>
  check === 'shallow' ? `in water under ${limit} m deep` : `within ${limit} km of the shore`;

/** The ways out through the shallows and through the water near the shore, where they are the same stretch of cable. */
function oneWayOut(parts: WayOut[]): WayOut {
  const nearShore = parts.find(({ check }) => check === 'nearShore');
  const shallow = parts.find(({ check }) => check === 'shallow');
  if (!nearShore || !shallow)
    return { ...parts[0], message: `Runs for ${formatKm(parts[0].breachKm!)} ${whereIs(parts[0])}.` };
  const fromKp = Math.min(...parts.map((part) => part.fromKp));
  const toKp = Math.max(...parts.map((part) => part.toKp));
  const kmOf = ({ check }: WayOut): number => sumOf(parts, (part) => (part.check === check ? part.breachKm! : 0));
  const [longer, shorter] = [nearShore, shallow].sort((a, b) => kmOf(b) - kmOf(a));
  const [whole, long, short] = [toKp - fromKp, kmOf(longer), kmOf(shorter)].map(formatKm);
  const message =
    whole === long
      ? `Runs for ${whole} ${whereIs(longer)}, ${short === whole ? 'all' : short} of it ${whereIs(shorter)}.`
      : `Runs for ${whole} inshore: ${long} of it ${whereIs(longer)}, and ${short} of it ${whereIs(shorter)}.`;
  return { ...nearShore, fromKp, toKp, breachKm: toKp - fromKp, message };
}

/** In order of KP, with none overlapping another. */
export function joinWaysOut(waysOut: WayOut[]): WayOut[] {
  const groups: WayOut[][] = [];
  for (const way of waysOut.toSorted((a, b) => a.fromKp - b.fromKp)) {
    if (groups.at(-1)?.some(({ toKp }) => way.fromKp < toKp)) groups.at(-1)!.push(way);
    else groups.push([way]);
  }
  return groups.map(oneWayOut);
}
