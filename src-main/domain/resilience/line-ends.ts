// Where an existing line meets the regions, and how long it is.
import { stepKm, type LonLat } from '../geo/geodesy';
import { partsOf, unwrapLine, type LineGeometry } from '../geo/geometry';
import { RhumbLine } from '../geo/rhumb';
import type { Region } from '../scenario/scenario';
import { sumOf } from '../sum';

/** Over this, a piece that is straight in degrees lies within a few metres of its chord. */
const LONGEST_PIECE_KM = 5;

export const placesOfRegion = ({ stations = [], coast }: Region): number[][] => [
  ...stations.map(({ lon, lat }) => [lon, lat]),
  ...(coast ? partsOf(coast.area).flat() : []),
];

export const straightKm = (from: readonly number[], to: readonly number[]): number =>
  new RhumbLine(from, to).distanceKm;

export const kmToRegion = (region: Region, at: readonly number[]): number =>
  placesOfRegion(region).reduce((least, place) => Math.min(least, straightKm(place, at)), Infinity);

/** Each part of a line, in short pieces and unbroken at the antimeridian. */
export const coursesOf = (geometry: LineGeometry): LonLat[][] =>
  partsOf(geometry).map((part) =>
    unwrapLine(part, part[0][0]).flatMap((to, i, all) => {
      if (!i) return [to];
      const from = all[i - 1];
      const steps = Math.ceil(stepKm(from, to) / LONGEST_PIECE_KM);
      return Array.from({ length: steps }, (_, k): LonLat => {
        const share = (k + 1) / steps;
        return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
      });
    }),
  );

export const drawnKm = (geometry: LineGeometry): number =>
  sumOf(coursesOf(geometry), (course) => sumOf(course, (point, i) => (i ? stepKm(course[i - 1], point) : 0)));

const endsOfLine = (geometry: LineGeometry): number[][] => partsOf(geometry).flatMap((part) => [part[0], part.at(-1)!]);

/** The two ends of a line that lie nearest two regions, in their order. */
export function endsNear(geometry: LineGeometry, regions: readonly Region[]): number[][] {
  const ends = endsOfLine(geometry);
  const [firstKms, secondKms] = regions.map((region) => ends.map((end) => kmToRegion(region, end)));
  let best = { km: Infinity, ends: [ends[0], ends.at(-1)!] };
  for (const [i, firstKm] of firstKms.entries())
    for (const [k, secondKm] of secondKms.entries())
      if (i !== k && firstKm + secondKm < best.km) best = { km: firstKm + secondKm, ends: [ends[i], ends[k]] };
  return best.ends;
}

/** The two regions that a line most likely joins, and how far the farther of them is from its end. */
export function likelyJoins(
  geometry: LineGeometry,
  regions: readonly Region[],
): { joins: [string, string]; offKm: number } | undefined {
  const parts = partsOf(geometry);
  const [firstKms, lastKms] = [parts[0][0], parts.at(-1)!.at(-1)!].map((end) =>
    regions.map((region) => kmToRegion(region, end)),
  );
  let best: { km: number; joins: [string, string]; offKm: number } | undefined;
  for (const [i, firstKm] of firstKms.entries())
    for (const [k, lastKm] of lastKms.entries())
      if (i !== k && (!best || firstKm + lastKm < best.km))
        best = { km: firstKm + lastKm, joins: [regions[i].name, regions[k].name], offKm: Math.max(firstKm, lastKm) };
  return best && { joins: best.joins, offKm: best.offKm };
}
