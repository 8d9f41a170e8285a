import { kmPerDegreeLat, kmPerDegreeLon, lonNear, type Bounds, type LonLat } from '../../domain/geo/geodesy';
import { partsOf, polygonsOf, unwrapLine } from '../../domain/geo/geometry';
import { NO_EFFECT, type Effect, type Feature } from './features';
import { crossingShare, distanceToEdge, ringsContain, sharesWithin, type Edge } from './plane-geometry';

/** One polygon or line of a feature. One that crosses the antimeridian has a copy on each side. */
interface Outline {
  feature: Feature;
  closed: boolean;
  /** The widest that its buffer can be. */
  reachKm: number;
}

interface OutlineEdge extends Edge {
  outline: Outline;
}

/** A square of a quadtree, with the edges that can affect it. */
export interface Square {
  lon: number;
  lat: number;
  half: number;
  edges: OutlineEdge[];
  /** The polygons that hold the centre. */
  around: Outline[];
  /** The features whose buffers cover all of it. */
  covering: Feature[];
  /** Set where there are no edges. */
  effect?: Effect;
  children?: (Square | undefined)[];
}

/** Off any round number, so that no centre falls on an edge that a person typed. */
const ROOT_CENTRE: LonLat = [0.000_137_035_9, 0.000_161_803_3];
const COARSEST_HALF_DEG = 0.03;
const FINEST_HALF_DEG = 0.0005;
const EDGES_PER_SQUARE = 8;

/** The scale between a place and an edge, which may be far apart in latitude when a buffer is wide. */
function scaleTowards({ y1, y2 }: Edge, lat: number): [number, number] {
  const middle = (lat + Math.max(Math.min(y1, y2), Math.min(Math.max(y1, y2), lat))) / 2;
  return [kmPerDegreeLon(middle), kmPerDegreeLat(middle)];
}

const radiusKm = ({ feature }: Outline, depthKm: number): number =>
  feature.bufferKm + feature.separationDepths * depthKm;

/** Whether an edge, with its buffer, leaves a box alone, covers it, or runs through it. */
function relate(
  edge: OutlineEdge,
  lon: number,
  lat: number,
  halfLon: number,
  halfLat: number,
): 'apart' | 'covers' | 'cuts' {
  const { x1, y1, x2, y2, outline } = edge;
  if (!outline.reachKm) {
    const [w, h] = [halfLon * 1.000_001, halfLat * 1.000_001];
    if (Math.min(x1, x2) > lon + w || Math.max(x1, x2) < lon - w) return 'apart';
    if (Math.min(y1, y2) > lat + h || Math.max(y1, y2) < lat - h) return 'apart';
    const offset = Math.abs((x2 - x1) * (lat - y1) - (y2 - y1) * (lon - x1));
    return offset > Math.abs(x2 - x1) * h + Math.abs(y2 - y1) * w ? 'apart' : 'cuts';
  }
  if (
    Math.min(y1, y2) - lat > halfLat + outline.reachKm / 110 ||
    lat - Math.max(y1, y2) > halfLat + outline.reachKm / 110
  ) {
    return 'apart';
  }
  // The scale varies too much across a large box to judge by distance.
  if (halfLat > 1) return 'cuts';
  const [kx, ky] = scaleTowards(edge, lat);
  const distance = distanceToEdge(edge, lon, lat, kx, ky);
  const spread = 1.3 * Math.hypot(halfLon * kx, halfLat * ky) + 0.2 * halfLat * distance;
  if (distance - spread > outline.reachKm) return 'apart';
  return distance + spread < outline.feature.bufferKm ? 'covers' : 'cuts';
}

/** The polygons that hold a point of a square: those of its centre, switched by each edge in between. */
function polygonsAround(square: Square, lon: number, lat: number): Outline[] {
  let { around } = square;
  for (const edge of square.edges) {
    const { outline } = edge;
    if (!outline.closed || crossingShare(edge, square.lon, square.lat, lon, lat) < 0) continue;
    around = around.includes(outline) ? around.filter((other) => other !== outline) : [...around, outline];
  }
  return around;
}

function findEffect(square: Square, lon: number, lat: number, depthKm: number): Effect {
  let effect = NO_EFFECT;
  for (const feature of square.covering) effect = effect.with(feature);
  for (const { feature } of polygonsAround(square, lon, lat)) effect = effect.with(feature);
  for (const edge of square.edges) {
    const { outline } = edge;
    if (!outline.reachKm || effect.features.includes(outline.feature)) continue;
    if (distanceToEdge(edge, lon, lat, ...scaleTowards(edge, lat)) < radiusKm(outline, depthKm))
      effect = effect.with(outline.feature);
  }
  return effect;
}

function settle(square: Square): Square {
  const { edges, half } = square;
  if (!edges.length) square.effect = findEffect(square, square.lon, square.lat, 0);
  else if (half > COARSEST_HALF_DEG || (edges.length > EDGES_PER_SQUARE && half > FINEST_HALF_DEG)) {
    square.children = [];
  }
  return square;
}

/**
 * Only an outline's nearest edge decides whether a place is in its buffer, and none does deep inside a polygon.
 * Without the others, a detailed outline with a wide buffer leaves few edges in each square.
 */
function withoutHiddenEdges(
  edges: OutlineEdge[],
  { lon, lat, half, around }: Pick<Square, 'lon' | 'lat' | 'half' | 'around'>,
): OutlineEdge[] {
  if (edges.length <= EDGES_PER_SQUARE || half > COARSEST_HALF_DEG || !edges.some(({ outline }) => outline.reachKm))
    return edges;
  const [kx, ky] = [kmPerDegreeLon(lat), kmPerDegreeLat(lat)];
  const cornerKm = 1.05 * half * Math.hypot(kx, ky);
  const distances = edges.map((edge) => distanceToEdge(edge, lon, lat, ...scaleTowards(edge, lat)));
  const nearest = new Map<Outline, number>();
  for (const [i, { outline }] of edges.entries())
    nearest.set(outline, Math.min(nearest.get(outline) ?? Infinity, distances[i]));
  return edges.filter(({ outline }, i) => {
    const leastKm = nearest.get(outline)!;
    return distances[i] <= leastKm + 2 * cornerKm && !(leastKm > cornerKm && around.includes(outline));
  });
}

function childOf(parent: Square, quadrant: number): Square {
  const known = parent.children![quadrant];
  if (known) return known;
  const half = parent.half / 2;
  const [lon, lat] = [parent.lon + (quadrant & 1 ? half : -half), parent.lat + (quadrant & 2 ? half : -half)];
  const covering = [...parent.covering];
  const cutting = parent.edges.filter((edge) => {
    const relation = relate(edge, lon, lat, half, half);
    if (relation === 'covers' && !covering.includes(edge.outline.feature)) covering.push(edge.outline.feature);
    return relation === 'cuts';
  });
  const around = polygonsAround(parent, lon, lat);
  const edges = withoutHiddenEdges(
    cutting.filter(({ outline }) => !covering.includes(outline.feature)),
    { lon, lat, half, around },
  );
  return (parent.children![quadrant] = settle({ lon, lat, half, edges, around, covering }));
}

/** Finds the features over a place or along a line. The quadtree grows only where it is asked. */
export class FeatureIndex {
  private readonly root: Square;
  private last: Square;

  constructor(features: readonly Feature[], greatestDepthKm: number) {
    const root: Square = { lon: ROOT_CENTRE[0], lat: ROOT_CENTRE[1], half: 180, edges: [], around: [], covering: [] };
    for (const feature of features) {
      const { geometry } = feature;
      const closed = geometry.type === 'Polygon' || geometry.type === 'MultiPolygon';
      const reachKm = feature.bufferKm + feature.separationDepths * greatestDepthKm;
      for (const parts of closed ? polygonsOf(geometry) : partsOf(geometry).map((part) => [part])) {
        const lines = unwrapRings(parts);
        const [west, east] = lonRange(lines[0]);
        const reachDeg = reachKm / kmPerDegreeLon(85) + 0.001;
        for (const shift of [-360, 0, 360]) {
          if (west + shift - reachDeg > 180 || east + shift + reachDeg < -180) continue;
          const outline = { feature, closed, reachKm };
          for (const line of lines) addEdges(root.edges, line, shift, outline);
          if (closed && ringsContain(lines, root.lon - shift, root.lat)) root.around.push(outline);
        }
      }
    }
    this.root = this.last = settle(root);
  }

  /** What to add to a longitude to reach the squares' own. */
  shiftFor(lon: number): number {
    return -360 * Math.round((lon - this.root.lon) / 360);
  }

  /** `lon` is shifted already. */
  squareAt(lon: number, lat: number): Square {
    let square = this.last;
    if (Math.abs(lon - square.lon) > square.half || Math.abs(lat - square.lat) > square.half) square = this.root;
    while (square.children) square = childOf(square, (lon >= square.lon ? 1 : 0) + (lat >= square.lat ? 2 : 0));
    return (this.last = square);
  }

  effectAt(lon: number, lat: number, depthKm: number): Effect {
    const near = lon + this.shiftFor(lon);
    return effectIn(this.squareAt(near, lat), near, lat, depthKm);
  }

  /** The effect all over a box, if no outline or buffer's edge runs through it. */
  effectThroughout([west, south, east, north]: Bounds): Effect | undefined {
    const [halfLon, halfLat] = [(east - west) / 2, (north - south) / 2];
    const [lon, lat] = [lonNear(west + halfLon, this.root.lon), south + halfLat];
    const isCut = (square: Square, at: number): boolean => {
      if (Math.abs(at - square.lon) > square.half + halfLon || Math.abs(lat - square.lat) > square.half + halfLat)
        return false;
      if (square.children && square.half > halfLat) return [0, 1, 2, 3].some((i) => isCut(childOf(square, i), at));
      return square.edges.some((edge) => relate(edge, at, lat, halfLon, halfLat) === 'cuts');
    };
    return isCut(this.root, lon) || isCut(this.root, lon - Math.sign(lon) * 360)
      ? undefined
      : this.effectAt(lon, lat, 0);
  }
}

export const effectIn = (square: Square, lon: number, lat: number, depthKm: number): Effect =>
  square.effect ?? findEffect(square, lon, lat, depthKm);

/** The shares of a line inside a square at which the effect may change, sorted, with 0 and 1. */
export function changesAlong(square: Square, line: Edge, depthKm: number): number[] {
  const { x1, y1, x2, y2 } = line;
  const shares = [0, 1];
  for (const edge of square.edges) {
    if (!edge.outline.reachKm) {
      const share = crossingShare(edge, x1, y1, x2, y2);
      if (share > 0) shares.push(share);
      continue;
    }
    const [kx, ky] = scaleTowards(edge, (y1 + y2) / 2);
    const local = {
      x1: (edge.x1 - x1) * kx,
      y1: (edge.y1 - y1) * ky,
      x2: (edge.x2 - x1) * kx,
      y2: (edge.y2 - y1) * ky,
    };
    for (const share of sharesWithin(local, radiusKm(edge.outline, depthKm), (x2 - x1) * kx, (y2 - y1) * ky)) {
      if (share > 0 && share < 1) shares.push(share);
    }
  }
  return shares.length > 2 ? shares.sort((a, b) => a - b) : shares;
}

/** Continuous longitudes for an outer ring, and for its holes beside it. */
export function unwrapRings([outer, ...holes]: readonly (readonly (readonly number[])[])[]): LonLat[][] {
  const ring = unwrapLine(outer, 0);
  const [west, east] = lonRange(ring);
  return [ring, ...holes.map((hole) => unwrapLine(hole, (west + east) / 2))];
}

export const lonRange = (line: readonly LonLat[]): [number, number] =>
  line.reduce<[number, number]>(
    ([west, east], [lon]) => [Math.min(west, lon), Math.max(east, lon)],
    [Infinity, -Infinity],
  );

function addEdges(edges: OutlineEdge[], line: LonLat[], shift: number, outline: Outline): void {
  const count = outline.closed || line.length === 1 ? line.length : line.length - 1;
  for (let i = 0; i < count; i++) {
    const [from, to] = [line[i], line[(i + 1) % line.length]];
    edges.push({ x1: from[0] + shift, y1: from[1], x2: to[0] + shift, y2: to[1], outline });
  }
}
