// The zones that open stretches of land to a cable.
import { kmPerDegreeLat, kmPerDegreeLon, lonNear, stepKm, wrapLon, type LonLat } from '../../../domain/geo/geodesy';
import type { Zone } from '../../../domain/scenario/scenario';
import type { LandStretch } from './land-stretches';

/** Names a crossing by its two ends. The solver knows no towns. */
export type CrossingNamer = (from: LonLat, to: LonLat) => string;

/** A corridor reaches this far to each side, so that no mesh can miss it. */
const HALF_WIDTH_CELLS = 1.2;
const LEAST_HALF_WIDTH_SHARE = 0.06;
const CORNERS_ROUND_AN_END = 8;
const POINTS_ALONG = 4;
const DECIMALS = 5;

/** By Andrew's monotone chain; anticlockwise and closed. */
function convexHull(points: LonLat[]): LonLat[] {
  const sorted = [...points].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const turnsLeft = (a: LonLat, b: LonLat, c: LonLat): boolean =>
    (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]);
  function chainOf(ordered: LonLat[]): LonLat[] {
    const chain: LonLat[] = [];
    for (const point of ordered) {
      while (chain.length > 1 && !turnsLeft(chain.at(-2)!, chain.at(-1)!, point)) chain.pop();
      chain.push(point);
    }
    return chain;
  }
  return [...chainOf(sorted), ...chainOf(sorted.toReversed()).slice(1)];
}

const halfWidthKm = ({ km }: LandStretch, cellKm: number): number =>
  Math.max(HALF_WIDTH_CELLS * cellKm, LEAST_HALF_WIDTH_SHARE * km);

const markersOf = ({ line }: LandStretch): LonLat[] =>
  Array.from({ length: POINTS_ALONG + 1 }, (_, i) => line[Math.round((i * (line.length - 1)) / POINTS_ALONG)]);

function outlineOf(stretches: LandStretch[], cellKm: number): LonLat[] {
  const [centreLon] = stretches[0].line[0];
  const points = stretches.flatMap((stretch) =>
    markersOf(stretch).flatMap(([lon, lat]) =>
      Array.from({ length: CORNERS_ROUND_AN_END }, (_, i): LonLat => {
        const angle = (2 * Math.PI * i) / CORNERS_ROUND_AN_END;
        const km = halfWidthKm(stretch, cellKm);
        return [
          lonNear(lon, centreLon) + (km * Math.cos(angle)) / kmPerDegreeLon(lat),
          Math.max(-90, Math.min(90, lat + (km * Math.sin(angle)) / kmPerDegreeLat(lat))),
        ];
      }),
    ),
  );
  return convexHull(points).map(([lon, lat]) => [
    Number(wrapLon(lon).toFixed(DECIMALS)),
    Number(lat.toFixed(DECIMALS)),
  ]);
}

export function corridorsTouch(a: LandStretch, b: LandStretch, cellKm: number): boolean {
  const reachKm = halfWidthKm(a, cellKm) + halfWidthKm(b, cellKm);
  return markersOf(a).some((point) => markersOf(b).some((other) => stepKm(point, other) < reachKm));
}

/** Stretches whose corridors would touch make one crossing, as do those on the two sides of a station or a lagoon. */
export function gatherCrossings<Stretch extends LandStretch>(stretches: Stretch[], cellKm: number): Stretch[][] {
  let crossings: Stretch[][] = [];
  for (const stretch of stretches) {
    const touched = crossings.filter((crossing) => crossing.some((other) => corridorsTouch(stretch, other, cellKm)));
    crossings = [...crossings.filter((crossing) => !touched.includes(crossing)), [...touched.flat(), stretch]];
  }
  return crossings;
}

/** The two ends of a crossing that lie furthest apart. */
export function endsOfCrossing(stretches: LandStretch[]): [LonLat, LonLat] {
  const ends = stretches.flatMap(({ line }) => [line[0], line.at(-1)!]);
  const pairs = ends.flatMap((from, i) => ends.slice(i + 1).map((to): [LonLat, LonLat] => [from, to]));
  return pairs.reduce((a, b) => (stepKm(...b) > stepKm(...a) ? b : a));
}

/** One zone for some crossings, named after the first. Naming reads the towns, so a zone that is only tried goes without. */
export function zoneFor(crossings: LandStretch[][], cellKm: number, nameOf?: CrossingNamer): Zone {
  const polygons = crossings.map((stretches) => [outlineOf(stretches, cellKm)]);
  const others = crossings.length > 1 ? `, and ${crossings.length - 1} more` : '';
  return {
    ...(nameOf && { name: nameOf(...endsOfCrossing(crossings[0])) + others }),
    allowLand: true,
    geometry:
      polygons.length > 1
        ? { type: 'MultiPolygon', coordinates: polygons }
        : { type: 'Polygon', coordinates: polygons[0] },
  };
}
