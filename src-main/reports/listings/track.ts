// Where a segment's path meets shapes.
//
// Paths and outlines alike run straight in degrees from vertex to vertex, as the cost model takes them. Only the path is
// indexed: shapes may have millions of vertices, and most are dismissed by their bounds. A place on the path is a
// `position`: the index of a vertex plus the share of the stretch after it.
import Flatbush from 'flatbush';
import {
  kmPerDegreeLat,
  kmPerDegreeLon,
  MAX_LATITUDE,
  RADIANS_PER_DEGREE,
  wrapLon,
  shiftsInto,
  type Bounds,
  type LonLat,
} from '../../domain/geo/geodesy';
import { partsOf, polygonsOf, unwrapLine, type Geometry } from '../../domain/geo/geometry';
import type { Cable } from '../../domain/result/result';
import { pathKps } from '../../domain/route/profile';
import { boundsOfLine, crossingShare, ringsContain, sharesWithin, unwrapRings, type Edge } from '../../solver/pricing';

export interface TrackPlace {
  kp: number;
  at: LonLat;
  elevationM: number;
}

/** A polygon's rings, or one line or point, with longitudes that run on across the antimeridian. */
interface Outline {
  lines: LonLat[][];
  closed: boolean;
  bounds: Bounds;
}

type Stretch = [from: number, to: number];

/** A shorter passage is a touch, and a shorter gap, such as the seam of an area at the antimeridian, is no exit. */
const LEAST_KM = 0.001;
/** A route may follow the very rim of a buffer. This much less keeps rounding from putting it inside. */
const BUFFER_SHARE = 0.9998;

const knownOutlines = new WeakMap<Geometry, Outline[]>();

function outlinesOf(geometry: Geometry): Outline[] {
  if (!knownOutlines.has(geometry)) {
    const closed = geometry.type === 'Polygon' || geometry.type === 'MultiPolygon';
    const shapes = (closed ? polygonsOf(geometry) : partsOf(geometry).map((part) => [part])).map(unwrapRings);
    knownOutlines.set(
      geometry,
      shapes.map((lines) => ({ lines, closed, bounds: boundsOfLine(lines[0]) })),
    );
  }
  return knownOutlines.get(geometry)!;
}

export class Track {
  readonly bounds: Bounds;
  private readonly points: LonLat[];
  private readonly kps: number[];
  private readonly index: Flatbush;

  constructor(private readonly cable: Pick<Cable, 'path' | 'routeKm'>) {
    this.points = unwrapLine(cable.path, 0);
    this.kps = pathKps(cable);
    this.bounds = boundsOfLine(this.points);
    this.index = new Flatbush(Math.max(1, this.points.length - 1));
    for (let i = 0; i < this.index.numItems; i++) this.index.add(...boundsOfLine(this.points.slice(i, i + 2)));
    this.index.finish();
  }

  /** Each passage through an area, or within `bufferKm` of any shape, in order. */
  passages(geometry: Geometry, bufferKm = 0): [entry: TrackPlace, exit: TrackPlace][] {
    const stretches = this.near(geometry, bufferKm).flatMap(([outline, shift]) => [
      ...(outline.closed ? this.inside(outline, shift) : []),
      ...(bufferKm ? this.within(outline, shift, bufferKm) : []),
    ]);
    const joined: [TrackPlace, TrackPlace][] = [];
    for (const [from, to] of stretches.sort((a, b) => a[0] - b[0])) {
      const entry = this.placeAt(from);
      const exit = this.placeAt(to);
      const last = joined.at(-1);
      if (!last || entry.kp - last[1].kp >= LEAST_KM) joined.push([entry, exit]);
      else if (exit.kp > last[1].kp) last[1] = exit;
    }
    return joined.filter(([entry, exit]) => exit.kp - entry.kp >= LEAST_KM);
  }

  /** Each crossing of a line, at an angle from 0 to 90 degrees. */
  crossings(geometry: Geometry): (TrackPlace & { angleDeg: number })[] {
    return this.near(geometry, 0).flatMap(([outline, shift]) =>
      this.cuts(outline, shift).map(({ position, stretch, edge }) => {
        const place = this.placeAt(position);
        const aspect = kmPerDegreeLon(place.at[1]) / kmPerDegreeLat(place.at[1]);
        const headingOf = ({ x1, y1, x2, y2 }: Edge): number => Math.atan2((x2 - x1) * aspect, y2 - y1);
        const angle = Math.asin(Math.abs(Math.sin(headingOf(stretch) - headingOf(edge))));
        return { ...place, angleDeg: angle / RADIANS_PER_DEGREE };
      }),
    );
  }

  /** In longitude and in latitude, enough degrees to make `km` anywhere near the path. */
  private reachDeg(km: number): [number, number] {
    const lat = km / kmPerDegreeLat(0);
    const farthestLat = Math.max(-this.bounds[1], this.bounds[3]) + lat;
    return [km / kmPerDegreeLon(Math.min(MAX_LATITUDE, farthestLat)), lat];
  }

  /** The outlines that may come within `reachKm` of the path, each with the whole turns that bring it there. */
  private near(geometry: Geometry, reachKm: number): [outline: Outline, shift: number][] {
    const [reachLon, reachLat] = this.reachDeg(reachKm);
    const found: [Outline, number][] = [];
    for (const outline of outlinesOf(geometry)) {
      const [west, south, east, north] = outline.bounds;
      const reach: Bounds = [west - reachLon, south - reachLat, east + reachLon, north + reachLat];
      for (const shift of shiftsInto(this.bounds, reach)) found.push([outline, shift]);
    }
    return found;
  }

  /** Visits each edge of an outline with each stretch of the path that may come within `reachKm` of it. */
  private eachPair(
    { lines, closed }: Outline,
    shift: number,
    reachKm: number,
    visit: (edge: Edge, stretch: Edge, i: number) => void,
  ): void {
    const [reachLon, reachLat] = this.reachDeg(reachKm);
    for (const line of lines) {
      const edgeCount = closed || line.length === 1 ? line.length : line.length - 1;
      for (let k = 0; k < edgeCount; k++) {
        const from = line[k];
        const to = line[(k + 1) % line.length];
        const west = Math.min(from[0], to[0]) + shift - reachLon;
        const south = Math.min(from[1], to[1]) - reachLat;
        const east = Math.max(from[0], to[0]) + shift + reachLon;
        const north = Math.max(from[1], to[1]) + reachLat;
        if (west > this.bounds[2] || east < this.bounds[0] || south > this.bounds[3] || north < this.bounds[1])
          continue;
        const edge = { x1: from[0] + shift, y1: from[1], x2: to[0] + shift, y2: to[1] };
        for (const i of this.index.search(west, south, east, north)) visit(edge, this.stretchAt(i), i);
      }
    }
  }

  private cuts(outline: Outline, shift: number): { position: number; stretch: Edge; edge: Edge }[] {
    const cuts: { position: number; stretch: Edge; edge: Edge }[] = [];
    this.eachPair(outline, shift, 0, (edge, stretch, i) => {
      const share = crossingShare(edge, stretch.x1, stretch.y1, stretch.x2, stretch.y2);
      if (share >= 0) cuts.push({ position: i + share, stretch, edge });
    });
    return cuts.sort((a, b) => a.position - b.position);
  }

  /** Between two cuts the path is wholly in or out. Asking each time, instead of alternating, survives a touch. */
  private inside(outline: Outline, shift: number): Stretch[] {
    const ends = [0, ...this.cuts(outline, shift).map(({ position }) => position), this.points.length - 1];
    return ends
      .slice(1)
      .map((to, i): Stretch => [ends[i], to])
      .filter(([from, to]) => {
        const [lon, lat] = this.pointAt((from + to) / 2);
        return ringsContain(outline.lines, lon - shift, lat);
      });
  }

  private within(outline: Outline, shift: number, bufferKm: number): Stretch[] {
    const stretches: Stretch[] = [];
    this.eachPair(outline, shift, bufferKm, (edge, { x1, y1, x2, y2 }, i) => {
      // Measured on a plane in kilometres, whose scale is that half way to the edge.
      const lat = (y1 + y2) / 2;
      const nearestLat = Math.max(Math.min(edge.y1, edge.y2), Math.min(Math.max(edge.y1, edge.y2), lat));
      const kx = kmPerDegreeLon((lat + nearestLat) / 2);
      const ky = kmPerDegreeLat((lat + nearestLat) / 2);
      const local = {
        x1: (edge.x1 - x1) * kx,
        y1: (edge.y1 - y1) * ky,
        x2: (edge.x2 - x1) * kx,
        y2: (edge.y2 - y1) * ky,
      };
      const [from, to] = sharesWithin(local, bufferKm * BUFFER_SHARE, (x2 - x1) * kx, (y2 - y1) * ky);
      if (from < 1 && to > 0) stretches.push([i + Math.max(0, from), i + Math.min(1, to)]);
    });
    return stretches;
  }

  private stretchAt(i: number): Edge {
    const [x1, y1] = this.points[i];
    const [x2, y2] = this.points[i + 1] ?? this.points[i];
    return { x1, y1, x2, y2 };
  }

  private valueAt(position: number, valueOf: (vertex: number) => number): number {
    const i = Math.floor(position);
    return i === position ? valueOf(i) : valueOf(i) + (position - i) * (valueOf(i + 1) - valueOf(i));
  }

  private pointAt(position: number): LonLat {
    return [this.valueAt(position, (i) => this.points[i][0]), this.valueAt(position, (i) => this.points[i][1])];
  }

  private placeAt(position: number): TrackPlace {
    const [lon, lat] = this.pointAt(position);
    return {
      kp: this.valueAt(position, (i) => this.kps[i]),
      at: [wrapLon(lon), lat],
      elevationM: this.valueAt(position, (i) => this.cable.path[i][2]),
    };
  }
}
