// The edges of features, and how each bears on a box of the map.
import { kmPerDegreeLon, LEAST_KM_PER_DEGREE_LAT, type Bounds, type LonLat } from '../../../domain/geo/geodesy';
import { partsOf, polygonsOf, unwrapLine } from '../../../domain/geo/geometry';
import { KM_PER_LAT, KM_PER_LON, lengthAt } from './degree-lengths';
import type { Feature } from './features';
import { distanceToEdge, ringsContain, type Edge } from './plane-geometry';

/** One polygon or line of a feature. One that crosses the antimeridian has a copy on each side. */
export interface Outline {
  feature: Feature;
  closed: boolean;
}

export interface OutlineEdge extends Edge {
  outline: Outline;
  previous?: OutlineEdge;
  isLast: boolean;
}

/** A box by its middle, with the least and greatest depth of water in it. */
export interface Patch {
  lon: number;
  lat: number;
  halfLon: number;
  halfLat: number;
  leastDepthKm: number;
  mostDepthKm: number;
}

export const radiusKm = ({ bufferKm, separationDepths }: Feature, depthKm: number): number =>
  bufferKm + separationDepths * depthKm;

export const hasBuffer = ({ bufferKm, separationDepths }: Feature): boolean => bufferKm > 0 || separationDepths > 0;

/** The latitude at which to measure between a place and an edge, which may be far apart when a buffer is wide. */
export const latitudeTowards = ({ y1, y2 }: Edge, lat: number): number =>
  (lat + Math.max(Math.min(y1, y2), Math.min(Math.max(y1, y2), lat))) / 2;

export function runsThrough({ x1, y1, x2, y2 }: Edge, { lon, lat, halfLon, halfLat }: Patch): boolean {
  const width = halfLon * 1.000_001;
  const height = halfLat * 1.000_001;
  if (Math.min(x1, x2) > lon + width || Math.max(x1, x2) < lon - width) return false;
  if (Math.min(y1, y2) > lat + height || Math.max(y1, y2) < lat - height) return false;
  const offset = Math.abs((x2 - x1) * (lat - y1) - (y2 - y1) * (lon - x1));
  return offset <= Math.abs(x2 - x1) * height + Math.abs(y2 - y1) * width;
}

/** Over more latitude than this either way, the scale varies too much to judge by distance. */
const MOST_HALF_LAT_FOR_DISTANCE = 1;
/** How much the scale can change a distance, for each degree of latitude. */
const SCALE_DRIFT = 0.2;

/** Whether an edge's buffer leaves a patch alone, covers it, or may end in it. */
export function bufferOver(edge: OutlineEdge, patch: Patch): 'apart' | 'covers' | 'ends' {
  const { x1, y1, x2, y2, outline } = edge;
  const { lon, lat, halfLon, halfLat } = patch;
  const reachKm = radiusKm(outline.feature, patch.mostDepthKm);
  const reachLat = reachKm / LEAST_KM_PER_DEGREE_LAT;
  if (Math.min(y1, y2) - lat > halfLat + reachLat || lat - Math.max(y1, y2) > halfLat + reachLat) return 'apart';
  if (halfLat > MOST_HALF_LAT_FOR_DISTANCE) {
    const reachLon = reachKm / kmPerDegreeLon(Math.min(89, Math.max(Math.abs(y1), Math.abs(y2)) + reachLat));
    return Math.min(x1, x2) - lon > halfLon + reachLon || lon - Math.max(x1, x2) > halfLon + reachLon
      ? 'apart'
      : 'ends';
  }
  const scaleLat = latitudeTowards(edge, lat);
  const kmPerLon = lengthAt(KM_PER_LON, scaleLat);
  const kmPerLat = lengthAt(KM_PER_LAT, scaleLat);
  const km = distanceToEdge(edge, lon, lat, kmPerLon, kmPerLat);
  const cornerKm = Math.sqrt((halfLon * kmPerLon) ** 2 + (halfLat * kmPerLat) ** 2);
  const spreadKm = cornerKm + SCALE_DRIFT * halfLat * (km + cornerKm);
  if (km - spreadKm > reachKm) return 'apart';
  return km + spreadKm < radiusKm(outline.feature, patch.leastDepthKm) ? 'covers' : 'ends';
}

/** The least and greatest share of the way along an edge at which a patch lies beside it. */
function sharesBeside(
  { x1, y1, x2, y2 }: Edge,
  { lon, lat, halfLon, halfLat }: Patch,
  aspect: number,
): [number, number] {
  const dx = (x2 - x1) * aspect;
  const dy = y2 - y1;
  const squared = dx * dx + dy * dy;
  const middle = ((lon - x1) * aspect * dx + (lat - y1) * dy) / squared;
  const half = (1.05 * (halfLon * aspect * Math.abs(dx) + halfLat * Math.abs(dy))) / squared;
  return [middle - half, middle + half];
}

/** Only an outline's nearest edge decides whether a place is in its buffer. This one is nowhere nearer than a neighbour. */
export function isHiddenFrom(edge: OutlineEdge, patch: Patch): boolean {
  const scaleLat = latitudeTowards(edge, patch.lat);
  const aspect = lengthAt(KM_PER_LON, scaleLat) / lengthAt(KM_PER_LAT, scaleLat);
  const [least, most] = sharesBeside(edge, patch, aspect);
  if (least >= 1) return !edge.isLast;
  return most <= 0 && edge.previous !== undefined && sharesBeside(edge.previous, patch, aspect)[1] < 1;
}

/** Continuous longitudes for an outer ring, and for its holes beside it. */
export function unwrapRings([outer, ...holes]: readonly (readonly (readonly number[])[])[]): LonLat[][] {
  const ring = unwrapLine(outer, 0);
  if (!holes.length) return [ring];
  const [west, , east] = boundsOfLine(ring);
  return [ring, ...holes.map((hole) => unwrapLine(hole, (west + east) / 2))];
}

/** With its longitudes as they are written. */
export function boundsOfLine(line: readonly LonLat[]): Bounds {
  let west = Infinity;
  let south = Infinity;
  let east = -Infinity;
  let north = -Infinity;
  for (let i = 0; i < line.length; i++) {
    west = Math.min(west, line[i][0]);
    south = Math.min(south, line[i][1]);
    east = Math.max(east, line[i][0]);
    north = Math.max(north, line[i][1]);
  }
  return [west, south, east, north];
}

function addEdges(edges: OutlineEdge[], line: LonLat[], shift: number, outline: Outline): void {
  const count = outline.closed || line.length === 1 ? line.length : line.length - 1;
  for (let i = 0; i < count; i++) {
    const from = line[i];
    const to = line[(i + 1) % line.length];
    const previous = i ? edges[edges.length - 1] : undefined;
    edges.push({
      x1: from[0] + shift,
      y1: from[1],
      x2: to[0] + shift,
      y2: to[1],
      outline,
      previous,
      isLast: i === count - 1,
    });
  }
}

/** The edges of one polygon or line, on one side of the antimeridian. They are made when first asked for. */
export class Part {
  readonly outline: Outline;
  private made?: { lines: LonLat[][]; edges: OutlineEdge[] };

  constructor(
    feature: Feature,
    closed: boolean,
    private readonly rings: readonly (readonly (readonly number[])[])[],
    private readonly bounds: Bounds,
    private readonly shift: number,
  ) {
    this.outline = { feature, closed };
  }

  get edges(): OutlineEdge[] {
    return this.make().edges;
  }

  mayReach({ lon, lat, halfLon, halfLat }: Patch): boolean {
    const [west, south, east, north] = this.bounds;
    const width = halfLon * 1.001;
    const height = halfLat * 1.001;
    return (
      west + this.shift <= lon + width &&
      east + this.shift >= lon - width &&
      south <= lat + height &&
      north >= lat - height
    );
  }

  holds(lon: number, lat: number): boolean {
    return this.outline.closed && ringsContain(this.make().lines, lon - this.shift, lat);
  }

  private make(): { lines: LonLat[][]; edges: OutlineEdge[] } {
    if (this.made) return this.made;
    const lines = unwrapRings(this.rings);
    const edges: OutlineEdge[] = [];
    for (const line of lines) addEdges(edges, line, this.shift, this.outline);
    return (this.made = { lines, edges });
  }
}

function unwrappedBounds(line: readonly (readonly number[])[]): Bounds {
  const bounds = boundsOfLine(line as LonLat[]);
  const isUnwrapped = bounds[2] - bounds[0] < 180 && bounds[0] > -180 && bounds[2] < 180;
  return isUnwrapped ? bounds : boundsOfLine(unwrapLine(line, 0));
}

/** Every part that can bear on longitudes -180 to 180. */
export function partsOfFeatures(features: readonly Feature[], greatestDepthKm: number): Part[] {
  return features.flatMap((feature) => {
    const { geometry } = feature;
    const closed = geometry.type === 'Polygon' || geometry.type === 'MultiPolygon';
    const reachDeg = radiusKm(feature, greatestDepthKm) / kmPerDegreeLon(85) + 0.001;
    return (closed ? polygonsOf(geometry) : partsOf(geometry).map((part) => [part])).flatMap((rings) => {
      const bounds = unwrappedBounds(rings[0]);
      return [-360, 0, 360]
        .filter((shift) => bounds[0] + shift - reachDeg <= 180 && bounds[2] + shift + reachDeg >= -180)
        .map((shift) => new Part(feature, closed, rings, bounds, shift));
    });
  });
}
